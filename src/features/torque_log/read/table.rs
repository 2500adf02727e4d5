//! Proposes where the table is in a log's head: its delimiter, its header lines and its first row of data.

use log_scan::{Stamps, cells, day_number, is_missing, number, split_unit};

use super::names::{Meaning, Words, is_unit, split_name};
use crate::base::prelude::*;

/// Of two that fit, the earlier is taken: a comma may be a decimal mark.
const DELIMITERS: [u8; 5] = *b"\t;|, ";
/// The rows that show the table's shape. A preamble has no run of figures as long as the second.
const SHAPE_ROWS: (usize, usize) = (200, 20);
const MOST_COLUMNS: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Number,
    /// A time of day, with or without its date.
    Stamp,
    Date,
    Missing,
    Text,
}

pub(crate) struct Table<'a> {
    pub delimiter: u8,
    pub newline: u8,
    /// The cells of each line above the first row of data.
    pub preamble: Vec<Vec<String>>,
    /// The places in `preamble` of the names, the units and iba's channel numbers.
    pub names: Option<usize>,
    pub units: Option<usize>,
    pub channels: Option<usize>,
    /// The usual number of cells in a row, and what each column mostly holds.
    pub width: usize,
    pub sorts: Vec<Sort>,
    pub rows: Vec<Vec<&'a str>>,
}

/// A cell's figure, and the unit after it.
pub(crate) fn figure_and_unit(cell: &str) -> (&str, &str) {
    let (figure, unit) = cell.split_at(split_unit(cell.as_bytes()).0.len());
    (figure, unit.trim_ascii())
}

impl Sort {
    fn of(text: &str) -> Self {
        let (cell, (figure, unit)) = (text.as_bytes(), figure_and_unit(text));
        // `1/min` is a unit, and no figure.
        let is_unit = || {
            unit.is_empty()
                || !unit.starts_with('/')
                    && (is_unit(unit) || unit.len() <= 3 && text.contains(' '))
        };
        if is_missing(cell) {
            Self::Missing
        } else if number(figure.as_bytes(), None).is_some() && is_unit() {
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

/// Whether a row has a value, and `least` places for one.
fn is_like_data(row: &[&str], least: usize) -> bool {
    let sorts: Vec<_> =
        row.iter().map(|cell| Sort::of(cell)).filter(|sort| *sort != Sort::Text).collect();
    sorts.len() >= least && sorts.iter().any(|sort| sort.is_value())
}

fn has_no_value(row: &[String]) -> bool {
    !row.iter().any(|cell| Sort::of(cell).is_value())
}

/// Of equals, the first.
fn commonest<T: Copy + PartialEq>(items: impl Iterator<Item = T>) -> Option<T> {
    let mut counts: Vec<(T, usize)> = Vec::new();
    for item in items {
        match counts.iter_mut().find(|known| known.0 == item) {
            Some(known) => known.1 += 1,
            None => counts.push((item, 1)),
        }
    }
    counts.into_iter().rev().max_by_key(|known| known.1).map(|known| known.0)
}

fn sorts_of(rows: &[Vec<&str>], width: usize) -> Vec<Sort> {
    let sort = |place: usize| {
        let sorts = rows.iter().filter_map(|row| row.get(place)).map(|cell| Sort::of(cell));
        commonest(sorts.filter(|sort| *sort != Sort::Missing).take(SHAPE_ROWS.0))
    };
    (0..width).map(|place| sort(place).unwrap_or(Sort::Missing)).collect()
}

/// Where spaces part the cells, `[s]` belongs to the name before it.
fn header_cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for cell in cells(line.trim_start_matches('#'), delimiter) {
        match all.last_mut() {
            Some(name)
                if delimiter == b' '
                    && cell.starts_with(['[', '('])
                    && !name.ends_with([']', ')']) =>
            {
                name.extend([" ", cell]);
            }
            _ => all.push(cell.replace("\"\"", "\"")),
        }
    }
    all
}

/// How many of the signals that a log needs a row names. A cell names one at most.
fn signals_named(row: &[impl AsRef<str>]) -> usize {
    let meanings = [Meaning::Time, Meaning::Torque, Meaning::Speed, Meaning::Value];
    let all = row.iter().take(MOST_COLUMNS).map(|cell| Words::of(cell.as_ref()));
    let named = all.filter_map(|words| meanings.iter().position(|meaning| words.has(*meaning)));
    named.fold(0_u8, |found, at| found | 1 << at).count_ones() as usize
}

/// The delimiter, and the rows of data at the end. A header ends them, since a preamble may have numbers too.
fn last_rows<'a>(lines: &[&'a str]) -> Option<(u8, Vec<Vec<&'a str>>)> {
    let filled = || {
        lines.iter().rev().filter(|line| line.contains(char::is_alphanumeric)).take(SHAPE_ROWS.0)
    };
    let rows = |delimiter, least| {
        let all =
            filled().map(|line| cells(line, delimiter)).skip_while(|row| !is_like_data(row, least));
        let all = all.take_while(|row| is_like_data(row, least) || signals_named(row) < 2);
        let mut rows: Vec<_> = all.filter(|row| is_like_data(row, least)).collect();
        rows.reverse();
        (delimiter, rows)
    };
    let tried = DELIMITERS.map(|delimiter| rows(delimiter, 2));
    let most = tried.iter().map(|(_, rows)| rows.len()).max()?;
    // One column of decimal commas has no comma in its name.
    let name = lines.iter().rfind(|line| line.contains(char::is_alphabetic));
    let is_lone = |(_, rows): &(u8, Vec<Vec<&str>>)| {
        let fits = rows.len() > most
            || rows.len() == most
                && name.is_some_and(|name| {
                    !name.contains(',') && signals_named(&cells(name, b' ')) < 2
                });
        fits && rows.iter().all(|row| row.len() == 1 && Sort::of(row[0]) == Sort::Number)
    };
    let parted = tried.into_iter().find(|(_, rows)| 2 * rows.len() > most);
    Some(rows(b'\t', 1)).filter(is_lone).or(parted).filter(|(_, rows)| !rows.is_empty())
}

