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

pub(crate) use conflict::{Conflict, solid_bar};
pub(crate) use geometry::{Travel, angle_over};
pub(crate) use governed::{Governed, SAME_WITHIN};
pub(crate) use log::Setting;
pub(crate) use marks::settle_marks;
pub(crate) use model::Model;
pub(crate) use readings::readings;
pub(crate) use terms::{Roles, Terms};
pub(crate) use torques::{Loads, Multipliers, Torques};
pub(crate) use wishes::Wishes;
