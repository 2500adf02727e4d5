//! The schematics in the explanations of gear spindles.

use crate::formats::drawing::model::Role::{
    Arrow, Centre, Context, Hidden, Insert, Outline, Section, Solid, Steel, Void,
};
use crate::formats::drawing::model::State::{Lit, Normal};
use crate::formats::drawing::schematic::{MIDDLE, draw, numbered, pen};
use crate::formats::drawing::{Drawing, Point, Shapes};

#[rustfmt::skip]
const FLANK: Shapes = &[
    (Section, Normal, &[-110,27, 110,54]), (Section, Normal, &[-110,-27, 110,-54]),
    (Centre, Normal, &[-120,0, 120,0]),
];

#[rustfmt::skip]
const TIP: Shapes = &[
    (Section, Normal, &[-100,46, 100,62]), (Hidden, Normal, &[-100,46, -100,28, 100,28, 100,46]),
];

#[rustfmt::skip]
const CHAMFER: Shapes = &[
    (Section, Normal, &[-110,60, 110,60, 110,-22, 66,-22, 58,-14, 34,38, 26,44, -26,44, -34,38, -58,-14, -66,-22, -110,-22]),
    (Steel, Normal, &[-110,-58, -110,-34, -62,-34, -48,-2, -33,28, -19,40, 19,40, 33,28, 48,-2, 62,-34, 110,-34, 110,-58]),
    (Solid, Lit, &[-33,28, -19,40, -16,36, -30,24]), (Solid, Lit, &[33,28, 19,40, 16,36, 30,24]),
];

const TOOTH: &[i8] = &[
    -100, -56, -100, -26, -58, -26, -48, -18, -38, 18, -20, 52, 20, 52, 38, 18, 48, -18, 58, -26,
    100, -26, 100, -56,
];

#[rustfmt::skip]
const THIN_CASE: Shapes = &[
    (Insert, Lit, TOOTH),
    (Section, Normal, &[-100,-56, -100,-30, -56,-30, -44,-20, -34,17, -17,48, 17,48, 34,17, 44,-20, 56,-30, 100,-30, 100,-56]),
];

#[rustfmt::skip]
const DEEP_CASE: Shapes = &[
    (Insert, Lit, TOOTH),
    (Section, Normal, &[-100,-56, -100,-37, -54,-37, -38,-24, -28,14, -13,41, 13,41, 28,14, 38,-24, 54,-37, 100,-37, 100,-56]),
];

#[rustfmt::skip]
const OIL: Shapes = &[
    (Context, Normal, &[-122,26, -104,46]), (Context, Normal, &[104,26, 122,46]),
    (Steel, Normal, &[-70,24, 70,48]),
    (Steel, Normal, &[-108,14, -66,58]), (Steel, Normal, &[66,14, 108,58]),
    (Insert, Lit, &[22,17, 42,55]),
    (Outline, Lit, &[-86,41, 86,41]), (Hidden, Lit, &[-86,41, -86,31, 86,31, 86,-2]),
    (Arrow, Lit, &[-30,41, -21,45, -21,37]), (Arrow, Lit, &[-6,31, -15,35, -15,27]),
    (Outline, Normal, &[60,8, 60,-2, 114,-2, 114,8]),
    (Hidden, Lit, &[86,-2, 86,-30]), (Arrow, Lit, &[86,-30, 82,-21, 90,-21]),
    (Outline, Lit, &[62,-42, -84,-42, -84,-8, 32,-8, 32,41]), (Arrow, Lit, &[32,14, 28,5, 36,5]),
    (Steel, Normal, &[62,-54, 114,-30]),
    (Void, Normal, &[14,-54, 38,-30]), (Solid, Normal, &[17,-42, 34,-34, 34,-50]),
    (Void, Normal, &[-26,-42, -12,-28, 2,-42, -12,-56]), (Hidden, Normal, &[-12,-28, -12,-56]),
    (Void, Normal, &[-66,-54, -38,-30]), (Outline, Normal, &[-64,-42, -58,-34, -52,-50, -46,-34, -40,-42]),
];

/// Points of an arch from x = -half to half, `end` high at its ends and `rise` more in the middle.
fn arch(half: f64, end: f64, rise: f64) -> impl DoubleEndedIterator<Item = Point> {
    (-12..=12).map(move |step| {
        let along = f64::from(step) / 12.0;
        [along * half, end + rise * (1.0 - along * along)]
    })
}

/// A barrel-shaped hub part, tilted as at a working angle, with its own centre line.
fn barrel(sheet: &mut Drawing, half: f64, end: f64, rise: f64) {
    let (sin, cos) = 0.12_f64.sin_cos();
    let tilt = |[x, y]: Point| [MIDDLE[0] + x * cos + y * sin, MIDDLE[1] + y * cos - x * sin];
    let outline = arch(half, end, rise).chain(arch(half, -end, -rise).rev());
    sheet.path(Insert, Lit, &outline.map(tilt).collect::<Vec<_>>());
    sheet.line(Centre, Normal, tilt([-140.0, 0.0]), tilt([140.0, 0.0]));
}

pub(crate) fn flank() -> Drawing {
    let mut sheet = draw(FLANK);
    barrel(&mut sheet, 95.0, 13.0, 17.0);
    sheet
}

pub(crate) fn tip() -> Drawing {
    let mut sheet = draw(TIP);
    pen().draw(&mut sheet, Section, Normal, &[-100, -46, 100, -62]);
    pen().draw(&mut sheet, Hidden, Normal, &[-100, -46, -100, -28, 100, -28, 100, -46]);
    sheet.circle(Hidden, Lit, MIDDLE, 54.5);
    barrel(&mut sheet, 28.0, 46.8, 7.7);
    sheet
}

pub(crate) fn chamfer() -> Drawing {
    draw(CHAMFER)
}

pub(crate) fn thin_case() -> Drawing {
    draw(THIN_CASE)
}

pub(crate) fn deep_case() -> Drawing {
    draw(DEEP_CASE)
}

pub(crate) fn oil() -> Drawing {
    numbered(OIL, &[[26, -20], [-12, -18], [-52, -20], [10, 11], [-56, 13], [104, -13]])
}
