//! Wordless pictures for the cards. Proportions are exaggerated, and what sets a variant apart
//! is lit.

use super::parts::{self, Body, Joint};
use crate::formats::drawing::model::Role::{
    Centre, Insert, Outline, Section, Solid, Steel, Thin, Void,
};
use crate::formats::drawing::pen::digit;
use crate::formats::drawing::{Drawing, Pen, Piece, Point, State};
use crate::products::bores::{pinion_bore, roll_bore};
use crate::products::universal::kinds::FlangeStyle;

const NORMAL: State = State::Normal;
const LIT: State = State::Lit;
const LEFT: Point = [-1.0, 0.0];
const RIGHT: Point = [1.0, 0.0];

/// A flange's edge, with 100 at its rim: 1 face key, 2 Hirth serration, 3 dog teeth.
#[rustfmt::skip]
const EDGE: &[Piece] = &[
    Piece("1*", Solid, &[0,-16, 14,16]),
    Piece("2*", Solid, &[0,100, 14,88, 0,75, 14,63, 0,50, 0,-50, 14,-63, 0,-75, 14,-88, 0,-100]),
    Piece("3*", Solid, &[0,52, 18,100]),
    Piece("3*", Solid, &[0,-52, 18,-100]),
];

/// A companion flange above its axis, face to the left. Capitals are centred on the inside and
/// small letters on the outside: H with a hub, C cylindrical, D with dowel pins.
#[rustfmt::skip]
const COMPANION: &[Piece] = &[
    Piece("", Void, &[0,0, 127,32]),
    Piece("HhDd", Section, &[0,32, 0,88, 26,88, 26,60, 32,54, 127,54, 127,32]),
    Piece("Cc", Section, &[0,32, 127,88]),
    Piece("Hh", Void, &[0,66, 26,78]),
    Piece("Cc", Void, &[0,66, 48,78]),
    Piece("D*d*", Insert, &[-22,64, 26,80]),
    Piece("H*C*D*", Solid, &[-12,32, 0,48]),
    Piece("h*c*d*", Solid, &[-12,88, 26,98]),
];

/// The upper half of the two bores that no gear spindle has, along the axis.
#[rustfmt::skip]
const BORE: &[Piece] = &[
    Piece("", Void, &[0,0, 120,60]),
    Piece("", Section, &[0,58, 0,90, 127,90, 127,0, 112,0, 112,58]),
    Piece("7*", Insert, &[0,50, 0,76, 112,58, 112,50]),
    Piece("7*", Solid, &[53,67, 59,90]),
    Piece("8*", Steel, &[0,0, 112,58]),
    Piece("8*", Thin, &[0,12, 112,12, 112,32, 0,32, 0,48, 112,48]),
];

/// Draws a table on both sides of the axis of a card.
fn mirrored(mut sheet: Drawing, x: f64, unit: f64, variant: char, table: &[Piece]) -> Drawing {
    let mut pen = Pen::square([x, 48.0], unit);
    for _ in 0..2 {
        pen.parts(&mut sheet, variant, table);
        pen.across = pen.across.map(|y| -y);
    }
    sheet.line(Centre, NORMAL, [x - 6.0, 48.0], [x + 135.0 * unit, 48.0]);
    sheet
}

/// A card with the face of a flange, in the [`EDGE`] design `design`, and a hole at every
/// `pitch` steps of 7.5°.
fn face(radius: f64, state: State, design: char, pitch: u8) -> Drawing {
    const STEP: Point = [0.991_444_861, 0.130_526_192];
    let mut sheet = Drawing::new(150.0, 96.0);
    let mut pen = Pen::square([37.0, 48.0], radius / 100.0);
    sheet.circle(Steel, state, pen.origin, radius);
    if design == '1' {
        pen.draw(&mut sheet, Insert, LIT, &[-99, -14, 99, 14]);
    }
    for step in 0..48 {
        if design == '2' {
            pen.draw(&mut sheet, Outline, LIT, &[62, 0, 100, 0]);
        } else if design == '3' && step % 6 == 0 {
            pen.draw(&mut sheet, Insert, LIT, &[52, -13, 98, 13]);
        }
        if step % pitch == pitch / 2 && (design != '1' || (2..23).contains(&(step % 24))) {
            sheet.circle(Void, NORMAL, pen.at(82, 0), 1.8);
        }
        let [u, v] = pen.axis;
        pen.axis = [u * STEP[0] - v * STEP[1], u * STEP[1] + v * STEP[0]];
    }
    sheet.circle(Void, NORMAL, pen.origin, 0.4 * radius);
    sheet
}

