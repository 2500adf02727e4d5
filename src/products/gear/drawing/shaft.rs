//! The parts of a gear spindle's shaft.
//!
//! Grid x runs from hub to hub, and 20 to 100 lies between the heads. Grid y is 40 at the shaft's
//! diameter.

use crate::formats::drawing::Piece;
use crate::formats::drawing::model::Role::{
    Hidden, Insert, Outline, Section, Solid, Steel, Thin, Void,
};

#[rustfmt::skip]
pub(crate) const SHAFT: &[Piece] = &[
    Piece("", Steel, &[0,-40, 120,40]),
    // A tube, welded to solid ends.
    Piece("BDFHJK", Steel, &[29,40, 34,52, 78,52, 83,40, 83,-40, 78,-52, 34,-52, 29,-40]),
    Piece("BDFHJK", Thin, &[34,52, 34,-52, 78,-52, 78,52]),
    Piece("BDFHJK", Void, &[34,0, 78,40]),
    Piece("B*D*F*H*J*K*", Section, &[34,40, 78,52]),
    Piece("B*D*F*H*J*K*", Solid, &[33,54, 35,54, 34,40]),
    Piece("B*D*F*H*J*K*", Solid, &[77,54, 79,54, 78,40]),
    // Long splines, on which a hub slides.
    Piece("C*", Steel, &[76,-40, 120,40]),
    Piece("C*", Thin, &[76,32, 120,32, 120,18, 76,18, 76,-18, 120,-18, 120,-32, 76,-32]),
    Piece("D*", Steel, &[84,-40, 120,40]),
    Piece("D*", Thin, &[84,32, 120,32, 120,18, 84,18, 84,-18, 120,-18, 120,-32, 84,-32]),
    // A telescope: a splined end inside a splined barrel.
    Piece("E*F*K*", Steel, &[36,0, 64,-60]),
    Piece("EFK", Void, &[36,0, 64,42]),
    Piece("E*F*K*", Section, &[36,40, 64,60]),
    Piece("EFK", Insert, &[34,0, 55,40]),
    Piece("E*F*K*", Outline, &[34,30, 55,30, 55,15, 34,15]),
    Piece("E*F*K*", Insert, &[34,-62, 37,0]),
    Piece("E*F*K*", Solid, &[34,40, 37,62]),
    // Two discs, joined by necked pins.
    Piece("GH", Steel, &[40,-40, 43,-70, 49,-70, 49,70, 43,70, 40,40]),
    Piece("GH", Steel, &[60,-40, 57,-70, 51,-70, 51,70, 57,70, 60,40]),
    Piece("G*H*", Solid, &[43,62, 48,62, 50,57, 52,62, 57,62, 57,46, 52,46, 50,51, 48,46, 43,46]),
    Piece("G*H*", Solid, &[43,-62, 48,-62, 50,-57, 52,-62, 57,-62, 57,-46, 52,-46, 50,-51, 48,-46, 43,-46]),
    // A bolted flange at each end.
    Piece("J*K*", Insert, &[26,-66, 29,66]),
    Piece("J*K*", Insert, &[29,-66, 32,66]),
    Piece("J*K*", Insert, &[84,-66, 87,66]),
    Piece("J*K*", Insert, &[87,-66, 90,66]),
    Piece("J*K*", Solid, &[25,52, 33,59]),
    Piece("J*K*", Solid, &[25,-52, 33,-59]),
    Piece("J*K*", Solid, &[83,52, 91,59]),
    Piece("J*K*", Solid, &[83,-52, 91,-59]),
    // An oil channel, fed through a collar.
    Piece("L", Insert, &[42,-56, 56,56]),
    Piece("L*", Solid, &[2,-4, 118,-4, 118,4, 50,4, 50,72, 48,72, 48,4, 2,4]),
    Piece("L", Hidden, &[42,-40, 56,-40]),
];
