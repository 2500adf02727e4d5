//! Finds the table in a log's head: its delimiter, its header rows and its first row of data.

use log_scan::{Stamps, cells, day_number, is_missing, number};

use super::names::{Meaning, is_unit, unbracketed};
use crate::base::text::Msg;

/// Of two that fit, the earlier is taken: a comma may be a decimal mark.
const DELIMITERS: [u8; 5] = *b"\t;|, ";
/// The lines at the end of the head that show the table's shape.
const SHAPE_LINES: usize = 200;
/// The rows from which the columns' marks and tags are learnt.
const SAMPLE_ROWS: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Number,
    /// A time of day, with or without its date.
    Stamp,
    Date,
    Missing,
    Text,
}

/// What a line before the data is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Channels,
    Names,
    Units,
    Other,
}

pub struct Table<'a> {
    pub delimiter: u8,
    pub newline: u8,
    /// Counted from 1. Without a header, that of the first row.
    pub header_line: usize,
    pub skipped_lines: usize,
    /// Each may be empty, or shorter than a row.
    pub channels: Vec<String>,
    pub names: Vec<String>,
    pub units: Vec<String>,
    /// What each column mostly holds.
    pub sorts: Vec<Sort>,
    pub rows: Vec<Vec<&'a str>>,
}

impl Sort {
    fn of(cell: &str) -> Self {
        let cell = cell.as_bytes();
        if is_missing(cell) {
            Self::Missing
        } else if number(cell, None).is_some() {
            Self::Number
        } else if Stamps::default().seconds(Stamps::split(cell)).is_some() {
            Self::Stamp
        } else if day_number(cell) == [None; 2] {
            Self::Text
        } else {
            Self::Date
        }
    }

    fn is_value(self) -> bool {
        !matches!(self, Self::Missing | Self::Text)
    }
}

/// Whether a row has a value, and a place for another.
fn is_like_data(row: &[&str]) -> bool {
    let sorts: Vec<_> =
        row.iter().map(|cell| Sort::of(cell)).filter(|sort| *sort != Sort::Text).collect();
    sorts.len() > 1 && sorts.iter().any(|sort| sort.is_value())
}

/// Of equals, the first.
fn commonest<T: Copy + PartialEq>(items: &[T]) -> Option<T> {
    items
        .iter()
        .copied()
        .rev()
        .max_by_key(|item| items.iter().filter(|other| *other == item).count())
}

/// The rows of data at the end, last first. A header ends them, since a preamble may have numbers too.
fn last_rows<'a>(lines: &[&'a str], delimiter: u8) -> Vec<Vec<&'a str>> {
    let mut rows = Vec::new();
    for line in lines.iter().rev().filter(|line| !line.trim().is_empty()).take(SHAPE_LINES) {
        let row = cells(line, delimiter);
        if is_like_data(&row) {
            rows.push(row);
        } else if !rows.is_empty() && score(&header_cells(line, delimiter)) > 1 {
            break;
        }
    }
    rows
}

/// The delimiter, and what each column holds.
fn shape(lines: &[&str]) -> Option<(u8, Vec<Sort>)> {
    let tried = DELIMITERS.map(|delimiter| (delimiter, last_rows(lines, delimiter)));
    let most = tried.iter().map(|(_, rows)| rows.len()).max()?;
    let (delimiter, mut rows) = tried.into_iter().find(|(_, rows)| 2 * rows.len() > most)?;
    // The very last line may be cut off, so it must not win a tie.
    rows.rotate_left(1);
    let width = commonest(&rows.iter().map(Vec::len).collect::<Vec<_>>())?;
    let sort = |place: usize| {
        let sorts = rows.iter().filter_map(|row| row.get(place)).map(|cell| Sort::of(cell));
        commonest(&sorts.filter(|sort| *sort != Sort::Missing).collect::<Vec<_>>())
    };
    Some((delimiter, (0..width).map(|place| sort(place).unwrap_or(Sort::Missing)).collect()))
}

/// iba's `[0:0]` or `[2.1]`.
fn is_channel(cell: &str) -> bool {
    cell.starts_with('[')
        && unbracketed(cell).split([':', '.']).all(|part| part.parse::<u32>().is_ok())
}

/// Where spaces part the cells, `[s]` belongs to the name before it.
fn header_cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for cell in cells(line.trim_start_matches(['#', '\u{feff}']), delimiter) {
        match all.last_mut() {
            Some(name)
                if delimiter == b' '
                    && cell.starts_with(['[', '('])
                    && !name.ends_with([']', ')']) =>
            {
                *name = format!("{name} {cell}");
            }
            _ => all.push(cell.replace("\"\"", "\"")),
        }
    }
    all
}

/// How many of the signals that a log needs a row names.
fn score(row: &[String]) -> usize {
    let named = |meaning: &Meaning| row.iter().any(|cell| meaning.is_in(cell));
    [Meaning::Time, Meaning::Torque, Meaning::Speed, Meaning::Value]
        .iter()
        .filter(|one| named(one))
        .count()
}

