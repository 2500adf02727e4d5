//! One model of a stand for every product: its speeds, torques and geometry, worked out once from
//! all that was given. `docs/stand-model.md` has the rules.
//!
//! Where several figures imply one quantity, the most demanding governs. Where they cannot both be
//! true, they are a conflict, and nothing passes.

mod conflict;
mod consistency;
mod geometry;
mod governed;
mod log;
mod marks;
mod model;
mod readings;
mod shaft_ends;
mod speeds;
mod terms;
mod torques;
mod wishes;

pub use conflict::{Conflict, solid_bar};
pub use geometry::{Travel, angle_over};
pub use governed::{Governed, SAME_WITHIN};
pub use log::Setting;
pub use marks::settle_marks;
pub use model::Model;
pub use readings::readings;
pub use terms::{Roles, Terms};
pub use torques::{Loads, Multipliers, Torques};
pub use wishes::Wishes;
