//! What a rule is made of, and the pieces that several rules share.

use crate::base::check::{Check, Explanation, Fix, Status};
use crate::base::form::Values;
use crate::products::gear::catalogue::Head;
use crate::products::gear::stand::Stand;
use crate::products::gear::trial::Trial;

pub type Id = &'static str;

pub struct Rule {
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

/// The parts of the code that a rule may read. The search for a whole design prunes by this, and
/// a survey shares checks by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reads {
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
pub enum Topic {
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
pub enum Part {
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
pub enum Remedy {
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

/// A check on a dimension that no table gives for special heads.
pub fn untabulated(id: Id) -> Check {
    Check::rule(id, Status::Refer, "specialSize")
}

/// A line of working that only a comparison has.
pub fn compared(check: &Check, line: &'static str) -> Explanation {
    if check.sides.is_some() { Explanation::of(&[line]) } else { Explanation::default() }
}

/// Cites both heads' tables of dimensions.
pub fn with_both_heads(explanation: Explanation, trial: &Trial) -> Explanation {
    let other = trial.pinion.dimensions_table.filter(|_| trial.pinion.letter != trial.roll.letter);
    explanation.row(trial.roll.dimensions_table, trial.code.size).row(other, trial.code.size)
}
