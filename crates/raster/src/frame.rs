//! A picture: which face each pixel shows, and then its colour.

use crate::camera::Projection;
use crate::mesh::Facet;
use crate::paint::{Look, Ramp, light};

/// The face of a pixel that shows nothing.
const NOTHING: u16 = u16::MAX;
/// Of two faces in one plane the later wins by this much, so that they do not speckle.
const PRECEDENCE: f64 = 1e-3;
/// The distance between hatching lines, in line widths.
const HATCH_PITCH: usize = 7;

/// Its buffers are kept from one picture to the next.
#[derive(Default)]
pub struct Frame {
    width: usize,
    height: usize,
    nearness: Vec<f32>,
    faces: Vec<u16>,
    lights: Vec<u8>,
    colours: Vec<[u8; 4]>,
    edges: Vec<Edge>,
    crossings: Vec<f64>,
}

/// A side of a facet on screen.
struct Edge {
    top: f64,
    bottom: f64,
    x_at_top: f64,
    slope: f64,
}

/// A value that changes evenly across the screen.
#[derive(Clone, Copy)]
struct Gradient {
    at_origin: f64,
    per_x: f64,
    per_y: f64,
}

impl Gradient {
    /// `area` is twice that of the triangle.
    fn through([a, b, c]: [[f64; 3]; 3], values: [f64; 3], area: f64) -> Self {
        let (to_b, to_c) = (values[1] - values[0], values[2] - values[0]);
        let per_x = (to_b * (c[1] - a[1]) - to_c * (b[1] - a[1])) / area;
        let per_y = (to_c * (b[0] - a[0]) - to_b * (c[0] - a[0])) / area;
        Self { at_origin: values[0] - per_x * a[0] - per_y * a[1], per_x, per_y }
    }

    fn at(self, x: f64, y: f64) -> f64 {
        self.at_origin + self.per_x * x + self.per_y * y
    }
}

/// The first pixel whose centre is at or beyond a position.
fn first_pixel(position: f64, count: usize) -> usize {
    ((position - 0.5).ceil() as usize).min(count)
}

impl Frame {
    /// Finds what each pixel shows.
    pub fn draw(&mut self, facets: &[Facet], projection: &Projection, [width, height]: [usize; 2]) {
        (self.width, self.height) = (width, height);
        self.nearness.clear();
        self.nearness.resize(width * height, f32::MIN);
        self.faces.clear();
        self.faces.resize(width * height, NOTHING);
        self.lights.resize(width * height, 0);
        for facet in facets {
            self.fill(facet, projection);
        }
    }

    fn fill(&mut self, facet: &Facet, projection: &Projection) {
        let corners @ [a, b, c] = facet.plane.map(|corner| projection.place(corner.at));
        let area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
        // The screen's y points down, so a face that is turned to the viewer has a negative area.
        if area > -1e-9 {
            return;
        }
        let precedence = f64::from(facet.face) * PRECEDENCE;
        let nearness = Gradient::through(corners, corners.map(|at| at[2] + precedence), area);
        let lights = facet.plane.map(|corner| light(projection.turn(corner.normal)));
        let lights = Gradient::through(corners, lights, area);
        let [top, bottom] = self.trace(facet, projection);
        for row in first_pixel(top, self.height)..first_pixel(bottom, self.height) {
            let y = row as f64 + 0.5;
            self.crossings.clear();
            let crossed = self.edges.iter().filter(|edge| edge.top <= y && y < edge.bottom);
            self.crossings.extend(crossed.map(|edge| edge.x_at_top + (y - edge.top) * edge.slope));
            self.crossings.sort_unstable_by(f64::total_cmp);
            for ends in self.crossings.chunks_exact(2) {
                let [from, to] = [ends[0], ends[1]].map(|x| first_pixel(x, self.width));
                let span = row * self.width + from..row * self.width + to;
                let x = from as f64 + 0.5;
                let (mut near, mut lit) = (nearness.at(x, y), lights.at(x, y));
                let pixels = (self.nearness[span.clone()].iter_mut())
                    .zip(&mut self.faces[span.clone()])
                    .zip(&mut self.lights[span]);
                for ((nearest, face), level) in pixels {
                    if near as f32 > *nearest {
                        (*nearest, *face, *level) = (near as f32, facet.face, lit as u8);
                    }
                    near += nearness.per_x;
                    lit += lights.per_x;
                }
            }
        }
    }

