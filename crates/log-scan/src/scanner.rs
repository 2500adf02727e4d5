//! From pieces of text to rows, and from rows to samples.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::cells::{bare, is_missing, split};
use crate::layout::{Column, Layout, Time};
use crate::marker::{BEYOND_BELIEF, Markers};
use crate::series::{Event, Series};
use crate::stamp::Stamps;
use crate::summary::{Summary, Tally, raise};

/// The step is learnt from this many events.
const FIRST_EVENTS: usize = 4000;
const LONGEST_LINE: usize = 1 << 20;
const MOST_SERIES: usize = 2000;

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
    samples: Samples,
}

/// What the rows have given so far.
#[derive(Default)]
struct Samples {
    stamps: Stamps,
    /// The rows of the torque, the latest one's time, and what is added to the times after a second header.
    rows: usize,
    latest_time: Option<f64>,
    shift: f64,
    /// Of the torque and of the speed.
    markers: [Markers; 2],
    first_events: Vec<Event>,
    series: Option<Series>,
    top_speed: Option<f64>,
    unreadable: Tally,
    drop_outs: Tally,
    /// A line of names that no torque has followed yet, and the first that one has.
    header: Option<usize>,
    second_header: Option<usize>,
    other_series: BTreeSet<Vec<u8>>,
}

fn is_invalid(cell: &[u8]) -> bool {
    let starts =
        |word: &[u8]| cell.get(..word.len()).is_some_and(|own| own.eq_ignore_ascii_case(word));
    cell == b"0" || starts(b"bad") || starts(b"false") || starts(b"invalid")
}

impl Samples {
    fn emit(&mut self, layout: &Layout, event: Event) {
        if let Some(series) = &mut self.series {
            return series.take(event);
        }
        // Rows before the first torque say nothing about the step, so only the first ones and the latest are kept.
        if self.latest_time.is_none() && self.first_events.len() > FIRST_EVENTS / 10 {
            self.first_events.pop();
        }
        self.first_events.push(event);
        if self.first_events.len() >= FIRST_EVENTS {
            self.series = Some(Series::starting_with(&self.first_events, layout.pace));
        }
    }

    fn torque(&mut self, layout: &Layout, time: f64, value: f64, line: usize) -> Result<(), Fault> {
        let (mut time, header) = (time + self.shift, self.header.take());
        self.second_header = self.second_header.or(header);
        if let Some(latest) = self.latest_time.filter(|latest| time < *latest) {
            // A recording that is joined on may start its clock again.
            header.ok_or(Fault::Backwards { line })?;
            (self.shift, time) = (self.shift + latest - time, latest);
        }
        self.latest_time = Some(time);
        self.emit(layout, Event::Torque { time, value, line });
        Ok(())
    }
}

