//! XLSB workbooks. The record numbers are those of [MS-XLSB].

use std::collections::BTreeMap;
use std::io::Cursor;
use std::rc::Rc;

use calamine::{Reader, SheetType, SheetVisible, Xlsb};

use super::archive::Archive;
use super::grid::{Budget, Grid};
use super::looks::{Looks, Run, Styles, runs_of};
use super::record::Record;
use super::refusals::{damaged, limit_sheets};
use crate::base::text::Msg;

const ROW: usize = 0;
const SHARED_CELL: usize = 7;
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

/// The string at `at`, and the place after it.
fn string(record: Record, at: usize) -> (Vec<u16>, usize) {
    let units = record.units(at + 4, record.long(at), true);
    let end = at + 4 + 2 * units.len();
    (units, end)
}

/// A string with its runs, where it has any.
fn rich_string(record: Record, at: usize, styles: &Styles) -> Option<Rc<[Run]>> {
    let (units, end) = (record.number(at, 1) & 1 == 1).then(|| string(record, at + 1))?;
    let starts = (end + 4..record.data.len()).step_by(4).take(record.long(end));
    Some(runs_of(&units, starts.map(|at| (record.short(at), styles.font(record.short(at + 2))))))
}

fn styles(part: &[u8]) -> Result<Styles, Msg> {
    let (mut styles, mut of_cells) = (Styles::default(), false);
    for record in records(part) {
        let record = record?;
        match record.kind {
            FONT => styles.fonts.push(record.font(6)),
            FORMAT => {
                _ = styles
                    .formats
                    .insert(record.short(0), String::from_utf16_lossy(&string(record, 2).0));
            }
            CELL_STYLES => of_cells = true,
            STYLE if of_cells => styles.cells.push((record.short(4), record.short(2))),
            _ => {}
        }
    }
    Ok(styles)
}

/// The bytes that a cell's record needs for its value: a double, four bytes, or a flag.
fn least_size(kind: usize) -> usize {
    match kind {
        5 | 9 => 16,
        2 | 6..=8 => 12,
        _ => 9,
    }
}

fn looks(part: &[u8], strings: &[Option<Rc<[Run]>>], styles: &Styles) -> Result<Looks, Msg> {
    let (mut looks, mut row) = (Looks::default(), 0);
    for record in records(part) {
        let record = record?;
        let place = (row, record.long(0));
        match record.kind {
            ROW => {
                row = record.long(0);
                if record.number(11, 1) & 0x10 != 0 {
                    looks.grid.hidden_rows.add(row..=row);
                }
            }
            COLUMNS if record.short(16) & 1 == 1 => {
                looks.grid.hidden_columns.add(record.long(0)..=record.long(4));
            }
            MERGE => {
                looks.merge((record.long(0), record.long(8)), (record.long(4), record.long(12)))?;
            }
            2..=11 | RICH_CELL => {
                let runs = match record.kind {
                    // calamine would stop on a cell that is cut short, or on a string that is not there.
                    _ if record.data.len() < least_size(record.kind) => return Err(damaged(())),
                    SHARED_CELL => strings.get(record.long(8)).ok_or_else(|| damaged(()))?.clone(),
                    RICH_CELL => rich_string(record, 8, styles),
                    _ => None,
                };
                runs.inspect(|runs| looks.runs(place, runs));
                looks.style(place, record.number(4, 3))?;
            }
            _ => looks.count()?,
        }
    }
    Ok(looks)
}

pub fn read(bytes: &[u8], archive: &mut Archive, budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    let styles = styles(&archive.part("xl/styles.bin")?)?;
    let mut strings = Vec::new();
    for record in records(&archive.part("xl/sharedStrings.bin")?) {
        let record = record?;
        strings.extend((record.kind == SHARED_STRING).then(|| rich_string(record, 0, &styles)));
    }
    let (parts, mut named) = (archive.relationships("workbook.bin")?, BTreeMap::new());
    for record in records(&archive.part("xl/workbook.bin")?) {
        let record = record?;
        if record.kind == SHEET {
            let (id, end) = string(record, 8);
            let part = parts.get(&String::from_utf16_lossy(&id)).ok_or_else(|| damaged(()))?;
            named.insert(String::from_utf16_lossy(&string(record, end).0), part);
        }
    }
    let mut values = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = values.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    limit_sheets(sheets.len())?;
    let read = |sheet: calamine::Sheet| {
        let part = named.get(&sheet.name).ok_or_else(|| damaged(()))?;
        let mut looks = looks(&archive.part(part)?, &strings, &styles)?;
        let mut cells = values.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            looks.add(cell.get_position(), cell.get_value(), &styles, budget)?;
        }
        let hidden = sheet.visible != SheetVisible::Visible;
        Ok(Grid { name: sheet.name, hidden, ..looks.finish(&styles, budget)? })
    };
    sheets.into_iter().map(read).collect()
}
