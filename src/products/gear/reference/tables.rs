//! What the columns of the gear catalogue's tables mean.

use crate::base::quantity::Kind::{self, Angle, Factor, Length, Speed, Torque};
use crate::base::table::{Row, Table};
use crate::base::text::{Locale, Msg};
use crate::sizing::reference::{
    Cell, Column, ColumnWords, Entry, Grid, Line, Selection, Sort, printed_symbol, split_column,
};

/// A symbol's meaning, unless the column's head says it all, and its unit.
fn explain(sort: Sort, symbol: &str) -> (Option<&'static str>, Kind) {
    use Sort::{Head, Rating};
    let (meaning, kind) = match (sort, symbol) {
        (_, "deg") => return (None, Angle),
        (Sort::Factor | Sort::Material, _) | (_, "size") => return (None, Factor),
        (Rating, "Tk") => ("tk", Torque),
        (Rating, "Tf") => ("tf", Torque),
        (Rating, "nk") => ("nk", Speed),
        (Head, "M") => ("outside", Length),
        (Head, "C" | "J" | "E") => ("headLengths", Length),
        (Head, "S") => ("stroke", Length),
        (Head, "d1") => ("keyedBore", Length),
        (Head, "d2") => ("shapedBore", Length),
        (Head, "f") => ("flats", Length),
        (Head, "d3") => ("pinionBore", Length),
        (Head, "dMin") => ("leastBore", Length),
        _ => ("other", Length),
    };
    (Some(meaning), kind)
}

pub fn column(entry: &Entry, column: &str, locale: &Locale) -> ColumnWords {
    let (group, symbol) = split_column(column);
    let material = |letter: &str| locale.say(&Msg::new("catalogue.material").with("names", letter));
    let name = match (entry.table.name, symbol) {
        (_, "size" | "material") => locale.say(&Msg::at(&["segment", symbol])),
        (_, "millType") => locale.text("field.millType"),
        (_, "deg" | "min" | "max") | ("materials", _) => {
            locale.say(&Msg::at(&["catalogue.column", symbol]))
        }
        ("tab02", _) => material(symbol),
        _ => printed_symbol(symbol),
    };
    let (meaning, unit) = explain(entry.sort, symbol);
    let group = if group.is_empty() { String::new() } else { material(group) };
    ColumnWords { grid: None, group, name, meaning, unit }
}

/// The suitability table holds a row per cell; this turns one publication's into a matrix.
pub fn suitability(table: &Table, source: &str, selection: &Selection, locale: &Locale) -> Grid {
    let rows: Vec<_> = table.rows().filter(|row| row.key() == source).collect();
    let materials = rows.chunk_by(|a, b| a.text("material") == b.text("material"));
    let criteria = materials.clone().next().unwrap_or_default().iter();
    let heads = criteria.map(|row| format!("catalogue.column.{}", row.text("criterion")));
    let heads = std::iter::once("segment.material".into()).chain(heads);
    let line = |rows: &[Row]| {
        let key = rows[0].text("material");
        let class = |row: &Row| locale.text(&format!("class.{}", row.text("class")));
        let texts = std::iter::once(key.into()).chain(rows.iter().map(class));
        let cells = texts.map(|text| Cell { text, erratum: None }).collect();
        Line { key, selected: selection.has_row(table.name, key), cells }
    };
    Grid {
        title: Some(locale.text(&format!("catalogue.part.{source}"))),
        columns: heads.map(|key| Column { name: locale.text(&key), ..Column::default() }).collect(),
        rows: materials.map(line).collect(),
        key: Vec::new(),
    }
}
