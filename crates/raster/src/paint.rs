//! Light and colour.

use crate::mesh::Vector;

/// Red, green and blue.
pub type Colour = [u8; 3];

/// A material's colour at each of 256 levels of light.
pub struct Ramp {
    pub(crate) levels: [[u8; 4]; 256],
    pub(crate) edge: [u8; 4],
}

/// How a face is painted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// Its place in the list of ramps.
    pub ramp: usize,
    /// For a face that a section has cut.
    pub hatched: bool,
}

fn mix(from: Colour, to: Colour, share: f64) -> [u8; 4] {
    let channel = |at: usize| {
        (f64::from(from[at]) + (f64::from(to[at]) - f64::from(from[at])) * share).round() as u8
    };
    [channel(0), channel(1), channel(2), u8::MAX]
}

impl Ramp {
    /// From the colour in shadow, in even light and in a highlight.
    pub fn new([shadow, even, highlight]: [Colour; 3]) -> Self {
        let level = |at: usize| match at as f64 / 127.5 {
            light if light < 1.0 => mix(shadow, even, light),
            light => mix(even, highlight, light - 1.0),
        };
        Self { levels: std::array::from_fn(level), edge: mix(shadow, [0; 3], 0.35) }
    }
}

/// Turned steel under studio lights, from 0 to 255, by its normal as the viewer has it: a bright
/// band above the axis, a dark one below, and light from the floor at the rim.
pub(crate) fn light([right, up, near]: Vector) -> f64 {
    let band = |off: f64, width: f64| 1.0 / (1.0 + (off / width).powi(2)).powi(2);
    let even = 0.38 + 0.17 * up - 0.1 * right + 0.13 * near;
    let bands = 0.36 * band(up - 0.15 * right - 0.52, 0.3) - 0.14 * band(up + 0.5, 0.4)
        + 0.16 * band(up + 0.97, 0.2);
    (even + bands).clamp(0.0, 1.0) * 255.0
}
