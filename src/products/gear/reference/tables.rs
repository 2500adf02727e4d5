//! What the columns of the gear catalogue's tables mean.

use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Factor, Length, Speed, Torque};
use crate::base::table::{Row, Table};
use crate::sizing::reference::{
    Cell, ColumnWords, Entry, Grid, GridColumn, Line, Selection, Sort, printed_symbol, split_column,
};

/// A symbol's meaning, unless the column's head says it all, and its unit.
fn explain(sort: Sort, symbol: &str) -> (Option<Phrase>, Kind) {
    use Sort::{Head, Rating};
    let (meaning, kind) = match (sort, symbol) {
        (_, "deg") => return (None, Angle),
        (Sort::Factor | Sort::Material, _) | (_, "size") => return (None, Factor),
        (Rating, "Tk") => (Phrase::CATALOGUE_SYMBOL_TK, Torque),
        (Rating, "Tf") => (Phrase::CATALOGUE_SYMBOL_TF, Torque),
        (Rating, "nk") => (Phrase::CATALOGUE_SYMBOL_NK, Speed),
        (Head, "M") => (Phrase::CATALOGUE_SYMBOL_OUTSIDE, Length),
        (Head, "C" | "J" | "E") => (Phrase::CATALOGUE_SYMBOL_HEAD_LENGTHS, Length),
        (Head, "S") => (Phrase::CATALOGUE_SYMBOL_STROKE, Length),
        (Head, "d1") => (Phrase::CATALOGUE_SYMBOL_KEYED_BORE, Length),
        (Head, "d2") => (Phrase::CATALOGUE_SYMBOL_SHAPED_BORE, Length),
        (Head, "f") => (Phrase::CATALOGUE_SYMBOL_FLATS, Length),
        (Head, "d3") => (Phrase::CATALOGUE_SYMBOL_PINION_BORE, Length),
        (Head, "dMin") => (Phrase::CATALOGUE_SYMBOL_LEAST_BORE, Length),
        _ => (Phrase::CATALOGUE_SYMBOL_OTHER, Length),
    };
    (Some(meaning), kind)
}

pub(crate) fn column(entry: &Entry, column: &str, locale: &Locale) -> ColumnWords {
    let (group, symbol) = split_column(column);
    let material = |letter: &str| locale.say(&Phrase::CATALOGUE_MATERIAL.with_names(letter));
    let name = match (entry.table.name, symbol) {
        (_, "size" | "material") => locale.say(&Prefix::SEGMENT.at(symbol)),
        (_, "millType") => locale.text(Phrase::FIELD_MILL_TYPE),
        (_, "deg" | "min" | "max") | ("materials", _) => {
            locale.say(&Prefix::CATALOGUE_COLUMN.at(symbol))
        }
        ("tab02", _) => material(symbol),
        _ => printed_symbol(symbol),
    };
    let (meaning, unit) = explain(entry.sort, symbol);
    let group = if group.is_empty() { String::new() } else { material(group) };
    ColumnWords { grid: None, group, name, meaning, unit }
}

/// The suitability table holds a row per cell; this turns one publication's into a matrix.
pub(crate) fn suitability(
    table: &Table,
    source: &str,
    selection: &Selection,
    locale: &Locale,
) -> Grid {
    let rows: Vec<_> = table.rows().filter(|row| row.key() == source).collect();
    let materials = rows.chunk_by(|a, b| a.text("material") == b.text("material"));
    let criteria = materials.clone().next().unwrap_or_default().iter();
    let heads = criteria.map(|row| Prefix::CATALOGUE_COLUMN.at(row.text("criterion")));
    let heads = std::iter::once(Phrase::SEGMENT_MATERIAL.into()).chain(heads);
    let line = |rows: &[Row]| {
        let key = rows[0].text("material");
        let class = |row: &Row| locale.say(&Prefix::CLASS.at(row.text("class")));
        let texts = std::iter::once(key.into()).chain(rows.iter().map(class));
        let cells = texts.map(|text| Cell { text, erratum: None }).collect();
        Line { key, selected: selection.has_row(table.name, key), cells }
    };
    Grid {
        title: Some(locale.say(&Prefix::CATALOGUE_PART.at(source))),
        columns: heads
            .map(|key| GridColumn { name: locale.say(&key), ..GridColumn::default() })
            .collect(),
        rows: materials.map(line).collect(),
        key: Vec::new(),
    }
}
