//! Every rule of a gear spindle. Each one's id, comparison, working and source stand together, so a
//! new rule is one entry in one of these files, and its phrases.

mod angle;
mod fit;
mod inputs;
mod needs;
mod parts;
mod shaft;
mod strength;

use std::sync::Arc;

pub(super) use strength::erratum;

use super::catalogue::Head;
use super::rating::rated_angles;
use super::trial::Trial;
use super::{Code, FORM, Stand};
use crate::check::{Check, Explanation, Finding, Fix, Status};
use crate::form::Values;
use crate::quantity::Kind;
use crate::text::Msg;

pub(super) type Id = &'static str;

pub(super) struct Rule {
    /// Its name in the API, and in the phrases `check.<id>…`.
    pub id: Id,
    pub reads: Reads,
    pub topic: Topic,
    pub part: Part,
    pub remedy: Remedy,
    /// `None` where it does not apply: for an empty optional input, or a size that is not made.
    pub check: fn(Id, &Trial) -> Option<Check>,
    pub explain: fn(&Trial, &Check) -> Explanation,
}

/// The parts of the code that a rule may read. The search for a whole design prunes by this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reads {
    /// None of them.
    Stand,
    /// Both heads and the shaft.
    Arrangement,
    /// That end's head and bore, and the size.
    RollEnd,
    PinionEnd,
    /// Both heads and the size.
    Heads,
    /// Both heads, the size and the material.
    Teeth,
    /// Both heads, the size and the shaft.
    Shaft,
}

/// What a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Topic {
    /// A torque against a rating.
    Torque,
    /// The rules of torque or speed, made again under other assumptions.
    Recheck,
    Speed,
    /// The room for a head.
    Space,
    Bore,
    /// The sizes that a head is made in.
    Range,
    Length,
    /// Roll shifting.
    Travel,
    /// Something that the stand asks of the design.
    Need,
    Other,
}

/// The part of the spindle that a failure is shown on.
#[derive(Clone, Copy)]
pub(super) enum Part {
    None,
    Heads,
    /// Each head for which this is true.
    Head(fn(&Trial, &Head) -> bool),
    RollHead,
    PinionHead,
    RollBore,
    PinionBore,
    Shaft,
    Length,
}

/// When a fix is sought, and among what.
#[derive(Clone, Copy)]
pub(super) enum Remedy {
    /// Another design, where it fails.
    ForFailure,
    /// Another design, also where it goes to the maker.
    ForReferral,
    /// One of these corrections to the stand's figures.
    Figures(fn(&Stand, &Values) -> Vec<Fix>),
}

impl Reads {
    /// Whether the outcome is the same in every size and material.
    pub fn holds_for_any_size(self) -> bool {
        matches!(self, Self::Stand | Self::Arrangement)
    }
}

impl Rule {
    pub fn apply(&self, trial: &Trial) -> Option<Check> {
        (self.check)(self.id, trial)
    }
}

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

/// A check on a dimension that no table gives for special heads.
fn untabulated(id: Id) -> Check {
    Check::rule(id, Status::Refer, "specialSize")
}

/// A line of working that only a comparison has.
fn compared(check: &Check, line: &'static str) -> Explanation {
    if check.sides.is_some() { Explanation::of(&[line]) } else { Explanation::default() }
}

/// Cites both heads' tables of dimensions.
fn with_both_heads(explanation: Explanation, trial: &Trial) -> Explanation {
    let other = trial.pinion.dimensions_table.filter(|_| trial.pinion.letter != trial.roll.letter);
    explanation.row(trial.roll.dimensions_table, trial.code.size).row(other, trial.code.size)
}

pub(super) fn checks(trial: &Trial) -> Vec<Check> {
    Check::guarded(all().filter_map(|rule| rule.apply(trial)), trial.stand.unreadable)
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
