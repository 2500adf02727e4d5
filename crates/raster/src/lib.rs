//! Paints flat-faced solids into pixels, without a GPU.
//!
//! A depth buffer decides what each pixel shows, so no part can show through another. An edge is
//! drawn wherever two neighbouring pixels show different faces.

#![expect(
    clippy::cast_possible_truncation,
    clippy::cast_precision_loss,
    clippy::cast_sign_loss,
    reason = "these are pixel positions and colours, clamped before they are cast"
)]

mod camera;
mod frame;
mod mesh;
mod paint;

pub use camera::{Camera, Projection};
pub use frame::Frame;
pub use mesh::{Corner, Facet, Vector};
pub use paint::{Colour, Look, Ramp};
