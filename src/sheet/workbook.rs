//! XLSX workbooks, streamed cell by cell within the caps.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::grid::{Budget, Content, Grid, MOST_UNPACKED, too_large_unpacked, too_many_cells};
use crate::quantity::decimal::tidy;
use crate::text::Msg;

const MOST_PARTS: usize = 2000;
const MOST_SHEETS: usize = 100;
/// Formatted cells are in the file even when they are empty.
const MOST_CELLS_SEEN: usize = 3_000_000;
const MOST_STYLES: usize = 200_000;

fn damaged<E>(_: E) -> Msg {
    Msg::new("sheet.damagedWorkbook")
}

/// Whether a part asks for more memory than its size warrants: calamine reserves room for as many
/// strings as the part claims, and keeps a large record for each style.
fn overreaches(part: &[u8]) -> bool {
    let text = String::from_utf8_lossy(part);
    let claims_too_many = |after: &str| {
        let value = after.trim_start().strip_prefix('=').unwrap_or_default().trim_start();
        let digits = value.chars().skip(1).map_while(|c| c.to_digit(10));
        digits.fold(0_u32, |sum, digit| sum.saturating_mul(10).saturating_add(digit)) as usize
            > MOST_CELLS_SEEN
    };
    text.split("uniqueCount").skip(1).any(claims_too_many)
        || text.matches("<xf").count() > MOST_STYLES
}

/// Unpacks every part against the cap, since the sizes that an archive states may be untrue.
fn inspect(bytes: &[u8]) -> Result<(), Msg> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("content.xml").is_some()
        || archive.index_for_name("xl/workbook.bin").is_some()
    {
        return Err(Msg::new("sheet.otherWorkbook"));
    }
    if archive.len() > MOST_PARTS {
        return Err(too_large_unpacked());
    }
    let (mut room, mut part) = (MOST_UNPACKED as u64, Vec::new());
    for at in 0..archive.len() {
        let file = archive.by_index(at).map_err(damaged)?;
        if file.size() > room {
            return Err(too_large_unpacked());
        }
        part.clear();
        let size = file.take(room + 1).read_to_end(&mut part).map_err(damaged)?;
        room = room.checked_sub(size as u64).ok_or_else(too_large_unpacked)?;
        if overreaches(&part) {
            return Err(too_many_cells());
        }
    }
    Ok(())
}

/// Whether a style shows a hundred times the number. A quoted or escaped % is only a label.
fn is_percent(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| {
        let code = format.format_code.replace("\\%", "").replace("_%", "");
        matches!(format.format_id, Some(9 | 10))
            || code.split('"').step_by(2).any(|unquoted| unquoted.contains('%'))
    })
}

fn content(data: &DataRef, percent: bool) -> Option<Content> {
    Some(match data {
        DataRef::Empty => return None,
        DataRef::String(text) => return Content::of_text(text),
        DataRef::SharedString(text) => return Content::of_text(text),
        DataRef::Int(whole) => return Content::of_text(&whole.to_string()),
        DataRef::Float(number) if !number.is_finite() => Content::Error(number.to_string()),
        DataRef::Float(number) if percent => Content::Percent(tidy(number * 100.0)),
        DataRef::Float(number) => Content::Number(*number),
        DataRef::Bool(flag) => Content::Flag(*flag),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => Content::Date,
        DataRef::Error(error) => Content::Error(error.to_string()),
    })
}

/// The visible worksheets.
pub fn read(bytes: &[u8]) -> Result<Vec<Grid>, Msg> {
    inspect(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = book.sheets_metadata().to_vec();
    if sheets.is_empty() {
        return Err(damaged(()));
    }
    sheets.retain(|s| s.typ == SheetType::WorkSheet && s.visible == SheetVisible::Visible);
    if sheets.len() > MOST_SHEETS {
        return Err(Msg::new("sheet.tooManySheets").with("most", MOST_SHEETS));
    }
    let (mut grids, mut budget, mut seen) = (Vec::new(), Budget::default(), 0);
    for sheet in sheets {
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let mut grid = Grid { name: sheet.name, ..Grid::default() };
        let percents: Vec<_> = cells.styles().iter().map(is_percent).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            seen += 1;
            if seen > MOST_CELLS_SEEN {
                return Err(too_many_cells());
            }
            let (row, column) = cell.get_position();
            if let Some(content) = content(cell.get_value(), percents.get(style) == Some(&true)) {
                grid.push((row as usize, column as usize), content, &mut budget)?;
            }
        }
        grids.push(grid);
    }
    Ok(grids)
}
