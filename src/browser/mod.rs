//! The app's contact with the browser.

pub(crate) mod api;
pub(crate) mod calendar;
pub(crate) mod clipboard;
pub(crate) mod files;
pub(crate) mod frame;
pub(crate) mod jobs;
pub(crate) mod locale;
pub(crate) mod outbox;
pub(crate) mod rescue;
pub(crate) mod route;
pub(crate) mod shell;
pub(crate) mod storage;
