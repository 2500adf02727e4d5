//! A table with its columns, as each kind of spindle reads them.

use std::collections::BTreeSet;

use super::Settings;
use super::columns::{Column, settle};
use super::grid::{Grid, LOOKED_UP, Line, Place};
use super::kinds::{self, GEAR, KINDS, UNIVERSAL};
use super::names::Fit;
use super::tables::Table;
use super::target::Target;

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
    pub readings: [Vec<Column>; 2],
    /// The kinds in the list.
    pub kinds: Vec<usize>,
    /// The kind of a line that states none.
    usual: usize,
    /// Whether the user has said what some column holds.
    pub mapped: bool,
}

/// Where a list has no other power, the motor's is the duty's. The overview keeps them apart.
fn lend_power(duty: &mut [Column], settings: &Settings) {
    if duty.iter().any(|column| matches!(column.target.id(), "powerKw" | "result")) {
        return;
    }
    let is_motor =
        |c: &&mut Column| c.target.id() == "motorPowerKw" && settings.get(&c.id).is_none();
    for column in duty.iter_mut().filter(is_motor) {
        column.set(Target::of("powerKw").unwrap_or(Target::Ignored), Fit::Loose);
    }
}

/// Whether a person would pass over a column: it is hidden, or its header is struck out.
fn is_unseen(grid: &Grid, table: &Table, position: usize) -> bool {
    let hidden = if table.across { &grid.hidden_rows } else { &grid.hidden_columns };
    hidden.contains(position)
        || table.header.iter().filter_map(|line| line.cell(position)).any(|cell| cell.struck)
}

/// The columns that hold something or name a field, as each kind reads their headers alone.
fn readings(table: &Table, id: &str) -> [Vec<Column>; 2] {
    let filled: BTreeSet<_> =
        table.lines.iter().flat_map(|line| &line.cells).map(|cell| cell.0).collect();
    let titled =
        table.header.iter().flat_map(|line| line.cells.iter().take(LOOKED_UP)).map(|cell| cell.0);
    let used: BTreeSet<_> = titled.chain(filled.iter().copied()).collect();
    let prefix = format!("{}-{id}", if table.across { "row" } else { "column" });
    let both = used.into_iter().enumerate().map(|(place, at)| {
        let header = if place < LOOKED_UP { &table.header[..] } else { &[] };
        KINDS.map(|kind| Column::new(header, at, &prefix, kind))
    });
    let is_known = |column: &Column| {
        column.target != Target::Ignored
            && (column.fit.is_firm() || column.target != Target::Product)
    };
    let kept = both.filter(|both| filled.contains(&both[0].position) || both.iter().any(is_known));
    let (gear, duty) = kept.map(|[gear, duty]| (gear, duty)).unzip();
    [gear, duty]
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
        let mut pairs = readings[GEAR].iter().zip(&readings[UNIVERSAL]);
        let has_duty = pairs
            .any(|(gear, duty)| gear.target == Target::Ignored && duty.target.field().is_some());
        let mut mapped = false;
        for columns in &mut readings {
            for column in columns
                .iter_mut()
                .filter(|one| one.target.is_read() && is_unseen(grid, &table, one.position))
            {
                column.ignore();
                column.unseen = true;
            }
            settle(columns, &table.lines, has_duty);
            for column in columns.iter_mut().take(LOOKED_UP) {
                if let Some(target) = settings.get(&column.id).and_then(Target::of) {
                    column.set(target, Fit::Label);
                    (column.unseen, mapped) = (false, true);
                }
            }
        }
        let chosen = settings.get("product").and_then(kinds::of_name);
        let usual = chosen.unwrap_or_else(|| kinds::of_headers(&readings));
        lend_power(&mut readings[UNIVERSAL], settings);

        let stated = table.lines.iter().filter_map(|line| kinds::of_line(line, &readings[usual]));
        let kinds: Vec<_> = stated.chain([usual]).collect::<BTreeSet<_>>().into_iter().collect();
        let first = |(at, column): (usize, &Column)| {
            let mut all = kinds.iter().map(|&kind| &readings[kind][at]);
            all.find(|other| other.target != Target::Ignored).unwrap_or(column).clone()
        };
        let columns = readings[usual].iter().enumerate().map(first).collect();
        Self { grid, sheet, id, table, columns, readings, kinds, usual, mapped }
    }

    pub fn kind_of(&self, line: &Line) -> usize {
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
