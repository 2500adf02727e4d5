//! What the stand asks of the shaft. A wish that the catalogue does not meet goes to the maker.

use super::rule::{DrawnPart, Rule, own_row};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Factor, Stiffness, Torque};
use crate::products::universal::kinds::Family;
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic};

pub(super) const RULES: &[Rule] = &[
    Rule {
        reads: Reads::Ends,
        remedy: Remedy::ForReferral,
        ..need(CheckId::VERTICAL_STAND, |id, Trial { code, duty, .. }| {
            let is_unmet = code.shaft.family != Family::Vertical;
            duty.model.wishes.vertical.then(|| Check::unless(id, is_unmet, Status::Refer))
        })
    },
    need(CheckId::SHEAR_PINS, |id, trial| unmet(id, trial.duty.model.wishes.overload_protection)),
    Rule { reads: Reads::Shaft, ..need(CheckId::STIFF_SHAFT, stiff_shaft) },
    need(CheckId::OIL_FEED, |id, trial| unmet(id, trial.duty.model.wishes.circulating_oil)),
    need(CheckId::DISENGAGES, |id, trial| unmet(id, trial.duty.model.wishes.disengaging)),
    Rule {
        reads: Reads::Rating,
        topic: Topic::Load,
        remedy: Remedy::ForReferral,
        explain: |trial, _| {
            own_row(Explanation::of(&[Working::YIELD_SAFETY]).our_reading(), trial).figures(&[
                (Slot::LIMIT, limit_torque(trial), Torque),
                (Slot::TMAX, trial.case.loads.t_max.value, Torque),
            ])
        },
        ..need(CheckId::YIELD_SAFETY, |id, trial| {
            let reached = limit_torque(trial) / trial.case.loads.t_max.value;
            let check = Check::at_most(id, trial.duty.model.wishes.yield_safety?, reached, Factor);
            Some(check.or_referred(Reason::REFER))
        })
    },
];

const fn need(id: CheckId, check: fn(CheckId, &Trial) -> Option<Check>) -> Rule {
    Rule {
        id,
        reads: Reads::Stand,
        topic: Topic::Need,
        part: DrawnPart::None,
        remedy: Remedy::ForFailure,
        check,
        explain: |_, _| Explanation::default().our_reading(),
    }
}

/// For what no shaft of the catalogue has.
fn unmet(id: CheckId, is_wished: bool) -> Option<Check> {
    is_wished.then(|| Check::rule(id, Status::Refer, Reason::REFER))
}

/// The most that a peak may reach.
fn limit_torque(trial: &Trial) -> Known {
    (trial.duty.peak_factor * trial.code.shaft.mk).into()
}

/// The catalogue prints no stiffness, so only the maker's figure for this size settles it.
fn stiff_shaft(id: CheckId, trial: &Trial) -> Option<Check> {
    let wishes = &trial.duty.model.wishes;
    match wishes.stiffness.zip(trial.stiffness()) {
        Some((least, own)) => {
            Some(Check::at_most(id, least.value, own, Stiffness).or_referred(Reason::SOFT))
        }
        None => unmet(id, wishes.high_stiffness || wishes.stiffness.is_some()),
    }
}
