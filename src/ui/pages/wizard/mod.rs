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

pub(crate) use navigation::Tabs;
pub(crate) use page::StandScreen;
pub(crate) use stand::{Wizard, use_wizard};
pub(crate) use substitute::{Offer, SubstituteLinks};
