//! Whether each head fits its space and its shaft end.

use super::rule::{DrawnPart, Rule, untabulated, with_both_heads};
use crate::base::prelude::*;
use crate::base::quantity::Kind::Length;
use crate::products::gear::catalogue::{Dimensions, Head, catalogue};
use crate::products::gear::loads::Method;
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic, compared};

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: CheckId::ROLL_DIAMETER,
        reads: Reads::RollEnd,
        topic: Topic::Space,
        part: DrawnPart::RollHead,
        remedy: Remedy::ForFailure,
        check: |id, trial| clears(id, trial, trial.roll, trial.stand.roll_diameter),
        explain: |trial, check| on_head(trial, trial.roll, check, Working::ROLL_DIAMETER),
    },
    Rule {
        id: CheckId::PINION_CENTRES,
        reads: Reads::DriveEnd,
        topic: Topic::Space,
        part: DrawnPart::PinionHead,
        remedy: Remedy::ForFailure,
        check: |id, trial| clears(id, trial, trial.pinion, trial.stand.pinion_centres?),
        explain: |trial, check| on_head(trial, trial.pinion, check, Working::PINION_CENTRES),
    },
    Rule {
        id: CheckId::ROLL_BORE,
        reads: Reads::RollEnd,
        topic: Topic::Bore,
        part: DrawnPart::RollBore,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let limit = |size: &Dimensions| {
                if is_shaped(trial) { size.shaped_bore } else { size.keyed_bore }
            };
            takes(id, trial, bore_head(trial.roll, trial), trial.stand.neck, &limit)
        },
        explain: |trial, check| {
            let line = if is_shaped(trial) { Working::SHAPED_BORE } else { Working::ROLL_BORE };
            on_head(trial, bore_head(trial.roll, trial), check, line)
        },
    },
    Rule {
        id: CheckId::ROLL_FLATS,
        reads: Reads::RollEnd,
        topic: Topic::Bore,
        part: DrawnPart::RollBore,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            takes(id, trial, bore_head(trial.roll, trial), trial.stand.flats?, &|size| size.flats)
        },
        explain: |trial, check| {
            on_head(trial, bore_head(trial.roll, trial), check, Working::ROLL_FLATS)
        },
    },
    Rule {
        id: CheckId::PINION_BORE,
        reads: Reads::DriveEnd,
        topic: Topic::Bore,
        part: DrawnPart::PinionBore,
        remedy: Remedy::ForFailure,
        check: pinion_bore,
        explain: |trial, check| {
            let line = if least_bore(trial).is_some() {
                Working::LEAST_BORE
            } else {
                Working::PINION_BORE
            };
            on_head(trial, bore_head(trial.pinion, trial), check, line)
        },
    },
    Rule {
        id: CheckId::ROLL_CENTRES,
        reads: Reads::RollEnd,
        topic: Topic::Space,
        part: DrawnPart::RollHead,
        remedy: Remedy::ForFailure,
        check: |id, trial| clears(id, trial, trial.roll, trial.stand.roll_centres?),
        explain: |trial, check| on_head(trial, trial.roll, check, Working::ROLL_CENTRES),
    },
    Rule {
        id: CheckId::OUTSIDE_DIAMETER,
        reads: Reads::Ends,
        topic: Topic::Space,
        part: DrawnPart::Head(|trial, head| {
            let own = head.dimensions(trial.code.size).map(|size| Known::from(size.m));
            own.zip(trial.stand.outside_limit).is_some_and(|(m, limit)| m.exceeds(limit))
        }),
        remedy: Remedy::ForFailure,
        check: outside_diameter,
        explain: |trial, check| with_both_heads(compared(check, Working::OUTSIDE_DIAMETER), trial),
    },
    Rule {
        id: CheckId::NECK_ENGAGEMENT,
        reads: Reads::RollEnd,
        topic: Topic::Bore,
        part: DrawnPart::RollBore,
        remedy: Remedy::ForReferral,
        check: |id, trial| engages(id, trial, trial.roll, trial.stand.engagements.neck?),
        explain: |trial, check| {
            on_head(trial, trial.roll, check, Working::ENGAGEMENT).our_reading()
        },
    },
    Rule {
        id: CheckId::PILOT_ENGAGEMENT,
        reads: Reads::RollEnd,
        topic: Topic::Bore,
        part: DrawnPart::RollBore,
        remedy: Remedy::ForReferral,
        check: |id, trial| engages(id, trial, trial.roll, trial.stand.engagements.pilot?),
        explain: |trial, check| {
            on_head(trial, trial.roll, check, Working::ENGAGEMENT).our_reading()
        },
    },
    Rule {
        id: CheckId::PINION_ENGAGEMENT,
        reads: Reads::DriveEnd,
        topic: Topic::Bore,
        part: DrawnPart::PinionBore,
        remedy: Remedy::ForReferral,
        check: |id, trial| engages(id, trial, trial.pinion, trial.stand.engagements.pinion?),
        explain: |trial, check| {
            on_head(trial, trial.pinion, check, Working::ENGAGEMENT).our_reading()
        },
    },
];

