//! From pieces of text to rows, and from rows to samples.

use std::ops::Range;

use crate::cells::{bare, is_missing, split};
use crate::layout::{Column, Layout, Signals, Time};
use crate::number::number;
use crate::series::{Event, Series};
use crate::stamp::Stamps;
use crate::summary::{Summary, Tally};

/// The step is learnt from this many events.
const FIRST_EVENTS: usize = 4000;
const LONGEST_LINE: usize = 1 << 20;
/// No torque, speed or time is as large; recorders write such values for "invalid".
const BEYOND_BELIEF: f64 = 1e15;

/// Why a log cannot be read on. Lines count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Backwards {
        line: usize,
    },
    /// It holds a zero byte, or has no end.
    NotText {
        line: usize,
    },
}

pub struct Scanner {
    layout: Layout,
    /// The start of a line whose end has not come yet.
    unfinished: Vec<u8>,
    cells: Vec<Range<usize>>,
    line: usize,
    stamps: Stamps,
    latest_time: f64,
    first_events: Vec<Event>,
    series: Option<Series>,
    unreadable: Tally,
}

/// What a cell of a signal holds.
#[derive(Clone, Copy)]
enum Value {
    Number(f64),
    Missing,
    Unreadable,
}

fn value(cell: &[u8], column: Column) -> Value {
    match number(cell, column.mark) {
        Some(number) if number.abs() < BEYOND_BELIEF => Value::Number(number),
        None if is_missing(cell) => Value::Missing,
        _ => Value::Unreadable,
    }
}

impl Scanner {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            unfinished: Vec::new(),
            cells: Vec::new(),
            line: 0,
            stamps: Stamps::default(),
            latest_time: f64::MIN,
            first_events: Vec::new(),
            series: None,
            unreadable: Tally::default(),
        }
    }

    /// Takes the next piece of the text, which may end anywhere.
    pub fn push(&mut self, mut text: &[u8]) -> Result<(), Fault> {
        let newline = self.layout.newline;
        while let Some(end) = text.iter().position(|byte| *byte == newline) {
            if self.unfinished.is_empty() {
                self.row(&text[..end])?;
            } else {
                let joined = [&std::mem::take(&mut self.unfinished), &text[..end]].concat();
                self.row(&joined)?;
            }
            text = &text[end + 1..];
        }
        self.unfinished.extend(text);
        if self.unfinished.len() > LONGEST_LINE {
            return Err(Fault::NotText { line: self.line + 1 });
        }
        Ok(())
    }

    fn emit(&mut self, event: Event) {
        if let Some(series) = &mut self.series {
            return series.take(event);
        }
        // Rows before the first torque say nothing about the step, so only the latest of a kind is kept.
        let has_torque =
            |events: &[Event]| events.iter().any(|one| matches!(one, Event::Torque { .. }));
        if self.first_events.len() > 2 && !has_torque(&self.first_events) {
            self.first_events.remove(1);
        }
        self.first_events.push(event);
        if self.first_events.len() >= FIRST_EVENTS {
            self.series = Some(Series::starting_with(&self.first_events));
        }
    }

    fn row(&mut self, text: &[u8]) -> Result<(), Fault> {
        self.line += 1;
        if self.line <= self.layout.skipped_lines {
            return Ok(());
        }
        split(text, self.layout.delimiter, &mut self.cells);
        let (line, cells) = (self.line, &self.cells);
        let cell =
            |place: usize| cells.get(place).map_or(&[][..], |cell| bare(&text[cell.clone()]));
        let read = |column: Column| value(cell(column.place), column);
        let (torque, speed) = match &self.layout.signals {
            Signals::Columns { torque, speed } => (Some(read(*torque)), speed.map(read)),
            Signals::Tags { name, value, validity, torque, speed } => {
                let is_valid = validity.is_none_or(|place| cell(place) != b"0");
                let of = |tag: &String| {
                    (cell(*name) == tag.as_bytes())
                        .then(|| if is_valid { read(*value) } else { Value::Missing })
                };
                match (of(torque), speed.as_ref().and_then(of)) {
                    (None, None) => return Ok(()),
                    found => found,
                }
            }
        };
        let time = match self.layout.time {
            Time::Number(column, unit) => {
                number(cell(column.place), column.mark).map(|time| time * unit)
            }
            Time::Stamp { place, date: None } => self.stamps.seconds(Stamps::split(cell(place))),
            Time::Stamp { place, date: Some(date) } => {
                self.stamps.seconds((cell(date), cell(place)))
            }
        };
        // A cell too many may be half of a number with a decimal comma.
        let is_in_shape = (self.layout.width..cells.len()).all(|place| cell(place).is_empty());
        let Some(time) = time.filter(|time| is_in_shape && time.abs() < BEYOND_BELIEF) else {
            let is_blank = (0..cells.len()).all(|place| cell(place).is_empty());
            return if is_blank { Ok(()) } else { self.skip(text) };
        };
        if let Some(Value::Number(speed)) = speed {
            self.emit(Event::Speed { time, value: speed * self.layout.scales[1] });
        }
        match torque {
            Some(_) if time < self.latest_time => return Err(Fault::Backwards { line }),
            Some(Value::Number(torque)) => {
                self.latest_time = time;
                self.emit(Event::Torque { time, value: torque * self.layout.scales[0], line });
            }
            Some(Value::Missing) => self.emit(Event::Missing { line }),
            Some(Value::Unreadable) => self.skip(text)?,
            None => {}
        }
        Ok(())
    }

    #[cold]
    fn skip(&mut self, text: &[u8]) -> Result<(), Fault> {
        if text.contains(&0) {
            return Err(Fault::NotText { line: self.line });
        }
        self.unreadable.add(self.line);
        self.emit(Event::Missing { line: self.line });
        Ok(())
    }

    /// Whether a last line, which no newline ends, has all that the others have.
    fn is_whole(&mut self, text: &[u8]) -> bool {
        split(text, self.layout.delimiter, &mut self.cells);
        let Some(last) = self.cells.get(self.layout.width - 1) else { return false };
        let (is_final, last) = (self.cells.len() == self.layout.width, bare(&text[last.clone()]));
        let decimals = last.iter().rev().position(|byte| b".,".contains(byte)).unwrap_or(0);
        let is_short =
            self.layout.last_decimals.is_some_and(|usual| decimals < usual && !is_missing(last));
        let is_open = text.iter().fold(false, |is_open, byte| is_open != (*byte == b'"'));
        !(is_open || is_final && (is_short || matches!(last, [] | [.., b'-' | b'+' | b'.' | b','])))
    }

    pub fn finish(mut self) -> Result<Summary, Fault> {
        let mut last = std::mem::take(&mut self.unfinished);
        while last.pop_if(|byte| b"\0\x1a\r ".contains(byte)).is_some() {}
        let is_cut_off = !last.trim_ascii().is_empty() && !self.is_whole(&last);
        if !is_cut_off {
            self.row(&last)?;
        }
        let series = self.series.unwrap_or_else(|| Series::starting_with(&self.first_events));
        let cut_off = is_cut_off.then_some(self.line + 1);
        Ok(Summary { unreadable: self.unreadable, cut_off, ..series.finish() })
    }
}
