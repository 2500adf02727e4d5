//! Pictures of gear spindles. Their shapes are our own schematics.

pub(crate) mod cards;
pub(super) mod emblem;
pub(crate) mod envelope;
mod head;
pub(super) mod measuring;
mod shaft;
pub(crate) mod side;
mod spindle;
pub(crate) mod stand;
