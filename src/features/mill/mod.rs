//! A project's stands together: edited as a grid, and ordered as a list.

pub(crate) mod grid;
pub(crate) mod order;
pub(crate) mod reason;
pub(crate) mod revision;
