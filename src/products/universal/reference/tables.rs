//! What the columns of the universal shafts' tables mean.

use crate::base::quantity::Kind::{self, Angle, BoltTorque, Factor, Inertia, Length, Mass, Torque};
use crate::base::text::{Locale, Msg};
use crate::sizing::reference::{ColumnWords, Entry, Sort, printed_symbol, split_column};

/// A symbol's meaning, unless the column's head says it all, and its unit.
fn explain(entry: &Entry, symbol: &str) -> (Option<&'static str>, Kind) {
    use Sort::{Bolting, Cross, Face, Flange, Series};
    let (meaning, kind) = match (entry.sort, symbol) {
        (_, "deg") => return (None, Angle),
        (Sort::Factor, _) | (_, "size") => return (None, Factor),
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

fn naming(phrase: &'static str, names: &str, locale: &Locale) -> String {
    locale.say(&Msg::new(phrase).with("names", names))
}

/// The title of the grid that a column goes to.
fn grid(entry: &Entry, column: &str, locale: &Locale) -> Option<String> {
    let phrase = match (entry.sort, split_column(column)) {
        (Sort::Series, ("", "Mk" | "MDSch" | "MDw" | "b")) => "catalogue.part.ratings",
        (Sort::Series, ("", _)) => "catalogue.part.dimensions",
        (Sort::Series, ("larger", _)) => {
            let mut series = entry.tables.get("series").rows();
            let larger = series.find(|row| {
                row.text("table") == entry.table.name && row.text("flange").contains('.')
            });
            return Some(naming("catalogue.part.larger", larger?.key(), locale));
        }
        (Sort::Series, _) => "catalogue.part.lengths",
        (Sort::Bolting | Sort::Mass, (group, _)) => {
            return Some(naming("catalogue.title.series", group.get(..1)?, locale));
        }
        _ => return None,
    };
    Some(locale.text(phrase))
}

pub fn column(entry: &Entry, column: &str, locale: &Locale) -> ColumnWords {
    let (group, symbol) = split_column(column);
    let name = match (entry.table.name, symbol) {
        (_, "size") => locale.text("segment.size"),
        (_, "shocks" | "driver" | "load") => locale.say(&Msg::at(&["field", symbol])),
        (_, "deg") => locale.text("catalogue.column.deg"),
        ("table31", _) => locale.say(&Msg::at(&["field.driveClass", symbol])),
        ("table32", _) => locale.say(&Msg::at(&["field.service", symbol])),
        (_, "b") if entry.sort == Sort::Series => "β".into(),
        _ => printed_symbol(symbol),
    };
    let group = match (entry.sort, group) {
        (_, "" | "larger") | (Sort::Bolting, _) => String::new(),
        (Sort::Series, _) => naming("catalogue.execution", group, locale),
        _ => group.into(),
    };
    let (meaning, unit) = explain(entry, symbol);
    ColumnWords { grid: grid(entry, column, locale), group, name, meaning, unit }
}