/// `kNm` of `[kNm]` or of `kNm (Torque)`.
pub(crate) fn unit_in_row(cell: &str) -> &str {
    cell.split(" (").next().unwrap_or(cell).trim_matches(['[', ']', '(', ')', ' '])
}

impl<'a> Table<'a> {
    /// `is_whole` says whether the text is the whole file. `header_row` counts from 1, and 0 is none.
    pub(crate) fn find(
        text: &'a str,
        is_whole: bool,
        header_row: Option<usize>,
    ) -> Result<Self, Msg> {
        let newline = if text.contains('\n') { b'\n' } else { b'\r' };
        let mut lines: Vec<_> =
            text.trim_end_matches(['\0', '\x1a']).split(char::from(newline)).collect();
        let is_binary = |line: &&str| line.contains(|c| c < '\t') || line.starts_with("%PDF");
        if let Some(line) = lines.iter().position(is_binary) {
            return Err(Phrase::LOG_BINARY.with_line(line + 1));
        }
        lines.truncate(lines.len() - usize::from(!is_whole));
        let is_too_wide = |line: &&str| {
            let count = |delimiter: &u8| line.bytes().filter(|byte| byte == delimiter).count();
            line.len() >= MOST_COLUMNS
                && DELIMITERS[..4].iter().any(|one| count(one) >= MOST_COLUMNS)
        };
        let too_wide = |line: usize| Phrase::LOG_TOO_WIDE.with_line(line).with_most(MOST_COLUMNS);
        if let Some(line) = lines.iter().position(is_too_wide) {
            return Err(too_wide(line + 1));
        }
        let below = header_row.unwrap_or(0).min(lines.len());
        let no_rows = || Phrase::LOG_NO_ROWS.with_line(below + 1);
        let (delimiter, last) = last_rows(&lines[below..]).ok_or_else(no_rows)?;
        let width = commonest(last.iter().map(Vec::len)).unwrap_or(1);
        if width > MOST_COLUMNS {
            return Err(too_wide(lines.len()));
        }
        let sorts = sorts_of(&last, width);
        let key = sorts.iter().position(|sort| sort.is_value()).unwrap_or(0);
        let is_data = |row: &[&str]| {
            let is_usual = row.get(key).is_some_and(|cell| Sort::of(cell) == sorts[key]);
            is_usual && row.len() >= width.min(2)
        };
        let all: Vec<_> = lines.iter().map(|line| cells(line, delimiter)).collect();
        let is_run = |at: &usize| {
            let run = all.get(*at..at + SHAPE_ROWS.1);
            run.is_some_and(|run| run.iter().all(|row| row.len() == width && is_data(row)))
        };
        // The data start below the first line that names signals, and at the latest with a long run of rows.
        let run = (below..all.len()).find(is_run).unwrap_or(all.len());
        let header =
            (below..run).find(|at| !is_like_data(&all[*at], 1) && signals_named(&all[*at]) >= 2);
        let first = |from: usize| (from..all.len()).find(|at| is_data(&all[*at]));
        let start = header.and_then(first).or_else(|| first(below)).ok_or_else(no_rows)?;
        let preamble = lines[..start].iter().map(|line| header_cells(line, delimiter)).collect();
        let rows: Vec<_> = all
            .into_iter()
            .skip(start)
            .filter(|row| row.get(key).is_some_and(|cell| !cell.is_empty()) || row.len() == width)
            .collect();
        let (names, units, channels) = (None, None, None);
        let mut table =
            Self { delimiter, newline, preamble, names, units, channels, width, sorts, rows };
        table.find_header(header_row)?;
        Ok(table)
    }

