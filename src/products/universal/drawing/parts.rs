//! The joints of a universal shaft and the body between them.

use crate::formats::drawing::model::Role::{Centre, Hidden, Insert, Section, Steel, Thin, Void};
use crate::formats::drawing::pen::even;
use crate::formats::drawing::{Drawing, Pen, Piece, Point, State};

/// What lies between the joints: the execution's letter, `1` to `4` for executions A to D of the
/// through-shaft series, or `S` for type SJ.
#[derive(Clone, Copy)]
pub(crate) struct Body(char);

impl Body {
    pub(crate) fn of(series: char, execution: char) -> Self {
        Self(match (series, execution) {
            ('E' | 'H', 'A') => '1',
            ('E' | 'H', 'B') => '2',
            ('E' | 'H', 'C') => '3',
            ('E' | 'H', _) => '4',
            ('S', 'J') => 'S',
            _ => execution,
        })
    }

    /// One joint between two flanges.
    pub(crate) fn is_single(self) -> bool {
        self.0 == 'K'
    }

    pub(crate) fn has_tube(self) -> bool {
        !matches!(self.0, 'D' | 'H' | 'K')
    }

    /// The splined shaft slides through the joint at the drive end.
    pub(crate) fn is_through(self) -> bool {
        self.0 < 'A' && self.0 > '0'
    }

    pub(crate) fn has_larger_drive_joint(self) -> bool {
        self.is_through() || self.0 == 'S'
    }

    /// The least and the most of the available length that it is drawn with.
    pub(crate) fn share(self) -> [f64; 2] {
        match self.0 {
            'D' => [0.04; 2],
            'H' => [0.12; 2],
            'B' => [0.6; 2],
            _ => [0.7, 1.0],
        }
    }
}

/// Grid x is 20 to 100 between the yokes, and grid y is 40 at the tube's diameter.
#[rustfmt::skip]
const BODY: &[Piece] = &[
    Piece("ABCD*EFGHJMS12", Steel, &[20,-40, 100,40]),
    Piece("34", Steel, &[20,-40, 40,40]),
    // A tube, half cut open.
    Piece("CGM", Void, &[50,0, 90,30]),
    Piece("C*G*M*", Section, &[50,30, 90,40]),
    // A solid intermediate shaft.
    Piece("L*", Steel, &[20,40, 39,40, 42,28, 78,28, 81,40, 100,40, 100,-40, 81,-40, 78,-28, 42,-28, 39,-40, 20,-40]),
    // A telescope: a splined end inside a barrel.
    Piece("ABFS", Void, &[58,0, 90,30]),
    Piece("A*B*F*S*", Section, &[58,30, 90,40]),
    Piece("A*B*F*S*", Insert, &[68,0, 90,30]),
    Piece("ABFS", Thin, &[68,10, 90,10, 90,20, 68,20]),
    Piece("E*J*", Steel, &[49,0, 90,-45]),
    Piece("EJ", Void, &[49,0, 90,30]),
    Piece("E*J*", Section, &[49,30, 90,45]),
    Piece("E*J*", Insert, &[56,0, 90,30]),
    Piece("EJ", Thin, &[56,10, 90,10, 90,20, 56,20]),
    Piece("M*", Insert, &[76,0, 90,30]),
    Piece("M", Thin, &[76,10, 90,10, 90,20, 76,20]),
    Piece("ABEFJMS", Insert, &[89,-46, 92,46]),
    // Bolted flanges.
    Piece("F*G*J*LMS*", Insert, &[22,-54, 25,54]),
    Piece("F*G*J*LMS*", Insert, &[25,-54, 28,54]),
    Piece("F*G*J*LM", Insert, &[93,-54, 96,54]),
    Piece("F*G*J*LM", Insert, &[96,-54, 99,54]),
    Piece("H*", Insert, &[28,-54, 60,54]),
    Piece("H*", Insert, &[60,-54, 92,54]),
    // A splined shaft that reaches the far joint, or a sleeve that comes from it.
    Piece("1*2*", Insert, &[100,-32, 56,32]),
    Piece("12", Thin, &[100,-20, 56,-20, 56,20, 100,20]),
    Piece("3*4*", Insert, &[40,-32, 74,32]),
    Piece("34", Thin, &[74,-20, 40,-20, 40,20, 74,20]),
    Piece("3*4*", Steel, &[70,-46, 100,46]),
    Piece("2*4*", Insert, &[94,-76, 100,76]),
];

