//! The lines of a table that are no stands, or that a person would pass over.

use super::filled::{Filled, name};
use crate::base::prelude::*;
use crate::features::stand_list::mapping::TableMap;
use crate::features::stand_list::table::Table;
use crate::features::stand_list::target::Target;
use crate::features::stand_list::words;
use crate::formats::spreadsheet::grid::{Content, Line};
use crate::sizing::fields::NAME;

/// A total's label, in the column of names or in one before the figures.
fn total<'a>(map: &TableMap, line: &Line<'a>) -> Option<&'a str> {
    // The overview has no totals, and its stands may have any name.
    if map.is_export() {
        return None;
    }
    let is_number = |at: usize| map.at(at).is_some_and(|column| column.field.kind().is_some());
    let name = map.column(Target::Field(NAME)).map(|column| column.at);
    let before = line.cells.iter().take_while(|cell| {
        !is_number(cell.0)
            || cell.1.content.text().is_some_and(|text| text.starts_with(char::is_alphabetic))
    });
    let labels = before.map(|cell| &cell.1.content).chain(name.and_then(|at| line.get(at)));
    labels.filter_map(Content::text).find(|text| words::mentions(text, "total"))
}

/// Why a line is left out, unless the user takes it in. `has_names` is whether other lines name their stands.
pub(crate) fn cause(
    table: &Table,
    map: &TableMap,
    line: &Line,
    cells: &[Filled],
    has_names: bool,
) -> Option<Msg> {
    let (grid, name) = (table.grid, name(cells).map(|filled| filled.cell));
    let named = |phrase: Phrase| {
        let text =
            name.or(cells.first().map(|filled| filled.cell)).map(|cell| cell.content.shown());
        phrase.with_text(excerpt(&text.unwrap_or_default()))
    };
    let struck = cells.iter().filter(|filled| filled.cell.struck).count();
    let is_first = table.lines.first().is_some_and(|first| first.at == line.at);
    Some(
        if (if table.across { &grid.hidden_columns } else { &grid.hidden_rows }).contains(line.at) {
            named(Phrase::SHEET_HIDDEN)
        } else if name.is_some_and(|name| name.struck) || struck > 1 && 2 * struck > cells.len() {
            named(Phrase::SHEET_STRUCK)
        } else if !table.header.is_empty() && line.numbers_columns(if is_first { 2 } else { 3 }) {
            Phrase::SHEET_NUMBERING.msg()
        } else if let Some(label) = total(map, line) {
            Phrase::SHEET_TOTAL.with_text(excerpt(label))
        } else if name.is_none() && has_names && !map.is_export() {
            Phrase::SHEET_UNNAMED.msg()
        } else if line.lone_text().is_some()
            && map.columns.iter().filter(|column| column.field.is_read()).count() > 1
            && (name.is_some() || line.cells.len() > 1)
        {
            named(Phrase::SHEET_NAME_ONLY)
        } else {
            return None;
        },
    )
}
