//! The wizard for one stand. It shows whatever steps the stand's product describes.

mod blocks;
mod cards;
mod checks;
mod map;
mod navigation;
mod page;
mod panel;
mod results;
mod review;
mod saved_stands;
mod stand;
mod subject;
mod substitute;

pub use navigation::Tabs;
pub use page::StandScreen;
pub use stand::{Wizard, use_wizard};
pub use substitute::{Offer, SubstituteLinks};
