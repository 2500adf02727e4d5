//! What the columns of the universal shafts' tables mean.

use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, BoltTorque, Factor, Inertia, Length, Mass, Torque};
use crate::sizing::reference::{ColumnWords, Entry, Sort, printed_symbol, split_column};

/// A symbol's meaning, unless the column's head says it all, and its unit.
fn explain(entry: &Entry, symbol: &str) -> (Option<Phrase>, Kind) {
    use Sort::{Bolting, Cross, Face, Flange, Series};
    let (meaning, kind) = match (entry.sort, symbol) {
        (_, "deg") => return (None, Angle),
        (Sort::Factor, _) | (_, "size") => return (None, Factor),
        (Series, "Mk") => (Phrase::CATALOGUE_SYMBOL_MK, Torque),
        (Series, "MDSch") => (Phrase::CATALOGUE_SYMBOL_PULSATING, Torque),
        (Series, "MDw") => (Phrase::CATALOGUE_SYMBOL_ALTERNATING, Torque),
        (Series, "b") => (Phrase::CATALOGUE_SYMBOL_ANGLE, Angle),
        (Series, "R" | "Rx" | "Ry") => (Phrase::CATALOGUE_SYMBOL_SWING, Length),
        (Series, "N" | "Nx" | "Ny") => (Phrase::CATALOGUE_SYMBOL_JOINT, Length),
        (Series, "T" | "T'" | "TMAX") if entry.table.name != "table07" => {
            (Phrase::CATALOGUE_SYMBOL_TUBE, Length)
        }
        (Series, "D") if entry.table.name == "table04" => (Phrase::CATALOGUE_SYMBOL_FLANGE, Length),
        (Series | Flange | Bolting, "A" | "Ax" | "Ay") | (Face, "D") => {
            (Phrase::CATALOGUE_SYMBOL_FLANGE, Length)
        }
        (Series | Flange | Bolting | Face, "B" | "Bx" | "By") => {
            (Phrase::CATALOGUE_SYMBOL_BOLT_CIRCLE, Length)
        }
        (Series | Flange | Face, "H" | "Hx" | "Hy") => (Phrase::CATALOGUE_SYMBOL_HOLE, Length),
        (Series | Flange, "Z" | "Zx" | "Zy") => (Phrase::CATALOGUE_SYMBOL_CENTRING, Length),
        (Flange, "D") => (Phrase::CATALOGUE_SYMBOL_BORE, Length),
        (Flange | Bolting, "V") => (Phrase::CATALOGUE_SYMBOL_HUB, Length),
        (Flange, "L") => (Phrase::CATALOGUE_SYMBOL_FLANGE_LENGTH, Length),
        (Flange, "G") => (Phrase::CATALOGUE_SYMBOL_SOLID_WEIGHT, Mass),
        (Cross, "W") => (Phrase::CATALOGUE_SYMBOL_WEIGHT, Mass),
        (Sort::Mass, "G" | "Gmin") => (Phrase::CATALOGUE_SYMBOL_LEAST_WEIGHT, Mass),
        (Bolting, "d") => (Phrase::CATALOGUE_SYMBOL_THREAD, Factor),
        (Bolting, "Ma") => (Phrase::CATALOGUE_SYMBOL_TIGHTENING, BoltTorque),
        (_, "i") => (Phrase::CATALOGUE_SYMBOL_HOLES, Factor),
        (_, "z") => (Phrase::CATALOGUE_SYMBOL_TEETH, Factor),
        (_, "Lz") => (Phrase::CATALOGUE_SYMBOL_LZ, Length),
        (_, "La") => (Phrase::CATALOGUE_SYMBOL_LA, Length),
        (_, "LzMax") => (Phrase::CATALOGUE_SYMBOL_LZ_MAX, Length),
        (_, "LaMax") => (Phrase::CATALOGUE_SYMBOL_LA_MAX, Length),
        (_, "Lf") => (Phrase::CATALOGUE_SYMBOL_LF, Length),
        (_, "LfMax") => (Phrase::CATALOGUE_SYMBOL_LF_MAX, Length),
        (_, "LzLim" | "LfLim") => (Phrase::CATALOGUE_SYMBOL_LIMIT, Length),
        (_, "Lt") => (Phrase::CATALOGUE_SYMBOL_LT, Length),
        (_, "GLz" | "GLf") => (Phrase::CATALOGUE_SYMBOL_PER_LENGTH, Mass),
        (_, "JLz" | "JLf") => (Phrase::CATALOGUE_SYMBOL_PER_LENGTH, Inertia),
        (_, "GLa" | "QLa") => (Phrase::CATALOGUE_SYMBOL_PER_STROKE, Mass),
        (_, "JLa") => (Phrase::CATALOGUE_SYMBOL_PER_STROKE, Inertia),
        (Sort::Mass, "J" | "Jmin") => (Phrase::CATALOGUE_SYMBOL_INERTIA, Inertia),
        (_, "Qmin") => (Phrase::CATALOGUE_SYMBOL_SPLINE_GREASE, Mass),
        (_, "Qbearing") => (Phrase::CATALOGUE_SYMBOL_BEARING_GREASE, Mass),
        _ => (Phrase::CATALOGUE_SYMBOL_OTHER, Length),
    };
    (Some(meaning), kind)
}

