//! One table of a sheet: the lines of its header, and the lines below.

use std::collections::{BTreeMap, BTreeSet};

use super::mapping::{Span, TableMap};
use super::units::bare;
use super::words::means;
use crate::formats::spreadsheet::grid::{Cell, Content, Grid, Line, Place};

/// The most columns of a table that hold something.
pub(crate) const MOST_COLUMNS: usize = 1000;

pub(crate) struct Table<'a> {
    pub grid: &'a Grid,
    /// Whether each stand is a column.
    pub across: bool,
    pub header: Vec<Line<'a>>,
    pub lines: Vec<Line<'a>>,
}

/// The part of each line that lies in a span, for the lines that have one.
pub(crate) fn within<'a>(lines: &[Line<'a>], span: Span) -> Vec<Line<'a>> {
    let part = |line: &Line<'a>| {
        let cells: Vec<_> =
            line.cells.iter().filter(|cell| span.contains(cell.0)).copied().collect();
        (!cells.is_empty()).then_some(Line { at: line.at, cells })
    };
    lines.iter().filter_map(part).collect()
}

/// Whether a cell is more than a dash or "n/a".
pub(crate) fn says_something(cell: &Cell) -> bool {
    !cell.content.text().is_some_and(|text| means(text, "nothing"))
}

impl<'a> Table<'a> {
    /// `all` are the sheet's lines, in the mapping's direction.
    pub(crate) fn of(grid: &'a Grid, all: &[Line<'a>], map: &TableMap) -> Self {
        let start = |at: usize| all.partition_point(|line| line.at < at);
        let header = map.header.iter().filter_map(|at| all.get(start(*at)).filter(|l| l.at == *at));
        let below = &all[start(map.lines.from)..];
        let below = &below[..below.partition_point(|line| map.lines.contains(line.at))];
        let skipped: BTreeSet<_> = map.skip.iter().collect();
        let mut lines = within(below, map.positions);
        lines.retain(|line| !skipped.contains(&line.at));
        let header = within(&header.cloned().collect::<Vec<_>>(), map.positions);
        Self { grid, across: map.across, header, lines }
    }

    /// A line and a position as a row and a column, or the reverse.
    pub(crate) fn place(&self, line: usize, position: usize) -> Place {
        if self.across { (position, line) } else { (line, position) }
    }

    /// The last cell of a column's header, or else its first cell.
    pub(crate) fn header_place(&self, position: usize) -> Place {
        let cell = self.header.iter().rev().find_map(|line| line.cell(position));
        let first = self.header.first().or(self.lines.first()).map_or(0, |line| line.at);
        cell.map_or_else(|| self.place(first, position), |cell| cell.origin)
    }

    /// A column's header as the sheet shows it. A merged cell counts once.
    pub(crate) fn header_text(&self, position: usize) -> String {
        let mut cells: Vec<_> = self.header.iter().filter_map(|line| line.cell(position)).collect();
        cells.dedup_by_key(|cell| cell.origin);
        let texts = cells.iter().map(|cell| cell.content.shown());
        texts.filter(|text| !means(bare(text), "nothing")).collect::<Vec<_>>().join(" ")
    }

    /// Whether a person would pass over a column: it is hidden, or its header is struck out.
    pub(crate) fn is_unseen(&self, position: usize) -> bool {
        let hidden = if self.across { &self.grid.hidden_rows } else { &self.grid.hidden_columns };
        hidden.contains(position)
            || self.header.iter().filter_map(|line| line.cell(position)).any(|cell| cell.struck)
    }

    /// Whether a position of delimited text lies beyond the header's last cell.
    pub(crate) fn is_beyond_header(&self, position: usize) -> bool {
        let widths = self.header.iter().filter_map(|line| self.grid.widths.get(&line.at));
        !self.across && widths.max().is_some_and(|width| position >= *width)
    }

    /// What the stands have at each position that holds something. Notes and numbering are no stands.
    pub(crate) fn columns(&self) -> BTreeMap<usize, Vec<&'a Content>> {
        let mut columns = BTreeMap::<_, Vec<_>>::new();
        for line in &self.lines {
            let is_stand = line.lone_text().is_none() && !line.numbers_columns(3);
            for &(position, cell) in &line.cells {
                let own = columns.entry(position).or_default();
                own.extend((is_stand && says_something(cell)).then_some(&cell.content));
            }
        }
        columns
    }
}
