//! What the user settled in the preview: lines of `id<tab>value`, of which the last counts.

use std::collections::BTreeMap;

use crate::base::form::YES;
use crate::formats::spreadsheet::grid::Place;

#[derive(Default)]
pub struct Settings<'a>(BTreeMap<&'a str, &'a str>);

/// The setting that holds what the user typed over a cell.
pub fn cell_id(sheet: usize, (row, column): Place) -> String {
    format!("cell-{sheet}-{row}-{column}")
}

impl<'a> Settings<'a> {
    pub fn new(lines: &'a str) -> Self {
        Self(lines.lines().filter_map(|line| line.split_once('\t')).collect())
    }

    pub fn get(&self, id: &str) -> Option<&'a str> {
        self.0.get(id).copied()
    }

    pub fn is_set(&self, id: &str) -> bool {
        self.get(id) == Some(YES)
    }

    pub fn mark(&self) -> Option<char> {
        match self.get("mark")? {
            "comma" => Some(','),
            "point" => Some('.'),
            _ => None,
        }
    }

    /// Whether each stand is a column.
    pub fn across(&self) -> Option<bool> {
        match self.get("layout")? {
            "rows" => Some(false),
            "columns" => Some(true),
            _ => None,
        }
    }

    pub fn corrections(&self, sheet: usize) -> impl Iterator<Item = (Place, &'a str)> {
        let prefix = format!("cell-{sheet}-");
        self.0.iter().filter_map(move |(id, text)| {
            let (row, column) = id.strip_prefix(&prefix)?.split_once('-')?;
            Some(((row.parse().ok()?, column.parse().ok()?), *text))
        })
    }
}
