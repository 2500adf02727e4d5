//! A body as a closed shell of planes, cylinders and cones.

use super::records::{Id, Records, list, logical, real};
use crate::formats::solid::faces::{Face, Rim, Side, faces};
use crate::formats::solid::model::Body;

const ALONG: [f64; 3] = [1.0, 0.0, 0.0];
const UP: [f64; 3] = [0.0, 1.0, 0.0];

/// A rim's corners, and the edge that leaves each.
#[derive(Clone)]
struct Ring {
    corners: Vec<Corner>,
    edges: Vec<Id>,
}

#[derive(Clone, Copy)]
struct Corner {
    at: [f64; 3],
    vertex: Id,
}

/// An edge in a loop, and whether the loop runs its way.
type Used = (Id, bool);

struct Shell<'a> {
    records: &'a mut Records,
    /// Two faces meet in each rim, and must share its edges.
    rings: Vec<(Rim, Ring)>,
    faces: Vec<Id>,
}

fn centre(rim: Rim) -> [f64; 3] {
    [rim.x, rim.centre[0], rim.centre[1]]
}

/// The loop as it is, or the other way round.
fn oriented(edges: Vec<Used>, forwards: bool) -> Vec<Used> {
    if forwards { edges } else { edges.into_iter().rev().map(|(id, way)| (id, !way)).collect() }
}

impl Shell<'_> {
    fn edge(&mut self, from: Corner, to: Corner, curve: Id) -> Id {
        self.records.add(format_args!("EDGE_CURVE('',{},{},{curve},.T.)", from.vertex, to.vertex))
    }

    fn line(&mut self, from: Corner, to: Corner) -> Id {
        let along = [0, 1, 2].map(|at| to.at[at] - from.at[at]);
        let length = along.iter().map(|part| part * part).sum::<f64>().sqrt();
        let start = self.records.point(from.at);
        let direction = self.records.direction(along.map(|part| part / length));
        let vector = self.records.add(format_args!("VECTOR('',{direction},1.)"));
        let line = self.records.add(format_args!("LINE('',{start},{vector})"));
        self.edge(from, to, line)
    }

    fn arc(&mut self, rim: Rim, from: Corner, to: Corner) -> Id {
        let (frame, radius) = (self.records.frame(centre(rim), ALONG, UP), rim.section.radius);
        let circle = self.records.add(format_args!("CIRCLE('',{frame},{})", real(radius)));
        self.edge(from, to, circle)
    }

    fn ring(&mut self, rim: Rim) -> Ring {
        if let Some((_, ring)) = self.rings.iter().find(|(known, _)| *known == rim) {
            return ring.clone();
        }
        let sides = rim.sides();
        let corner = |side: &Side| {
            let at = rim.point(side.from);
            let point = self.records.point(at);
            Corner { at, vertex: self.records.add(format_args!("VERTEX_POINT('',{point})")) }
        };
        let corners: Vec<_> = sides.iter().map(corner).collect();
        let edge = |(at, side): (usize, &Side)| {
            let (from, to) = (corners[at], corners[(at + 1) % sides.len()]);
            if side.is_arc { self.arc(rim, from, to) } else { self.line(from, to) }
        };
        let edges = sides.iter().enumerate().map(edge).collect();
        self.rings.push((rim, Ring { corners, edges }));
        self.ring(rim)
    }

    /// The first loop is the outer one. `outwards` says whether the surface's normal leaves the body.
    fn face(&mut self, loops: Vec<Vec<Used>>, surface: Id, outwards: bool) {
        let mut bounds = Vec::new();
        for edges in loops {
            let mut used = |(edge, way): Used| {
                self.records.add(format_args!("ORIENTED_EDGE('',*,*,{edge},{})", logical(way)))
            };
            let edges = list(edges.into_iter().map(&mut used));
            let closed = self.records.add(format_args!("EDGE_LOOP('',{edges})"));
            let kind = if bounds.is_empty() { "FACE_OUTER_BOUND" } else { "FACE_BOUND" };
            bounds.push(self.records.add(format_args!("{kind}('',{closed},.T.)")));
        }
        let face = format!("ADVANCED_FACE('',{},{surface},{})", list(bounds), logical(outwards));
        self.faces.push(self.records.add(face));
    }

    fn flat(&mut self, outer: Rim, inner: &[Rim], facing: f64) {
        let mut around = |rim: Rim, forwards: bool| {
            oriented(self.ring(rim).edges.into_iter().map(|edge| (edge, true)).collect(), forwards)
        };
        let mut loops = vec![around(outer, facing > 0.0)];
        loops.extend(inner.iter().map(|rim| around(*rim, facing < 0.0)));
        let frame = self.records.frame(centre(outer), [facing, 0.0, 0.0], UP);
        let plane = self.records.add(format_args!("PLANE('',{frame})"));
        self.face(loops, plane, true);
    }

    /// The surface of one side of a wall, with its normal away from the axis.
    fn surface(&mut self, [a, b]: [Rim; 2], side: Side) -> Id {
        if !side.is_arc {
            let normal = [0.0, side.from.midpoint(side.to).cos(), 0.0];
            let frame = self.records.frame(a.point(side.from), normal, ALONG);
            return self.records.add(format_args!("PLANE('',{frame})"));
        }
        let (radius, growth) = (real(a.section.radius), b.section.radius - a.section.radius);
        // A cone widens along its axis.
        let axis = if growth < 0.0 { [-1.0, 0.0, 0.0] } else { ALONG };
        let frame = self.records.frame(centre(a), axis, UP);
        self.records.add(if growth == 0.0 {
            format!("CYLINDRICAL_SURFACE('',{frame},{radius})")
        } else {
            format!("CONICAL_SURFACE('',{frame},{radius},{})", real(growth.abs().atan2(b.x - a.x)))
        })
    }

    fn wall(&mut self, rims: [Rim; 2], of_hole: bool) {
        let [a, b] = rims.map(|rim| self.ring(rim));
        let pairs = a.corners.iter().zip(&b.corners);
        let lines: Vec<_> = pairs.map(|(from, to)| self.line(*from, *to)).collect();
        for (at, side) in rims[0].sides().into_iter().enumerate() {
            let next = lines[(at + 1) % lines.len()];
            let edges =
                vec![(a.edges[at], true), (next, true), (b.edges[at], false), (lines[at], false)];
            let surface = self.surface(rims, side);
            self.face(vec![oriented(edges, !of_hole)], surface, !of_hole);
        }
    }
}

pub(crate) fn closed_shell(records: &mut Records, body: &Body) -> Id {
    let mut shell = Shell { records, rings: Vec::new(), faces: Vec::new() };
    for face in faces(body) {
        match face {
            Face::Wall { rims, of_hole } => shell.wall(rims, of_hole),
            Face::Flat { outer, inner, facing } => shell.flat(outer, &inner, facing),
        }
    }
    shell.records.add(format_args!("CLOSED_SHELL('',{})", list(&shell.faces)))
}
