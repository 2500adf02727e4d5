//! A sheet as the cells that hold something, so that one far cell costs no more than a near one.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::base::prelude::*;

/// Room for the most stands with every field filled in.
pub(crate) const MOST_CELLS: usize = 500_000;
/// In characters.
const LONGEST_CELL: usize = 5000;
/// In filled cells. It has room for the most stands side by side, and their headers.
const WIDEST_ROW: usize = 6000;
/// The cells of each line that are looked up as headers.
pub(crate) const LOOKED_UP: usize = 300;
/// The most that a workbook may unpack to, and the most text in its cells.
const MOST_UNPACKED_MB: usize = 50;
pub(crate) const MOST_UNPACKED: usize = MOST_UNPACKED_MB << 20;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    Text(String),
    Number(f64),
    /// As shown: 60 for 60 %.
    Percent(f64),
    /// A number shown as a fraction.
    Fraction(f64),
    /// A number with the words that its format adds: `7.5 MW`. Its mark is a point in any list.
    Formatted(String),
    /// Text of which a part is struck out.
    Revised {
        struck: String,
        kept: String,
    },
    Flag(bool),
    Date,
    Error(String),
    /// A formula whose value was never saved.
    Unsaved,
}

/// A row and a column, from 0.
pub(crate) type Place = (usize, usize);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cell {
    pub content: Content,
    pub struck: bool,
    /// Where it stands in the file: for a merged cell, the first of those that it covers.
    pub origin: Place,
}

/// A merged cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Area {
    pub first: Place,
    pub last: Place,
}

/// Some rows, or some columns.
#[derive(Clone, Debug, Default)]
pub(crate) struct Spans(BTreeMap<usize, usize>);

#[derive(Default)]
pub(crate) struct Grid {
    pub name: String,
    pub cells: BTreeMap<Place, Cell>,
    pub merges: Vec<Area>,
    pub hidden: bool,
    pub hidden_rows: Spans,
    pub hidden_columns: Spans,
    /// For delimited text: how many cells each row has, empty ones included.
    pub widths: BTreeMap<usize, usize>,
    /// How many cells have been put into each row.
    pub filled: BTreeMap<usize, usize>,
}

/// A row, or a column where the stands run across.
#[derive(Clone)]
pub(crate) struct Line<'a> {
    pub at: usize,
    pub cells: Vec<(usize, &'a Cell)>,
}

/// What one file has used of the caps.
#[derive(Default)]
pub(crate) struct Budget {
    cells: usize,
    text: usize,
    /// The bytes of stored text that were read to make the cells.
    stored_text: usize,
}

pub(crate) fn too_many_cells() -> Msg {
    Phrase::SHEET_TOO_MANY_CELLS.with_most(MOST_CELLS)
}

pub(crate) fn too_large_unpacked() -> Msg {
    Phrase::SHEET_TOO_LARGE_UNPACKED.with_most(MOST_UNPACKED_MB)
}

/// A column's name in a spreadsheet: A, B, … AA.
pub(crate) fn letters(column: usize) -> String {
    let last = ('A'..='Z').nth(column % 26).unwrap_or('A');
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// Text without the spaces and invisible marks around it.
pub(crate) fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}')
    })
}

impl Content {
    /// `None` for blank text.
    pub(crate) fn of_text(text: &str) -> Option<Self> {
        Some(trimmed(text)).filter(|text| !text.is_empty()).map(|text| Self::Text(text.into()))
    }

    /// The words of a cell that holds some. Of revised text, those that still stand.
    pub(crate) fn text(&self) -> Option<&str> {
        if let Self::Text(text) | Self::Revised { kept: text, .. } = self {
            Some(text)
        } else {
            None
        }
    }

    pub(crate) fn shown(&self) -> String {
        match self {
            Self::Text(text)
            | Self::Error(text)
            | Self::Formatted(text)
            | Self::Revised { kept: text, .. } => text.clone(),
            Self::Fraction(number)
                if (0.0..1.0).contains(number) && decimal::tidy(1.0 / number).fract() == 0.0 =>
            {
                format!("1/{}", decimal::write(1.0 / number, 0))
            }
            Self::Number(number) | Self::Fraction(number) => decimal::write(*number, 15),
            Self::Percent(number) => decimal::write(*number, 15) + "%",
            Self::Flag(flag) => flag.to_string(),
            Self::Date | Self::Unsaved => String::new(),
        }
    }

    fn texts(&self) -> [&str; 2] {
        match self {
            Self::Text(text) | Self::Error(text) | Self::Formatted(text) => [text, ""],
            Self::Revised { struck, kept } => [struck, kept],
            _ => ["", ""],
        }
    }
}

