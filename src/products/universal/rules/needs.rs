//! What the stand asks of the shaft. A wish that the catalogue does not meet goes to the maker.

use super::rule::{Part, Rule, own_row};
use crate::base::check::{Check, Explanation, Status};
use crate::base::form::Known;
use crate::base::quantity::Kind::{Factor, Stiffness, Torque};
use crate::products::universal::kinds::Family;
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Id, Reads, Remedy, Topic};

pub(super) const RULES: &[Rule] = &[
    Rule {
        reads: Reads::Ends,
        remedy: Remedy::ForReferral,
        ..need("verticalStand", |id, Trial { code, duty, .. }| {
            let is_unmet = code.shaft.family != Family::Vertical;
            duty.model.wishes.vertical.then(|| Check::unless(id, is_unmet, Status::Refer))
        })
    },
    need("shearPins", |id, trial| unmet(id, trial.duty.model.wishes.overload_protection)),
    Rule { reads: Reads::Shaft, ..need("stiffShaft", stiff_shaft) },
    need("oilFeed", |id, trial| unmet(id, trial.duty.model.wishes.circulating_oil)),
    need("disengages", |id, trial| unmet(id, trial.duty.model.wishes.disengaging)),
    Rule {
        reads: Reads::Rating,
        topic: Topic::Load,
        remedy: Remedy::ForReferral,
        explain: |trial, _| {
            own_row(Explanation::of(&["yieldSafety"]).our_reading(), trial).figures(&[
                ("limit", limit_torque(trial), Torque),
                ("Tmax", trial.case.loads.t_max.value, Torque),
            ])
        },
        ..need("yieldSafety", |id, trial| {
            let reached = limit_torque(trial) / trial.case.loads.t_max.value;
            let check = Check::at_most(id, trial.duty.model.wishes.yield_safety?, reached, Factor);
            Some(check.or_referred("refer"))
        })
    },
];

const fn need(id: Id, check: fn(Id, &Trial) -> Option<Check>) -> Rule {
    Rule {
        id,
        reads: Reads::Stand,
        topic: Topic::Need,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check,
        explain: |_, _| Explanation::default().our_reading(),
    }
}

/// For what no shaft of the catalogue has.
fn unmet(id: Id, is_wished: bool) -> Option<Check> {
    is_wished.then(|| Check::rule(id, Status::Refer, "refer"))
}

/// The most that a peak may reach.
fn limit_torque(trial: &Trial) -> Known {
    (trial.duty.peak_factor * trial.code.shaft.mk).into()
}

/// The catalogue prints no stiffness, so only the maker's figure for this size settles it.
fn stiff_shaft(id: Id, trial: &Trial) -> Option<Check> {
    let wishes = &trial.duty.model.wishes;
    match wishes.stiffness.zip(trial.stiffness()) {
        Some((least, own)) => {
            Some(Check::at_most(id, least.value, own, Stiffness).or_referred("soft"))
        }
        None => unmet(id, wishes.high_stiffness || wishes.stiffness.is_some()),
    }
}
