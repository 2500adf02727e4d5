//! Every rule of a gear spindle. Each one's id, comparison, working and source stand together, so a
//! new rule is one entry in one of these files, and its phrases.

mod angle;
mod fit;
mod inputs;
mod needs;
mod parts;
mod rule;
mod shaft;
mod strength;

use std::slice;
use std::sync::Arc;

use super::code::Code;
use super::form::FORM;
use super::rating::rated_angles;
use super::stand::Stand;
use super::trial::Trial;
use crate::base::check::{Check, Finding, shortfall};
use crate::base::quantity::Kind;
use crate::base::text::Msg;

pub(super) use fit::bore_head;
pub(super) use rule::{Part, Reads, Remedy, Rule, Topic};
pub(super) use strength::erratum;

/// Room for the rules that apply to most stands, so that their list is allocated once.
const USUAL_STEPS: usize = 24;

/// In the order in which they are reported.
pub(super) fn all() -> impl Iterator<Item = &'static Rule> + Clone {
    static FILES: [&[Rule]; 7] = [
        strength::RULES,
        fit::RULES,
        parts::RULES,
        shaft::RULES,
        angle::RULES,
        needs::RULES,
        inputs::RULES,
    ];
    FILES.iter().flat_map(|rules| rules.iter())
}

/// `None` for `inputs`, which every product shares.
pub(super) fn named(id: &str) -> Option<&'static Rule> {
    all().find(|rule| rule.id == id)
}

pub(super) fn is_about(check: &Check, topics: &[Topic]) -> bool {
    named(check.id).is_some_and(|rule| topics.contains(&rule.topic))
}

pub(super) fn holds_for_any_size(id: &str) -> bool {
    named(id).is_some_and(|rule| rule.reads.holds_for_any_size())
}

pub(super) fn checks(trial: &Trial) -> Vec<Check> {
    Check::guarded(all().filter_map(|rule| rule.apply(trial)), trial.stand.unreadable)
}

/// A design's checks as far as they are the same in every material.
pub(super) struct AnyMaterial(Vec<Step>);

enum Step {
    Settled(Check),
    OfMaterial(&'static Rule),
}

impl AnyMaterial {
    pub fn of(trial: &Trial) -> Self {
        let step = |rule: &'static Rule| match rule.reads {
            Reads::Teeth => Some(Step::OfMaterial(rule)),
            _ => rule.apply(trial).map(Step::Settled),
        };
        let mut steps = Vec::with_capacity(USUAL_STEPS);
        steps.extend(all().filter_map(step));
        Self(steps)
    }

    /// No material gives the design less.
    pub fn shortfall(&self) -> f64 {
        let of_step = |step: &Step| match step {
            Step::Settled(check) => shortfall(slice::from_ref(check)),
            Step::OfMaterial(_) => 0.0,
        };
        self.0.iter().map(of_step).sum()
    }

    /// All the checks of a trial that differs from the first in its material alone.
    pub fn checks(&self, trial: &Trial) -> Vec<Check> {
        let checks = self.0.iter().filter_map(|step| match step {
            Step::Settled(check) => Some(*check),
            Step::OfMaterial(rule) => rule.apply(trial),
        });
        Check::guarded(checks, trial.stand.unreadable)
    }
}

/// Every check of a design against a stand. One that lacks a table row or an optional input is
/// left out; `headSize` or `headEnd` fails wherever a row is lacking.
pub fn check(code: &Code, stand: &Stand) -> Vec<Check> {
    checks(&Trial::new(*code, stand))
}

/// The arguments that any sentence may use.
fn context(trial: &Trial) -> Arc<Msg> {
    let segments = trial.code.segments().into_iter();
    let named = segments.fold(Msg::new("gear"), |all, (name, text)| all.with(name, text));
    Arc::new(named.with_figures(&[
        ("shifting", trial.stand.shifting.unwrap_or(0.0.into()), Kind::Length),
        ("angle", trial.angle(), Kind::Angle),
        ("lastAngle", rated_angles().1.into(), Kind::Angle),
        ("nMax", trial.stand.max_speed, Kind::Speed),
    ]))
}

/// Words the checks of a design.
pub fn findings(code: &Code, stand: &Stand, checks: &[Check]) -> Vec<Finding> {
    let trial = Trial::new(*code, stand);
    let context = context(&trial);
    let explain = |check: &Check| {
        let rule = named(check.id);
        let explanation = rule.map(|rule| (rule.explain)(&trial, check)).unwrap_or_default();
        let mut finding = explanation.finding(*check, FORM, &context);
        if check.reason == "unsized" {
            finding.working.clear();
        }
        finding
    };
    checks.iter().map(explain).collect()
}
