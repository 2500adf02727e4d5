//! The spindle that is already there: which design it is, and how much more it would take.

mod headroom;
mod identified;
mod spindle;

pub use headroom::{Headroom, Row};
pub use identified::{Identified, Likeness};
pub use spindle::InstalledSpindle;
