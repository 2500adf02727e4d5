//! A torque log as a stand's duty: reading it, what the stand keeps of it, and how that is shown.

mod attach;
pub(crate) mod example;
mod overloads;
pub(crate) mod plots;
mod preview;
pub(crate) mod read;
mod record;
pub(crate) mod remembered;
mod reply;
mod view;

pub(crate) use attach::{attach, detach};
pub(crate) use preview::{Offered, Preview};
pub(crate) use record::{Reading, Record, Trace};
#[cfg(test)]
pub(crate) use reply::Reply;
pub(crate) use reply::for_api;
pub(crate) use view::LogView;
