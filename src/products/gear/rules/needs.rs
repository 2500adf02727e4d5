//! What the stand asks of the design. A wish that the parts do not meet goes to the maker.

use super::rule::{Part, Rule};
use crate::base::check::{Check, Explanation, Status};
use crate::products::gear::catalogue::{Feature, catalogue};
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{Id, Reads, Remedy, Topic};

pub(super) const RULES: &[Rule] = &[
    need("verticalStand", Part::PinionHead, |id, trial| {
        met(id, trial.stand.model.wishes.vertical, || trial.has_head('L'))
    }),
    need("shearPins", Part::Shaft, |id, trial| {
        met(id, trial.stand.model.wishes.overload_protection, || {
            shaft_has(trial, Feature::ShearPins)
        })
    }),
    need("stiffShaft", Part::Shaft, |id, trial| {
        let wishes = &trial.stand.model.wishes;
        met(id, wishes.high_stiffness || wishes.stiffness.is_some(), || {
            shaft_has(trial, Feature::Stiff)
        })
    }),
    need("oilFeed", Part::Shaft, |id, trial| {
        let fed = || shaft_has(trial, Feature::CirculatingOil) || trial.has_head('V');
        met(id, trial.stand.model.wishes.circulating_oil, fed)
    }),
    need("disengages", Part::RollHead, |id, trial| {
        met(id, trial.stand.model.wishes.disengaging, || trial.code.roll_head == 'W')
    }),
];

const fn need(id: Id, part: Part, check: fn(Id, &Trial) -> Option<Check>) -> Rule {
    Rule {
        id,
        reads: Reads::Arrangement,
        topic: Topic::Need,
        part,
        remedy: Remedy::ForReferral,
        check,
        explain: |_, _| Explanation::default().our_reading(),
    }
}

fn met(id: Id, wished: bool, is_met: impl FnOnce() -> bool) -> Option<Check> {
    wished.then(|| Check::unless(id, !is_met(), Status::Refer))
}

fn shaft_has(trial: &Trial, feature: Feature) -> bool {
    catalogue().shaft_has(trial.code.shaft, feature)
}
