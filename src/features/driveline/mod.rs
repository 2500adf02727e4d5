//! Textbook checks of the parts around a spindle, after the mill 150 manual (docs/drive-line.md).
//!
//! A calculator's entries live in the stand, under keys that start with its id. A field without an
//! entry shows the manual's example or, once the user has taken them, the stand's present figure.

mod bearing;
mod calculator;
mod example;
mod fields;
mod from_stand;
mod nut;
mod press_fit;
mod screw;
mod shaft;
pub(crate) mod sketches;
mod work;

pub(crate) use calculator::Calculator;
pub(crate) use example::CLEARED;
pub(crate) use work::Outcome;

pub(crate) static CALCULATORS: [&Calculator; 5] =
    [&shaft::SHAFT, &press_fit::PRESS_FIT, &bearing::BEARING, &screw::SCREW, &nut::NUT];

impl Calculator {
    /// The calculator with this id, else the shaft's.
    pub(crate) fn named(id: &str) -> &'static Self {
        CALCULATORS.into_iter().find(|one| one.id == id).unwrap_or(&shaft::SHAFT)
    }
}