fn on_head(trial: &Trial, head: &Head, check: &Check, line: Working) -> Explanation {
    compared(check, line).row(head.dimensions_table, trial.code.size)
}

/// M < the space.
fn clears(id: CheckId, trial: &Trial, head: &Head, space: Known) -> Option<Check> {
    if head.is_special() {
        return Some(untabulated(id));
    }
    Some(Check::below(id, head.dimensions(trial.code.size)?.m.into(), space, Length))
}

/// A figure of the stand ≤ one of the head, where its table has that.
fn takes(
    id: CheckId,
    trial: &Trial,
    head: &Head,
    demand: Known,
    limit: &dyn Fn(&Dimensions) -> Option<f64>,
) -> Option<Check> {
    if head.is_special() {
        return Some(untabulated(id));
    }
    Some(Check::at_most(id, demand, limit(head.dimensions(trial.code.size)?)?.into(), Length))
}

/// An engagement ≤ the bore's depth C.
fn engages(id: CheckId, trial: &Trial, head: &Head, length: Known) -> Option<Check> {
    let check = takes(id, trial, head, length, &|size| size.c)?;
    Some(check.turn(Status::Pass, Status::Pass, Reason::ENGAGES).or_referred(Reason::TOO_DEEP))
}

fn is_shaped(trial: &Trial) -> bool {
    catalogue().shaped_bores.contains(&trial.code.roll_bore)
}

/// The head whose table limits the bores. The leaflet prints head A's limits for all its heads.
pub(crate) fn bore_head(head: &'static Head, trial: &Trial) -> &'static Head {
    if trial.method == Method::Leaflet && head.in_leaflet { catalogue().head('A') } else { head }
}

/// Head L, for hollow pinions, has a least bore and no largest.
fn least_bore(trial: &Trial) -> Option<f64> {
    trial.pinion.dimensions(trial.code.size)?.least_bore
}

fn pinion_bore(id: CheckId, trial: &Trial) -> Option<Check> {
    let shaft = trial.stand.pinion_shaft;
    let Some(least) = least_bore(trial) else {
        return takes(id, trial, bore_head(trial.pinion, trial), shaft, &|size| size.pinion_bore);
    };
    // Only a vertical stand's pinion is hollow.
    let [_, pinion] = trial.sizes;
    let head = pinion.filter(|_| !trial.stand.model.wishes.vertical);
    let solid =
        head.map(|head| Check::below(id, shaft, head.m.into(), Length)).filter(Check::fails);
    let check = Check::at_most(id, least.into(), shaft, Length);
    Some(match (solid, check.status) {
        (Some(too_thick), _) => Check { reason: Reason::SOLID, ..too_thick },
        (_, Status::Pass) => Check { sides: check.sides, ..Check::untabulated(id, Reason::HOLLOW) },
        _ => check.turn(Status::Fail, Status::Fail, Reason::BELOW_LEAST),
    })
}

/// Each M ≤ the limit.
fn outside_diameter(id: CheckId, trial: &Trial) -> Option<Check> {
    let limit = trial.stand.outside_limit?;
    let larger = trial.sizes.iter().flatten().map(|size| size.m).reduce(f64::max);
    match larger.map(|m| Check::at_most(id, m.into(), limit, Length)) {
        Some(check) if check.status > Status::Refer => Some(check),
        _ if trial.has_special_head() => Some(untabulated(id)),
        check => check.filter(|_| trial.is_made()),
    }
}