impl<'a> Table<'a> {
    /// `is_whole` says whether the text is the whole file.
    pub fn find(text: &'a str, is_whole: bool) -> Result<Self, Msg> {
        let newline = if text.contains('\n') { b'\n' } else { b'\r' };
        let mut lines: Vec<_> =
            text.trim_end_matches(['\0', '\x1a']).split(char::from(newline)).collect();
        let is_binary = |line: &&str| line.contains(|c| c < '\t') || line.starts_with("%PDF");
        if let Some(line) = lines.iter().position(is_binary) {
            return Err(Msg::new("log.binary").with("line", line + 1));
        }
        lines.truncate(lines.len() - usize::from(!is_whole));
        let Some((delimiter, sorts)) = shape(&lines) else {
            let lone = lines.iter().position(|line| Sort::of(line.trim()).is_value());
            let cause = Msg::new(if lone.is_some() { "log.oneColumn" } else { "log.noRows" });
            return Err(cause.with("line", lone.unwrap_or(0) + 1));
        };
        let (channels, names, units, rows) = Default::default();
        let mut table = Self {
            delimiter,
            newline,
            header_line: 0,
            skipped_lines: 0,
            channels,
            names,
            units,
            sorts,
            rows,
        };
        table.read_header(&lines);
        let rows = lines[table.skipped_lines..].iter().map(|line| cells(line, delimiter));
        table.rows = rows.filter(|row| table.holds(row)).take(SAMPLE_ROWS).collect();
        if table.names.is_empty() {
            table.header_line = table.skipped_lines + 1;
        } else if table.names.len() < table.filled_width() {
            return Err(Msg::new("log.ragged").with("line", table.skipped_lines + 1));
        }
        Ok(table)
    }

    /// The columns up to the last that holds anything.
    fn filled_width(&self) -> usize {
        self.sorts.iter().rposition(|sort| *sort != Sort::Missing).map_or(0, |last| last + 1)
    }

    /// Whether a row is one of data: its first value is of the usual sort.
    fn holds(&self, row: &[&str]) -> bool {
        let first = self.sorts.iter().position(|sort| sort.is_value()).unwrap_or(0);
        row.len() > 1 && row.get(first).is_some_and(|cell| Sort::of(cell) == self.sorts[first])
    }

    /// What a line before the data is, given the header so far.
    fn role(&self, row: &[String], line: usize, follows_data: bool) -> Role {
        let rest = || row.iter().skip(1).filter(|cell| !cell.is_empty());
        let is_wide = row.len() >= self.filled_width() && rest().next().is_some();
        let has_units = is_wide
            && 2 * rest().filter(|cell| is_unit(unbracketed(cell))).count() >= rest().count();
        // iba writes the channels, their names and their units, one below the other.
        if !self.channels.is_empty() {
            return match (line == self.header_line + 1, self.names == self.channels) {
                (true, true) if is_wide && !has_units => Role::Names,
                (true, _) if is_wide => Role::Units,
                _ => Role::Other,
            };
        }
        let (own, best) = (score(row), score(&self.names));
        let is_better = if follows_data || !is_wide { own > best } else { own >= best };
        if is_wide && rest().all(|cell| is_channel(cell)) {
            Role::Channels
        } else if has_units
            && !follows_data
            && !self.names.is_empty()
            && !row.iter().any(|cell| Meaning::Torque.is_in(cell))
        {
            Role::Units
        // A header that is narrower than its rows shows that commas are also decimal marks.
        } else if is_better
            && (is_wide || self.delimiter == b',')
            && !row.iter().any(|cell| Sort::of(cell).is_value())
        {
            Role::Names
        } else {
            Role::Other
        }
    }

    /// Takes the best row of names before the data, and the units below it.
    fn read_header(&mut self, lines: &[&str]) {
        let (mut first_row, mut run) = (None, 0);
        for (text, line) in lines.iter().zip(1..).take(SAMPLE_ROWS) {
            if self.holds(&cells(text, self.delimiter)) {
                first_row.get_or_insert(line);
                run += 1;
                // A preamble may have rows of numbers too, but no long run of them.
                if run > SHAPE_LINES {
                    break;
                }
                continue;
            }
            run = 0;
            let row = header_cells(text, self.delimiter);
            match self.role(&row, line, first_row.is_some()) {
                Role::Units if self.units.is_empty() => {
                    self.units = row.iter().map(|cell| unbracketed(cell).into()).collect();
                }
                role @ (Role::Channels | Role::Names) => {
                    if role == Role::Channels {
                        self.channels.clone_from(&row);
                    }
                    (self.names, self.units, self.header_line, first_row) =
                        (row, Vec::new(), line, None);
                }
                Role::Units | Role::Other => {}
            }
        }
        self.skipped_lines = first_row.map_or(self.header_line, |line| line - 1);
    }

    /// A column's cells.
    pub fn column(&self, place: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().filter_map(move |row| row.get(place).copied())
    }
}
