//! Draws parts from tables of grid points, stretched to the dimensions at hand.

use super::model::{Drawing, Point, Role, State};

/// One row of a table of parts: the variants that have it, its role, and its grid points as
/// x, y, x, y… with y upwards. Two points of a filled role are the corners of a rectangle.
/// A variant followed by `*` is set apart by this part, so its card lights it.
pub(crate) struct Piece(pub &'static str, pub Role, pub &'static [i8]);

/// The gap that stands for the length left out.
#[rustfmt::skip]
pub(crate) const BREAK: &[Piece] = &[
    Piece("", Role::Paper, &[69,58, 69,12, 67,4, 71,-4, 69,-12, 69,-58, 72,-58, 72,-12, 74,-4, 70,4, 72,12, 72,58]),
    Piece("", Role::Outline, &[69,58, 69,12, 67,4, 71,-4, 69,-12, 69,-58]),
    Piece("", Role::Outline, &[72,58, 72,12, 70,4, 74,-4, 72,-12, 72,-58]),
];

/// Where the grid lines 0, 20, 40 … 120 fall. The grid is even between two of them.
pub(crate) type Stations = [f64; 7];

/// Stations that are `unit` apart for each step of the grid.
pub(crate) fn even(unit: f64) -> Stations {
    [0.0, 20.0, 40.0, 60.0, 80.0, 100.0, 120.0].map(|line| line * unit)
}

/// How a table names a numbered variant.
pub(crate) fn digit(n: u8) -> char {
    char::from(b'0'.saturating_add(n))
}

#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub origin: Point,
    /// The unit vector of the grid's x axis. Grid y points up the sheet either way round.
    pub axis: Point,
    pub along: Stations,
    pub across: Stations,
    pub state: State,
    /// The state of the parts that set a variant apart.
    pub feature: State,
}

impl Pen {
    /// A level pen with a square grid, which lights features.
    pub(crate) fn square(origin: Point, unit: f64) -> Self {
        let grid = even(unit);
        Self {
            origin,
            axis: [1.0, 0.0],
            along: grid,
            across: grid,
            state: State::Normal,
            feature: State::Lit,
        }
    }

    pub(crate) fn at(&self, x: i8, y: i8) -> Point {
        let [u, v] = self.axis;
        let (x, y) = (stretch(&self.along, x), stretch(&self.across, y) * u.signum());
        [self.origin[0] + x * u + y * v, self.origin[1] + x * v - y * u]
    }

    pub(crate) fn draw(&self, sheet: &mut Drawing, role: Role, state: State, grid: &[i8]) {
        let mut points = Vec::new();
        for point in grid.chunks_exact(2) {
            points.push(self.at(point[0], point[1]));
        }
        if let (&[x0, y0, x1, y1], false) = (grid, role.is_line()) {
            points.insert(1, self.at(x1, y0));
            points.push(self.at(x0, y1));
        }
        sheet.path(role, state, &points);
    }

    /// Draws the rows that `variant` has. A row that names no variant belongs to all.
    pub(crate) fn parts(&self, sheet: &mut Drawing, variant: char, table: &[Piece]) {
        for &Piece(variants, role, grid) in table {
            let mut rest = variants.chars();
            if variants.is_empty() || rest.any(|c| c == variant) {
                let state = if rest.next() == Some('*') { self.feature } else { self.state };
                self.draw(sheet, role, state, grid);
            }
        }
    }
}

fn stretch(stations: &Stations, grid: i8) -> f64 {
    let steps = grid.unsigned_abs();
    let cell = (steps / 20).min(5);
    let (from, to) = (stations[usize::from(cell)], stations[usize::from(cell) + 1]);
    let distance = from + (to - from) * f64::from(steps - cell * 20) / 20.0;
    if grid < 0 { -distance } else { distance }
}
