//! One module for each screen.

mod bin;
pub(crate) mod catalogue;
pub(crate) mod import;
pub(crate) mod overview;
pub(crate) mod part;
mod shelf;
pub(crate) mod start;
pub(crate) mod tools;
pub(crate) mod wizard;
