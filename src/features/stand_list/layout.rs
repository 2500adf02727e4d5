//! A table with its columns, as each kind of spindle reads them.

use std::collections::BTreeSet;

use super::columns::{Column, drop_false_matches};
use super::kinds;
use super::names::Fit;
use super::settings::Settings;
use super::tables::Table;
use super::target::Target;
use super::unit_column::UnitColumn;
use crate::base::form::Field;
use crate::base::quantity::Kind;
use crate::formats::spreadsheet::grid::{Grid, LOOKED_UP, Line, Place};
use crate::products::{PerKind, ProductKind};
use crate::sizing::list::StandIn;

pub struct Layout<'a> {
    pub grid: &'a Grid,
    /// The sheet's place in the file.
    pub sheet: usize,
    /// Its name in the settings: the sheet's place, and for a further table of that sheet its own.
    pub id: String,
    pub table: Table<'a>,
    /// Each column as the first kind of spindle in the list that knows it reads it.
    pub columns: Vec<Column>,
    /// The same columns as each kind reads them.
    pub readings: PerKind<Vec<Column>>,
    /// The kinds in the list.
    pub kinds: Vec<ProductKind>,
    /// The kind of a line that states none.
    usual: ProductKind,
    /// Whether the user has said what some column holds.
    pub mapped: bool,
}

/// Reads a column as the field that it stands in for, where the list has no column for that. The
/// overview keeps the two apart.
fn apply_stand_in(
    columns: &mut [Column],
    &StandIn { column, read_as }: &StandIn,
    settings: &Settings,
) {
    if columns.iter().any(|one| one.target.id() == read_as || one.target == Target::Result) {
        return;
    }
    let stands_in =
        |one: &&mut Column| one.target.id() == column && settings.get(&one.id).is_none();
    for column in columns.iter_mut().filter(stands_in) {
        column.set(Target::of(read_as).unwrap_or(Target::Ignored), Fit::Loose);
    }
}

/// Whether a person would pass over a column: it is hidden, or its header is struck out.
fn is_unseen(grid: &Grid, table: &Table, position: usize) -> bool {
    let hidden = if table.across { &grid.hidden_rows } else { &grid.hidden_columns };
    hidden.contains(position)
        || table.header.iter().filter_map(|line| line.cell(position)).any(|cell| cell.struck)
}

/// The columns that hold something or name a field, as each kind reads their headers alone.
fn readings(table: &Table, id: &str) -> PerKind<Vec<Column>> {
    let filled: BTreeSet<_> =
        table.lines.iter().flat_map(|line| &line.cells).map(|cell| cell.0).collect();
    let titled =
        table.header.iter().flat_map(|line| line.cells.iter().take(LOOKED_UP)).map(|cell| cell.0);
    let used: BTreeSet<_> = titled.chain(filled.iter().copied()).collect();
    let prefix = format!("{}-{id}", if table.across { "row" } else { "column" });
    let is_known = |column: &Column| {
        column.target != Target::Ignored
            && (column.fit.is_firm() || column.target != Target::Product)
    };
    let mut readings = PerKind::new(|_| Vec::new());
    for (place, at) in used.into_iter().enumerate() {
        let header = if place < LOOKED_UP { &table.header[..] } else { &[] };
        let all: Vec<_> =
            ProductKind::all().map(|kind| Column::new(header, at, &prefix, kind)).collect();
        if filled.contains(&at) || all.iter().any(is_known) {
            ProductKind::all().zip(all).for_each(|(kind, column)| readings[kind].push(column));
        }
    }
    readings
}

