//! Projects: their stands, their saved format, their history and their place on the device.

pub mod answers;
mod bin;
pub mod calendar_id;
mod cover;
mod difference;
mod format;
pub mod governing;
mod history;
mod library;
pub mod link;
mod migration;
mod model;
pub mod pasted;
pub mod records;
pub(crate) mod sharing;
pub mod submission;
mod usage;
mod visits;

pub use bin::Deleted;
pub use difference::Difference;
pub use history::History;
pub(crate) use library::Memory;
pub use library::{Fault, Library, Listing, SaveError, Storage};
pub use model::{Project, Stand};
pub use usage::Usage;
pub use visits::Visits;