impl Scanner {
    pub fn new(layout: Layout) -> Self {
        let (unfinished, cells, samples) = Default::default();
        Self { layout, unfinished, cells, line: 0, samples }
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

    fn row(&mut self, text: &[u8]) -> Result<(), Fault> {
        self.line += 1;
        let Self { layout, cells, samples, .. } = self;
        let line = self.line;
        if line <= layout.skipped_lines {
            return Ok(());
        }
        split(text, layout.delimiter, cells);
        let cell =
            |place: usize| cells.get(place).map_or(&[][..], |cell| bare(&text[cell.clone()]));
        let series = layout.series.map(cell);
        let is_its_row = |column: &&Column| column.series.as_deref().map(str::as_bytes) == series;
        let (torque, speed) =
            (Some(&layout.torque).filter(is_its_row), layout.speed.as_ref().filter(is_its_row));
        let is_valid = layout.validity.is_none_or(|place| !is_invalid(cell(place)));
        // A cell too many may be half of a number with a decimal comma.
        let is_in_shape = (layout.widths[1]..cells.len()).all(|place| cell(place).is_empty());
        let (time, place) = match &layout.time {
            Time::Number(column) => (column.read(cell), column.place),
            &Time::Stamp { place, date } => {
                let stamp =
                    date.map_or(Stamps::split(cell(place)), |date| (cell(date), cell(place)));
                (samples.stamps.seconds(stamp), place)
            }
            Time::Step(step) => {
                let is_blank = (0..cells.len()).all(|place| cell(place).is_empty());
                ((!is_blank).then_some(samples.rows as f64 * step), layout.torque.place)
            }
        };
        let time = time.filter(|time| is_in_shape && time.abs() < BEYOND_BELIEF);
        let time = time.map(|time| if layout.pace.is_newest_first { -time } else { time });
        if let Some(column) =
            speed.filter(|_| is_valid && (time.is_some() || !layout.is_speed_timed))
            && let Some(value) = column.read(cell)
            && !samples.markers[1].is_marker(value, cell(column.place))
        {
            raise(samples.top_speed.get_or_insert(0.0), value.abs());
            if let Some(time) = time.filter(|_| layout.is_speed_timed) {
                samples.emit(layout, Event::Speed { time: time + samples.shift, value });
            }
        }
        let Some(column) = torque else {
            let series = series.filter(|own| !samples.other_series.contains(*own));
            let is_kept = samples.other_series.len() < MOST_SERIES;
            samples.other_series.extend(series.filter(|_| is_kept).map(Vec::from));
            return Ok(());
        };
        let (value, own) = (column.read(cell), cell(column.place));
        if value.is_none() && text.contains(&0) {
            return Err(Fault::NotText { line });
        }
        let Some(time) = time else {
            // Where each signal has its own clock, the torque's may end before the others.
            if !(cell(place).is_empty() && own.is_empty()) {
                let is_remark = !cell(place).iter().any(u8::is_ascii_digit);
                let is_name = value.is_none() && !is_missing(own) && samples.latest_time.is_some();
                samples.header = samples.header.or(is_name.then_some(line));
                samples.unreadable.add(line);
                samples.emit(
                    layout,
                    Event::Dropped { size: value.map_or(0.0, f64::abs), line, is_remark },
                );
            }
            return Ok(());
        };
        samples.rows += 1;
        match value {
            Some(value) if is_valid && !samples.markers[0].is_marker(value, own) => {
                return samples.torque(layout, time, value, line);
            }
            _ if is_valid && !is_missing(own) => samples.drop_outs.add(line),
            _ => {}
        }
        samples.emit(layout, Event::Missing { time: time + samples.shift, line });
        Ok(())
    }

    /// Whether a last line, which no newline ends, has all that the others have.
    fn is_whole(&mut self, text: &[u8]) -> bool {
        split(text, self.layout.delimiter, &mut self.cells);
        let Some(last) = self.cells.get(self.layout.widths[0] - 1) else { return false };
        let (is_final, last) =
            (self.cells.len() == self.layout.widths[0], bare(&text[last.clone()]));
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
        if is_cut_off {
            let cell = |place: usize| {
                self.cells.get(place).map_or(&[][..], |cell| bare(&last[cell.clone()]))
            };
            let torque = self.layout.torque.read(cell).filter(|_| self.layout.series.is_none());
            let (size, line) = (torque.map_or(0.0, f64::abs), self.line + 1);
            self.samples.emit(&self.layout, Event::Dropped { size, line, is_remark: true });
        } else {
            self.row(&last)?;
        }
        let Samples {
            series,
            first_events,
            top_speed,
            unreadable,
            drop_outs,
            second_header,
            other_series,
            ..
        } = self.samples;
        let series =
            series.unwrap_or_else(|| Series::starting_with(&first_events, self.layout.pace));
        let cut_off = is_cut_off.then_some(self.line + 1);
        Ok(Summary {
            top_speed,
            unreadable,
            drop_outs,
            second_header,
            other_series,
            cut_off,
            ..series.finish()
        })
    }
}