impl<'a> Layout<'a> {
    pub fn new(
        grid: &'a Grid,
        sheet: usize,
        id: String,
        table: Table<'a>,
        settings: &Settings,
    ) -> Self {
        let mut readings = readings(&table, &id);
        let names_other_kind = ProductKind::all().any(|kind| {
            let mut pairs = readings[ProductKind::usual()].iter().zip(&readings[kind]);
            pairs
                .any(|(usual, own)| usual.target == Target::Ignored && own.target.field().is_some())
        });
        let mut mapped = false;
        for kind in ProductKind::all() {
            let columns = &mut readings[kind];
            for column in columns
                .iter_mut()
                .filter(|one| one.target.is_read() && is_unseen(grid, &table, one.position))
            {
                column.ignore();
                column.unseen = true;
            }
            drop_false_matches(columns, &table.lines, names_other_kind);
            for column in columns.iter_mut().take(LOOKED_UP) {
                if let Some(target) = settings.get(&column.id).and_then(Target::of) {
                    column.set(target, Fit::Label);
                    (column.unseen, mapped) = (false, true);
                }
            }
        }
        let chosen = settings.get("product").and_then(ProductKind::named);
        let usual = chosen.unwrap_or_else(|| kinds::of_headers(&readings));
        for kind in ProductKind::all() {
            if let Some(stand_in) = &kind.product().list_columns().stand_in {
                apply_stand_in(&mut readings[kind], stand_in, settings);
            }
        }

        let stated = table.lines.iter().filter_map(|line| kinds::of_line(line, &readings[usual]));
        let kinds: Vec<_> = stated.chain([usual]).collect::<BTreeSet<_>>().into_iter().collect();
        let first = |(at, column): (usize, &Column)| {
            let mut all = kinds.iter().map(|&kind| &readings[kind][at]);
            all.find(|other| other.target != Target::Ignored).unwrap_or(column).clone()
        };
        let columns = readings[usual].iter().enumerate().map(first).collect();
        Self { grid, sheet, id, table, columns, readings, kinds, usual, mapped }
    }

    /// Gives the sheet's unit for its kind of figure to each column whose header names none.
    pub fn with_units(mut self, units: &[(Kind, String)]) -> Self {
        let give = |columns: &mut [Column]| {
            for column in columns.iter_mut().filter(|column| column.unit.is_empty()) {
                let kind = column.target.field().and_then(Field::kind);
                if let Some((_, unit)) = units.iter().find(|unit| Some(unit.0) == kind) {
                    column.unit.clone_from(unit);
                }
            }
        };
        give(&mut self.columns);
        ProductKind::all().for_each(|kind| give(&mut self.readings[kind]));
        self
    }

    pub fn kind_of(&self, line: &Line) -> ProductKind {
        if self.kinds.len() == 1 {
            return self.usual;
        }
        kinds::of_line(line, &self.readings[self.usual]).unwrap_or(self.usual)
    }

    /// One known name is chance, unless it is the only column.
    pub fn has_header(&self) -> bool {
        self.table.score > 1 || self.table.score == 1 && self.columns.len() == 1
    }

    /// Whether its header leaves no doubt that it lists stands: a list of spares has names and lengths too.
    pub fn is_of_stands(&self) -> bool {
        let tells = |column: &Column| match column.target.field() {
            Some(field) => column.fit.is_firm() && (field.kind().is_some() || column.says("stand")),
            None => column.target == Target::Code,
        };
        self.has_header()
            && self.columns.iter().any(tells)
            && self.columns.iter().filter(|one| one.target.is_read()).count() > 1
    }

    pub fn column(&self, id: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.target.id() == id)
    }

    /// The columns that hold something and are not read.
    pub fn ignored(&self) -> impl Iterator<Item = &Column> {
        let is_filled = |column: &&Column| {
            self.table.lines.iter().any(|line| line.cell(column.position).is_some())
        };
        self.columns
            .iter()
            .take(LOOKED_UP)
            .filter(|one| one.target == Target::Ignored && !one.header.is_empty())
            .filter(is_filled)
            .filter(|one| !UnitColumn::is(one, self))
    }

    pub fn place(&self, line: usize, position: usize) -> Place {
        if self.table.across { (position, line) } else { (line, position) }
    }

    /// The last cell of a column's header.
    pub fn header_place(&self, position: usize) -> Place {
        let cell = self.table.header.iter().rev().find_map(|line| line.cell(position));
        cell.map_or_else(|| self.place(self.table.header[0].at, position), |cell| cell.origin)
    }
}
