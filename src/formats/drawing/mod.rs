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

pub(crate) use curves::{Curve, Panel};
pub(crate) use dxf::Layer;
pub(crate) use envelope::{On, Plan};
pub(crate) use model::{Anchor, Drawing, Geometry, Point, Role, Shape, State};
pub(crate) use pen::{Pen, Piece};
pub(crate) use plot::{Axis, Plot, Series};
pub(crate) use schematic::{Measured, Shapes};
pub(crate) use svg::SvgElement;
