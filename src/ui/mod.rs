//! The screens. Each folder imports only those before it: `state`, `widgets`, `pages`, `root`.

#![allow(clippy::needless_pass_by_value, reason = "a component owns its props")]

mod pages;
mod prelude;
mod root;
mod state;
mod widgets;
mod words;

pub use root::{install_screens, start};
pub use state::{LazyPart, Loading};
