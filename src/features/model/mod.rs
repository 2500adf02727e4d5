//! A design's solids in their places: straight, or in the stand between its rolls and pinions.

mod layout;
mod reference;
mod scene;
mod step_file;

pub(crate) use layout::{Layout, Pose, Position};
pub(crate) use scene::Scene;
pub(crate) use step_file::{Arranged, step_file};
