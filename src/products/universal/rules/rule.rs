//! What a universal shaft's rule is made of, and the pieces that several of them share.

use crate::base::prelude::*;
use crate::products::universal::{Side, Trial};
use crate::sizing::rules::{self};

/// The universal shaft's rules.
pub(crate) struct Universal;

pub(crate) type Rule = rules::Rule<Universal>;

/// The part of the shaft that a rule is about. The drawing shows a failure on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DrawnPart {
    None,
    Joints,
    /// Each joint that is too large for its room.
    Swing,
    Companion(Side),
    /// Where the shaft is bolted to both companions.
    Bolting,
    Tube,
    Length,
    Angle,
}

/// A check whose capacity only the maker has. Its sentence states the demand, so that must be known.
pub(crate) fn unrated(id: CheckId, demand: Known) -> Check {
    if demand.get().is_some() {
        Check::untabulated(id, Reason::UNRATED)
    } else {
        Check::missing(id, demand.needs)
    }
}

/// Cites the shaft's row of its series' table.
pub(crate) fn own_row(explanation: Explanation, trial: &Trial) -> Explanation {
    explanation.row(Some(trial.code.shaft.table), trial.code.shaft.size)
}