impl Spans {
    pub(crate) fn add(&mut self, span: RangeInclusive<usize>) {
        let last = self.0.entry(*span.start()).or_default();
        *last = (*last).max(*span.end());
    }

    pub(crate) fn contains(&self, at: usize) -> bool {
        self.0.range(..=at).next_back().is_some_and(|(_, last)| at <= *last)
    }
}

impl Budget {
    /// Counts a cell that holds so many bytes of text.
    pub(crate) fn spend(&mut self, text: usize) -> Result<(), Msg> {
        self.cells += 1;
        self.text += text;
        if self.cells > MOST_CELLS {
            Err(too_many_cells())
        } else if self.text > MOST_UNPACKED {
            Err(too_large_unpacked())
        } else {
            Ok(())
        }
    }

    /// Counts bytes of stored text, which may show as less.
    pub(crate) fn spend_text(&mut self, stored: usize) -> Result<(), Msg> {
        self.stored_text += stored;
        if self.stored_text > MOST_UNPACKED { Err(too_large_unpacked()) } else { Ok(()) }
    }
}

impl Grid {
    /// An address, with the sheet's name if it has one.
    fn named(&self, address: String) -> String {
        if self.name.is_empty() { address } else { format!("{address} ({})", excerpt(&self.name)) }
    }

    pub(crate) fn limit_length(&self, (row, column): Place, content: &Content) -> Result<(), Msg> {
        if content.texts().into_iter().flat_map(str::chars).nth(LONGEST_CELL).is_none() {
            return Ok(());
        }
        let cell = self.named(format!("{}{}", letters(column), row.saturating_add(1)));
        Err(Phrase::SHEET_LONG_CELL.with_cell(cell).with_most(LONGEST_CELL))
    }

    /// Every format adds its cells here, so the limits hold for all.
    pub(crate) fn put(&mut self, place: Place, cell: Cell, budget: &mut Budget) -> Result<(), Msg> {
        self.limit_length(place, &cell.content)?;
        budget.spend(cell.content.texts().map(str::len).iter().sum())?;
        let filled = self.filled.entry(place.0).or_default();
        *filled += usize::from(self.cells.insert(place, cell).is_none());
        if *filled > WIDEST_ROW {
            let row = self.named(place.0.saturating_add(1).to_string());
            return Err(Phrase::SHEET_WIDE_ROW.with_row(row).with_most(WIDEST_ROW));
        }
        Ok(())
    }

    pub(crate) fn merge(
        &mut self,
        first: Place,
        last: Place,
        budget: &mut Budget,
    ) -> Result<(), Msg> {
        self.merges.push(Area { first, last });
        budget.spend(0)
    }

    /// Adds a cell that is not struck out.
    pub(crate) fn push(
        &mut self,
        place: Place,
        content: Content,
        budget: &mut Budget,
    ) -> Result<(), Msg> {
        self.put(place, Cell { content, struck: false, origin: place }, budget)
    }

    /// Lines of text with commas between their cells.
    #[cfg(test)]
    pub(crate) fn sample(text: &str) -> Self {
        let mut grid = Self::default();
        for (row, line) in text.lines().enumerate() {
            for (column, content) in line
                .split(',')
                .enumerate()
                .filter_map(|(at, text)| Some((at, Content::of_text(text)?)))
            {
                grid.push((row, column), content, &mut Budget::default()).unwrap();
            }
        }
        grid
    }

    /// The rows that hold something, or with `across` the columns.
    pub(crate) fn lines(&self, across: bool) -> Vec<Line<'_>> {
        let mut lines = BTreeMap::<_, Vec<_>>::new();
        for (&(row, column), cell) in &self.cells {
            let (line, position) = if across { (column, row) } else { (row, column) };
            lines.entry(line).or_default().push((position, cell));
        }
        lines.into_iter().map(|(at, cells)| Line { at, cells }).collect()
    }
}

impl<'a> Line<'a> {
    pub(crate) fn cell(&self, position: usize) -> Option<&'a Cell> {
        let at = self.cells.binary_search_by_key(&position, |cell| cell.0).ok()?;
        Some(self.cells[at].1)
    }

    pub(crate) fn get(&self, position: usize) -> Option<&'a Content> {
        self.cell(position).map(|cell| &cell.content)
    }

    /// The text of its only cell, merged or not.
    pub(crate) fn lone_text(&self) -> Option<&'a str> {
        let first = self.cells.first()?.1;
        first.content.text().filter(|_| self.cells.iter().all(|cell| cell.1.origin == first.origin))
    }
}
