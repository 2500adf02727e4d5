//! The heavy, rare work that the worker does: reading stand lists and torque logs, and writing documents.

mod cad;
mod documents;
mod log;
mod request;
mod run;

pub use log::LogJob;
pub(crate) use request::{Document, Job, Request};
pub use request::{Order, Output};
#[cfg(test)]
pub(crate) use run::perform;
pub use run::{run, serve};
