//! What the stand asks of the design. A wish that the parts do not meet goes to the maker.

use super::rule::{DrawnPart, Rule};
use crate::base::prelude::*;
use crate::products::gear::catalogue::{Feature, catalogue};
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic};

pub(super) const RULES: &[Rule] = &[
    need(CheckId::VERTICAL_STAND, DrawnPart::PinionHead, |id, trial| {
        met(id, trial.stand.model.wishes.vertical, || trial.has_head('L'))
    }),
    need(CheckId::SHEAR_PINS, DrawnPart::Shaft, |id, trial| {
        met(id, trial.stand.model.wishes.overload_protection, || {
            shaft_has(trial, Feature::ShearPins)
        })
    }),
    need(CheckId::STIFF_SHAFT, DrawnPart::Shaft, |id, trial| {
        let wishes = &trial.stand.model.wishes;
        met(id, wishes.high_stiffness || wishes.stiffness.is_some(), || {
            shaft_has(trial, Feature::Stiff)
        })
    }),
    need(CheckId::OIL_FEED, DrawnPart::Shaft, |id, trial| {
        let fed = || shaft_has(trial, Feature::CirculatingOil) || trial.has_head('V');
        met(id, trial.stand.model.wishes.circulating_oil, fed)
    }),
    need(CheckId::DISENGAGES, DrawnPart::RollHead, |id, trial| {
        met(id, trial.stand.model.wishes.disengaging, || trial.code.roll_head == 'W')
    }),
];

const fn need(id: CheckId, part: DrawnPart, check: fn(CheckId, &Trial) -> Option<Check>) -> Rule {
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

fn met(id: CheckId, wished: bool, is_met: impl FnOnce() -> bool) -> Option<Check> {
    wished.then(|| Check::unless(id, !is_met(), Status::Refer))
}

fn shaft_has(trial: &Trial, feature: Feature) -> bool {
    catalogue().shaft_has(trial.code.shaft, feature)
}