    /// The names are on the last line of text that fills the table's width, preferring one that names a signal.
    fn find_header(&mut self, header_row: Option<usize>) -> Result<(), Msg> {
        let filled =
            self.sorts.iter().rposition(|sort| *sort != Sort::Missing).map_or(0, |last| last + 1);
        let (lines, places) = (&self.preamble, || (0..self.preamble.len()).rev());
        let is_text = |at: &usize| {
            let sorts: Vec<_> = lines[*at].iter().map(|cell| Sort::of(cell)).collect();
            let texts = sorts.iter().filter(|sort| **sort == Sort::Text).count();
            texts >= filled.clamp(1, 2)
                && texts > sorts.iter().filter(|sort| sort.is_value()).count()
        };
        let is_wide = |at: &usize| lines[*at].len() >= filled && is_text(at);
        let is_units = |at: &usize| {
            let units = || lines[*at].iter().map(|cell| unit_in_row(cell));
            let is_name = |cell: &str| Words::of(&split_name(cell).0).has(Meaning::Torque);
            units().any(is_unit) && !units().any(is_name)
        };
        let is_channel = |cell: &String| {
            let inside = cell.strip_prefix('[').and_then(|rest| rest.split_once(']'));
            inside.is_some_and(|(inside, _)| {
                inside.split([':', '.']).all(|part| part.parse::<u32>().is_ok())
            })
        };
        let channels = places()
            .find(|at| filled > 1 && is_wide(at) && lines[*at][1..filled].iter().all(is_channel));
        let could_name = |at: &usize| is_wide(at) && !is_units(at) && has_no_value(&lines[*at]);
        let names = match (header_row, channels) {
            (Some(row), _) => row.checked_sub(1).filter(|at| *at < lines.len()),
            // iba writes the channels, their names and their units, one below the other.
            (_, Some(at)) => {
                Some(at + 1).filter(|at| *at < lines.len() && could_name(at)).or(channels)
            }
            _ => (places().filter(could_name).find(|at| signals_named(&lines[*at]) > 0))
                .or_else(|| places().find(could_name))
                .or_else(|| places().find(is_wide)),
        };
        // A header that is narrower than its rows shows that commas are also decimal marks.
        let is_ragged = |last: &Vec<String>| last.len() < filled && signals_named(last) >= 2;
        if names.is_none() && header_row.is_none() && lines.last().is_some_and(is_ragged) {
            return Err(Phrase::LOG_RAGGED.with_line(lines.len() + 1));
        }
        let is_labelled = |at: &usize| {
            let label = Words::of(lines[*at].first().map_or("", String::as_str));
            label.has(Meaning::Unit) && label.has_only(&[Meaning::Unit, Meaning::Plain])
        };
        let is_below =
            |at: &usize| names.is_some_and(|names| *at > names) && has_no_value(&lines[*at]);
        let units = places()
            .filter(|at| Some(*at) != names && (is_below(at) || is_labelled(at)))
            .find(is_units);
        (self.names, self.units, self.channels) = (names, units, channels);
        let header_width = names.map_or(0, |at| {
            self.preamble[at].iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1)
        });
        self.sorts = sorts_of(&self.rows, header_width.max(filled).min(MOST_COLUMNS));
        Ok(())
    }

    /// The lines that are not scanned. One with a value below the header is, so that no row is lost unseen.
    pub(crate) fn skipped_lines(&self) -> usize {
        let last =
            self.preamble.iter().rposition(|row| has_no_value(row)).max(self.names).max(self.units);
        last.map_or(0, |last| last + 1)
    }

    /// Counted from 1. Without a header, the line of the first row.
    pub(crate) fn header_line(&self) -> usize {
        self.names.unwrap_or(self.preamble.len()) + 1
    }

    /// A cell of the preamble, or nothing.
    pub(crate) fn header_cell(&self, line: Option<usize>, place: usize) -> &str {
        line.and_then(|line| self.preamble.get(line)?.get(place)).map_or("", String::as_str)
    }

    /// The decimals of a row's last cell, if they are always the same. The last row may be cut off.
    pub(crate) fn last_decimals(&self) -> Option<usize> {
        let cells = self.rows.iter().rev().skip(1).filter_map(|row| row.get(self.width - 1));
        let numbers = cells.filter(|cell| number(cell.as_bytes(), None).is_some());
        let all: Vec<_> =
            numbers.map(|cell| cell.bytes().rev().position(|byte| b".,".contains(&byte))).collect();
        (*all.first()?).filter(|first| all.len() > 2 && all.iter().all(|own| *own == Some(*first)))
    }
}
