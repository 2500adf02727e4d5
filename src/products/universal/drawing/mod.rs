//! Pictures of universal shafts. Their shapes are our own schematics.

mod cards;
pub(super) mod emblem;
mod envelope;
pub(super) mod measuring;
mod parts;
mod side;
mod view;

pub(crate) use cards::{bore, companion, execution, series, yoke};
pub(crate) use envelope::envelope;
pub(crate) use side::side_view;
pub(super) use view::title_key;
pub(crate) use view::{CompanionView, EndView, ShaftView};
