//! A whole file's stands, as its mapping says. Nothing here guesses what a column holds.

mod cell;
mod figures;
mod filled;
mod omitted;
mod problem;
mod row;
mod stands;
mod usual;

use std::collections::{BTreeMap, BTreeSet};

use super::mapping::{ColumnMap, Draft, TableMap};
use super::question::Mapping;
use super::table::Table;
use super::target::Target;
use crate::base::limits::MOST_STANDS;
use crate::base::prelude::*;
use crate::formats::spreadsheet::grid::{Grid, Line};
use crate::sizing::fields::NAME;

pub(crate) use cell::typed;
pub(crate) use figures::says_each_side;
pub(crate) use filled::kind_in;
pub(crate) use problem::{Problem, Remedy};
pub(crate) use row::Row;
pub(crate) use stands::Stands;
pub(crate) use usual::{has_demanding_end, is_weak, unusual};

const LINES_PER_REPORT: usize = 250;

/// A table, and what came of it. Its rows have moved to the list's.
pub(crate) struct ReadTable<'a> {
    pub table: Table<'a>,
    pub map: &'a TableMap,
    pub stands: Stands,
}

pub(crate) struct List<'a> {
    pub parts: Vec<ReadTable<'a>>,
    pub rows: Vec<Row>,
}

/// A list that a [`Mapping`] has read. Only its stands leave the reader.
pub(crate) struct Confirmed<'a>(List<'a>);

/// One line as a stand, as far as its cells can be read.
pub(crate) fn line<'a>(map: &'a TableMap, line: &Line<'a>) -> (Row, Vec<Problem>) {
    let kind = filled::kind_of(map, line);
    row::read(map, line, kind, filled::filled(map, line, kind))
}

pub(crate) fn too_many() -> Msg {
    Phrase::SHEET_TOO_MANY_STANDS.with_most(MOST_STANDS)
}

fn name(row: &Row) -> &str {
    row.entries.get(NAME)
}

/// Whether two tables tell different things about the same stands, as one of motors and one of rolls do.
fn complement(first: &ReadTable, second: &ReadTable) -> bool {
    /// `None` unless each stand has a name of its own.
    fn names<'a>(ReadTable { stands, .. }: &'a ReadTable) -> Option<BTreeSet<&'a str>> {
        let faulty = stands.faulty_names.iter().map(String::as_str);
        let names: BTreeSet<_> = stands.rows.iter().map(name).chain(faulty).collect();
        (names.len() == stands.rows.len() + stands.faulty.len() && !names.contains(""))
            .then_some(names)
    }
    let fields = |part: &ReadTable| -> BTreeSet<_> {
        let targets = part.map.columns.iter().map(|column| column.field);
        targets.filter(|target| target.is_read()).map(Target::id).collect()
    };
    fields(first).intersection(&fields(second)).eq(&[NAME.key])
        && first.map.kind() == second.map.kind()
        && names(first).zip(names(second)).is_some_and(|(own, others)| !own.is_disjoint(&others))
}

/// Moves the second's figures to the first's stands. A stand that has a problem in either is left out of both.
fn join(first: &mut Stands, second: &mut Stands) {
    first.rows.retain(|row| !second.faulty_names.contains(name(row)));
    let places: BTreeMap<_, _> =
        first.rows.iter().enumerate().map(|(at, row)| (name(row).to_owned(), at)).collect();
    for row in std::mem::take(&mut second.rows) {
        match places.get(name(&row)).map(|at| &mut first.rows[*at]) {
            Some(own) => {
                row.entries.iter().for_each(|(key, text)| own.entries.set_by_key(key, text));
                own.sources.extend(row.sources);
                own.governing.extend(row.governing);
                own.code = own.code.take().or(row.code);
            }
            None if first.faulty_names.contains(name(&row)) => {}
            None => second.rows.push(row),
        }
    }
}

fn of_table(table: &Table, map: &TableMap, progress: &mut dyn FnMut()) -> Stands {
    let (message, remedy) = if map.columns.iter().all(|column| !column.field.is_read()) {
        (Phrase::SHEET_UNKNOWN_TABLE.msg(), Remedy::Map)
    } else if table.grid.hidden && !map.take_hidden_sheet {
        let name = excerpt(&table.grid.name);
        (Phrase::SHEET_HIDDEN_SHEET.with_name(name), Remedy::TakeIn(None))
    } else if stands::candidates(table, map).next().is_none() {
        (Phrase::SHEET_NO_STANDS.msg(), Remedy::Map)
    } else {
        return stands::read(table, map, progress);
    };
    let place = table.header_place(map.columns.first().map_or(0, |column| column.at));
    Stands {
        problems: vec![Problem { place, message, remedy }],
        omitted: table.lines.iter().map(|line| line.at).collect(),
        ..Stands::default()
    }
}

