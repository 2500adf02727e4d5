//! A parallel projection, as catalogues use.

use crate::mesh::Vector;

/// The share of the picture that the scene fills before any zoom.
const FILLED: f64 = 0.94;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// In degrees about y. At zero it looks along −z, and at 90 along +x.
    pub yaw: f64,
    /// In degrees above the horizon.
    pub pitch: f64,
    pub zoom: f64,
    /// How far the scene is moved to the right and down, in picture widths.
    pub pan: [f64; 2],
}

/// From the scene to pixels.
#[derive(Clone, Copy, Debug)]
pub struct Projection {
    /// The directions to the right, upwards and towards the viewer.
    axes: [Vector; 3],
    centre: Vector,
    scale: f64,
    origin: [f64; 2],
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

impl Projection {
    /// Fits a box, given by two opposite corners, into a picture of this width and height.
    pub fn new(camera: Camera, [low, high]: [Vector; 2], [width, height]: [f64; 2]) -> Self {
        let (sin_yaw, cos_yaw) = camera.yaw.to_radians().sin_cos();
        let (sin_pitch, cos_pitch) = camera.pitch.to_radians().sin_cos();
        let axes = [
            [cos_yaw, 0.0, sin_yaw],
            [sin_yaw * sin_pitch, cos_pitch, -cos_yaw * sin_pitch],
            [-sin_yaw * cos_pitch, sin_pitch, cos_yaw * cos_pitch],
        ];
        let size = [0, 1, 2].map(|at| high[at] - low[at]);
        let extent = |axis: Vector| dot(axis.map(f64::abs), size).max(1.0);
        Self {
            axes,
            centre: [0, 1, 2].map(|at| low[at].midpoint(high[at])),
            scale: (width / extent(axes[0])).min(height / extent(axes[1])) * FILLED * camera.zoom,
            origin: [width * (0.5 + camera.pan[0]), height / 2.0 + width * camera.pan[1]],
        }
    }

    /// A direction as the viewer has it: to the right, upwards and nearer.
    pub(crate) fn turn(&self, direction: Vector) -> Vector {
        self.axes.map(|axis| dot(axis, direction))
    }

    /// Pixels from the left and from the top, and nearness in the scene's unit.
    pub fn place(&self, point: Vector) -> Vector {
        let [right, up, near] = self.turn([0, 1, 2].map(|at| point[at] - self.centre[at]));
        [self.origin[0] + right * self.scale, self.origin[1] - up * self.scale, near]
    }
}