fn edge(sheet: &mut Drawing, joint: &Joint, design: char) {
    let mut pen = Pen::square([joint.centre[0] - joint.reach, 48.0], joint.flange_radius / 100.0);
    pen.axis = LEFT;
    pen.parts(sheet, design, EDGE);
}

/// A series by its flange's face and its joint.
pub(crate) fn series(letter: char) -> Drawing {
    let (radius, design, pitch) = match letter {
        'A' => (19.0, '0', 6),
        'S' => (22.0, '2', 6),
        'D' | 'G' => (26.0, '1', 3),
        'F' | 'J' => (28.5, '1', 2),
        _ => (22.0, '1', 6),
    };
    let larger = matches!(letter, 'C' | 'G' | 'J' | 'H');
    let (rim, state) = if larger { (radius + 6.0, LIT) } else { (radius, NORMAL) };
    let mut sheet = face(rim, state, design, pitch);
    if matches!(letter, 'E' | 'H') {
        let joint = Joint::typical([112.0, 40.0], [0.0, -1.0], 25.0);
        sheet.rect(Insert, LIT, [104.0, 3.0], [120.0, 93.0]);
        sheet.rect(Insert, LIT, [109.0, 3.0], [115.0, 93.0]);
        joint.fork(&mut sheet, [0.0, 1.0], 13.0);
        joint.front(&mut sheet);
    } else {
        let mut joint = Joint::typical([115.0, 48.0], LEFT, radius);
        joint.flange_radius = rim;
        joint.fork(&mut sheet, RIGHT, 0.74 * radius);
        joint.front(&mut sheet);
        joint.flange(&mut sheet, state);
        edge(&mut sheet, &joint, design);
    }
    sheet
}

/// A flange yoke with 1 a face key, 2 Hirth serration or 3 dog teeth.
pub(crate) fn yoke(design: u8) -> Drawing {
    let mut sheet = face(32.0, NORMAL, digit(design), 6);
    let joint = Joint::typical([126.0, 48.0], LEFT, 32.0);
    joint.front(&mut sheet);
    sheet.circle(Void, NORMAL, joint.centre, 9.0);
    edge(&mut sheet, &joint, digit(design));
    sheet
}

/// A whole shaft of the execution `letter`, with its driven end on the left.
pub(crate) fn execution(series: char, letter: char) -> Drawing {
    let mut sheet = Drawing::new(200.0, 64.0);
    let body = Body::of(series, letter);
    let half = if body.is_single() { 0.0 } else { 22.0 + 51.0 * body.share()[1] };
    let [driven, drive] = if body.has_larger_drive_joint() { [17.0, 23.0] } else { [19.0; 2] };
    let joints = [
        Joint::typical([97.0 + drive - driven - half, 32.0], LEFT, driven),
        Joint::typical([97.0 + half, 32.0], RIGHT, drive),
    ];
    parts::draw(&mut sheet, &joints, body, 0.72 * driven, [NORMAL, LIT]);
    sheet
}

/// A companion flange in section.
pub(crate) fn companion(style: FlangeStyle) -> Drawing {
    let variant = match style {
        FlangeStyle::HubInner => 'H',
        FlangeStyle::HubOuter => 'h',
        FlangeStyle::CylinderInner => 'C',
        FlangeStyle::CylinderOuter => 'c',
        FlangeStyle::DowelInner => 'D',
        FlangeStyle::DowelOuter => 'd',
    };
    mirrored(Drawing::new(150.0, 96.0), 48.0, 0.45, variant, COMPANION)
}

/// Bore design 1 to 14. Most are those of a gear spindle, under other numbers.
pub(crate) fn bore(n: u8) -> Drawing {
    match n {
        7 => {
            let mut sheet = pinion_bore(0);
            sheet.circle(Insert, LIT, [43.0, 48.0], 27.0);
            sheet.circle(Void, NORMAL, [43.0, 48.0], 20.0);
            mirrored(sheet, 92.0, 0.4, '7', BORE)
        }
        8 => mirrored(pinion_bore(7), 92.0, 0.4, '8', BORE),
        9 => pinion_bore(7),
        10..=12 => roll_bore(n - 9),
        13 => roll_bore(5),
        14 => roll_bore(4),
        _ => pinion_bore(n),
    }
}
