//! Every rule of a universal shaft. Each one's id, comparison, working and source stand together, so
//! a new rule is one entry in one of these files, and its phrases.

mod flanges;
mod inputs;
mod joints;
mod length;
mod running;
mod strength;

use std::sync::Arc;

use super::loads::Loads;
use super::{Code, Duty, FORM};
use crate::check::{Check, Explanation, Finding, Fix, Status};
use crate::form::{Known, Values};
use crate::quantity::Kind;
use crate::text::Msg;

pub(super) type Id = &'static str;

/// One shaft against one duty: what every rule reads.
#[derive(Clone, Copy)]
pub(super) struct Trial<'a> {
    code: &'a Code,
    duty: &'a Duty,
    loads: &'a Loads,
}

pub(super) struct Rule {
    /// Its name in the API, and in the phrases `check.<id>…`.
    pub id: Id,
    pub topic: Topic,
    pub part: Part,
    pub remedy: Remedy,
    /// `None` where it does not apply, as for an empty optional input.
    check: fn(Id, &Trial) -> Option<Check>,
    explain: fn(&Trial, &Check) -> Explanation,
}

/// What a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Topic {
    /// A torque against a rating.
    Torque,
    /// Something else that the torque wears or strains.
    Load,
    Angle,
    /// The room for a joint or a flange.
    Space,
    Length,
    Whirl,
    /// Who designs the series.
    Series,
    /// The duty's own figures, whatever the shaft.
    Inputs,
    Other,
}

/// The part of the drawing that a failure is shown on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    None,
    Joints,
    /// Each joint that is too large for its room.
    Swing,
    /// At the driven end (0) or the drive end (1).
    Companion(usize),
    Tube,
    Length,
    Angle,
}

/// When a fix is sought, and among what.
#[derive(Clone, Copy)]
pub(super) enum Remedy {
    /// Another shaft, where it fails.
    ForFailure,
    /// Another shaft, also where it goes to the maker.
    ForReferral,
    /// Another style of flange at these ends, and else another shaft.
    Flanges(&'static [usize]),
    /// One of these corrections to the duty's figures.
    Figures(fn(&Duty, &Values) -> Vec<Fix>),
}

impl Rule {
    fn apply(&self, trial: &Trial) -> Option<Check> {
        (self.check)(self.id, trial)
    }
}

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

/// A check whose capacity only the maker has. Its sentence states the demand, so that must be known.
fn unrated(id: Id, demand: Known) -> Check {
    if demand.get().is_some() {
        Check::rule(id, Status::Refer, "unrated")
    } else {
        Check::missing(id, demand.needs)
    }
}

/// A line of working that shows only once both sides are known.
fn compared(check: &Check, line: &'static str) -> Explanation {
    let is_known = check.sides.is_some_and(|sides| sides.demand.and(sides.capacity).is_some());
    if is_known { Explanation::of(&[line]) } else { Explanation::default() }
}

/// Cites the shaft's row of its series' table.
fn own_row(explanation: Explanation, trial: &Trial) -> Explanation {
    explanation.row(Some(trial.code.shaft.table), trial.code.shaft.size)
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
