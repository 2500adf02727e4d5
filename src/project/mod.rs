//! Projects: their stands, their saved format, their history and their place on the device.

pub(crate) mod answers;
mod bin;
pub(crate) mod calendar_id;
mod cover;
mod difference;
mod format;
pub(crate) mod governing;
mod history;
mod library;
pub(crate) mod link;
mod migration;
mod model;
pub(crate) mod pasted;
pub(crate) mod records;
pub(crate) mod sharing;
pub(crate) mod submission;
mod usage;
mod visits;

pub(crate) use bin::Deleted;
pub(crate) use difference::Difference;
pub(crate) use history::History;
pub(crate) use library::Memory;
pub(crate) use library::{Fault, Library, Listing, SaveError, Storage};
pub(crate) use model::{Project, Stand};
pub(crate) use usage::Usage;
pub(crate) use visits::Visits;
