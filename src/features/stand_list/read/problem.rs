//! What is wrong with a cell, a line or a table, and what the user can do about it.

use crate::base::prelude::*;
use crate::formats::spreadsheet::grid::Place;

pub(crate) enum Remedy {
    /// Type over the cell, or choose one of these texts for it.
    Retype(Vec<String>),
    /// Choose the list's decimal mark.
    Mark,
    /// Take in this line or, without one, the hidden sheet.
    TakeIn(Option<usize>),
    /// Say what the column holds.
    Map,
}

pub(crate) struct Fault {
    pub message: Msg,
    pub remedy: Remedy,
}

pub(crate) struct Problem {
    pub place: Place,
    pub message: Msg,
    pub remedy: Remedy,
}

impl From<Msg> for Fault {
    fn from(message: Msg) -> Self {
        Self { message, remedy: Remedy::Retype(Vec::new()) }
    }
}

impl Problem {
    pub(crate) fn at(place: Place, fault: impl Into<Fault>) -> Self {
        let Fault { message, remedy } = fault.into();
        Self { place, message, remedy }
    }
}
