//! What a log comes to. Torques are scaled as the layout says, and times are in seconds.

use std::collections::BTreeSet;

use crate::shape::Shape;

#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub samples: usize,
    /// The usual time between samples; the longest, where it changes. Zero with one sample.
    pub step: f64,
    pub duration: f64,
    /// The largest |T|, and its line.
    pub peak: f64,
    pub peak_line: usize,
    /// The least and the greatest torque, with their signs.
    pub extremes: [f64; 2],
    pub peak_time: f64,
    /// The largest mean of |T| over one second.
    pub continuous: f64,
    /// ∛(Σ|T|³·n·t / Σn·t). Without a speed, n counts as constant.
    pub cubic_mean: f64,
    /// Σn·t / Σt, where the speed is known throughout.
    pub mean_speed: Option<f64>,
    pub top_speed: Option<f64>,
    /// In the order of their ranges.
    pub rainflow: Vec<Cycles>,
    /// The least and the greatest torque in each band of time; `None` in a gap.
    pub envelope: Vec<Option<[f64; 2]>>,
    pub band: f64,
    /// The slots with the highest peaks, highest first.
    pub slots: Vec<Slot>,
    /// The highest peaks that a steady torque follows, in the order of time.
    pub bites: Vec<Bite>,
    pub gaps: Tally,
    pub gap_time: f64,
    /// Rows that are left out.
    pub unreadable: Tally,
    /// The largest |T| in or next to a gap or such a row, and its line.
    pub beside_loss: (f64, usize),
    /// The largest |T| in a remark before or after the data or in a cut-off line, and its line.
    pub outside: (f64, usize),
    /// Torques that are a marker or no number.
    pub drop_outs: Tally,
    /// The first line of names between rows of data.
    pub second_header: Option<usize>,
    /// The series that were not read.
    pub other_series: BTreeSet<Vec<u8>>,
    pub shape: Shape,
    /// Rows with the time of the row before.
    pub repeated: Tally,
    /// A last line that was left out.
    pub cut_off: Option<usize>,
}

/// How often something happened, and on which line first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub count: usize,
    pub first_line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cycles {
    pub range: f64,
    pub count: f64,
}

/// A tenth of a second, or one sample if that is longer.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slot {
    pub start: f64,
    pub length: f64,
    /// The largest |T|.
    pub peak: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bite {
    pub time: f64,
    pub peak: f64,
    /// The median |T| from 0.3 s to 1 s after the peak.
    pub steady: f64,
}

/// Of two torques, each with its line.
pub(crate) fn keep_larger(largest: &mut (f64, usize), other: (f64, usize)) {
    if other.0 > largest.0 {
        *largest = other;
    }
}

/// Faster in wasm than `f64::max`, which is a call there.
pub(crate) fn raise(most: &mut f64, value: f64) {
    if value > *most {
        *most = value;
    }
}

impl Summary {
    /// Turns a log that was read newest first into the order of time. Its bites were sought on the wrong side, and go.
    pub(crate) fn mirror(&mut self, last_time: f64) {
        self.peak_time = last_time - self.peak_time;
        self.envelope.reverse();
        for slot in &mut self.slots {
            slot.start = self.duration - slot.start - slot.length;
        }
        self.bites.clear();
    }
}

impl Tally {
    pub(crate) fn add(&mut self, line: usize) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }
}
