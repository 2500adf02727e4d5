//! XLS workbooks, from Excel 5 on. The record numbers are those of [MS-XLS].

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, WINDOWS_1252};

use super::grid::{Budget, Content, Grid};
use super::looks::{Font, Run, runs_of};
use super::number_format::NumberFormat;
use super::record::Record;
use super::refusals::{damaged, limit_sheets};
use super::workbook::{Stored, Workbook};
use crate::base::prelude::*;

const FORMULA: usize = 0x06;
const END: usize = 0x0a;
const PASSWORD: usize = 0x2f;
const FONT: usize = 0x31;
const CONTINUE: usize = 0x3c;
const CODE_PAGE: usize = 0x42;
const COLUMNS: usize = 0x7d;
const SHEET: usize = 0x85;
const NUMBERS: usize = 0xbd;
const RICH_CELL: usize = 0xd6;
const STYLE: usize = 0xe0;
const MERGES: usize = 0xe5;
const SHARED_STRINGS: usize = 0xfc;
const SHARED_CELL: usize = 0xfd;
const NUMBER: usize = 0x203;
const TEXT: usize = 0x204;
const FLAG_OR_ERROR: usize = 0x205;
const FORMULA_TEXT: usize = 0x207;
const ROW: usize = 0x208;
const PACKED_NUMBER: usize = 0x27e;
const FORMAT: usize = 0x41e;
const START: usize = 0x809;
/// What may stand between a formula and its text: an array, a table or a shared formula.
const FORMULA_PARTS: [usize; 3] = [0x221, 0x236, 0x4bc];
/// The version whose strings are in a code page.
const EXCEL_5: usize = 0x500;

fn records(mut rest: &[u8]) -> impl Iterator<Item = Record<'_>> + Clone {
    std::iter::from_fn(move || {
        let head = Record { kind: 0, data: rest.split_off(..4)? };
        Some(Record { kind: head.short(0), data: rest.split_off(..head.short(2))? })
    })
}

/// Unicode strings, which run on from one record into the next.
struct Strings<'a, I> {
    rest: &'a [u8],
    more: I,
}

/// The strings from `at` in a record. `later` are the records after it.
fn strings<'a>(
    record: Record<'a>,
    at: usize,
    later: impl Iterator<Item = Record<'a>>,
) -> Strings<'a, impl Iterator<Item = Record<'a>>> {
    let more = later.take_while(|record| record.kind == CONTINUE);
    Strings { rest: record.data.get(at..).unwrap_or_default(), more }
}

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

    fn next(&mut self, book: &Workbook) -> Option<Vec<Run>> {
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
            (0..runs).map(|_| Some((self.number(2)?, book.font(self.number(2)?)))).collect();
        let starts = starts?;
        (0..phonetic).try_for_each(|_| self.byte().map(drop))?;
        Some(runs_of(&units, starts.into_iter()))
    }
}

/// What every sheet shares.
struct Globals {
    book: Workbook,
    /// Only before Excel 97.
    code_page: Option<&'static Encoding>,
}

impl Globals {
    /// The string at `at`, whose length takes `size` bytes, and the place after it.
    fn string(&self, record: Record, at: usize, size: usize) -> Option<(String, usize)> {
        let (length, start) = (record.number(at, size), at + size);
        if let Some(page) = self.code_page {
            let bytes = record.data.get(start..start + length)?;
            return Some((page.decode_without_bom_handling(bytes).0.into(), start + length));
        }
        let wide = record.data.get(start)? & 1;
        let units =
            Some(record.units(start + 1, length, wide == 1)).filter(|all| all.len() == length)?;
        Some((String::from_utf16_lossy(&units), start + 1 + (length << wide)))
    }

    /// Also each sheet, still empty, with the place where its records start.
    fn open(stream: &[u8]) -> Result<(Self, Vec<(usize, Grid)>), Msg> {
        let (mut globals, mut sheets) =
            (Self { book: Workbook::new(), code_page: None }, Vec::new());
        let mut all = records(stream).take_while(|record| record.kind != END);
        while let Some(record) = all.next() {
            let book = &mut globals.book;
            match record.kind {
                START if record.short(0) == EXCEL_5 => globals.code_page = Some(WINDOWS_1252),
                CODE_PAGE if globals.code_page.is_some() => {
                    let page = u16::try_from(record.short(0)).ok().and_then(codepage::to_encoding);
                    globals.code_page = Some(page.ok_or_else(|| damaged(()))?);
                }
                PASSWORD => return Err(Phrase::SHEET_PASSWORD.msg()),
                FONT => {
                    // No font has the number 4.
                    book.fonts.extend((book.fonts.len() == 4).then(Font::default));
                    book.fonts.push(record.font(8));
                }
                FORMAT => {
                    let size = if globals.code_page.is_some() { 1 } else { 2 };
                    let (code, _) = globals.string(record, 2, size).ok_or_else(|| damaged(()))?;
                    globals.book.formats.insert(record.short(0), NumberFormat::new(&code));
                }
                STYLE => book.styles.push((record.short(0), record.short(2))),
                // The other kinds of sheet are charts and macros.
                SHEET if record.number(5, 1) == 0 => {
                    let (name, _) = globals.string(record, 6, 1).ok_or_else(|| damaged(()))?;
                    let hidden = record.number(4, 1) & 3 != 0;
                    sheets.push((record.long(0), Grid { name, hidden, ..Grid::default() }));
                    limit_sheets(sheets.len())?;
                }
                SHARED_STRINGS => {
                    let mut shared = strings(record, 8, all.clone());
                    while let Some(runs) = shared.next(book) {
                        book.share(runs)?;
                    }
                }
                _ => {}
            }
        }
        if sheets.is_empty() { Err(damaged(())) } else { Ok((globals, sheets)) }
    }

