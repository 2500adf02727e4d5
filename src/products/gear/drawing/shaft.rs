//! The parts of a gear spindle's shaft.
//!
//! Grid x runs from hub to hub, and 20 to 100 lies between the heads. Grid y is 40 at the shaft's
//! diameter.

use crate::formats::drawing::Part;
use crate::formats::drawing::model::Role::{
    Hidden, Insert, Outline, Section, Solid, Steel, Thin, Void,
};

#[rustfmt::skip]
pub(crate) const SHAFT: &[Part] = &[
    Part("", Steel, &[0,-40, 120,40]),
    // A tube, welded to solid ends.
    Part("BDFHJK", Steel, &[29,40, 34,52, 78,52, 83,40, 83,-40, 78,-52, 34,-52, 29,-40]),
    Part("BDFHJK", Thin, &[34,52, 34,-52, 78,-52, 78,52]),
    Part("BDFHJK", Void, &[34,0, 78,40]),
    Part("B*D*F*H*J*K*", Section, &[34,40, 78,52]),
    Part("B*D*F*H*J*K*", Solid, &[33,54, 35,54, 34,40]),
    Part("B*D*F*H*J*K*", Solid, &[77,54, 79,54, 78,40]),
    // Long splines, on which a hub slides.
    Part("C*", Steel, &[76,-40, 120,40]),
    Part("C*", Thin, &[76,32, 120,32, 120,18, 76,18, 76,-18, 120,-18, 120,-32, 76,-32]),
    Part("D*", Steel, &[84,-40, 120,40]),
    Part("D*", Thin, &[84,32, 120,32, 120,18, 84,18, 84,-18, 120,-18, 120,-32, 84,-32]),
    // A telescope: a splined end inside a splined barrel.
    Part("E*F*K*", Steel, &[36,0, 64,-60]),
    Part("EFK", Void, &[36,0, 64,42]),
    Part("E*F*K*", Section, &[36,40, 64,60]),
    Part("EFK", Insert, &[34,0, 55,40]),
    Part("E*F*K*", Outline, &[34,30, 55,30, 55,15, 34,15]),
    Part("E*F*K*", Insert, &[34,-62, 37,0]),
    Part("E*F*K*", Solid, &[34,40, 37,62]),
    // Two discs, joined by necked pins.
    Part("GH", Steel, &[40,-40, 43,-70, 49,-70, 49,70, 43,70, 40,40]),
    Part("GH", Steel, &[60,-40, 57,-70, 51,-70, 51,70, 57,70, 60,40]),
    Part("G*H*", Solid, &[43,62, 48,62, 50,57, 52,62, 57,62, 57,46, 52,46, 50,51, 48,46, 43,46]),
    Part("G*H*", Solid, &[43,-62, 48,-62, 50,-57, 52,-62, 57,-62, 57,-46, 52,-46, 50,-51, 48,-46, 43,-46]),
    // A bolted flange at each end.
    Part("J*K*", Insert, &[26,-66, 29,66]),
    Part("J*K*", Insert, &[29,-66, 32,66]),
    Part("J*K*", Insert, &[84,-66, 87,66]),
    Part("J*K*", Insert, &[87,-66, 90,66]),
    Part("J*K*", Solid, &[25,52, 33,59]),
    Part("J*K*", Solid, &[25,-52, 33,-59]),
    Part("J*K*", Solid, &[83,52, 91,59]),
    Part("J*K*", Solid, &[83,-52, 91,-59]),
    // An oil channel, fed through a collar.
    Part("L", Insert, &[42,-56, 56,56]),
    Part("L*", Solid, &[2,-4, 118,-4, 118,4, 50,4, 50,72, 48,72, 48,4, 2,4]),
    Part("L", Hidden, &[42,-40, 56,-40]),
];
