//! The picture of a gear spindle on the start screen.

use crate::formats::drawing::{Drawing, Pen, Piece, Role};

/// A head, cut open to show its teeth.
#[rustfmt::skip]
const HEAD: &[Piece] = &[
    Piece("", Role::Context, &[88,12, 118,-12]),
    Piece("", Role::Steel, &[48,24, 104,-24]),
    Piece("", Role::Void, &[48,18, 76,-18]),
    Piece("1*", Role::Insert, &[55,15, 59,18, 66,18, 70,15, 70,-15, 66,-18, 59,-18, 55,-15]),
    Piece("1*", Role::Thin, &[55,10, 70,10]),
    Piece("1*", Role::Thin, &[55,4, 70,4]),
    Piece("1*", Role::Thin, &[55,-4, 70,-4]),
    Piece("1*", Role::Thin, &[55,-10, 70,-10]),
    Piece("", Role::Hidden, &[104,12, 82,12, 82,-12, 104,-12]),
];

const SHAFT: &[Piece] =
    &[Piece("", Role::Steel, &[-55, 9, 55, -9]), Piece("", Role::Centre, &[-120, 0, 120, 0])];

pub(crate) fn emblem() -> Drawing {
    let mut sheet = Drawing::new(244.0, 80.0);
    for side in [1.0, -1.0] {
        let pen = Pen { axis: [side, 0.0], ..Pen::square([122.0, 40.0], 1.0) };
        pen.parts(&mut sheet, '1', HEAD);
    }
    Pen::square([122.0, 40.0], 1.0).parts(&mut sheet, '1', SHAFT);
    sheet
}
