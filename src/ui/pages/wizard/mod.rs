//! The wizard for one stand. It shows whatever steps the stand's product describes.

mod blocks;
mod cards;
mod map;
mod page;
mod panel;
mod results;
mod review;
mod stand;
mod substitute;

pub use page::{DrawTool, wizard};
pub use stand::Wizard;
pub use substitute::substitute_links;
