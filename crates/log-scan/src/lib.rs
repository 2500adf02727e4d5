//! Summarises a torque log of any length in constant memory.
//!
//! A [`Scanner`] takes UTF-8 text in pieces, and is told its [`Layout`]. Times are in seconds from the
//! first sample. Each sample holds until the next, and never across a gap.

#![expect(
    clippy::cast_possible_truncation,
    clippy::cast_precision_loss,
    clippy::cast_sign_loss,
    reason = "these are counts of rows and places in short lists"
)]

mod ceiling;
mod cells;
mod envelope;
mod layout;
mod marker;
mod number;
mod peaks;
mod rainflow;
mod scanner;
mod series;
mod shape;
mod stamp;
mod summary;
mod window;

pub use cells::{cells, is_missing};
pub use layout::{Column, Layout, Pace, Time};
pub use number::{Mark, number, shown_mark, split_unit};
pub use scanner::{Fault, Scanner};
pub use shape::Shape;
pub use stamp::{Stamps, day_number};
pub use summary::{Bite, Cycles, Slot, Summary, Tally};
