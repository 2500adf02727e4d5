//! A printed table, and its layout for reading.

use crate::base::prelude::*;
use crate::base::table::{Erratum, Row, Table, Tables};

/// Tables of one sort share their symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Factor,
    Material,
    Rating,
    Head,
    Series,
    Flange,
    Face,
    Bolting,
    Cross,
    Mass,
}

/// A printed table.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub table: &'static Table,
    pub tables: &'static Tables,
    pub sort: Sort,
    /// The heading that it stands under in the index.
    pub group: Phrase,
}

impl Entry {
    /// The phrase `catalogue.title.<table>`.
    pub(crate) fn own_title(&self) -> Msg {
        Prefix::CATALOGUE_TITLE.at(self.table.name)
    }

    /// A title that names the table's owners: the rows of `list` that have it in `column`.
    pub(crate) fn owned_title(&self, phrase: Phrase, list: &str, column: &str) -> Msg {
        let owners = self.tables.get(list).rows().filter(|row| row.text(column) == self.table.name);
        phrase.with_names(owners.map(Row::key).collect::<Vec<_>>())
    }
}

/// A heading of the index.
pub(crate) struct Group {
    pub id: Phrase,
    /// A remark below its tables.
    pub remark: Option<Phrase>,
}

/// How a product words one column of a table.
pub(crate) struct ColumnWords {
    /// The title of the grid that it goes to, where a wide table is split.
    pub grid: Option<String>,
    /// The material or execution that it belongs to; empty if none.
    pub group: String,
    pub name: String,
    /// What it holds, unless its name says it all.
    pub meaning: Option<Phrase>,
    pub unit: Kind,
}

pub(crate) struct Grid {
    /// Only where the table has several grids.
    pub title: Option<String>,
    /// The first heads the rows.
    pub columns: Vec<GridColumn>,
    pub rows: Vec<Line>,
    /// Symbols, and what they mean.
    pub key: Vec<(String, String)>,
}

#[derive(Default)]
pub(crate) struct GridColumn {
    /// The material or execution that it belongs to, if any.
    pub group: String,
    pub name: String,
    pub unit: String,
    pub selected: bool,
}

pub(crate) struct Line {
    pub key: &'static str,
    pub selected: bool,
    pub cells: Vec<Cell>,
}

pub(crate) struct Cell {
    /// Empty where the catalogue prints nothing.
    pub text: String,
    pub erratum: Option<&'static Erratum>,
}

/// A column's group and symbol: `A.Lz` is the symbol `Lz` in the group `A`.
pub(crate) fn split_column(column: &str) -> (&str, &str) {
    column.split_once('.').unwrap_or(("", column))
}

/// A symbol as the catalogue prints it: `LzMax` is "Lz max".
pub(crate) fn printed_symbol(symbol: &str) -> String {
    let endings = [("Max", " max"), ("MAX", " max"), ("Min", " min"), ("Lim", " lim")];
    endings.iter().fold(symbol.into(), |name, (from, to)| name.replace(from, to))
}
