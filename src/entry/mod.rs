//! The engine's two ways in besides the screens: the API's calls and the worker's jobs.

pub mod api;
pub mod installed;
pub mod job;
