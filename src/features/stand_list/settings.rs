//! What the user settled in the preview, after what the device remembers: lines of `id<tab>value`,
//! of which the last counts.

use std::collections::BTreeMap;

use crate::formats::spreadsheet::grid::Place;

#[derive(Default)]
pub(crate) struct Settings<'a>(BTreeMap<&'a str, &'a str>);

/// The setting that holds what the user typed over a cell.
pub(crate) fn cell_id(sheet: usize, (row, column): Place) -> String {
    format!("cell-{sheet}-{row}-{column}")
}

/// The setting that says what a column of a table holds.
pub(crate) fn column_id(table: &str, position: usize) -> String {
    format!("column-{table}-{position}")
}

/// The setting that takes in a line of a table or, without one, its hidden sheet.
pub(crate) fn take_id(table: &str, line: Option<usize>) -> String {
    line.map_or(format!("take-{table}"), |line| format!("take-{table}-{line}"))
}

impl<'a> Settings<'a> {
    pub(crate) fn new(lines: &'a str) -> Self {
        Self(lines.lines().filter_map(|line| line.split_once('\t')).collect())
    }

    pub(crate) fn given(&self, id: &str) -> Option<&'a str> {
        self.0.get(id).copied()
    }

    /// `None` also where the user has gone back to the automatic choice.
    pub(crate) fn get(&self, id: &str) -> Option<&'a str> {
        self.given(id).filter(|value| *value != "auto")
    }

    pub(crate) fn corrections(&self, sheet: usize) -> impl Iterator<Item = (Place, &'a str)> {
        let prefix = format!("cell-{sheet}-");
        self.0.iter().filter_map(move |(id, text)| {
            let (row, column) = id.strip_prefix(&prefix)?.split_once('-')?;
            Some(((row.parse().ok()?, column.parse().ok()?), *text))
        })
    }
}
