//! The screens.

mod documents;
mod field;
mod findings;
mod frame;
mod import;
mod navigation;
mod overview;
mod part;
mod parts;
mod shelf;
mod start;
mod state;
mod wizard;
mod words;

pub use frame::app;
