//! What a gear spindle's rule is made of, and the pieces that several of them share.

use crate::base::prelude::*;
use crate::products::gear::catalogue::Head;
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{self};

/// The gear spindle's rules.
pub(crate) struct Gear;

pub(crate) type Rule = rules::Rule<Gear>;

/// The part of the spindle that a failure is shown on.
#[derive(Clone, Copy)]
pub(crate) enum DrawnPart {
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

/// A check on a dimension that no table gives for special heads.
pub(crate) fn untabulated(id: CheckId) -> Check {
    Check::untabulated(id, Reason::SPECIAL_SIZE)
}

/// Cites both heads' tables of dimensions.
pub(crate) fn with_both_heads(explanation: Explanation, trial: &Trial) -> Explanation {
    let other = trial.pinion.dimensions_table.filter(|_| trial.pinion.letter != trial.roll.letter);
    explanation.row(trial.roll.dimensions_table, trial.code.size).row(other, trial.code.size)
}
