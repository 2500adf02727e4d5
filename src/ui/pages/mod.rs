//! One module for each screen.

mod bin;
pub mod catalogue;
pub mod import;
pub mod overview;
pub mod part;
mod shelf;
pub mod start;
pub mod tools;
pub mod wizard;
