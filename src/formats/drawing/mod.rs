//! Pictures: one geometry model, the tools that draw into it, and its writers.

pub mod curves;
mod dimension;
pub mod dxf;
pub mod envelope;
pub mod model;
pub mod pen;
pub mod plot;
pub mod schematic;
pub mod svg;

pub use model::Drawing;
pub use svg::SvgElement;
