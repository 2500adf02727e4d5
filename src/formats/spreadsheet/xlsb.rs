//! XLSB workbooks. The record numbers are those of [MS-XLSB].

use std::ops::RangeInclusive;

use super::archive::Archive;
use super::grid::{Budget, Grid};
use super::looks::{Run, runs_of};
use super::number_format::NumberFormat;
use super::record::Record;
use super::refusals::{damaged, limit_sheets};
use super::workbook::{Stored, Workbook};
use crate::base::prelude::*;

const ROW: usize = 0;
const BLANK: usize = 1;
const PACKED_NUMBER: usize = 2;
const ERROR: usize = 3;
const FLAG: usize = 4;
const NUMBER: usize = 5;
const TEXT: usize = 6;
const SHARED_CELL: usize = 7;
const FORMULA_TEXT: usize = 8;
const FORMULA_NUMBER: usize = 9;
const FORMULA_FLAG: usize = 10;
const FORMULA_ERROR: usize = 11;
/// The records from a blank cell to a shared string once more, each for the next column and without its number.
const SHORT_CELLS: RangeInclusive<usize> = 12..=18;
const SHARED_STRING: usize = 19;
const FONT: usize = 43;
const FORMAT: usize = 44;
const STYLE: usize = 47;
const COLUMNS: usize = 60;
const RICH_CELL: usize = 62;
const SHEET: usize = 156;
const MERGE: usize = 176;
const CELL_STYLES: usize = 617;

/// A number of seven bits to the byte.
fn short_form(rest: &mut &[u8]) -> Option<usize> {
    let mut number = 0;
    for shift in [0, 7, 14, 21] {
        let byte = *rest.split_off_first()?;
        number |= usize::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            break;
        }
    }
    Some(number)
}

/// A part's records. It is damaged if one is cut short.
fn records(mut rest: &[u8]) -> impl Iterator<Item = Result<Record<'_>, Msg>> {
    std::iter::from_fn(move || {
        let kind = short_form(&mut rest)?;
        let data = short_form(&mut rest).and_then(|size| rest.split_off(..size));
        Some(data.map(|data| Record { kind, data }).ok_or_else(|| damaged(())))
    })
}

/// The string at `at`, and the place after it. `None` if it is cut short.
fn string(record: Record, at: usize) -> Option<(Vec<u16>, usize)> {
    let units = record.units(at + 4, record.long(at), true);
    let end = at + 4 + 2 * units.len();
    (units.len() == record.long(at) && end <= record.data.len()).then_some((units, end))
}

fn text(record: Record, at: usize) -> Option<(String, usize)> {
    string(record, at).map(|(units, end)| (String::from_utf16_lossy(&units), end))
}

/// A string after a byte that says whether runs follow it.
fn rich_string(record: Record, at: usize, book: &Workbook) -> Option<Vec<Run>> {
    let (units, end) = string(record, at + 1)?;
    let count = if record.number(at, 1) & 1 == 1 { record.long(end) } else { 0 };
    let starts = (end + 4..record.data.len()).step_by(4).take(count);
    Some(runs_of(&units, starts.map(|at| (record.short(at), book.font(record.short(at + 2))))))
}

fn add_styles(part: &[u8], book: &mut Workbook) -> Result<(), Msg> {
    let mut of_cells = false;
    for record in records(part) {
        let record = record?;
        match record.kind {
            FONT => book.fonts.push(record.font(6)),
            FORMAT => {
                let (code, _) = text(record, 2).ok_or_else(|| damaged(()))?;
                book.formats.insert(record.short(0), NumberFormat::new(&code));
            }
            CELL_STYLES => of_cells = true,
            STYLE if of_cells => book.styles.push((record.short(4), record.short(2))),
            _ => {}
        }
    }
    Ok(())
}

fn add_cells(
    part: &[u8],
    book: &Workbook,
    grid: &mut Grid,
    budget: &mut Budget,
) -> Result<(), Msg> {
    let (mut row, mut column) = (0, 0_usize);
    for record in records(part) {
        let record = record?;
        let long = |at| record.long(at);
        // Where a cell's value starts. Its style stands before it.
        let (kind, at) = match record.kind {
            ROW => {
                row = long(0);
                if record.number(11, 1) & 0x10 != 0 {
                    grid.hidden_rows.add(row..=row);
                }
                continue;
            }
            COLUMNS if record.short(16) & 1 == 1 => {
                grid.hidden_columns.add(long(0)..=long(4));
                continue;
            }
            MERGE => {
                grid.merge((long(0), long(8)), (long(4), long(12)), budget)?;
                continue;
            }
            BLANK..=FORMULA_ERROR | RICH_CELL => (record.kind, 8),
            kind if SHORT_CELLS.contains(&kind) => (kind - SHORT_CELLS.start() + BLANK, 4),
            _ => continue,
        };
        column = if at == 8 { long(0) } else { column.saturating_add(1) };
        let stored = match kind {
            PACKED_NUMBER => record.packed_number(at),
            NUMBER | FORMULA_NUMBER => record.double(at),
            ERROR | FORMULA_ERROR => record.error(at),
            FLAG | FORMULA_FLAG => record.flag(at),
            SHARED_CELL => record.shared_string(at),
            TEXT | FORMULA_TEXT => text(record, at).map(|(text, _)| Stored::text(text)),
            RICH_CELL => rich_string(record, at, book).map(Stored::Text),
            _ => continue,
        };
        let styled = ((row, column), record.number(at - 4, 3));
        book.show(stored.ok_or_else(|| damaged(()))?, styled, grid, budget)?;
    }
    Ok(())
}

/// `main` is the name of the part that lists the sheets.
pub(crate) fn read(
    main: &str,
    archive: &mut Archive,
    budget: &mut Budget,
) -> Result<Vec<Grid>, Msg> {
    let (links, mut book) = (archive.relationships(main)?, Workbook::new());
    add_styles(&archive.part(&links.of_kind("styles", "styles.bin"))?, &mut book)?;
    for record in records(&archive.part(&links.of_kind("sharedStrings", "sharedStrings.bin"))?) {
        let record = record?;
        if record.kind == SHARED_STRING {
            book.share(rich_string(record, 0, &book).ok_or_else(|| damaged(()))?)?;
        }
    }
    let mut grids = Vec::new();
    for record in records(&archive.part(main)?) {
        let record = record?;
        // A module of macros is listed as a sheet without a part.
        if record.kind == SHEET
            && let Some((id, end)) = text(record, 8)
        {
            let (name, _) = text(record, end).ok_or_else(|| damaged(()))?;
            let mut grid = Grid { name, hidden: record.long(0) != 0, ..Grid::default() };
            add_cells(&archive.related(&links, &id)?, &book, &mut grid, budget)?;
            grids.push(grid);
            limit_sheets(grids.len())?;
        }
    }
    if grids.is_empty() { Err(damaged(())) } else { Ok(grids) }
}
