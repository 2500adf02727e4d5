//! A project's stands together: edited as a grid, and ordered as a list.

pub mod grid;
pub mod order;
pub mod reason;
pub mod revision;
