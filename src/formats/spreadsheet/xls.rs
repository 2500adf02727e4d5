//! XLS workbooks, from Excel 5 on. The record numbers are those of [MS-XLS].

use std::io::{Cursor, Read};
use std::rc::Rc;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls};

use super::grid::{Budget, Grid, Place, too_many_cells};
use super::looks::{Font, Looks, Run, Styles, runs_of};
use super::record::Record;
use super::refusals::{MOST_CELLS_SEEN, damaged, limit_sheets};
use crate::base::text::Msg;

const FORMULA: usize = 0x06;
const END: usize = 0x0a;
const PASSWORD: usize = 0x2f;
const FONT: usize = 0x31;
const CONTINUE: usize = 0x3c;
const COLUMNS: usize = 0x7d;
const SHEET: usize = 0x85;
const NUMBERS: usize = 0xbd;
const RICH_CELL: usize = 0xd6;
const STYLE: usize = 0xe0;
const MERGES: usize = 0xe5;
const SHARED_STRINGS: usize = 0xfc;
const SHARED_CELL: usize = 0xfd;
const DIMENSIONS: usize = 0x200;
const NUMBER: usize = 0x203;
const FLAG: usize = 0x205;
const ROW: usize = 0x208;
const SHORT_NUMBER: usize = 0x27e;
const FORMAT: usize = 0x41e;
const START: usize = 0x809;
/// The version in which strings are Unicode.
const EXCEL_97: usize = 0x600;

fn records(mut rest: &[u8]) -> impl Iterator<Item = Record<'_>> + Clone {
    std::iter::from_fn(move || {
        let head = Record { kind: 0, data: rest.split_off(..4)? };
        Some(Record { kind: head.short(0), data: rest.split_off(..head.short(2))? })
    })
}

/// The table of strings, which runs on from one record into the next.
struct Strings<'a, I> {
    rest: &'a [u8],
    more: I,
}

/// A shared string's length, and its runs if it has any.
type Shared = (usize, Option<Rc<[Run]>>);

impl<'a, I: Iterator<Item = Record<'a>>> Strings<'a, I> {
    fn byte(&mut self) -> Option<u8> {
        while self.rest.is_empty() {
            self.rest = self.more.next()?.data;
        }
        self.rest.split_off_first().copied()
    }

    fn number(&mut self, size: usize) -> Option<usize> {
        (0..size).try_fold(0, |sum, at| Some(sum | usize::from(self.byte()?) << (8 * at)))
    }

    fn next(&mut self, styles: &Styles) -> Option<Shared> {
        let (length, mut flags) = (self.number(2)?, self.byte()?);
        let runs = self.number(if flags & 8 == 0 { 0 } else { 2 })?;
        let phonetic = self.number(if flags & 4 == 0 { 0 } else { 4 })?;
        let mut units = Vec::new();
        for _ in 0..length {
            // Each further record says afresh how wide its characters are.
            if self.rest.is_empty() {
                flags = self.byte()?;
            }
            units.push(u16::try_from(self.number(1 + usize::from(flags & 1))?).ok()?);
        }
        let starts: Option<Vec<_>> =
            (0..runs).map(|_| Some((self.number(2)?, styles.font(self.number(2)?)))).collect();
        let starts = starts?;
        (0..phonetic).try_for_each(|_| self.byte().map(drop))?;
        Some((length, (runs > 0).then(|| runs_of(&units, starts.into_iter()))))
    }
}

/// What every sheet shares.
#[derive(Default)]
struct Book {
    version: usize,
    styles: Styles,
    strings: Vec<Shared>,
    /// Where each sheet's records start.
    sheets: Vec<usize>,
}

impl Book {
    fn open(stream: &[u8]) -> Result<Self, Msg> {
        let (mut book, mut all) =
            (Self::default(), records(stream).take_while(|record| record.kind != END));
        while let Some(record) = all.next() {
            match record.kind {
                START => book.version = record.short(0),
                PASSWORD => return Err(Msg::new("sheet.password")),
                FONT => {
                    // No font has the number 4.
                    book.styles.fonts.extend((book.styles.fonts.len() == 4).then(Font::default));
                    book.styles.fonts.push(record.font(8));
                }
                FORMAT => {
                    let code = match book.version {
                        EXCEL_97 => record.units(5, record.short(2), record.number(4, 1) & 1 == 1),
                        _ => record.units(3, record.number(2, 1), false),
                    };
                    book.styles.formats.insert(record.short(0), String::from_utf16_lossy(&code));
                }
                STYLE => book.styles.cells.push((record.short(0), record.short(2))),
                SHEET => book.sheets.push(record.long(0)),
                SHARED_STRINGS if book.strings.is_empty() => {
                    let more = all.clone().take_while(|record| record.kind == CONTINUE);
                    let mut strings =
                        Strings { rest: record.data.get(8..).unwrap_or_default(), more };
                    book.strings = std::iter::from_fn(|| strings.next(&book.styles)).collect();
                }
                _ => {}
            }
        }
        limit_sheets(book.sheets.len()).map(|()| book)
    }

