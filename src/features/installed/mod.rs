//! The spindle that is already there: which design it is, and how much more it would take.

mod headroom;
mod identified;
mod spindle;

pub(crate) use headroom::{Headroom, Row};
pub(crate) use identified::{Identified, Likeness};
pub(crate) use spindle::InstalledSpindle;
