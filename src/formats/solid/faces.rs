//! A body's faces, for the STEP file and the screen alike.

use std::f64::consts::{PI, TAU};

use super::model::{Body, Section, Station};

/// A section in its place.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Rim {
    pub x: f64,
    /// `[y, z]`
    pub centre: [f64; 2],
    pub section: Section,
}

/// A piece of a rim, between two angles in radians from y towards z.
#[derive(Clone, Copy)]
pub(crate) struct Side {
    pub from: f64,
    pub to: f64,
    pub is_arc: bool,
}

pub(crate) enum Face {
    /// Between two rims with the same sides, the one of lesser x first.
    Wall { rims: [Rim; 2], of_hole: bool },
    /// Across the axis. `facing` is 1 where it looks along x, and −1 where it looks back.
    Flat { outer: Rim, inner: Vec<Rim>, facing: f64 },
}

impl Rim {
    /// A circle has two, so that no face needs a seam.
    pub(crate) fn sides(self) -> Vec<Side> {
        let side = |from, to, is_arc| Side { from, to, is_arc };
        let Some(flat) = self.section.flat else {
            return vec![side(0.0, PI, true), side(PI, TAU, true)];
        };
        let half = (flat / self.section.radius).acos();
        vec![
            side(-half, half, false),
            side(half, PI - half, true),
            side(PI - half, PI + half, false),
            side(PI + half, TAU - half, true),
        ]
    }

    pub(crate) fn point(self, angle: f64) -> [f64; 3] {
        let (radius, [y, z]) = (self.section.radius, self.centre);
        [self.x, y + radius * angle.cos(), z + radius * angle.sin()]
    }

    fn encloses(self, other: Self) -> bool {
        let apart = (self.centre[0] - other.centre[0]).hypot(self.centre[1] - other.centre[1]);
        apart + other.section.radius < self.section.radius
    }
}

/// Opens a hole's end in the flat face that it lies in, if there is one.
fn open(faces: &mut [Face], end: Rim, looking: f64) -> bool {
    for face in faces {
        if let Face::Flat { outer, inner, facing } = face
            && (outer.x, *facing) == (end.x, looking)
            && outer.encloses(end)
            && !inner.iter().any(|rim| rim.encloses(end))
        {
            inner.push(end);
            return true;
        }
    }
    false
}

pub(crate) fn faces(body: &Body) -> Vec<Face> {
    let rim = |&Station { x, section }: &Station| Rim { x, centre: [0.0; 2], section };
    let disc = |outer, facing| Face::Flat { outer, inner: Vec::new(), facing };
    let rims: Vec<_> = body.outline.iter().map(rim).collect();
    let ends = [(rims.first(), -1.0), (rims.last(), 1.0)];
    let mut faces: Vec<_> =
        ends.into_iter().filter_map(|(rim, facing)| Some(disc(*rim?, facing))).collect();
    faces.extend(rims.windows(2).map(|pair| match [pair[0], pair[1]] {
        rims @ [a, b] if a.x != b.x => Face::Wall { rims, of_hole: false },
        [a, b] if a.encloses(b) => Face::Flat { outer: a, inner: vec![b], facing: 1.0 },
        [a, b] => Face::Flat { outer: b, inner: vec![a], facing: -1.0 },
    }));
    for hole in &body.holes {
        let rims = hole.ends.map(|x| Rim { x, centre: hole.centre, section: hole.section });
        for (end, outwards) in rims.into_iter().zip([-1.0, 1.0]) {
            if !open(&mut faces, end, outwards) {
                faces.push(disc(end, -outwards));
            }
        }
        faces.push(Face::Wall { rims, of_hole: true });
    }
    faces
}
