//! The picture of a universal shaft on the start screen.

use crate::formats::drawing::{Drawing, Pen, Piece, Role, State};

/// The telescopic middle with its two yokes, which lies at an angle.
#[rustfmt::skip]
const MIDDLE: &[Piece] = &[
    Piece("", Role::Steel, &[-56,7, 0,-7]),
    Piece("", Role::Steel, &[-12,11, 56,-11]),
    Piece("", Role::Steel, &[52,11, 60,20, 86,20, 86,13, 66,13, 66,-13, 86,-13, 86,-20, 60,-20, 52,-11]),
    Piece("", Role::Steel, &[-52,7, -60,20, -86,20, -86,13, -66,13, -66,-13, -86,-13, -86,-20, -60,-20, -52,-7]),
    Piece("1*", Role::Insert, &[74,22, 82,-22]),
    Piece("1*", Role::Insert, &[-74,22, -82,-22]),
];

/// A level flange yoke, from the centre of its joint.
#[rustfmt::skip]
const FLANGE: &[Piece] = &[
    Piece("", Role::Context, &[28,10, 42,-10]),
    Piece("", Role::Steel, &[-8,4, -4,9, 24,15, 24,-15, -4,-9, -8,-4]),
    Piece("", Role::Steel, &[24,22, 30,-22]),
];

pub(crate) fn emblem() -> Drawing {
    const CENTRE: [f64; 2] = [122.0, 40.0];
    let mut sheet = Drawing::new(244.0, 80.0);
    let middle = Pen { axis: [0.985, -0.174], ..Pen::square(CENTRE, 1.0) };
    middle.parts(&mut sheet, '1', MIDDLE);
    for (side, joint) in [(1.0, middle.at(78, 0)), (-1.0, middle.at(-78, 0))] {
        Pen { axis: [side, 0.0], ..Pen::square(joint, 1.0) }.parts(&mut sheet, '1', FLANGE);
        sheet.circle(Role::Insert, State::Lit, joint, 5.0);
    }
    sheet.line(Role::Centre, State::Normal, middle.at(-78, 0), middle.at(78, 0));
    sheet
}
