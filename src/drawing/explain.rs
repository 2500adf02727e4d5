//! Wordless schematics for the catalogue's explanations. What each one is about is lit, and
//! numbers point to the list beside it.

use super::model::Role::{
    self, Arrow, Centre, Context, Hidden, Insert, Outline, Section, Solid, Steel, Thin, Void,
};
use super::model::State::{self, Lit, Normal};
use super::model::{Anchor, Drawing, Point};
use super::pen::Pen;

#[derive(Clone, Copy)]
pub enum Sketch {
    Flank,
    Tip,
    Chamfer,
    ThinCase,
    DeepCase,
    Oil,
    Bearing,
    Limiter,
    ShearPin,
    Detent,
    Carrier,
    Monitoring,
}

const MIDDLE: Point = [150.0, 80.0];

/// Shapes on a grid about the sheet's middle, with y upwards, as a [`Pen`] takes them.
type Shapes = &'static [(Role, State, &'static [i8])];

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

#[rustfmt::skip]
const BEARING: Shapes = &[
    (Section, Normal, &[-66,-26, -66,58, 66,58, 66,-26, 48,-26, 48,44, -48,44, -48,-26]),
    (Steel, Normal, &[-90,-60, -70,-42, -30,-42, -30,38, 30,38, 30,-42, 70,-42, 90,-60]),
    (Insert, Lit, &[-47,-22, -31,8]), (Insert, Lit, &[-47,11, -31,40]),
    (Insert, Lit, &[47,-22, 31,8]), (Insert, Lit, &[47,11, 31,40]),
    (Solid, Lit, &[-58,-38, -31,-28]), (Solid, Lit, &[58,-38, 31,-28]),
    (Centre, Normal, &[0,-64, 0,64]),
];

#[rustfmt::skip]
const LIMITER: Shapes = &[
    (Steel, Normal, &[-110,-44, -98,44]), (Steel, Normal, &[-98,-34, -40,-34, -12,-12, -12,12, -40,34, -98,34]),
    (Steel, Normal, &[-34,16, 6,28, 30,10, 114,-8, 106,-46, 22,-28, -6,-34, -38,-6]),
    (Solid, Lit, &[-52,-34, -52,-46, -4,-46, -4,-35, -16,-35, -16,-39, -40,-39, -40,-34]),
    (Centre, Normal, &[-118,0, -24,0, 120,-29]),
];

#[rustfmt::skip]
const SHEAR_PIN: Shapes = &[
    (Steel, Normal, &[-110,-20, 110,20]),
    (Section, Normal, &[-32,-56, -3,56]), (Section, Normal, &[3,-56, 32,56]),
    (Insert, Lit, &[-40,46, -4,46, 0,42, 4,46, 40,46, 40,32, 4,32, 0,36, -4,32, -40,32]),
    (Insert, Lit, &[-40,-46, -4,-46, 0,-42, 4,-46, 40,-46, 40,-32, 4,-32, 0,-36, -4,-32, -40,-32]),
    (Centre, Normal, &[-120,0, 120,0]),
];

#[rustfmt::skip]
const DETENT: Shapes = &[
    (Context, Normal, &[-118,-50, -80,50]), (Context, Normal, &[-80,-22, 14,22]),
    (Section, Normal, &[-56,24, -56,42, 108,42, 108,-42, -56,-42, -56,-24, 18,-24, 18,24]),
    (Void, Normal, &[18,-14, 90,14]), (Insert, Lit, &[14,-12, 38,12]),
    (Outline, Lit, &[38,0, 42,11, 50,-11, 58,11, 66,-11, 74,11, 82,-11, 90,0]),
    (Centre, Normal, &[-122,0, 118,0]),
];

#[rustfmt::skip]
const CARRIER: Shapes = &[
    (Steel, Normal, &[-84,4, 84,32]),
    (Steel, Normal, &[-118,-6, -80,42]), (Steel, Normal, &[80,-6, 118,42]),
    (Insert, Lit, &[-18,32, 18,46]), (Insert, Lit, &[-18,-10, 18,4]),
    (Steel, Lit, &[-18,-10, 18,-10, 34,-46, -34,-46]), (Context, Normal, &[-60,-56, 60,-46]),
    (Centre, Normal, &[-123,18, 123,18]),
];

#[rustfmt::skip]
const MONITORING: Shapes = &[
    (Steel, Normal, &[-122,0, 10,44]), (Centre, Normal, &[-124,22, 16,22]),
    (Solid, Lit, &[-100,12, -96,8, -76,32, -80,36]), (Solid, Lit, &[-100,32, -96,36, -76,12, -80,8]),
    (Outline, Lit, &[-76,32, -44,32]), (Insert, Lit, &[-44,-6, -28,50]),
    (Hidden, Lit, &[-36,-8, -36,-30]), (Steel, Normal, &[-54,-48, -18,-30]),
    (Outline, Normal, &[-18,-39, 38,-39]), (Void, Normal, &[38,-48, 122,20]),
    (Thin, Normal, &[46,14, 46,-40, 116,-40]),
    (Outline, Lit, &[46,-36, 58,-36, 63,10, 68,-22, 73,-2, 78,-16, 83,-9, 88,-13, 102,-12, 106,-36, 116,-36]),
];

fn pen() -> Pen {
    Pen::square(MIDDLE, 1.2)
}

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

pub fn draw(sketch: Sketch) -> Drawing {
    let (shapes, numbers): (Shapes, &[[i8; 2]]) = match sketch {
        Sketch::Flank => (FLANK, &[]),
        Sketch::Tip => (TIP, &[]),
        Sketch::Chamfer => (CHAMFER, &[]),
        Sketch::ThinCase => (THIN_CASE, &[]),
        Sketch::DeepCase => (DEEP_CASE, &[]),
        Sketch::Oil => (OIL, &[[26, -20], [-12, -18], [-52, -20], [10, 11], [-56, 13], [104, -13]]),
        Sketch::Bearing => (BEARING, &[]),
        Sketch::Limiter => (LIMITER, &[]),
        Sketch::ShearPin => (SHEAR_PIN, &[]),
        Sketch::Detent => (DETENT, &[]),
        Sketch::Carrier => (CARRIER, &[]),
        Sketch::Monitoring => (MONITORING, &[[-88, 55], [-16, 55], [-66, -39], [80, 32]]),
    };
    let mut sheet = Drawing::new(2.0 * MIDDLE[0], 2.0 * MIDDLE[1]);
    for &(role, state, grid) in shapes {
        pen().draw(&mut sheet, role, state, grid);
    }
    match sketch {
        Sketch::Flank => barrel(&mut sheet, 95.0, 13.0, 17.0),
        Sketch::Tip => {
            pen().draw(&mut sheet, Section, Normal, &[-100, -46, 100, -62]);
            pen().draw(&mut sheet, Hidden, Normal, &[-100, -46, -100, -28, 100, -28, 100, -46]);
            sheet.circle(Hidden, Lit, MIDDLE, 54.5);
            barrel(&mut sheet, 28.0, 46.8, 7.7);
        }
        Sketch::Limiter => sheet.circle(Void, Normal, pen().at(-24, 0), 12.0),
        _ => {}
    }
    for (&[x, y], number) in numbers.iter().zip('1'..='9') {
        let at = pen().at(x, y);
        sheet.circle(Void, Normal, at, 9.0);
        sheet.text(Role::Label, Normal, [at[0], at[1] + 4.7], Anchor::Middle, &number.to_string());
    }
    sheet
}
