//! Gear spindles: catalogue 197C and its leaflet.

mod cards;
pub mod catalogue;
mod code;
mod departures;
mod design;
mod enquiry;
mod fixes;
mod form;
mod limits;
mod loads;
mod notes;
mod offsets;
mod rating;
mod rules;
mod search;
mod selection;
mod stand;
mod trial;
mod view;
mod wizard;

pub use code::Code;
pub use design::{Design, entries_of, pin};
pub use enquiry::enquiry;
pub use form::{FORM, example};
pub use notes::{assumptions, notes};
pub use rating::{k2, k3};
pub use rules::{check, findings};
pub use selection::{recommend, select};
pub use stand::Stand;
pub use wizard::GearSpindle;