/// A yoke seen across its two arms, with the journal cross between them. Grid x is 100 at its
/// foot. Grid y is 80 at the tube's diameter and 100 at the rotation diameter.
#[rustfmt::skip]
const FORK: &[Piece] = &[
    Piece("", Insert, &[-17,-60, 17,60]),
    Piece("", Steel, &[-30,60, -34,100, 34,100, 84,80, 100,80, 100,-80, 84,-80, 34,-100, -34,-100, -30,-60, 30,-60, 46,-48, 54,-24, 54,24, 46,48, 30,60]),
    Piece("", Insert, &[-22,60, 22,100]),
    Piece("", Insert, &[-22,-60, 22,-100]),
];

/// A yoke seen on one of its eyes. Grid x is 80 at the back of its flange.
#[rustfmt::skip]
const EYE: &[i8] = &[
    80,74, 66,60, 44,50, 0,42, -14,39, -26,30, -34,16, -37,0, -34,-16, -26,-30, -14,-39, 0,-42,
    44,-50, 66,-60, 80,-74,
];

/// A joint in drawing units.
pub(crate) struct Joint {
    pub centre: Point,
    /// From the centre towards the flange.
    pub outwards: Point,
    pub radius: f64,
    pub flange_radius: f64,
    /// From the centre to the flange's face.
    pub reach: f64,
    pub thickness: f64,
    pub state: State,
}

impl Joint {
    /// A joint in common proportions.
    pub(crate) fn typical(centre: Point, outwards: Point, radius: f64) -> Self {
        let (reach, thickness, state) = (1.15 * radius, 0.2 * radius, State::Normal);
        Self { centre, outwards, radius, flange_radius: radius, reach, thickness, state }
    }

    fn pen(&self, axis: Point) -> Pen {
        let mut pen = Pen::square(self.centre, self.radius / 100.0);
        (pen.axis, pen.along, pen.state) = (axis, even(self.reach / 100.0), self.state);
        pen
    }

    /// The yoke that points along `axis`, with a foot of the radius `foot`.
    pub(crate) fn fork(&self, sheet: &mut Drawing, axis: Point, foot: f64) {
        let mut pen = self.pen(axis);
        pen.across[4] = foot;
        pen.parts(sheet, ' ', FORK);
    }

    pub(crate) fn flange(&self, sheet: &mut Drawing, state: State) {
        let mut pen = self.pen(self.outwards);
        (pen.along[4], pen.across[5]) = (self.reach - self.thickness, self.flange_radius);
        pen.draw(sheet, Steel, state, &[80, -100, 100, 100]);
    }

    /// The flange yoke with its bearing, in front of the fork.
    pub(crate) fn front(&self, sheet: &mut Drawing) {
        let mut pen = self.pen(self.outwards);
        pen.along[4] = self.reach - self.thickness;
        pen.draw(sheet, Steel, self.state, EYE);
        self.flange(sheet, self.state);
        sheet.circle(Insert, self.state, self.centre, 0.28 * self.radius);
        sheet.circle(Steel, self.state, self.centre, 0.15 * self.radius);
    }
}

/// Draws both joints and the body, and returns the body's pen. `tube` is a radius, and `look`
/// the state of the body and of what sets it apart.
pub(crate) fn draw(
    sheet: &mut Drawing,
    [a, b]: &[Joint; 2],
    body: Body,
    tube: f64,
    look: [State; 2],
) -> Pen {
    let mut pen = Pen::square(a.centre, tube / 40.0);
    [pen.state, pen.feature] = look;
    if body.is_single() {
        b.fork(sheet, b.outwards, 0.74 * b.radius);
        b.flange(sheet, b.state);
        a.front(sheet);
        return pen;
    }
    let (dx, dy) = (b.centre[0] - a.centre[0], b.centre[1] - a.centre[1]);
    let span = (dx * dx + dy * dy).sqrt();
    let step = (span - a.reach - b.reach) / 4.0;
    pen.axis = [dx / span, dy / span];
    pen.along = even(step / 20.0).map(|x| x + a.reach - step);
    (pen.along[0], pen.along[6]) = (0.0, span);
    a.fork(sheet, pen.axis, tube);
    b.fork(sheet, [-pen.axis[0], -pen.axis[1]], tube);
    pen.parts(sheet, body.0, BODY);
    a.front(sheet);
    b.front(sheet);
    if body.is_through() {
        let through = Pen { across: pen.across, ..b.pen(pen.axis) };
        through.draw(sheet, Hidden, pen.feature, &[-100, 32, 112, 32, 112, -32, -100, -32]);
    }
    sheet.line(Centre, State::Normal, a.centre, b.centre);
    pen
}
