//! Bodies as facets for the screen, whole or in half section.

use std::f64::consts::TAU;

use raster::{Corner, Facet, Vector};

use super::faces::{Face, Rim, Side, faces};
use super::model::{Body, Hole, Placement};

/// The facets around a body, and around a hole beside its axis.
const AROUND: (f64, f64) = (96.0, 24.0);

#[derive(Default)]
pub(crate) struct Mesh {
    pub facets: Vec<Facet>,
    /// What each of the facets' faces belongs to.
    pub faces: Vec<Owner>,
}

#[derive(Clone, Copy)]
pub(crate) struct Owner {
    /// The number given with the body.
    pub body: usize,
    pub is_cut: bool,
}

/// The angles at which a side is split.
fn angles(rim: Rim, Side { from, to, is_arc }: Side) -> Vec<f64> {
    let around = if rim.centre == [0.0; 2] { AROUND.0 } else { AROUND.1 };
    let steps = if is_arc { ((to - from) / TAU * around).ceil().max(1.0) } else { 1.0 };
    let all = (0..).map(f64::from).take_while(|step| *step <= steps);
    all.map(|step| from + (to - from) * step / steps).collect()
}

fn polygon(rim: Rim) -> Vec<Vector> {
    let angles = rim.sides().into_iter().flat_map(|side| angles(rim, side).into_iter().skip(1));
    angles.map(|angle| rim.point(angle)).collect()
}

/// The plane through `at` whose normal is the cross product of two directions.
fn plane(at: Vector, first: Vector, second: Vector) -> [Corner; 3] {
    let normal = [1, 2, 0].map(|i| first[i] * second[(i + 1) % 3] - first[(i + 1) % 3] * second[i]);
    let along = |direction: Vector| [0, 1, 2].map(|i| at[i] + 100.0 * direction[i]);
    [at, along(first), along(second)].map(|at| Corner { at, normal })
}

fn wall(rims @ [a, b]: [Rim; 2], side: Side, of_hole: bool) -> Vec<Facet> {
    let (sin, cos) = (a.section.radius - b.section.radius).atan2(b.x - a.x).sin_cos();
    let corner = |rim: usize, angle: f64| {
        let facing = if side.is_arc { angle } else { side.from.midpoint(side.to) };
        let normal = [sin, cos * facing.cos(), cos * facing.sin()];
        Corner { at: rims[rim].point(angle), normal: normal.map(|n| if of_hole { -n } else { n }) }
    };
    let facet = |pair: &[f64]| {
        let [from, to] = if of_hole { [pair[1], pair[0]] } else { [pair[0], pair[1]] };
        let corners @ [first, second, third, _] =
            [corner(0, from), corner(0, to), corner(1, to), corner(1, from)];
        let loops = vec![corners.map(|corner| corner.at).into()];
        Facet { loops, plane: [first, second, third], face: 0 }
    };
    angles(a, side).windows(2).map(facet).collect()
}

/// The facets of each smooth face.
fn smooth_faces(face: Face) -> Vec<Vec<Facet>> {
    match face {
        Face::Wall { rims, of_hole } => {
            let sides = rims[0].sides().into_iter().map(|side| wall(rims, side, of_hole));
            if rims[0].section.flat.is_some() {
                sides.collect()
            } else {
                vec![sides.flatten().collect()]
            }
        }
        Face::Flat { outer, inner, facing } => vec![vec![Facet {
            loops: [outer].into_iter().chain(inner).map(polygon).collect(),
            plane: plane([outer.x, 0.0, 0.0], [0.0, facing, 0.0], [0.0, 0.0, 1.0]),
            face: 0,
        }]],
    }
}

/// The part of a facet where one coordinate has this sign.
fn clipped(facet: &Facet, axis: usize, sign: f64) -> Facet {
    let clip = |points: &Vec<Vector>| {
        let mut kept = Vec::new();
        for (a, b) in points.iter().zip(points.iter().cycle().skip(1)) {
            let [from, to] = [a[axis] * sign, b[axis] * sign];
            if from >= 0.0 {
                kept.push(*a);
            }
            if from * to < 0.0 {
                kept.push([0, 1, 2].map(|i| a[i] + (b[i] - a[i]) * from / (from - to)));
            }
        }
        kept
    };
    let loops = facet.loops.iter().map(clip).filter(|points| points.len() > 2).collect();
    Facet { loops, ..*facet }
}

/// What is left of a facet without the quarter that is above the axis and in front of it.
fn in_half_section(facet: &Facet) -> impl Iterator<Item = Facet> + use<> {
    let pieces = [clipped(facet, 2, -1.0), clipped(&clipped(facet, 2, 1.0), 1, -1.0)];
    pieces.into_iter().filter(|piece| !piece.loops.is_empty())
}

/// The cut from the axis outwards along y (`axis` 1) or z (2).
fn cut_face(body: &Body, axis: usize) -> Facet {
    let point = |x, out| if axis == 1 { [x, out, 0.0] } else { [x, 0.0, out] };
    let [start, end] = body.ends();
    let outline = body.outline.iter().map(|station| {
        point(station.x, if axis == 1 { station.section.height() } else { station.section.radius })
    });
    let hole = |&Hole { centre, section, ends: [from, to] }: &Hole| {
        let (along, beside) = (centre[axis - 1], centre[2 - axis]);
        let half = (section.radius.powi(2) - beside.powi(2)).max(0.0).sqrt();
        let half = if axis == 1 { half.min(section.height()) } else { half };
        let [inner, outer] = [(along - half).max(0.0), along + half];
        (inner < outer).then(|| {
            vec![point(from, inner), point(to, inner), point(to, outer), point(from, outer)]
        })
    };
    let whole = outline.chain([point(end, 0.0), point(start, 0.0)]).collect();
    let lengthwise = [if axis == 1 { 1.0 } else { -1.0 }, 0.0, 0.0];
    Facet {
        loops: [whole].into_iter().chain(body.holes.iter().filter_map(hole)).collect(),
        plane: plane([0.0; 3], lengthwise, point(0.0, 1.0)),
        face: 0,
    }
}

impl Mesh {
    /// Adds a body under a number of the caller's choice.
    pub(crate) fn add(
        &mut self,
        number: usize,
        body: &Body,
        placement: Placement,
        in_section: bool,
    ) {
        for mut facets in faces(body).into_iter().flat_map(smooth_faces) {
            if in_section {
                facets = facets.iter().flat_map(in_half_section).collect();
            }
            self.add_face(facets, Owner { body: number, is_cut: false }, placement);
        }
        for axis in [1, 2].into_iter().filter(|_| in_section) {
            let owner = Owner { body: number, is_cut: true };
            self.add_face(vec![cut_face(body, axis)], owner, placement);
        }
    }

    fn add_face(&mut self, facets: Vec<Facet>, owner: Owner, placement: Placement) {
        let Ok(face) = u16::try_from(self.faces.len()) else { return };
        self.faces.push(owner);
        self.facets.extend(facets.into_iter().map(|mut facet| {
            facet.loops.iter_mut().flatten().for_each(|point| *point = placement.point(*point));
            let plane = facet.plane.map(|Corner { at, normal }| Corner {
                at: placement.point(at),
                normal: placement.direction(normal),
            });
            Facet { plane, face, ..facet }
        }));
    }
}
