//! Pictures: one geometry model, the parts drawn into it, and its writers.

mod bore;
pub mod cards;
mod dimension;
pub mod driveline;
pub mod dxf;
pub mod envelope;
pub mod explain;
pub mod gear;
mod head;
pub mod model;
mod pen;
pub mod plot;
mod shaft;
mod spindle;
pub mod stand;
pub mod svg;
pub mod universal;

pub use model::Drawing;
pub use svg::SvgElement;
