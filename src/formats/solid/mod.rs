//! Solids: one model of turned bodies, written as STEP or cut into facets for the screen.

mod faces;
pub(crate) mod mesh;
mod model;
pub(crate) mod step;

pub(crate) use model::{Body, Hole, Placement, Section};
