//! How fingers, the mouse and keys move the camera.

use raster::Camera;

use crate::base::prelude::*;

const DEGREES_PER_PIXEL: f64 = 0.4;
const ZOOM_RANGE: (f64, f64) = (0.5, 16.0);
pub(crate) const ZOOM_STEP: f64 = 1.3;
/// What a key turns by, in degrees, and moves by, in picture widths.
const KEY_STEPS: (f64, f64) = (10.0, 0.05);
/// A press that moves fewer pixels than this is a tap.
const TAP: f64 = 6.0;

pub(crate) const HOME: Camera = looking(32.0, 20.0);
/// Each with the phrase of its button.
pub(crate) const VIEWS: [(Phrase, Camera); 3] = [
    (Phrase::MODEL_VIEW_HOME, HOME),
    (Phrase::MODEL_VIEW_SIDE, looking(0.0, 0.0)),
    (Phrase::MODEL_VIEW_DRIVE, looking(-50.0, 25.0)),
];

const fn looking(yaw: f64, pitch: f64) -> Camera {
    Camera { yaw, pitch, zoom: 1.0, pan: [0.0; 2] }
}

fn turned(camera: Camera, [yaw, pitch]: [f64; 2]) -> Camera {
    Camera { yaw: camera.yaw + yaw, pitch: (camera.pitch + pitch).clamp(-90.0, 90.0), ..camera }
}

/// Some of the scene always stays in the picture.
fn panned(camera: Camera, by: [f64; 2]) -> Camera {
    let most = camera.zoom / 2.0;
    Camera { pan: [0, 1].map(|at| (camera.pan[at] + by[at]).clamp(-most, most)), ..camera }
}

/// The point `about` stands still. It is measured from the middle, in picture widths.
pub(crate) fn zoomed(camera: Camera, factor: f64, about: [f64; 2]) -> Camera {
    let zoom = (camera.zoom * factor).clamp(ZOOM_RANGE.0, ZOOM_RANGE.1);
    let by = [0, 1].map(|at| (camera.pan[at] - about[at]) * (zoom / camera.zoom - 1.0));
    panned(Camera { zoom, ..camera }, by)
}

/// `None` for a key that does nothing here.
pub(crate) fn after_key(camera: Camera, key: &str, with_shift: bool) -> Option<Camera> {
    let direction = match key {
        "ArrowLeft" => [-1.0, 0.0],
        "ArrowRight" => [1.0, 0.0],
        "ArrowUp" => [0.0, -1.0],
        "ArrowDown" => [0.0, 1.0],
        "+" | "=" => return Some(zoomed(camera, ZOOM_STEP, [0.0; 2])),
        "-" => return Some(zoomed(camera, ZOOM_STEP.recip(), [0.0; 2])),
        "Home" | "0" => return Some(HOME),
        _ => return None,
    };
    Some(if with_shift {
        panned(camera, direction.map(|way: f64| way * KEY_STEPS.1))
    } else {
        turned(camera, direction.map(|way| way * KEY_STEPS.0))
    })
}

/// The pointers that are down, in pixels from the picture's middle.
#[derive(Default)]
pub(crate) struct Gesture {
    pointers: Vec<(i32, [f64; 2])>,
    travelled: f64,
}

impl Gesture {
    pub(crate) fn press(&mut self, id: i32, at: [f64; 2]) {
        self.pointers.retain(|pointer| pointer.0 != id);
        self.travelled = if self.pointers.is_empty() { 0.0 } else { TAP };
        self.pointers.push((id, at));
    }

    /// One pointer turns the scene, or with `pans` moves it. Two zoom and move it.
    pub(crate) fn drag(
        &mut self,
        camera: Camera,
        (id, to): (i32, [f64; 2]),
        width: f64,
        pans: bool,
    ) -> Option<Camera> {
        let other = self.pointers.iter().find(|pointer| pointer.0 != id).map(|pointer| pointer.1);
        let from = std::mem::replace(&mut self.pointers.iter_mut().find(|one| one.0 == id)?.1, to);
        let by = [0, 1].map(|at| to[at] - from[at]);
        self.travelled += by[0].hypot(by[1]);
        Some(match other {
            None if pans => panned(camera, by.map(|pixels| pixels / width)),
            None => turned(camera, by.map(|pixels| pixels * DEGREES_PER_PIXEL)),
            Some(other) => {
                let apart = |own: [f64; 2]| (own[0] - other[0]).hypot(own[1] - other[1]).max(1.0);
                let middle = [0, 1].map(|at| to[at].midpoint(other[at]) / width);
                let moved = panned(camera, by.map(|pixels| pixels / 2.0 / width));
                zoomed(moved, apart(to) / apart(from), middle)
            }
        })
    }

    pub(crate) fn release(&mut self, id: i32) {
        self.pointers.retain(|pointer| pointer.0 != id);
    }

    pub(crate) fn was_tap(&self) -> bool {
        self.travelled < TAP
    }
}
