//! Puts heads and a shaft together, for the side view and for the cards alike.

use super::head::{CAVITY, HUB, PINION_FITTINGS, ROLL_FITTINGS, SLEEVE};
use super::shaft::SHAFT;
use crate::formats::drawing::pen::{BREAK, digit, even};
use crate::formats::drawing::{Drawing, Pen, Point, Role, State};

/// A head on the sheet, in drawing units.
#[derive(Clone, Copy)]
pub(crate) struct Head {
    pub letter: char,
    /// The centre of the sleeve's mouth.
    pub mouth: Point,
    /// 1 when the shaft leaves to the right, -1 to the left.
    pub side: f64,
    pub radius: f64,
    pub bore_radius: f64,
    /// The bore's number, or 0 for a plain one.
    pub bore: u8,
    pub c: f64,
    pub j: f64,
    pub e: f64,
    pub stroke: f64,
    pub state: State,
    pub bore_state: State,
    pub feature: State,
}

impl Head {
    /// The sheet's x at `depth` from the mouth.
    pub(crate) fn x(&self, depth: f64) -> f64 {
        self.mouth[0] + self.side * depth
    }

    pub(crate) fn mesh(&self) -> Point {
        [self.x(self.c + self.j), self.mouth[1]]
    }

    pub(crate) fn length(&self) -> f64 {
        self.c + self.j + self.e + self.stroke
    }

    /// A pen that pivots on the mesh, for parts that are lengthened by `stroke`.
    fn pen(&self, shaft_radius: f64, [u, v]: Point, stroke: f64) -> Pen {
        let Self { c, j, e, radius, bore_radius, state, feature, .. } = *self;
        let step = (radius - shaft_radius) / 3.0;
        Pen {
            origin: self.mesh(),
            axis: [u * self.side, v * self.side],
            along: [-c - j, -c / 2.0 - j, -j, -j / 2.0, 0.0, e / 2.0 + stroke, e + stroke],
            across: [
                0.0,
                bore_radius,
                shaft_radius,
                shaft_radius + step,
                radius - step,
                radius,
                radius + step,
            ],
            state,
            feature,
        }
    }

    /// Draws what lies behind the shaft.
    pub(crate) fn back(&self, sheet: &mut Drawing, shaft_radius: f64) {
        let pen = self.pen(shaft_radius, [1.0, 0.0], self.stroke);
        if self.letter != 'L' {
            let role = if self.bore_state == State::Failed { Role::Steel } else { Role::Context };
            pen.draw(sheet, role, self.bore_state, &[0, 0, 40, 20]);
        }
        pen.parts(sheet, self.letter, CAVITY);
    }

    /// Draws what lies in front of a shaft that runs along the unit vector `axis`.
    pub(crate) fn front(&self, sheet: &mut Drawing, shaft_radius: f64, axis: Point) {
        self.pen(shaft_radius, axis, 0.0).parts(sheet, self.letter, HUB);
        let mut pen = self.pen(shaft_radius, [1.0, 0.0], self.stroke);
        pen.parts(sheet, self.letter, SLEEVE);
        if self.stroke > 0.0 {
            let [x, y] = self.mesh();
            let y = y + self.radius / 2.0;
            sheet.dimension(self.feature, [x, y], [x + self.side * self.stroke, y]);
        }
        if self.letter != 'L' {
            (pen.across, pen.state) = (even(self.bore_radius / 40.0), self.bore_state);
            let fittings = if self.side > 0.0 { ROLL_FITTINGS } else { PINION_FITTINGS };
            pen.parts(sheet, digit(self.bore), fittings);
        }
    }
}

/// A shaft on the sheet, in drawing units.
pub(crate) struct Shaft {
    pub letter: char,
    pub radius: f64,
    pub broken: bool,
    pub state: State,
    pub feature: State,
}

/// Draws a whole spindle and returns the pen of its shaft.
pub(crate) fn draw(sheet: &mut Drawing, heads: &[Head; 2], shaft: &Shaft) -> Pen {
    let [left, right] = heads;
    let (from, to) = (left.mesh(), right.mesh());
    let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
    let span = (dx * dx + dy * dy).sqrt();
    let start = left.e + left.stroke;
    let step = (span - right.e - right.stroke - start) / 4.0;
    let free = |steps: f64| start + steps * step;
    let pen = Pen {
        origin: from,
        axis: [dx / span, dy / span],
        along: [
            -0.45 * left.j,
            start,
            free(1.0),
            free(2.0),
            free(3.0),
            free(4.0),
            span + 0.45 * right.j,
        ],
        across: even(shaft.radius / 40.0),
        state: shaft.state,
        feature: shaft.feature,
    };
    for head in heads {
        head.back(sheet, shaft.radius);
    }
    pen.parts(sheet, shaft.letter, SHAFT);
    if shaft.broken {
        pen.parts(sheet, shaft.letter, BREAK);
    }
    for head in heads {
        head.front(sheet, shaft.radius, pen.axis);
    }
    sheet.line(Role::Centre, State::Normal, from, to);
    pen
}
