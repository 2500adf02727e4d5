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

pub(crate) use app::{App, use_app};
pub(crate) use in_hand::Running;
pub(crate) use memos::{Damped, at_pause, screen_memo};
pub(crate) use news::{Mail, Ready, Task, Told, Tried, Turn};
pub(crate) use offer::{offered, offered_substitutes};
pub(crate) use page::{ProjectPage, StandPage, Tool};
pub(crate) use parts::Arrival;
pub use parts::{LazyPart, Loading};
pub(crate) use saving::library;
