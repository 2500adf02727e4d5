//! What a column's symbol means, and its unit.

use super::contents::{Entry, Sort};
use crate::quantity::Kind::{
    self, Angle, BoltTorque, Factor, Inertia, Length, Mass, Speed, Torque,
};

/// The phrase `catalogue.symbol.<meaning>`, unless the column's head says it all, and the unit.
pub(super) fn explain(entry: &Entry, symbol: &str) -> (Option<&'static str>, Kind) {
    use Sort::{Bolting, Cross, Face, Flange, Head, Rating, Series};
    let (meaning, kind) = match (entry.sort, symbol) {
        (_, "deg") => return (None, Angle),
        (Sort::Factor | Sort::Material, _) | (_, "size") => return (None, Factor),
        (Rating, "Tk") => ("tk", Torque),
        (Rating, "Tf") => ("tf", Torque),
        (Rating, _) => ("nk", Speed),
        (Head, "M") => ("outside", Length),
        (Head, "C" | "J" | "E") => ("headLengths", Length),
        (Head, "S") => ("stroke", Length),
        (Head, "d1") => ("keyedBore", Length),
        (Head, "d2") => ("shapedBore", Length),
        (Head, "f") => ("flats", Length),
        (Head, "d3") => ("pinionBore", Length),
        (Head, "dMin") => ("leastBore", Length),
        (Series, "Mk") => ("mk", Torque),
        (Series, "MDSch") => ("pulsating", Torque),
        (Series, "MDw") => ("alternating", Torque),
        (Series, "b") => ("angle", Angle),
        (Series, "R" | "Rx" | "Ry") => ("swing", Length),
        (Series, "N" | "Nx" | "Ny") => ("joint", Length),
        (Series, "T" | "T'" | "TMAX") if entry.table.name != "table07" => ("tube", Length),
        (Series, "D") if entry.table.name == "table04" => ("flange", Length),
        (Series | Flange | Bolting, "A" | "Ax" | "Ay") | (Face, "D") => ("flange", Length),
        (Series | Flange | Bolting | Face, "B" | "Bx" | "By") => ("boltCircle", Length),
        (Series | Flange | Face, "H" | "Hx" | "Hy") => ("hole", Length),
        (Series | Flange, "Z" | "Zx" | "Zy") => ("centring", Length),
        (Flange, "D") => ("bore", Length),
        (Flange | Bolting, "V") => ("hub", Length),
        (Flange, "L") => ("flangeLength", Length),
        (Flange, "G") => ("solidWeight", Mass),
        (Cross, "W") => ("weight", Mass),
        (Sort::Mass, "G" | "Gmin") => ("leastWeight", Mass),
        (Bolting, "d") => ("thread", Factor),
        (Bolting, "Ma") => ("tightening", BoltTorque),
        (_, "i") => ("holes", Factor),
        (_, "z") => ("teeth", Factor),
        (_, "Lz") => ("lz", Length),
        (_, "La") => ("la", Length),
        (_, "LzMax") => ("lzMax", Length),
        (_, "LaMax") => ("laMax", Length),
        (_, "Lf") => ("lf", Length),
        (_, "LfMax") => ("lfMax", Length),
        (_, "LzLim" | "LfLim") => ("limit", Length),
        (_, "Lt") => ("lt", Length),
        (_, "GLz" | "GLf") => ("perLength", Mass),
        (_, "JLz" | "JLf") => ("perLength", Inertia),
        (_, "GLa" | "QLa") => ("perStroke", Mass),
        (_, "JLa") => ("perStroke", Inertia),
        (Sort::Mass, "J" | "Jmin") => ("inertia", Inertia),
        (_, "Qmin") => ("splineGrease", Mass),
        (_, "Qbearing") => ("bearingGrease", Mass),
        _ => ("other", Length),
    };
    (Some(meaning), kind)
}

/// A column's name as the catalogue prints it: `LzMax` is "Lz max", and a series' `b` is β.
pub(super) fn printed(entry: &Entry, symbol: &str) -> String {
    if entry.sort == Sort::Series && symbol == "b" {
        return "β".into();
    }
    let endings = [("Max", " max"), ("MAX", " max"), ("Min", " min"), ("Lim", " lim")];
    endings.iter().fold(symbol.into(), |name, (from, to)| name.replace(from, to))
}
