//! The heavy, rare work that the worker does: reading stand lists and writing documents.

mod cad;
mod documents;
mod request;
mod run;

pub use request::{Document, Job, Order, Output, Request};
pub use run::{run, serve};
