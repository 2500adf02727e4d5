//! Documents: one model for every product, what goes into it, and its PDF writer.

mod driveline;
mod enquiry;
pub mod letter;
pub mod model;
pub mod pdf;
mod project;
pub mod qr;
mod stand;

pub use model::{Block, Report};
pub use project::{MOST_IN_FULL, report};
