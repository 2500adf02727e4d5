//! Where to measure a gear spindle.

use crate::formats::drawing::schematic::measuring;
use crate::formats::drawing::{Drawing, Measured, Role, State};

/// In the order of the fields.
const MEASURED: [Measured; 6] = [
    ([[118.0, 52.0], [118.0, 148.0]], [118.0, 100.0]),
    ([[322.0, 52.0], [322.0, 148.0]], [322.0, 100.0]),
    ([[220.0, 72.0], [220.0, 128.0]], [220.0, 100.0]),
    ([[50.0, 32.0], [140.0, 32.0]], [95.0, 32.0]),
    ([[300.0, 32.0], [390.0, 32.0]], [345.0, 32.0]),
    ([[92.0, 172.0], [348.0, 172.0]], [220.0, 172.0]),
];

/// `lit` is the place of the field in focus.
pub(crate) fn sketch(lit: Option<usize>) -> Drawing {
    let (mut sheet, plain) = (Drawing::new(440.0, 190.0), State::Normal);
    sheet.rect(Role::Steel, plain, [140.0, 72.0], [300.0, 128.0]);
    for side in [-1.0, 1.0] {
        let x = |from_middle: f64| 220.0 + side * from_middle;
        sheet.rect(Role::Context, plain, [x(170.0), 66.0], [x(196.0), 134.0]);
        sheet.rect(Role::Context, plain, [x(196.0), 42.0], [x(218.0), 158.0]);
        sheet.rect(Role::Steel, plain, [x(80.0), 52.0], [x(170.0), 148.0]);
        sheet.path(
            Role::Hidden,
            plain,
            &[[x(170.0), 72.0], [x(128.0), 72.0], [x(128.0), 128.0], [x(170.0), 128.0]],
        );
        for (at, from, to) in [(80.0, 52.0, 26.0), (170.0, 52.0, 26.0), (128.0, 128.0, 178.0)] {
            sheet.line(Role::Dimension, plain, [x(at), from], [x(at), to]);
        }
    }
    measuring(sheet, &MEASURED, lit)
}