/// Each table of a draft. It is refused where the file has other headers than it names.
fn tables<'a>(grids: &'a [Grid], draft: &Draft) -> Result<Vec<Table<'a>>, Msg> {
    let misfit = |header: &str| Phrase::SHEET_OTHER_MAPPING.with_header(excerpt(header));
    let mut lines = BTreeMap::new();
    let table = |map: &TableMap| {
        let grid = grids.get(map.sheet).ok_or(misfit(""))?;
        let all = lines.entry((map.sheet, map.across)).or_insert_with(|| grid.lines(map.across));
        let table = Table::of(grid, all, map);
        let differs = |column: &&ColumnMap| {
            column.column.as_ref().is_some_and(|header| *header != table.header_text(column.at))
        };
        map.columns.iter().find(differs).map_or(Ok(()), |column| Err(misfit(column.header())))?;
        Ok(table)
    };
    draft.tables.iter().map(table).collect()
}

/// What a draft would give, for the preview. `progress` is told the share that is done.
pub(crate) fn try_out<'a>(
    grids: &'a [Grid],
    draft: &'a Draft,
    progress: &mut dyn FnMut(f64),
) -> Result<List<'a>, Msg> {
    let tables = tables(grids, draft)?;
    let counts = tables.iter().zip(&draft.tables);
    let lines: usize = counts.map(|(table, map)| stands::candidates(table, map).count()).sum();
    if lines > 4 * MOST_STANDS {
        return Err(too_many());
    }
    let mut done = 0;
    let mut tick = || {
        if done % LINES_PER_REPORT == 0 {
            #[expect(clippy::cast_precision_loss, reason = "they are a few thousand")]
            progress(done as f64 / lines as f64);
        }
        done += 1;
    };
    let mut parts: Vec<ReadTable> = Vec::new();
    for (table, map) in tables.into_iter().zip(&draft.tables) {
        let mut part = ReadTable { stands: of_table(&table, map, &mut tick), table, map };
        if let Some(first) = parts.iter_mut().find(|first| complement(first, &part)) {
            join(&mut first.stands, &mut part.stands);
        }
        parts.push(part);
    }
    let rows: Vec<_> =
        parts.iter_mut().flat_map(|part| std::mem::take(&mut part.stands.rows)).collect();
    if rows.len() > MOST_STANDS { Err(too_many()) } else { Ok(List { parts, rows }) }
}

pub(crate) fn read<'a>(
    grids: &'a [Grid],
    mapping: &'a Mapping,
    progress: &mut dyn FnMut(f64),
) -> Result<Confirmed<'a>, Msg> {
    try_out(grids, mapping.draft(), progress).map(Confirmed)
}

impl<'a> Confirmed<'a> {
    pub(crate) fn list(&self) -> &List<'a> {
        &self.0
    }
}

impl List<'_> {
    /// The headers of the columns that hold something and are not read, each once.
    pub(crate) fn ignored(&self) -> Vec<String> {
        let (mut all, mut seen) = (Vec::new(), BTreeSet::new());
        for ReadTable { table, map, .. } in &self.parts {
            let of_units: BTreeSet<_> = map.columns.iter().filter_map(|own| own.unit_at).collect();
            let cells = table.lines.iter().flat_map(|line| &line.cells);
            let filled: BTreeSet<_> = cells.map(|cell| cell.0).collect();
            let is_ignored =
                |at: &&usize| map.at(**at).is_none_or(|own| own.field == Target::Ignored);
            let headers =
                filled.difference(&of_units).filter(is_ignored).map(|at| table.header_text(*at));
            all.extend(headers.filter(|header| !header.is_empty() && seen.insert(header.clone())));
        }
        all
    }

    /// Whether a cell's address needs its sheet's name.
    pub(crate) fn has_several_sheets(&self) -> bool {
        self.parts.iter().any(|part| part.map.sheet != self.parts[0].map.sheet)
    }
}
