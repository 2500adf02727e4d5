//! Every rule of a universal shaft. Each one's id, comparison, working and source stand together, so
//! a new rule is one entry in one of these files, and its phrases.

mod flanges;
mod inputs;
mod joints;
mod length;
mod rule;
mod running;
mod strength;

use std::sync::Arc;

use rule::Trial;

use super::code::Code;
use super::duty::Duty;
use super::form::FORM;
use crate::base::check::{Check, Finding};
use crate::base::quantity::Kind;
use crate::base::text::Msg;

pub(super) use rule::{Part, Remedy, Rule, Topic};

/// In the order in which they are reported.
pub(super) fn all() -> impl Iterator<Item = &'static Rule> {
    static FILES: [&[Rule]; 6] = [
        strength::RULES,
        joints::RULES,
        length::RULES,
        running::RULES,
        flanges::RULES,
        inputs::RULES,
    ];
    FILES.iter().flat_map(|rules| rules.iter())
}

/// `None` for `inputs`, which every product shares.
pub(super) fn named(id: &str) -> Option<&'static Rule> {
    all().find(|rule| rule.id == id)
}

pub(super) fn is_about(id: &str, topics: &[Topic]) -> bool {
    named(id).is_some_and(|rule| topics.contains(&rule.topic))
}

/// Every check that applies. One of an optional input is left out while that input is empty.
pub fn check(code: &Code, duty: &Duty) -> Vec<Check> {
    let trial = Trial { code, duty, loads: &duty.loads };
    Check::guarded(all().filter_map(|rule| rule.apply(&trial)), duty.unreadable)
}

/// The arguments that any sentence may use.
fn context(code: &Code, duty: &Duty) -> Arc<Msg> {
    let named = Msg::new("universal").with("type", code.type_name()).with("size", code.shaft.size);
    Arc::new(
        named.with("series", code.shaft.series).with_figures(&[
            ("angle", duty.angle, Kind::Angle),
            ("nMax", duty.max_speed, Kind::Speed),
        ]),
    )
}

/// Words the checks of a design.
pub fn findings(code: &Code, duty: &Duty, checks: &[Check]) -> Vec<Finding> {
    let (trial, context) = (Trial { code, duty, loads: &duty.loads }, context(code, duty));
    let explain = |check: &Check| {
        let rule = named(check.id).filter(|_| check.reason != "unsized");
        rule.map(|rule| (rule.explain)(&trial, check))
            .unwrap_or_default()
            .finding(*check, FORM, &context)
    };
    checks.iter().map(explain).collect()
}
