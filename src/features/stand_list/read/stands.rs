//! A table's lines to stands, and all that there is to say about them.

use std::collections::BTreeSet;

use super::filled::{Filled, filled, kind_of, name};
use super::row::{self, Row};
use super::usual;
use super::{Problem, Remedy, omitted};
use crate::base::prelude::*;
use crate::features::stand_list::mapping::{ColumnMap, TableMap};
use crate::features::stand_list::table::Table;
use crate::features::stand_list::target::Target;
use crate::features::stand_list::words;
use crate::formats::spreadsheet::grid::Line;
use crate::sizing::fields::NAME;

#[derive(Default)]
pub(crate) struct Stands {
    pub rows: Vec<Row>,
    pub problems: Vec<Problem>,
    /// Unusual figures of stands that are imported.
    pub unusual: Vec<Problem>,
    /// The lines that a problem keeps out, and the names among them.
    pub faulty: BTreeSet<usize>,
    pub faulty_names: BTreeSet<String>,
    /// The lines that are taken for no stands.
    pub omitted: BTreeSet<usize>,
}

/// The lines that may be stands.
pub(crate) fn candidates<'a>(
    table: &'a Table,
    map: &'a TableMap,
) -> impl Iterator<Item = &'a Line<'a>> {
    // In the overview even a stand with nothing typed has its results.
    let is_telling = |at: usize| map.at(at).is_some_and(|column| column.field != Target::Ignored);
    let telling = table.lines.iter().filter(move |line| line.cells.iter().any(|c| is_telling(c.0)));
    telling.filter(|line| map.columns.len() == 1 || !line.is_footnote())
}

/// A problem for each hidden column that is not read.
fn unseen_columns(table: &Table, map: &TableMap) -> Vec<Problem> {
    let is_unseen = |own: &&ColumnMap| own.field == Target::Ignored && table.is_unseen(own.at);
    let problem = |column: &ColumnMap| {
        let message = Phrase::SHEET_UNSEEN_COLUMN.with_header(excerpt(column.header()));
        Problem { place: table.header_place(column.at), message, remedy: Remedy::Map }
    };
    map.columns.iter().filter(is_unseen).map(problem).collect()
}

/// Whether a line only goes on with the stand above it: its name, and most of its cells, are merged with that one's.
fn goes_on(above: &[Filled], cells: &[Filled]) -> bool {
    let is_shared = |own: &&Filled| above.iter().any(|other| other.cell.origin == own.cell.origin);
    name(cells).is_some_and(|name| is_shared(&&name))
        && 2 * cells.iter().filter(is_shared).count() >= cells.len()
}

/// Replaces each ditto mark by the cell above it. One with none above stays, and is a problem.
fn fill_dittos<'a>(cells: &mut [Filled<'a>], above: &[Filled<'a>]) {
    for own in cells {
        if own.cell.content.text().is_some_and(|text| words::means(text, "ditto"))
            && let Some(upper) = above.iter().find(|upper| upper.column.at == own.column.at)
            && own.column.unit_at.is_none()
        {
            own.cell = upper.cell;
        }
    }
}

impl Stands {
    fn add<'a>(&mut self, table: &Table, map: &TableMap, line: &Line<'a>, cells: &[Filled<'a>]) {
        let (row, mut problems) = row::read(map, line, kind_of(map, line), cells.to_vec());
        // A delimiter within a figure shifts every cell after it.
        if let Some((_, cell)) = line.cells.last().filter(|last| table.is_beyond_header(last.0)) {
            problems = vec![Problem::at(cell.origin, Phrase::SHEET_EXTRA_CELLS.msg())];
        }
        // A merged cell is said once, however many stands it covers.
        let add_new = |list: &mut Vec<Problem>, problem: Problem| {
            let is_own = table.place(problem.place.0, problem.place.1).0 == line.at;
            if is_own || list.iter().rev().take(100).all(|other| other.place != problem.place) {
                list.push(problem);
            }
        };
        if problems.is_empty() {
            for figure in usual::unusual(&row) {
                add_new(&mut self.unusual, figure);
            }
            self.rows.push(row);
        } else {
            self.faulty.insert(line.at);
            self.faulty_names.extend(name(cells).map(|name| name.cell.content.shown()));
            for problem in problems {
                add_new(&mut self.problems, problem);
            }
        }
    }
}

/// `progress` is told of each line.
pub(crate) fn read(table: &Table, map: &TableMap, progress: &mut dyn FnMut()) -> Stands {
    let mut stands = Stands { problems: unseen_columns(table, map), ..Stands::default() };
    let (mut lines, mut above) = (candidates(table, map).peekable(), Vec::new());
    let is_named = |line: &Line| {
        line.cells.len() > 1
            && map.column(Target::Field(NAME)).is_some_and(|own| line.cell(own.at).is_some())
    };
    let has_names = candidates(table, map).any(is_named);
    while let Some(line) = lines.next() {
        progress();
        let kind = kind_of(map, line);
        let mut cells = filled(map, line, kind);
        while !table.grid.merges.is_empty()
            && let Some(below) = lines.next_if(|below| goes_on(&cells, &filled(map, below, kind)))
        {
            let is_own =
                |own: &Filled| table.place(own.cell.origin.0, own.cell.origin.1).0 == below.at;
            cells.extend(filled(map, below, kind).into_iter().filter(is_own));
            // A cell that differs is a fault, and one line of those is enough to show it.
            cells.truncate(2 * map.columns.len());
        }
        fill_dittos(&mut cells, &std::mem::take(&mut above));
        let cause = omitted::cause(table, map, line, &cells, has_names);
        if let Some(message) = cause.filter(|_| !map.take.contains(&line.at)) {
            let first = name(&cells).or(cells.first().copied());
            let place = table.place(line.at, first.map_or(line.cells[0].0, |own| own.column.at));
            stands.problems.push(Problem { place, message, remedy: Remedy::TakeIn(Some(line.at)) });
            stands.omitted.insert(line.at);
            continue;
        }
        stands.add(table, map, line, &cells);
        above = cells;
    }
    stands
}