    /// The runs of a cell that holds its own text.
    fn own_runs(&self, record: Record) -> Rc<[Run]> {
        let (length, unicode) = (record.short(6), usize::from(self.version == EXCEL_97));
        let wide = unicode & record.number(8, 1);
        let (units, end, size) = (
            record.units(8 + unicode, length, wide == 1),
            8 + unicode + (length << wide),
            1 + unicode,
        );
        let starts = (end + size..record.data.len()).step_by(2 * size);
        runs_of(
            &units,
            starts.map(|at| {
                (record.number(at, size), self.styles.font(record.number(at + size, size)))
            }),
        )
    }

    /// A sheet's looks, and the number of cells in the rectangle around all of its own.
    fn looks(&self, stream: &[u8], budget: &mut Budget) -> Result<(Looks, usize), Msg> {
        let (mut looks, mut corner, mut depth): (_, Place, _) = (Looks::default(), (0, 0), 0);
        for record in records(stream) {
            let (row, column) = (record.short(0), record.short(2));
            let mut cell = |place: Place, style, length| {
                corner = (corner.0.max(place.0 + 1), corner.1.max(place.1 + 1));
                budget.spend(length).and_then(|()| looks.style(place, style))
            };
            match record.kind {
                START => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                // A chart on the sheet has records of its own.
                _ if depth > 1 => {}
                DIMENSIONS if self.version == EXCEL_97 => {
                    corner = corner.max((record.long(4), record.short(10)));
                }
                ROW if record.number(12, 1) & 0x20 != 0 => looks.grid.hidden_rows.add(row..=row),
                COLUMNS if record.short(8) & 1 == 1 => looks.grid.hidden_columns.add(row..=column),
                MERGES => {
                    for at in (2..record.data.len()).step_by(8) {
                        looks.merge(
                            (record.short(at), record.short(at + 4)),
                            (record.short(at + 2), record.short(at + 6)),
                        )?;
                    }
                }
                NUMBERS => {
                    let styles = (4..record.data.len().saturating_sub(2))
                        .step_by(6)
                        .map(|at| record.short(at));
                    (column..)
                        .zip(styles)
                        .try_for_each(|(column, style)| cell((row, column), style, 0))?;
                }
                SHARED_CELL => {
                    let (length, runs) =
                        self.strings.get(record.long(6)).ok_or_else(|| damaged(()))?;
                    cell((row, column), record.short(4), *length)?;
                    if let Some(runs) = runs {
                        looks.runs((row, column), runs);
                    }
                }
                RICH_CELL => {
                    cell((row, column), record.short(4), 0)?;
                    let runs = self.own_runs(record);
                    // Before Excel 97 the letters are in a code page, which calamine knows better.
                    if runs.iter().any(|run| run.font.is_some_and(|font| font != Font::default())) {
                        looks.runs((row, column), &runs);
                    }
                }
                FORMULA | NUMBER..=FLAG | SHORT_NUMBER => cell((row, column), record.short(4), 0)?,
                _ => looks.count()?,
            }
        }
        Ok((looks, corner.0.saturating_mul(corner.1)))
    }
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Msg> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Msg::new("sheet.password"));
    }
    let (name, mut stream) =
        (if file.exists("Workbook") { "Workbook" } else { "Book" }, Vec::new());
    file.open_stream(name)
        .map_err(damaged)?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(damaged)?;
    Ok(stream)
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(whole) => DataRef::Int(*whole),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) => DataRef::SharedString(text),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => {
            DataRef::DateTimeIso(String::new())
        }
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

pub fn read(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    let stream = stream(bytes)?;
    let book = Book::open(&stream)?;
    // calamine holds every sheet at once, as a whole rectangle, so the caps are applied before it starts.
    let (mut all, mut ahead, mut area) = (Vec::new(), Budget::default(), 0_usize);
    for &start in &book.sheets {
        let (looks, own) =
            book.looks(stream.get(start..).ok_or_else(|| damaged(()))?, &mut ahead)?;
        area = Some(area.saturating_add(own))
            .filter(|area| *area <= MOST_CELLS_SEEN)
            .ok_or_else(too_many_cells)?;
        all.push(looks);
    }
    let mut values = Xls::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = values.sheets_metadata().to_vec().into_iter().zip(all);
    let read = |(sheet, mut looks): (calamine::Sheet, Looks)| {
        let range = values.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, cells) in (top..).zip(range.rows()) {
            for (column, value) in (left..).zip(cells).filter(|cell| *cell.1 != Data::Empty) {
                looks.add((row, column), &borrowed(value), &book.styles, budget)?;
            }
        }
        let hidden = sheet.visible != SheetVisible::Visible;
        Ok(Grid { name: sheet.name, hidden, ..looks.finish(&book.styles, budget)? })
    };
    sheets.filter(|(sheet, _)| sheet.typ == SheetType::WorkSheet).map(read).collect()
}
