//! Pictures of universal shafts. Their shapes are our own schematics.

mod cards;
pub(super) mod emblem;
mod envelope;
pub(super) mod measuring;
mod parts;
mod side;
mod view;

pub use cards::{bore, companion, execution, series, yoke};
pub use envelope::envelope;
pub use side::side_view;
pub(super) use view::title_key;
pub use view::{CompanionView, EndView, ShaftView};
