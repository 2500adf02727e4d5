//! What the screens show, and the ways in which it changes.

mod app;
mod memos;
mod navigation;
mod offer;
mod page;
mod parts;
mod site;
mod tabs;

pub use app::{App, library, use_app};
pub use memos::{Damped, at_pause, screen_memo};
pub use offer::{offered, offered_substitutes};
pub use page::{ProjectPage, StandPage, Tool};
pub use parts::{Arrival, Loading, Part};
