//! A sheet as the cells that hold something, so that one far cell costs no more than a near one.

use std::collections::BTreeMap;

use crate::quantity::decimal;
use crate::text::Msg;

/// Room for the most stands with every field filled in.
const MOST_CELLS: usize = 500_000;
/// The most that a workbook may unpack to, and the most text in its cells.
const MOST_UNPACKED_MB: usize = 50;
pub const MOST_UNPACKED: usize = MOST_UNPACKED_MB << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Text(String),
    Number(f64),
    /// As shown: 60 for 60 %.
    Percent(f64),
    Flag(bool),
    Date,
    Error(String),
}

/// A row and a column, from 0.
pub type Place = (usize, usize);

#[derive(Default)]
pub struct Grid {
    pub name: String,
    pub cells: Vec<(Place, Content)>,
    /// For delimited text: how many cells each row has, empty ones included.
    pub widths: BTreeMap<usize, usize>,
    /// Whether it was in a Windows code page, and whether that is in doubt.
    pub legacy: bool,
    pub doubtful: bool,
}

/// A row, or a column where the stands run across.
pub struct Line<'a> {
    pub at: usize,
    pub cells: Vec<(usize, &'a Content)>,
}

/// What one file has used of the caps.
#[derive(Default)]
pub struct Budget {
    cells: usize,
    text: usize,
}

pub fn too_many_cells() -> Msg {
    Msg::new("sheet.tooManyCells").with("most", MOST_CELLS)
}

pub fn too_large_unpacked() -> Msg {
    Msg::new("sheet.tooLargeUnpacked").with("most", MOST_UNPACKED_MB)
}

/// A column's name in a spreadsheet: A, B, … AA.
pub fn letters(column: usize) -> String {
    let last = ('A'..='Z').nth(column % 26).unwrap_or('A');
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

impl Content {
    /// Text without the spaces and invisible marks around it, if any is left.
    pub fn of_text(text: &str) -> Option<Self> {
        let unseen =
            |c: char| c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}');
        Some(text.trim_matches(unseen))
            .filter(|text| !text.is_empty())
            .map(|t| Self::Text(t.into()))
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn shown(&self) -> String {
        match self {
            Self::Text(text) | Self::Error(text) => text.clone(),
            Self::Number(number) => decimal::write(*number, 15),
            Self::Percent(number) => decimal::write(*number, 15) + "%",
            Self::Flag(flag) => flag.to_string(),
            Self::Date => String::new(),
        }
    }
}

impl Grid {
    pub fn push(&mut self, place: Place, content: Content, budget: &mut Budget) -> Result<(), Msg> {
        budget.cells += 1;
        budget.text += content.text().map_or(0, str::len);
        if budget.cells > MOST_CELLS {
            return Err(too_many_cells());
        }
        if budget.text > MOST_UNPACKED {
            return Err(too_large_unpacked());
        }
        self.cells.push((place, content));
        Ok(())
    }

    /// The rows that hold something, or with `across` the columns.
    pub fn lines(&self, across: bool) -> Vec<Line<'_>> {
        let mut lines = BTreeMap::<_, Vec<_>>::new();
        for &((row, column), ref content) in &self.cells {
            let (line, position) = if across { (column, row) } else { (row, column) };
            lines.entry(line).or_default().push((position, content));
        }
        let line = |(at, mut cells): (usize, Vec<_>)| {
            cells.sort_by_key(|cell: &(usize, _)| cell.0);
            Line { at, cells }
        };
        lines.into_iter().map(line).collect()
    }
}

impl<'a> Line<'a> {
    pub fn get(&self, position: usize) -> Option<&'a Content> {
        let at = self.cells.binary_search_by_key(&position, |cell| cell.0).ok()?;
        Some(self.cells[at].1)
    }
}
