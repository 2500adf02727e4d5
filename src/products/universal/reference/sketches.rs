//! The schematics in the explanations of universal shafts.

use crate::formats::drawing::model::Role::{
    Centre, Context, Hidden, Insert, Outline, Section, Solid, Steel, Thin, Void,
};
use crate::formats::drawing::model::State::{Lit, Normal};
use crate::formats::drawing::schematic::{draw, numbered, pen};
use crate::formats::drawing::{Drawing, Shapes};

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

pub(crate) fn limiter() -> Drawing {
    let mut sheet = draw(LIMITER);
    sheet.circle(Void, Normal, pen().at(-24, 0), 12.0);
    sheet
}

pub(crate) fn bearing() -> Drawing {
    draw(BEARING)
}

pub(crate) fn shear_pin() -> Drawing {
    draw(SHEAR_PIN)
}

pub(crate) fn detent() -> Drawing {
    draw(DETENT)
}

pub(crate) fn carrier() -> Drawing {
    draw(CARRIER)
}

pub(crate) fn monitoring() -> Drawing {
    numbered(MONITORING, &[[-88, 55], [-16, 55], [-66, -39], [80, 32]])
}
