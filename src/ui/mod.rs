//! The screens.

mod field;
mod findings;
mod frame;
mod navigation;
mod parts;
mod start;
mod state;
mod wizard;
mod words;

pub use frame::app;
