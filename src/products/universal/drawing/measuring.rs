//! Where to measure a universal shaft: from the side, and on a flange's face.

use std::f64::consts::TAU;

use crate::formats::drawing::schematic::measuring;
use crate::formats::drawing::{Drawing, Measured, Role, State};

const FACE: [f64; 2] = [372.0, 90.0];

/// In the order of the fields. The holes are counted, and so have no line.
const MEASURED: [Measured; 6] = [
    ([[18.0, 32.0], [18.0, 148.0]], [18.0, 90.0]),
    ([[330.0, 90.0], [414.0, 90.0]], FACE),
    ([[402.0, 20.0]; 2], [402.0, 20.0]),
    ([[78.0, 44.0], [78.0, 136.0]], [78.0, 90.0]),
    ([[166.0, 60.0], [166.0, 120.0]], [166.0, 90.0]),
    ([[38.0, 172.0], [294.0, 172.0]], [166.0, 172.0]),
];

/// `lit` is the place of the field in focus.
pub(crate) fn sketch(lit: Option<usize>) -> Drawing {
    let (mut sheet, plain) = (Drawing::new(440.0, 190.0), State::Normal);
    sheet.rect(Role::Steel, plain, [110.0, 60.0], [222.0, 120.0]);
    for side in [-1.0, 1.0] {
        let x = |from_middle: f64| 166.0 + side * from_middle;
        let yoke = [(120.0, 62.0), (104.0, 44.0), (72.0, 44.0), (56.0, 60.0)];
        let lower = yoke.iter().rev().map(|&(at, y)| [x(at), 180.0 - y]);
        let outline: Vec<_> = yoke.iter().map(|&(at, y)| [x(at), y]).chain(lower).collect();
        sheet.path(Role::Steel, plain, &outline);
        sheet.circle(Role::Insert, plain, [x(88.0), 90.0], 20.0);
        sheet.rect(Role::Steel, plain, [x(120.0), 32.0], [x(128.0), 148.0]);
        sheet.line(Role::Dimension, plain, [x(128.0), 148.0], [x(128.0), 178.0]);
        sheet.line(Role::Dimension, plain, [38.0, 90.0 + side * 58.0], [12.0, 90.0 + side * 58.0]);
    }
    sheet.circle(Role::Steel, plain, FACE, 58.0);
    sheet.circle(Role::Centre, plain, FACE, 42.0);
    for angle in (0..8).map(|hole| f64::from(hole) * TAU / 8.0) {
        let state = if lit == Some(2) { State::Lit } else { plain };
        sheet.circle(
            Role::Void,
            state,
            [FACE[0] + 42.0 * angle.cos(), FACE[1] + 42.0 * angle.sin()],
            5.5,
        );
    }
    sheet.line(Role::Dimension, plain, [402.0, 20.0], [402.0, 55.0]);
    measuring(sheet, &MEASURED, lit)
}