fn naming(phrase: Phrase, names: &str, locale: &Locale) -> String {
    locale.say(&phrase.with_names(names))
}

/// The title of the grid that a column goes to.
fn grid(entry: &Entry, column: &str, locale: &Locale) -> Option<String> {
    let phrase = match (entry.sort, split_column(column)) {
        (Sort::Series, ("", "Mk" | "MDSch" | "MDw" | "b")) => Phrase::CATALOGUE_PART_RATINGS,
        (Sort::Series, ("", _)) => Phrase::CATALOGUE_PART_DIMENSIONS,
        (Sort::Series, ("larger", _)) => {
            let mut series = entry.tables.get("series").rows();
            let larger = series.find(|row| {
                row.text("table") == entry.table.name && row.text("flange").contains('.')
            });
            return Some(naming(Phrase::CATALOGUE_PART_LARGER, larger?.key(), locale));
        }
        (Sort::Series, _) => Phrase::CATALOGUE_PART_LENGTHS,
        (Sort::Bolting | Sort::Mass, (group, _)) => {
            return Some(naming(Phrase::CATALOGUE_TITLE_SERIES, group.get(..1)?, locale));
        }
        _ => return None,
    };
    Some(locale.text(phrase))
}

pub(crate) fn column(entry: &Entry, column: &str, locale: &Locale) -> ColumnWords {
    let (group, symbol) = split_column(column);
    let name = match (entry.table.name, symbol) {
        (_, "size") => locale.text(Phrase::SEGMENT_SIZE),
        (_, "shocks" | "driver" | "load") => locale.say(&Prefix::FIELD.at(symbol)),
        (_, "deg") => locale.text(Phrase::CATALOGUE_COLUMN_DEG),
        ("table31", _) => locale.say(&Prefix::FIELD_DRIVE_CLASS.at(symbol)),
        ("table32", _) => locale.say(&Prefix::FIELD_SERVICE.at(symbol)),
        (_, "b") if entry.sort == Sort::Series => "β".into(),
        _ => printed_symbol(symbol),
    };
    let group = match (entry.sort, group) {
        (_, "" | "larger") | (Sort::Bolting, _) => String::new(),
        (Sort::Series, _) => naming(Phrase::CATALOGUE_EXECUTION, group, locale),
        _ => group.into(),
    };
    let (meaning, unit) = explain(entry, symbol);
    ColumnWords { grid: grid(entry, column, locale), group, name, meaning, unit }
}
