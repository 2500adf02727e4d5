//! The engine's two ways in besides the screens: the API's calls and the worker's jobs.

pub(crate) mod api;
pub(crate) mod installed;
pub mod job;
