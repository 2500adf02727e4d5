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

mod cells;
mod envelope;
mod layout;
mod number;
mod peaks;
mod rainflow;
mod scanner;
mod series;
mod stamp;
mod summary;
mod window;

pub use cells::{cells, is_missing};
pub use layout::{Column, Layout, Signals, Time};
pub use number::number;
pub use scanner::{Fault, Scanner};
pub use stamp::{Stamps, day_number};
pub use summary::{Bite, Cycles, Slot, Summary, Tally};