    /// The text of a cell that holds its own, with any runs after it.
    fn own_text(&self, record: Record) -> Option<Stored> {
        let (text, end) = self.string(record, 6, 2)?;
        let size = if self.code_page.is_some() { 1 } else { 2 };
        let starts = (end + size..record.data.len()).step_by(2 * size);
        let run = |at| (record.number(at, size), self.book.font(record.number(at + size, size)));
        Some(Stored::Text(runs_of(&text.encode_utf16().collect::<Vec<_>>(), starts.map(run))))
    }

    /// A formula's saved value. Text is in one of the `later` records.
    fn result<'a>(
        &self,
        record: Record,
        mut later: impl Iterator<Item = Record<'a>>,
    ) -> Option<Stored> {
        match (record.short(12), record.number(6, 1)) {
            (0xffff, 0) => match later.find(|next| !FORMULA_PARTS.contains(&next.kind)) {
                Some(next) if next.kind == FORMULA_TEXT => {
                    Some(Stored::Text(match self.code_page {
                        Some(_) => vec![Run { text: self.string(next, 0, 2)?.0, font: None }],
                        None => strings(next, 0, later).next(&self.book)?,
                    }))
                }
                _ => Some(Stored::Plain(Content::Unsaved)),
            },
            (0xffff, 1) => record.flag(8),
            (0xffff, 3) => Some(Stored::Text(Vec::new())),
            (0xffff, _) => record.error(8),
            _ => record.double(6),
        }
    }

    fn add_cells(&self, stream: &[u8], grid: &mut Grid, budget: &mut Budget) -> Result<(), Msg> {
        let (mut all, mut depth) = (records(stream), 0);
        while let Some(record) = all.next() {
            let short = |at| record.short(at);
            let (row, column) = (short(0), short(2));
            let mut show = |stored: Option<Stored>, column, style| {
                let stored = stored.ok_or_else(|| damaged(()))?;
                self.book.show(stored, ((row, column), style), grid, budget)
            };
            let mut cell = |stored| show(stored, column, short(4));
            match record.kind {
                START => depth += 1,
                END if depth <= 1 => return Ok(()),
                END => depth -= 1,
                // A chart on the sheet has records of its own.
                _ if depth > 1 => {}
                NUMBER => cell(record.double(6))?,
                PACKED_NUMBER => cell(record.packed_number(6))?,
                SHARED_CELL => cell(record.shared_string(6))?,
                TEXT | RICH_CELL => cell(self.own_text(record))?,
                FLAG_OR_ERROR if record.number(7, 1) == 0 => cell(record.flag(6))?,
                FLAG_OR_ERROR => cell(record.error(6))?,
                FORMULA => cell(self.result(record, all.clone()))?,
                NUMBERS => {
                    for (at, column) in
                        (4..record.data.len().saturating_sub(2)).step_by(6).zip(column..)
                    {
                        show(record.packed_number(at + 2), column, short(at))?;
                    }
                }
                ROW if record.number(12, 1) & 0x20 != 0 => grid.hidden_rows.add(row..=row),
                COLUMNS if short(8) & 1 == 1 => grid.hidden_columns.add(row..=column),
                MERGES => {
                    for at in (2..record.data.len()).step_by(8) {
                        grid.merge(
                            (short(at), short(at + 4)),
                            (short(at + 2), short(at + 6)),
                            budget,
                        )?;
                    }
                }
                _ => {}
            }
        }
        Err(damaged(()))
    }
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Msg> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Phrase::SHEET_PASSWORD.msg());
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

pub(crate) fn read(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    let stream = stream(bytes)?;
    let (globals, sheets) = Globals::open(&stream)?;
    let read = |(start, mut grid): (usize, Grid)| {
        globals.add_cells(stream.get(start..).unwrap_or_default(), &mut grid, budget).map(|()| grid)
    };
    sheets.into_iter().map(read).collect()
}
