//! CSV, TSV and pasted cells.

use super::grid::{Budget, Content, Grid};
use super::tabbed;
use crate::base::prelude::*;

const DELIMITERS: [u8; 4] = *b"\t;,|";
/// The rows that are tried with each delimiter.
const TRIED: usize = 100;

/// Whether a spreadsheet would take the text for a formula, but for any apostrophes before it.
pub(crate) fn is_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// Takes off what keeps a cell as text in a spreadsheet (`'=1+1`, `="007"`).
fn unguarded(text: &str) -> &str {
    let marked = text.strip_prefix('\'').filter(|rest| is_like_formula(rest));
    let quoted = || text.strip_prefix("=\"")?.strip_suffix('"').filter(|rest| !rest.contains('"'));
    marked.or_else(quoted).unwrap_or(text)
}

/// Drops the spaces in `a, "b"`, which would make the quotes part of the cell.
fn tightened(text: &str, delimiter: char) -> String {
    let (mut tight, mut quoted, mut at_start) = (String::with_capacity(text.len()), false, true);
    let mut letters = text.chars().peekable();
    while let Some(c) = letters.next() {
        match c {
            ' ' if at_start => continue,
            '"' if quoted && letters.next_if_eq(&'"').is_some() => tight.push('"'),
            '"' => quoted = at_start,
            _ => {}
        }
        at_start = !quoted && (c == delimiter || c == '\n');
        tight.push(c);
    }
    // No text holds a zero, so one can mark a quote that was never closed.
    tight + if quoted { "\0" } else { "" }
}

fn add_row<'a>(
    grid: &mut Grid,
    row: usize,
    cells: impl ExactSizeIterator<Item = &'a str>,
    budget: &mut Budget,
) -> Result<(), Msg> {
    let width = cells.len();
    for (column, text) in cells.enumerate() {
        if let Some(content) = Content::of_text(unguarded(text)) {
            grid.widths.insert(row, width);
            grid.push((row, column), content, budget)?;
        }
    }
    Ok(())
}

/// Adds up to `most_rows` filled rows from `row` on. They are numbered as a spreadsheet would: empty
/// ones count, and a cell's own line breaks do not.
fn split(
    text: &str,
    delimiter: u8,
    (mut row, most_rows): (usize, usize),
    grid: &mut Grid,
    budget: &mut Budget,
) -> Result<(), Msg> {
    if delimiter == b'\t' {
        let mut rows = (row..).zip(tabbed::rows(text));
        while let Some((row, cells)) = rows.next().filter(|_| grid.widths.len() < most_rows) {
            add_row(grid, row, cells.iter().map(|cell| &**cell), budget)?;
        }
        return Ok(());
    }
    let text = tightened(text, delimiter.into());
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(delimiter);
    let (mut reader, mut record) = (reader.from_reader(text.as_bytes()), csv::StringRecord::new());
    while grid.widths.len() < most_rows && reader.read_record(&mut record).unwrap_or(false) {
        let start = record.position().and_then(|at| usize::try_from(at.byte()).ok()).unwrap_or(0);
        row += text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        if record.as_slice().ends_with('\0') {
            return Err(Phrase::SHEET_OPEN_QUOTE.with_row(row + 1));
        }
        add_row(grid, row, (0..record.len()).map(|at| &record[at]), budget)?;
        row += 1;
    }
    Ok(())
}

/// The delimiter of a first line such as `sep=;`.
fn declared(line: &str) -> Option<u8> {
    match line.trim_start_matches('"').as_bytes().split_at_checked(4)? {
        (key, [delimiter, rest @ ..]) if key.eq_ignore_ascii_case(b"sep=") => {
            let bare = rest.iter().all(|byte| byte == delimiter || b"\" ".contains(byte));
            (bare && delimiter.is_ascii()).then_some(*delimiter)
        }
        _ => None,
    }
}

/// The delimiter that gives the best header; of equals, the one that gives most cells.
fn likeliest(text: &str, header_score: fn(&Grid) -> usize) -> u8 {
    let rank = |delimiter: &u8| {
        // The cells before a fault still count, so that the fault is reported for the right delimiter.
        let mut grid = Grid::default();
        _ = split(text, *delimiter, (0, TRIED), &mut grid, &mut Budget::default());
        // One column is no table, however much its lines resemble a header.
        let is_split = grid.widths.values().any(|width| *width > 1);
        let score = if is_split { header_score(&grid) } else { 0 };
        (score, if score == 0 { grid.cells.len() } else { 0 })
    };
    // All that the text lacks leave it in one column, so the first of them stands for the rest.
    let occurs = |delimiter: &u8| text.as_bytes().contains(delimiter);
    let absent = DELIMITERS.into_iter().find(|delimiter| !occurs(delimiter));
    let tried = DELIMITERS.into_iter().filter(|one| Some(*one) == absent || occurs(one));
    tried.rev().max_by_key(rank).unwrap_or(b',')
}

pub(crate) fn read(
    text: &str,
    header_score: fn(&Grid) -> usize,
    budget: &mut Budget,
) -> Result<Grid, Msg> {
    if text.bytes().all(|byte| byte.is_ascii_whitespace() || DELIMITERS.contains(&byte)) {
        return Ok(Grid::default());
    }
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let (text, delimiter, row) = match declared(first) {
        Some(delimiter) => (rest, delimiter, 1),
        None => (text, likeliest(text, header_score), 0),
    };
    let mut grid = Grid::default();
    split(text, delimiter, (row, usize::MAX), &mut grid, budget).map(|()| grid)
}
