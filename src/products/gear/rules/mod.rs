//! Every rule of a gear spindle. Each one's id, comparison, working and source stand together, so a
//! new rule is one entry in one of these files, and its phrases.

mod angle;
mod fit;
mod needs;
mod parts;
mod rule;
mod shaft;
mod strength;

use std::slice;

use super::code::Code;
use super::rating::rated_angles;
use super::stand::Stand;
use super::trial::Trial;
use crate::base::check::shortfall;
use crate::base::prelude::*;
use crate::sizing::rules::{Engine, Reads, Rules, Tried, of_stand};

pub(super) use fit::bore_head;
pub(super) use rule::{DrawnPart, Gear, Rule};
pub(super) use strength::erratum;

/// Room for the rules that apply to most stands, so that their list is allocated once.
const USUAL_STEPS: usize = 24;

impl Engine for Gear {
    type Trial<'a> = Trial<'a>;
    type Part = DrawnPart;
    const NO_PART: DrawnPart = DrawnPart::None;

    fn lists() -> &'static [&'static [Rule]] {
        static LISTS: [&[Rule]; 7] = [
            strength::RULES,
            fit::RULES,
            parts::RULES,
            shaft::RULES,
            angle::RULES,
            needs::RULES,
            &of_stand(),
        ];
        &LISTS
    }

    fn context(trial: &Trial) -> Msg {
        let segments = trial.code.segments().into_iter();
        let named = segments.fold(Msg::context("gear"), |all, (name, text)| {
            all.with(Slot::unchecked(name.name()), text)
        });
        named.with_known_figures(&[
            (Slot::SHIFTING, trial.stand.shifting.unwrap_or(0.0.into()), Kind::Length),
            (Slot::ANGLE, trial.angle(), Kind::Angle),
            (Slot::LAST_ANGLE, rated_angles().1.into(), Kind::Angle),
            (Slot::N_MAX, trial.stand.known_top_speed(), Kind::Speed),
        ])
    }

    fn explain_span(start: Explanation, trial: &Trial) -> Explanation {
        let line =
            if trial.stand.travel().is_some() { Working::SHIFTED_SPAN } else { Working::SPAN };
        rule::with_both_heads(start.lines(&[line]), trial)
    }
}

/// A design's checks as far as they are the same in every material.
pub(super) struct AnyMaterial(Vec<Step>);

enum Step {
    Settled(Check),
    OfMaterial(&'static Rule),
}

impl AnyMaterial {
    pub(crate) fn of(trial: &Trial) -> Self {
        let step = |rule: &'static Rule| match rule.reads {
            Reads::Rating => Some(Step::OfMaterial(rule)),
            _ => rule.apply(trial).map(Step::Settled),
        };
        let mut steps = Vec::with_capacity(USUAL_STEPS);
        steps.extend(Gear::all().filter_map(step));
        Self(steps)
    }

    /// No material gives the design less.
    pub(crate) fn shortfall(&self) -> f64 {
        let of_step = |step: &Step| match step {
            Step::Settled(check) => shortfall(slice::from_ref(check)),
            Step::OfMaterial(_) => 0.0,
        };
        self.0.iter().map(of_step).sum()
    }

    /// All the checks of a trial that differs from the first in its material alone.
    pub(crate) fn checks(&self, trial: &Trial) -> Vec<Check> {
        let checks = self.0.iter().filter_map(|step| match step {
            Step::Settled(check) => Some(*check),
            Step::OfMaterial(rule) => rule.apply(trial),
        });
        Check::guarded(checks, trial.model().unreadable)
    }
}

/// Every check of a design against a stand. One that lacks a table row or an optional input is
/// left out; `headSize` or `headEnd` fails wherever a row is lacking.
pub fn check(code: &Code, stand: &Stand) -> Vec<Check> {
    Gear::checks(&Trial::new(*code, stand))
}

/// Words the checks of a design.
pub fn findings(code: &Code, stand: &Stand, checks: &[Check]) -> Vec<Finding> {
    Gear::findings(&Trial::new(*code, stand), checks)
}
