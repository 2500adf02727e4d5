//! Gear spindles: catalogue 197C and its leaflet.

mod cards;
pub mod catalogue;
mod checks;
mod code;
mod design;
mod enquiry;
mod explain;
mod fixes;
mod limits;
mod notes;
mod rating;
mod rules;
mod selection;
mod stand;
mod view;
mod wizard;

pub use checks::check;
pub use code::Code;
pub use design::{Design, entries_of, pin};
pub use enquiry::enquiry;
pub use explain::findings;
pub use notes::{assumptions, notes};
pub use rating::{k2, k3};
pub use selection::select;
pub use stand::{FORM, Stand, example};
pub use wizard::GearSpindle;
