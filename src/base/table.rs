//! The catalogue's tables as embedded by the build, with their corrections applied.

use super::quantity::Quantity;
use super::quantity::decimal::parse;
use crate::base::text::{Msg, Prefix, Slot};

pub struct Table {
    pub name: &'static str,
    pub columns: Vec<&'static str>,
    cells: Vec<Vec<&'static str>>,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    columns: &'a [&'static str],
    pub cells: &'a [&'static str],
}

/// A cell that is wrong or doubtful as printed.
#[derive(Debug, PartialEq)]
pub struct Erratum {
    pub table: &'static str,
    pub row: &'static str,
    pub column: &'static str,
    pub printed: &'static str,
    /// The same as `printed` where the cell is only doubtful.
    pub used: &'static str,
    remark: &'static str,
}

/// One catalogue: a folder of `data/`.
pub struct Tables {
    pub all: Vec<Table>,
    pub errata: Vec<Erratum>,
}

impl Row<'_> {
    /// The first cell, which names the row.
    pub fn key(self) -> &'static str {
        self.cells[0]
    }

    /// A cell's text; empty where the table has no such column.
    pub fn text(self, column: &str) -> &'static str {
        self.columns.iter().position(|name| *name == column).map_or("", |at| self.cells[at])
    }

    pub fn number(self, column: &str) -> Option<f64> {
        let text = self.text(column);
        text.strip_prefix('-').map_or_else(|| parse(text), |size| parse(size).map(|size| -size))
    }

    /// A figure that every row has.
    ///
    /// # Panics
    /// Where the data lacks it. The tests load every table, so such data is never released.
    pub fn figure(self, column: &str) -> f64 {
        self.number(column).unwrap_or_else(|| panic!("row {} lacks {column}", self.key()))
    }

    pub fn yes(self, column: &str) -> bool {
        self.text(column) == "yes"
    }

    /// A cell that holds one letter.
    pub fn letter(self, column: &str) -> Option<char> {
        self.text(column).parse().ok()
    }
}

impl Table {
    pub(crate) fn unpack(packed: &'static str) -> Option<Self> {
        let mut lines = packed.lines().map(|line| line.split('\t').collect::<Vec<_>>());
        Some(Self { name: lines.next()?[0], columns: lines.next()?, cells: lines.collect() })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.cells.iter().map(|cells| Row { columns: &self.columns, cells })
    }

    pub fn row(&self, key: &str) -> Option<Row<'_>> {
        self.rows().find(|row| row.key() == key)
    }

    /// Two columns as the points of a curve.
    pub fn curve(&self, x: &str, y: &str) -> Vec<(f64, f64)> {
        self.rows().filter_map(|row| Some((row.number(x)?, row.number(y)?))).collect()
    }
}

impl Tables {
    /// # Panics
    /// Where an erratum does not match the cell that it corrects, as after a new edition.
    pub fn unpack(packed: &'static str) -> Self {
        let all = packed.split('\x0c').filter_map(Table::unpack).collect();
        let mut tables = Self { all, errata: Vec::new() };
        let errata: Vec<_> = tables
            .find("errata")
            .into_iter()
            .flat_map(Table::rows)
            .map(Erratum::from_row)
            .collect();
        for erratum in &errata {
            let cell = tables.cell_mut(erratum).filter(|cell| **cell == erratum.printed);
            *cell.expect("an erratum matches its cell") = erratum.used;
        }
        Self { errata, ..tables }
    }

    fn cell_mut(&mut self, erratum: &Erratum) -> Option<&mut &'static str> {
        let table = self.all.iter_mut().find(|table| table.name == erratum.table)?;
        let column = table.columns.iter().position(|name| *name == erratum.column)?;
        table.cells.iter_mut().find(|row| row[0] == erratum.row)?.get_mut(column)
    }

    pub fn find(&self, name: &str) -> Option<&Table> {
        self.all.iter().find(|table| table.name == name)
    }

    /// # Panics
    /// Where the data has no such table.
    pub fn get(&self, name: &str) -> &Table {
        self.find(name).unwrap_or_else(|| panic!("no table {name}"))
    }

    /// A named figure of `constants.csv` or `readings.csv`.
    ///
    /// # Panics
    /// Where neither has it.
    pub fn constant(&self, name: &str) -> f64 {
        let row = ["constants", "readings"].iter().find_map(|table| self.find(table)?.row(name));
        row.unwrap_or_else(|| panic!("no constant {name}")).figure("value")
    }

    pub fn erratum(&self, table: &str, row: &str, column: &str) -> Option<&Erratum> {
        self.errata.iter().find(|e| (e.table, e.row, e.column) == (table, row, column))
    }
}

impl Erratum {
    fn from_row(row: Row) -> Self {
        Self {
            table: row.key(),
            row: row.text("row"),
            column: row.text("column"),
            printed: row.text("printed"),
            used: row.text("used"),
            remark: row.text("remark"),
        }
    }

    /// What the user is told wherever the cell is used.
    pub fn message(&self) -> Msg {
        Prefix::ERRATUM
            .at(self.remark)
            .with_row(self.row)
            .with_printed(self.printed)
            .with_used(self.used)
    }
}

/// The curve's value at `x`, linear in `scale(x)` between points. `None` beyond its ends.
pub(crate) fn interpolate(curve: &[(f64, f64)], x: f64, scale: fn(f64) -> f64) -> Option<f64> {
    if let Some(point) = curve.iter().find(|point| point.0 == x) {
        return Some(point.1);
    }
    let pair = curve.windows(2).find(|pair| pair[0].0 < x && x < pair[1].0)?;
    let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
    Some(y0 + (y1 - y0) * (scale(x) - scale(x0)) / (scale(x1) - scale(x0)))
}

impl Msg {
    /// Adds some of a row's lengths, each under its column's name.
    pub fn with_cells(self, row: Row, columns: &[Slot]) -> Self {
        columns
            .iter()
            .fold(self, |message, &slot| message.with(slot, Quantity::mm(row.figure(slot.name()))))
    }
}
