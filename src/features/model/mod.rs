//! A design's solids in their places: straight, or in the stand between its rolls and pinions.

mod layout;
mod reference;
mod scene;
mod step_file;

pub use layout::{Layout, Pose, Position};
pub use scene::Scene;
pub use step_file::{Arranged, step_file};