    /// Lists a facet's sides, and returns its top and its bottom.
    fn trace(&mut self, facet: &Facet, projection: &Projection) -> [f64; 2] {
        self.edges.clear();
        let (mut top, mut bottom) = (f64::MAX, f64::MIN);
        for points in &facet.loops {
            let Some(mut before) = points.last().map(|&point| projection.place(point)) else {
                continue;
            };
            for point in points.iter().map(|&point| projection.place(point)) {
                let (upper, lower) =
                    if point[1] < before[1] { (point, before) } else { (before, point) };
                if upper[1] < lower[1] {
                    let slope = (lower[0] - upper[0]) / (lower[1] - upper[1]);
                    let (from, to) = (upper[1], lower[1]);
                    self.edges.push(Edge { top: from, bottom: to, x_at_top: upper[0], slope });
                    (top, bottom) = (top.min(from), bottom.max(to));
                }
                before = point;
            }
        }
        [top, bottom]
    }

    /// The picture as RGBA, clear where it shows nothing. Lines are `line` pixels wide.
    pub fn paint(&mut self, looks: &[Look], ramps: &[Ramp], line: usize) -> &[u8] {
        let Self { width, height, .. } = *self;
        self.colours.clear();
        self.colours.resize(width * height, [0; 4]);
        for row in 0..height.saturating_sub(line) {
            let (start, count) = (row * width, width.saturating_sub(line));
            let faces = &self.faces[start..][..count];
            let right = &self.faces[start + line..][..count];
            let below = &self.faces[start + line * width..][..count];
            let lights = &self.lights[start..][..count];
            for (column, colour) in self.colours[start..][..count].iter_mut().enumerate() {
                let (own, right, below) = (faces[column], right[column], below[column]);
                let shown = own.min(right).min(below);
                let Some(look) = looks.get(usize::from(shown)) else { continue };
                let ramp = &ramps[look.ramp];
                *colour = if own != right || own != below {
                    ramp.edge
                } else if look.hatched {
                    let is_line = ((column + row) / line).is_multiple_of(HATCH_PITCH);
                    ramp.levels[usize::from(lights[column] / 2) + if is_line { 40 } else { 128 }]
                } else {
                    ramp.levels[usize::from(lights[column])]
                };
            }
        }
        self.colours.as_flattened()
    }

    /// The face at a place, given as shares of the width and the height.
    pub fn face_at(&self, [x, y]: [f64; 2]) -> Option<u16> {
        let inside = |share: f64, count: usize| {
            (0.0..1.0).contains(&share).then_some((share * count as f64) as usize)
        };
        let at = inside(y, self.height)? * self.width + inside(x, self.width)?;
        self.faces.get(at).copied().filter(|face| *face != NOTHING)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Camera, Corner};

    /// A square that faces +z, with its corners at ±`half`.
    fn square(half: f64, z: f64) -> Vec<[f64; 3]> {
        vec![[-half, -half, z], [half, -half, z], [half, half, z], [-half, half, z]]
    }

    fn facet(loops: Vec<Vec<[f64; 3]>>, face: u16) -> Facet {
        let plane = [0, 1, 2].map(|at| Corner { at: loops[0][at], normal: [0.0, 0.0, 1.0] });
        Facet { loops, plane, face }
    }

    fn seen(facets: &[Facet], yaw: f64) -> Frame {
        let camera = Camera { yaw, pitch: 0.0, zoom: 1.0, pan: [0.0; 2] };
        let mut frame = Frame::default();
        let projection = Projection::new(camera, [[-50.0; 3], [50.0; 3]], [100.0; 2]);
        frame.draw(facets, &projection, [100; 2]);
        frame
    }

    #[test]
    fn the_nearer_face_shows_in_any_order_and_the_farther_through_its_hole() {
        let near = facet(vec![square(40.0, 10.0), square(10.0, 10.0)], 0);
        let far = facet(vec![square(30.0, -10.0)], 1);
        for facets in [[near.clone(), far.clone()], [far, near]] {
            let frame = seen(&facets, 0.0);
            let along = [0.02, 0.3, 0.5].map(|x| frame.face_at([x, 0.5]));
            assert_eq!(along, [None, Some(0), Some(1)]);
        }
    }

    #[test]
    fn a_face_is_not_seen_from_behind() {
        assert_eq!(seen(&[facet(vec![square(40.0, 0.0)], 0)], 180.0).face_at([0.5; 2]), None);
    }
}
