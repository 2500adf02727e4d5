//! How far the joints bend, and how much room they take.

use super::rule::{Id, Part, Remedy, Rule, Topic, Trial, compared, own_row};
use crate::base::check::{Check, Explanation, Status, worst};
use crate::base::form::Known;
use crate::base::quantity::Kind::{Angle, Length};
use crate::products::universal::catalogue::limits;
use crate::products::universal::duty::Duty;
use crate::products::universal::side::Side;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: "angle",
        topic: Topic::Angle,
        part: Part::Angle,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, duty, .. }| {
            Some(match code.shaft.angle {
                Some(range) => within(id, duty.angle, range),
                None if duty.angle.get().is_none() => Check::missing(id, duty.angle.needs),
                None => Check::rule(id, Status::Refer, "notPrinted"),
            })
        },
        explain: |trial, check| {
            let low = trial.code.shaft.angle.map_or(0.0, |range| range.0);
            own_row(compared(check, check.id), trial).figures(&[("lowAngle", low.into(), Angle)])
        },
    },
    Rule {
        id: "swing",
        topic: Topic::Space,
        part: Part::Swing,
        remedy: Remedy::ForFailure,
        check: swing,
        explain: |trial, check| own_row(compared(check, check.id), trial),
    },
    Rule {
        id: "flangeSwing",
        topic: Topic::Space,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check: flange_swing,
        explain: |trial, _| own_row(Explanation::default(), trial),
    },
    Rule {
        id: "angleDifference",
        topic: Topic::Angle,
        part: Part::Angle,
        remedy: Remedy::ForFailure,
        check: |id, Trial { duty, .. }| {
            Some(within(id, duty.angle_difference?, allowed_difference(duty)))
        },
        explain: |trial, check| {
            let low = allowed_difference(trial.duty).0;
            compared(check, check.id).lines(&["selectionPages"]).figures(&[(
                "lowDifference",
                low.into(),
                Angle,
            )])
        },
    },
];

/// Passes up to the lower limit, goes to the maker up to the higher, and fails beyond.
fn within(id: Id, angle: Known, (low, high): (f64, f64)) -> Check {
    let check = Check::at_most(id, angle, low.into(), Angle);
    if check.fails() {
        Check::at_most(id, angle, high.into(), Angle).indicative("inRange")
    } else {
        check
    }
}

fn allowed_difference(duty: &Duty) -> (f64, f64) {
    let fast = duty.max_speed.get().is_none_or(|speed| speed >= limits().fast_speed);
    limits().difference[usize::from(fast)]
}

/// The tighter of both ends, each with its diameter.
fn tighter(id: Id, diameters: [f64; 2], duty: &Duty) -> Option<Check> {
    let ends = diameters.into_iter().zip(duty.centres);
    worst(ends.filter_map(|(diameter, centres)| {
        Some(Check::below(id, diameter.into(), centres?, Length))
    }))
}

fn swing(id: Id, Trial { code, duty, .. }: &Trial) -> Option<Check> {
    let check = tighter(id, code.shaft.ends.map(|end| end.swing), duty)?;
    // Type SJ has a larger joint at the pinion end, whose diameter is not printed.
    let unprinted = (code.shaft.series, code.execution) == ('S', 'J');
    Some(if unprinted { check.indicative("largerJoint") } else { check })
}

/// The flanges of several series are larger than the joint, and would meet their neighbours'
/// first. They can be staggered, so that goes to the maker. Listed only where they do meet.
fn flange_swing(id: Id, Trial { code, duty, .. }: &Trial) -> Option<Check> {
    let widest = Side::BOTH.map(|end| {
        let companion = code.shaft.flange(duty.flange_styles[end]).map_or(0.0, |f| f.diameter);
        let own = code.shaft.ends[end];
        Some(companion.max(own.flange)).filter(|flange| *flange > own.swing).unwrap_or(0.0)
    });
    Some(tighter(id, widest, duty).filter(Check::fails)?.or_referred("refer"))
}
