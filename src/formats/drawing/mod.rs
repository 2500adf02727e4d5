//! Pictures: one geometry model, the tools that draw into it, and its writers.

pub(crate) mod curves;
mod dimension;
pub(crate) mod dxf;
pub(crate) mod envelope;
pub(crate) mod model;
pub(crate) mod pen;
pub(crate) mod plot;
pub(crate) mod schematic;
pub(crate) mod svg;

pub(crate) use model::Drawing;
pub(crate) use svg::SvgElement;
