//! The heavy, rare work that the worker does: reading stand lists and torque logs, and writing documents.

mod cad;
mod documents;
mod log;
mod request;
mod run;

pub use log::LogJob;
pub use request::{Document, Job, Order, Output, Request};
pub use run::{run, serve};
