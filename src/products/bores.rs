//! The bores that both catalogues offer, each cut across on the left and along its axis on the right.

use crate::formats::drawing::model::Role::{
    Centre, Insert, Outline, Section, Solid, Steel, Thin, Void,
};
use crate::formats::drawing::pen::digit;
use crate::formats::drawing::{Drawing, Pen, Piece, Point, State};

const CENTRE: Point = [43.0, 48.0];
/// The sleeve's outside is 90 on the grid, and its bore 58.
const UNIT: f64 = 0.4;
/// The cosine and sine of 7.5°, the step in which things are turned about the axis.
const STEP: Point = [0.991_444_861, 0.130_526_192];

/// One flat of a roll bore, seen from the end.
#[rustfmt::skip]
const FLAT: &[Piece] = &[
    Piece("1*", Solid, &[-42,40, 42,40, 38,45, -38,45]),
    Piece("2*3*4*5*", Insert, &[-40,40, 40,60]),
    Piece("2345", Solid, &[-4,48, 4,82]),
];

/// The upper half of a roll bore, along its axis.
#[rustfmt::skip]
const ROLL: &[Piece] = &[
    Piece("", Void, &[0,0, 120,60]),
    Piece("1", Section, &[0,58, 0,90, 127,90, 127,0, 112,0, 112,42, 30,42, 22,58]),
    Piece("1*", Solid, &[30,40, 112,45]),
    Piece("2345", Section, &[0,58, 0,90, 127,90, 127,0, 112,0, 112,58]),
    Piece("2*3*45", Insert, &[28,40, 88,60]),
    Piece("2345", Solid, &[55,48, 61,82]),
    Piece("3*", Insert, &[28,0, 88,20]),
    Piece("4*5*", Solid, &[0,52, 18,72]),
    Piece("4*", Solid, &[88,0, 112,22]),
    Piece("5*", Solid, &[92,34, 112,58]),
];

/// The upper half of a pinion bore, along its axis.
#[rustfmt::skip]
const PINION: &[Piece] = &[
    Piece("", Void, &[0,0, 120,60]),
    Piece("123457", Section, &[0,58, 0,90, 127,90, 127,0, 112,0, 112,58]),
    Piece("6", Section, &[0,58, 0,90, 127,90, 127,0, 112,0, 112,44, 56,44, 56,58]),
    Piece("6*", Outline, &[56,0, 56,58]),
    Piece("5*", Solid, &[46,56, 66,56, 66,63, 59,63, 59,90, 53,90, 53,63, 46,63]),
    Piece("6*", Solid, &[18,56, 38,56, 38,63, 31,63, 31,90, 25,90, 25,63, 18,63]),
    Piece("6*", Solid, &[74,42, 94,42, 94,49, 87,49, 87,90, 81,90, 81,49, 74,49]),
    Piece("7*", Steel, &[24,0, 88,58]),
    Piece("7*", Thin, &[24,12, 88,12, 88,32, 24,32, 24,48, 88,48]),
    Piece("7*", Solid, &[0,56, 18,64]),
    Piece("7*", Solid, &[94,56, 112,64]),
];

/// A pen on the axis of the end view, turned clockwise by `steps` of 7.5°.
fn turned(steps: u8) -> Pen {
    let mut pen = Pen::square(CENTRE, UNIT);
    for _ in 0..steps {
        let [u, v] = pen.axis;
        pen.axis = [u * STEP[0] - v * STEP[1], u * STEP[1] + v * STEP[0]];
    }
    // A pen keeps its y upwards when it points left. This one is to turn all the way round.
    pen.across = pen.across.map(|y| y * pen.axis[0].signum());
    pen
}

/// Draws both views of the sleeve with its bore, round or with two `flats`, and `table` along its axis.
fn sleeve(variant: char, table: &[Piece], flats: bool) -> Drawing {
    let mut sheet = Drawing::new(150.0, 96.0);
    let (mut rim, mut bore) = (Vec::new(), Vec::new());
    for steps in 0..48 {
        let pen = turned(steps);
        rim.push(pen.at(90, 0));
        if !(flats && (7..18).contains(&(steps % 24))) {
            bore.push(pen.at(58, 0));
        }
    }
    sheet.path(Section, State::Normal, &rim);
    sheet.path(Void, State::Normal, &bore);
    let mut pen = along();
    for _ in 0..2 {
        pen.parts(&mut sheet, variant, table);
        pen.across = pen.across.map(|y| -y);
    }
    sheet
}

fn along() -> Pen {
    Pen::square([92.0, CENTRE[1]], UNIT)
}

fn with_centre_lines(mut sheet: Drawing) -> Drawing {
    sheet.line(Centre, State::Normal, [2.0, CENTRE[1]], [148.0, CENTRE[1]]);
    sheet.line(Centre, State::Normal, [CENTRE[0], 7.0], [CENTRE[0], 89.0]);
    sheet
}

/// Roll-end bore 1 to 5.
pub(crate) fn roll_bore(n: u8) -> Drawing {
    let mut sheet = sleeve(digit(n), ROLL, true);
    match n {
        4 => sheet.circle(Solid, State::Lit, CENTRE, 22.0 * UNIT),
        5 => {
            sheet.circle(Solid, State::Lit, CENTRE, 52.0 * UNIT);
            sheet.circle(Void, State::Normal, CENTRE, 34.0 * UNIT);
        }
        _ => {}
    }
    for steps in [0, 24] {
        turned(steps).parts(&mut sheet, digit(n), FLAT);
        if n == 3 {
            sheet.circle(Insert, State::Lit, turned(steps).at(64, 0), 14.0 * UNIT);
        }
    }
    with_centre_lines(sheet)
}

/// Pinion-end bore 1 to 7.
pub(crate) fn pinion_bore(n: u8) -> Drawing {
    let mut sheet = sleeve(digit(n), PINION, false);
    let keyways: &[u8] = match n {
        1 => &[0],
        2 => &[0, 12],
        3 => &[0, 24],
        4 => &[0, 16],
        _ => &[],
    };
    for &steps in keyways {
        turned(steps).draw(&mut sheet, Solid, State::Lit, &[-14, 50, 14, 73]);
        if steps % 24 == 0 {
            let cut: &[i8] = if steps == 0 { &[0, 50, 106, 73] } else { &[0, -50, 106, -73] };
            along().draw(&mut sheet, Solid, State::Lit, cut);
        }
    }
    if n == 5 || n == 6 {
        sheet.circle(Outline, State::Lit, CENTRE, if n == 5 { 60.0 } else { 44.0 } * UNIT);
        turned(0).draw(&mut sheet, Solid, State::Lit, &[-3, 58, 3, 90]);
    }
    if n == 7 {
        for tooth in 0..16 {
            turned(tooth * 3).draw(&mut sheet, Solid, State::Lit, &[-7, 58, -4, 46, 4, 46, 7, 58]);
        }
    }
    with_centre_lines(sheet)
}
