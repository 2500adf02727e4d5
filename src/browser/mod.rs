//! The app's contact with the browser.

pub mod api;
pub(crate) mod calendar;
pub(crate) mod clipboard;
pub mod files;
pub(crate) mod frame;
pub(crate) mod jobs;
pub(crate) mod locale;
pub(crate) mod outbox;
pub(crate) mod rescue;
pub mod route;
pub mod shell;
pub mod storage;
