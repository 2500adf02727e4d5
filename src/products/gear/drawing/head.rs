//! The parts of a gear spindle head: in section above the axis, seen from outside below it.
//!
//! Grid x is 0 at the sleeve's mouth, 40 at the bottom of the bore, 80 at the gear mesh and 120 at
//! the inner end. Grid y is 20 at the bore, 40 at the shaft and 100 at the outside diameter.

use crate::formats::drawing::Piece;
use crate::formats::drawing::model::Role::{
    Context, Hidden, Insert, Outline, Section, Solid, Steel, Thin, Void,
};

/// What lies behind the shaft and the hub.
#[rustfmt::skip]
pub(crate) const CAVITY: &[Piece] = &[
    Piece("", Void, &[40,0, 116,80]),
    Piece("", Steel, &[54,66, 104,78]),
    Piece("L", Context, &[0,-76, 40,76]),
    Piece("L", Void, &[0,0, 40,48]),
];

/// What tilts with the shaft.
#[rustfmt::skip]
pub(crate) const HUB: &[Piece] = &[
    Piece("ABCEFGUV", Insert, &[50,0, 52,6, 56,10, 62,10, 62,0]),
    Piece("L*", Steel, &[2,0, 110,40]),
    Piece("L*", Thin, &[2,7, 110,7, 110,14, 2,14]),
    Piece("ABCHLUVW", Insert, &[62,40, 62,55, 68,60, 92,60, 96,53, 122,53, 122,40]),
    Piece("DEFGJKX", Insert, &[62,40, 62,55, 68,60, 92,60, 98,55, 98,40]),
    Piece("A*BCDEFGHJKLUVWX", Insert, &[68,60, 68,68, 73,73, 80,75, 87,73, 92,68, 92,60]),
    Piece("HWX", Void, &[62,0, 112,12]),
    Piece("H*W*X*", Insert, &[50,0, 52,6, 56,10, 72,10, 72,0]),
    Piece("H*W*X*", Outline, &[72,1, 77,11, 82,1, 87,11, 92,1, 97,11, 102,1, 107,11, 112,1]),
    Piece("L*", Solid, &[54,42, 62,42, 62,56, 57,52]),
];

/// What turns with the roll or the pinion.
#[rustfmt::skip]
pub(crate) const SLEEVE: &[Piece] = &[
    Piece("AB*CD*EF*GHKUVX", Steel, &[0,0, 0,-94, 2,-100, 108,-100, 108,0]),
    Piece("J", Steel, &[0,0, 0,-80, 18,-80, 26,-100, 108,-100, 108,0]),
    Piece("L", Steel, &[40,0, 108,-100]),
    Piece("W", Steel, &[0,0, 0,-100, 108,-100, 108,0]),
    Piece("", Steel, &[108,0, 108,-100, 117,-100, 120,-92, 120,0]),
    Piece("A*B*D*EF*HKUVX", Section, &[0,20, 0,94, 2,100, 108,100, 108,78, 50,78, 50,20]),
    Piece("J*", Section, &[0,20, 0,80, 18,80, 26,100, 108,100, 108,78, 50,78, 50,20]),
    Piece("W", Section, &[10,20, 0,88, 0,100, 108,100, 108,78, 50,78, 50,20]),
    Piece("L", Section, &[40,48, 40,100, 108,100, 108,78, 52,78, 52,48]),
    Piece("J", Thin, &[18,0, 18,-80]),
    Piece("J", Thin, &[26,0, 26,-100]),
    Piece("ABCDEFGHJKUVWX", Insert, &[40,0, 50,20]),
    // A gear ring that comes off to be ground, and its bolts.
    Piece("CG", Section, &[0,20, 0,94, 2,100, 58,100, 58,78, 50,78, 50,20]),
    Piece("C*G*", Steel, &[58,0, 108,-100]),
    Piece("C*G*", Section, &[58,78, 108,100]),
    Piece("C*G*", Solid, &[44,86, 108,92]),
    Piece("C*G*", Hidden, &[44,-88, 108,-88]),
    // The cover, with its seal on the hub or on the shaft.
    Piece("ABCHLUVW", Insert, &[108,64, 108,100, 117,100, 120,92, 120,64]),
    Piece("ABCHLUVW", Solid, &[110,53, 118,64]),
    Piece("DE*F*G*JKX", Insert, &[108,54, 108,100, 117,100, 120,92, 120,54]),
    Piece("DE*F*G*JKX", Solid, &[110,40, 118,54]),
    Piece("EFG", Steel, &[120,-66, 125,0]),
    Piece("E*F*G*", Solid, &[120,40, 125,40, 125,66, 120,72]),
    // The bolted flange of a through head.
    Piece("L*", Insert, &[34,-100, 40,0]),
    Piece("L*", Insert, &[34,76, 40,100]),
    Piece("L*", Solid, &[30,85, 56,92]),
    // The flange of a knuckle.
    Piece("U*", Insert, &[121,-88, 127,88]),
    // The oil collar, with its feed and its drain.
    Piece("V*", Insert, &[62,-108, 98,0]),
    Piece("V*", Insert, &[62,100, 98,108]),
    Piece("V*", Solid, &[76,76, 84,124]),
    Piece("V*", Solid, &[76,-108, 84,-124]),
    // The lead-in that finds the roll neck, and the groove by which a support holds the sleeve.
    Piece("W*", Solid, &[10,20, 0,88, 0,100, 14,100]),
    Piece("W*", Insert, &[14,0, 22,-100]),
];

/// What carries the torque in a roll bore, by its number. Here grid y is 40 at the bore.
#[rustfmt::skip]
pub(crate) const ROLL_FITTINGS: &[Piece] = &[
    Piece("1", Thin, &[4,40, 10,30, 40,30]),
    Piece("2345", Insert, &[10,30, 34,42]),
    Piece("45", Solid, &[0,38, 5,44]),
    Piece("4", Solid, &[35,0, 40,14]),
    Piece("5", Solid, &[36,28, 40,40]),
];

/// The same for a pinion bore.
#[rustfmt::skip]
pub(crate) const PINION_FITTINGS: &[Piece] = &[
    Piece("1234", Insert, &[3,33, 37,45]),
    Piece("56", Solid, &[10,38, 14,45]),
    Piece("6", Thin, &[20,40, 20,32, 40,32]),
    Piece("7", Thin, &[6,34, 34,34, 34,24, 6,24, 6,12, 34,12]),
];
