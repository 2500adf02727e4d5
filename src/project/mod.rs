//! Projects: their stands, their saved format, their history and their place on the device.

pub mod calendar_id;
mod cover;
mod format;
mod history;
mod library;
pub mod link;
mod migration;
mod model;
pub mod pasted;
pub(crate) mod sharing;

pub use crate::base::limits::{MOST_BYTES, MOST_STANDS};
pub use crate::released::overview;
pub use history::History;
pub(crate) use library::Memory;
pub use library::{Fault, Library, Listing, SaveError, Storage};
pub use model::{Project, Stand};
