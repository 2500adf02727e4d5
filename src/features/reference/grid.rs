//! A printed table laid out for reading: split where it is wide, worded, and marked.

use crate::base::prelude::*;
use crate::base::table::Row;
use crate::sizing::reference::{
    Cell, ColumnWords, Entry, Grid, GridColumn, Line, Selection, Sort, figure, split_column,
};

/// A cell's digits as printed, with the reader's decimal mark.
pub(crate) fn digits(text: &str, locale: &Locale) -> String {
    text.replace('.', &locale.text(Phrase::NUMBER_DECIMAL_MARK))
}

struct Layout<'a> {
    entry: &'a Entry,
    selection: &'a Selection,
    locale: &'a Locale,
}

impl Layout<'_> {
    fn words(&self, column: &str) -> ColumnWords {
        self.entry.reference().column(self.entry, column, self.locale)
    }

    fn column(&self, column: &str) -> GridColumn {
        let ColumnWords { group, name, unit, .. } = self.words(column);
        // The metric unit, whatever the reader's own.
        let unit = unit.symbol();
        let (own_group, symbol) = split_column(column);
        let chosen = if self.entry.sort == Sort::Factor { symbol } else { own_group };
        GridColumn {
            group,
            name,
            unit: self.locale.maybe(&Prefix::UNIT.at(unit)).unwrap_or(unit.into()),
            selected: self.selection.has_column(self.entry.table.name, chosen),
        }
    }

    fn cell(&self, row: Row, column: &str) -> Cell {
        let printed = row.text(column);
        let worded = self.entry.reference().cell(column, printed, self.locale);
        Cell {
            text: worded.unwrap_or_else(|| digits(printed, self.locale)),
            erratum: self.entry.tables.erratum(self.entry.table.name, row.key(), column),
        }
    }

    fn key(&self, columns: &[&str]) -> Vec<(String, String)> {
        let mut key: Vec<(Phrase, Vec<String>)> = Vec::new();
        for ColumnWords { name, meaning, .. } in columns.iter().map(|column| self.words(column)) {
            let Some(meaning) = meaning else { continue };
            match key.iter_mut().find(|line| line.0 == meaning) {
                Some((_, names)) if names.contains(&name) => {}
                Some((_, names)) => names.push(name),
                None => key.push((meaning, vec![name])),
            }
        }
        key.sort_by_key(|line| line.0 == Phrase::CATALOGUE_SYMBOL_OTHER);
        let step = Quantity::mm(figure("lengthStepMm"));
        let word = |meaning: Phrase| meaning.with_step(step);
        key.iter().map(|line| (line.1.join(", "), self.locale.say(&word(line.0)))).collect()
    }

    fn grid(&self, title: Option<String>, columns: &[&str]) -> Grid {
        let table = self.entry.table;
        let line = |row: Row| Line {
            key: row.key(),
            selected: self.selection.has_row(table.name, row.key()),
            cells: columns.iter().map(|column| self.cell(row, column)).collect(),
        };
        let filled = |line: &Line| line.cells[1..].iter().any(|cell| !cell.text.is_empty());
        Grid {
            title,
            columns: columns.iter().map(|column| self.column(column)).collect(),
            rows: table.rows().map(line).filter(filled).collect(),
            key: self.key(columns),
        }
    }
}

pub(crate) fn grids(entry: &Entry, selection: &Selection, locale: &Locale) -> Vec<Grid> {
    if let Some(own) = entry.reference().own_grids(entry, selection, locale) {
        return own;
    }
    let layout = Layout { entry, selection, locale };
    let mut parts: Vec<(Option<String>, Vec<&str>)> = Vec::new();
    for column in &entry.table.columns[1..] {
        let title = layout.words(column).grid;
        match parts.iter_mut().find(|part| part.0 == title) {
            Some(part) => part.1.push(column),
            None => parts.push((title, vec![entry.table.columns[0], column])),
        }
    }
    parts.into_iter().map(|(title, columns)| layout.grid(title, &columns)).collect()
}
