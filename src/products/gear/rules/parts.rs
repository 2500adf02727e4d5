//! Which parts go together.

use super::rule::{DrawnPart, Rule};
use super::strength::ratings_table;
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Speed};
use crate::products::gear::catalogue::{GroundTeeth, catalogue};
use crate::products::gear::loads::Method;
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic, Tried};

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: CheckId::HEAD_MATERIAL,
        reads: Reads::Rating,
        topic: Topic::Other,
        part: DrawnPart::Head(|_, head| matches!(head.ground_teeth, GroundTeeth::Use(_))),
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(head_material(id, trial)),
        explain: |_, _| Explanation::default().table("materials"),
    },
    Rule {
        id: CheckId::HEAD_END,
        reads: Reads::Arrangement,
        topic: Topic::Other,
        part: DrawnPart::RollHead,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(Check::unless(id, !trial.roll.roll_end, Status::Fail)),
        explain: |_, _| Explanation::default(),
    },
    Rule {
        id: CheckId::HEAD_SIZE,
        reads: Reads::Ends,
        topic: Topic::Range,
        part: DrawnPart::Head(|trial, head| trial.code.size > head.largest_size()),
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(Check::unless(id, !trial.is_made(), Status::Fail)),
        explain: |trial, _| {
            let (table, largest) = (ratings_table(&trial.code), trial.largest_size());
            let sentence = Explanation::default().with(Slot::LARGEST_SIZE, largest.into());
            if trial.is_made() {
                sentence.row(Some(table), trial.code.size)
            } else {
                sentence.table(table)
            }
        },
    },
    Rule {
        id: CheckId::HEAD_SHAFT,
        reads: Reads::Arrangement,
        topic: Topic::Other,
        part: DrawnPart::Shaft,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(head_shaft(id, trial)),
        explain: |_, _| Explanation::default(),
    },
    Rule {
        id: CheckId::MAKER_DESIGN,
        reads: Reads::Arrangement,
        topic: Topic::Other,
        part: DrawnPart::Heads,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let to_order = trial.heads().iter().any(|head| head.is_makers_design());
            Some(Check::unless(id, to_order, Status::Refer))
        },
        explain: |_, _| Explanation::default(),
    },
    Rule {
        id: CheckId::SLIDING_VELOCITY,
        reads: Reads::Rating,
        topic: Topic::Other,
        part: DrawnPart::Heads,
        remedy: Remedy::ForFailure,
        check: sliding_velocity,
        explain: |_, _| {
            let readings = &catalogue().readings;
            Explanation::default().table("materials").figures(&[
                (Slot::SLIDING_ANGLE, readings.sliding_angle.into(), Angle),
                (Slot::SLIDING_SPEED, readings.sliding_speed.into(), Speed),
            ])
        },
    },
];

/// Heads A and E take no ground teeth. Heads H-L are rated with them but their pages exclude them.
fn head_material(id: CheckId, trial: &Trial) -> Check {
    let heads = trial.heads().map(|head| head.ground_teeth);
    if !catalogue().material(trial.code.material).is_ground(trial.stand.ground_teeth) {
        Check::passed(id)
    } else if heads.iter().any(|head| matches!(head, GroundTeeth::Use(_))) {
        Check::rule(id, Status::Fail, Reason::FAIL)
    } else {
        Check::unless(id, heads.contains(&GroundTeeth::Refer), Status::Refer)
    }
}

/// The flanged shafts bolt to head U at both ends.
fn head_shaft(id: CheckId, trial: &Trial) -> Check {
    if catalogue().shaft(trial.code.shaft).needs_head_u {
        Check::unless(id, trial.heads().iter().any(|head| head.letter != 'U'), Status::Fail)
    } else {
        Check::unless(id, trial.has_head('U'), Status::Refer)
    }
}

/// Case-hardened and induction-hardened teeth can run hot when steep and fast.
fn sliding_velocity(id: CheckId, trial: &Trial) -> Option<Check> {
    let (angle, speed, readings) = (trial.angle(), trial.stand.max_speed(), &catalogue().readings);
    let steep = angle.get().map(|angle| angle > readings.sliding_angle);
    let is_fast = |speed: f64| speed >= readings.sliding_speed;
    let fast = speed.get().or(trial.stand.known_top_speed().get().filter(|own| is_fast(*own)));
    match (matches!(trial.code.material, 'B' | 'E'), steep, fast.map(is_fast)) {
        (true, Some(true), Some(true)) => Some(Check::rule(id, Status::Refer, Reason::REFER)),
        (false, ..) | (_, Some(false), _) | (_, _, Some(false)) => Some(Check::passed(id)),
        // The leaflet's method does not ask for the top speed.
        _ if trial.method == Method::Leaflet => None,
        _ => Some(Check::missing(id, angle.needs | speed.needs)),
    }
}
