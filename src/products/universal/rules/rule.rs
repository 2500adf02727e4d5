//! What a rule is made of, and the pieces that several rules share.

use crate::base::check::{Check, Explanation, Fix, Status};
use crate::base::form::{Known, Values};
use crate::products::universal::code::Code;
use crate::products::universal::duty::Duty;
use crate::products::universal::loads::Loads;
use crate::products::universal::side::Side;

pub type Id = &'static str;

/// One shaft against one duty: what every rule reads.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub code: &'a Code,
    pub duty: &'a Duty,
    pub loads: &'a Loads,
}

pub struct Rule {
    /// Its name in the API, and in the phrases `check.<id>…`.
    pub id: Id,
    pub topic: Topic,
    pub part: Part,
    pub remedy: Remedy,
    /// `None` where it does not apply, as for an empty optional input.
    pub check: fn(Id, &Trial) -> Option<Check>,
    pub explain: fn(&Trial, &Check) -> Explanation,
}

/// What a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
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
pub enum Part {
    None,
    Joints,
    /// Each joint that is too large for its room.
    Swing,
    Companion(Side),
    Tube,
    Length,
    Angle,
}

/// When a fix is sought, and among what.
#[derive(Clone, Copy)]
pub enum Remedy {
    /// Another shaft, where it fails.
    ForFailure,
    /// Another shaft, also where it goes to the maker.
    ForReferral,
    /// Another style of flange at these ends, and else another shaft.
    Flanges(&'static [Side]),
    /// One of these corrections to the duty's figures.
    Figures(fn(&Duty, &Values) -> Vec<Fix>),
}

impl Rule {
    pub fn apply(&self, trial: &Trial) -> Option<Check> {
        (self.check)(self.id, trial)
    }
}

/// A check whose capacity only the maker has. Its sentence states the demand, so that must be known.
pub fn unrated(id: Id, demand: Known) -> Check {
    if demand.get().is_some() {
        Check::rule(id, Status::Refer, "unrated")
    } else {
        Check::missing(id, demand.needs)
    }
}

/// A line of working that shows only once both sides are known.
pub fn compared(check: &Check, line: &'static str) -> Explanation {
    let is_known = check.sides.is_some_and(|sides| sides.demand.and(sides.capacity).is_some());
    if is_known { Explanation::of(&[line]) } else { Explanation::default() }
}

/// Cites the shaft's row of its series' table.
pub fn own_row(explanation: Explanation, trial: &Trial) -> Explanation {
    explanation.row(Some(trial.code.shaft.table), trial.code.shaft.size)
}
