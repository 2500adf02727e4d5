//! A torque log as a stand's duty: reading it, what the stand keeps of it, and how that is shown.

mod attach;
pub mod example;
mod overloads;
pub mod plots;
mod preview;
pub mod read;
mod record;
pub mod remembered;
mod reply;
mod view;

pub use attach::{attach, detach};
pub use preview::{Offered, Preview};
pub use record::{Reading, Record, Trace};
#[cfg(test)]
pub use reply::Reply;
pub use reply::for_api;
pub use view::LogView;
