//! Pictures of gear spindles. Their shapes are our own schematics.

pub mod cards;
pub(super) mod emblem;
pub mod envelope;
mod head;
pub(super) mod measuring;
mod shaft;
pub mod side;
mod spindle;
pub mod stand;
