//! A sketch of a two-high stand that shows where each dimension of the mill is taken.

use crate::base::prelude::*;
use crate::formats::drawing::pen::even;
use crate::formats::drawing::{Anchor, Drawing, Pen, Piece, Point, Role, State};
use crate::products::gear::form::*;

/// The upper roll, spindle and pinion, on a grid of 5 units along by 1 across the pass line.
#[rustfmt::skip]
const HALF: &[Piece] = &[
    Piece("", Role::Context, &[10,41, 46,73]),
    Piece("", Role::Context, &[14,5, 15,2, 31,2, 32,5, 32,109, 31,112, 15,112, 14,109]),
    Piece("", Role::Thin, &[39,73, 40,68, 46,68]),
    Piece("", Role::Thin, &[39,41, 40,46, 46,46]),
    Piece("", Role::Context, &[100,13, 122,41]),
    Piece("", Role::Context, &[112,0, 119,54]),
    Piece("", Role::Thin, &[112,4, 119,10, 119,20, 112,14, 112,24, 119,30, 119,40, 112,34, 112,44, 119,50]),
    Piece("", Role::Steel, &[54,69, 92,39, 92,15, 54,45]),
    Piece("", Role::Steel, &[45,35, 55,79]),
    Piece("", Role::Insert, &[55,35, 56,37, 56,77, 55,79]),
    Piece("", Role::Steel, &[91,5, 101,49]),
    Piece("", Role::Insert, &[91,5, 90,7, 90,47, 91,49]),
    Piece("", Role::Hidden, &[45,68, 50,68, 50,46, 45,46]),
    Piece("", Role::Hidden, &[101,41, 96,41, 96,13, 101,13]),
    Piece("", Role::Centre, &[6,57, 54,57, 92,27, 124,27]),
    Piece("", Role::Centre, &[54,57, 96,57]),
];

/// The field, the dimension's two ends, and the middle of its label. A label whose y
/// is 0 stands upright beside its line.
#[rustfmt::skip]
const DIMENSIONS: [(&Field, [i16; 6]); 12] = [
    (MIN_ROLL_DIAMETER_MM, [115, 13, 115, 123, 115, 0]),
    (MIN_ROLL_CENTRES_MM, [30, 68, 30, 182, 30, 0]),
    (ROLL_NECK_DIAMETER_MM, [180, 52, 180, 84, 192, 44]),
    (ROLL_NECK_FLATS_MM, [212, 171, 212, 193, 195, 216]),
    (SHIFTING_MM, [82, 214, 148, 214, 115, 206]),
    (MAX_OUTSIDE_DIAMETER_MM, [262, 46, 262, 90, 261, 36]),
    (LOAD_ANGLE_DEG, [400, 68, 398, 88, 370, 61]),
    (TOP_OFFSET_MM, [468, 68, 468, 98, 462, 60]),
    (BOTTOM_OFFSET_MM, [468, 152, 468, 182, 428, 202]),
    (PINION_SHAFT_DIAMETER_MM, [524, 84, 524, 112, 560, 44]),
    (PINION_CENTRES_MM, [630, 98, 630, 152, 574, 214]),
    (DBSE_MM, [250, 234, 480, 234, 365, 228]),
];

/// The extension lines and leaders of the dimensions, by their fields.
#[rustfmt::skip]
const EXTENSIONS: [(&Field, [i16; 4]); 6] = [
    (PINION_SHAFT_DIAMETER_MM, [524, 84, 524, 48]),
    (PINION_CENTRES_MM, [620, 98, 634, 98]),
    (PINION_CENTRES_MM, [620, 152, 634, 152]),
    (PINION_CENTRES_MM, [630, 152, 630, 202]),
    (DBSE_MM, [250, 196, 250, 238]),
    (DBSE_MM, [480, 168, 480, 238]),
];

fn point(x: i16, y: i16) -> Point {
    [x.into(), y.into()]
}

/// Draws the stand. The dimension whose input is named `lit` is lit and put into words.
pub(crate) fn sketch(lit: &str, locale: &Locale) -> Drawing {
    let mut sheet = Drawing::new(640.0, 280.0);
    sheet.rect(Role::Void, State::Normal, [545.0, 58.0], [605.0, 192.0]);
    let mut pen = Pen::square([0.0, 125.0], 1.0);
    pen.along = even(5.0);
    for _ in 0..2 {
        pen.parts(&mut sheet, ' ', HALF);
        pen.across = pen.across.map(|y| -y);
    }
    let state = |field: &Field| if field.key == lit { State::Lit } else { State::Normal };
    for &(field, [x0, y0, x1, y1]) in &EXTENSIONS {
        sheet.line(Role::Dimension, state(field), point(x0, y0), point(x1, y1));
    }
    for &(field, [x0, y0, x1, y1, x, y]) in &DIMENSIONS {
        let label = locale.say(&Prefix::DRAWING_LABEL.at(field.key));
        sheet.dimension(state(field), point(x0, y0), point(x1, y1));
        if y == 0 {
            sheet.upright_text(state(field), point(x - 6, y0.midpoint(y1)), Anchor::Middle, &label);
        } else {
            sheet.text(Role::Label, state(field), point(x, y), Anchor::Middle, &label);
        }
        if field.key == lit {
            let words = locale.say(&Prefix::DRAWING_WORDS.at(field.key));
            sheet.text(Role::Title, State::Lit, [320.0, 268.0], Anchor::Middle, &words);
        }
    }
    sheet
}
