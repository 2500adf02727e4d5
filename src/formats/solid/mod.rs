//! Solids: one model of turned bodies, written as STEP or cut into facets for the screen.

mod faces;
pub mod mesh;
mod model;
pub mod step;

pub use model::{Body, Hole, Placement, Section};
