//! What the screens show, and the ways in which it changes.

mod app;
mod editing;
mod in_hand;
mod memos;
mod navigation;
mod news;
mod offer;
mod page;
mod parts;
mod projects;
mod ready;
mod saving;
mod site;
mod tabs;

pub use app::{App, use_app};
pub use in_hand::Running;
pub use memos::{Damped, at_pause, screen_memo};
pub use news::{Mail, Ready, Task, Told, Tried, Turn};
pub use offer::{offered, offered_substitutes};
pub use page::{ProjectPage, StandPage, Tool};
pub use parts::{Arrival, Loading, Part};
pub use saving::library;
