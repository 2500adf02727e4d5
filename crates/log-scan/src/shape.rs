//! What the values say about their recorder: how often it really measured, and whether it ran into its limit.

use crate::ceiling::Ceiling;
use crate::summary::keep_larger;

/// A run of equal values counts as flat from this many samples on.
const FLAT: usize = 3;
/// Rounding moves a change of slope by up to this many of the smallest changes.
const ROUNDING: f64 = 2.5;
/// A value below this share of the peak is idling, where long runs are ordinary.
const IDLE: f64 = 0.1;
/// No bar leaves and bites again within this many seconds.
const LONGEST_HOLE: f64 = 0.2;

/// The shortest time between events of one kind.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spacing {
    pub shortest: Option<f64>,
    /// The events that a synthetic square wave would not have.
    pub count: usize,
    latest: Option<f64>,
}

/// The runs of equal samples at the peak.
#[derive(Clone, Copy, Debug, Default)]
pub struct Top {
    pub longest_run: usize,
    /// Of the steepest flat run that a slope leads to or from: how much lower the torque is within two samples on both sides.
    pub drop: f64,
    pub samples: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Shape {
    /// Changes of value, and changes of slope.
    pub changes: Spacing,
    pub corners: Spacing,
    pub smallest_change: f64,
    /// The number of changes, their sum, and those that turn back at once by more than rounding.
    pub moves: usize,
    pub travel: f64,
    pub jitters: usize,
    pub top: Top,
    pub ceiling: Ceiling,
    /// The longest run of equal samples under load, below the peak.
    pub longest_other_run: usize,
    /// The largest torque on both sides of a brief run of exact zeros, and the line after that run.
    pub hole: (f64, usize),
    peak: f64,
    /// The last sample and the one before it.
    recent: [f64; 2],
    earlier_level: f64,
    was_corner: bool,
    run: usize,
    /// The rise to the current run, and whether that was a slope.
    entry: (f64, bool),
    /// The same for a flat run at the peak that has just ended, with its samples.
    leaving: Option<((f64, bool), usize)>,
}

impl Spacing {
    fn add(&mut self, time: f64, counts: bool) {
        let since = self.latest.replace(time).map(|latest| time - latest);
        if self.shortest.is_none() || since < self.shortest {
            self.shortest = since;
        }
        self.count += usize::from(counts);
    }
}

impl Shape {
    pub(crate) fn add(&mut self, time: f64, value: f64, line: usize) {
        if self.run == 0 {
            (self.recent, self.peak, self.smallest_change) = ([value; 2], value.abs(), f64::MAX);
        }
        let ([last, before], size) = (self.recent, value.abs());
        self.ceiling.add(size);
        let (change, earlier_change) = (value - last, last - before);
        if let Some(((rise, is_slope), samples)) = self.leaving.take() {
            let drop = rise.min(self.peak - size.min(last.abs()));
            if (is_slope || change != 0.0) && drop > self.top.drop {
                self.top = Top { drop, samples, ..self.top };
            }
        }
        if change != 0.0 {
            self.close_run();
            let lowest = if last.abs() < before.abs() { last } else { before };
            (self.run, self.entry) = (0, (size - lowest.abs(), earlier_change != 0.0));
            if change.abs() < self.smallest_change {
                self.smallest_change = change.abs();
            }
            if last == 0.0
                && value * self.earlier_level > 0.0
                && self.changes.latest.is_some_and(|start| time - start < LONGEST_HOLE)
            {
                keep_larger(&mut self.hole, (size.min(self.earlier_level.abs()), line));
            }
            self.changes.add(time, value != self.earlier_level);
            self.earlier_level = last;
            self.moves += 1;
            self.travel += change.abs();
        }
        // The second term is the noise of a 32-bit float.
        let rounding = ROUNDING * self.smallest_change + 1e-6 * size;
        self.jitters += usize::from(change * earlier_change < 0.0 && change.abs() > rounding);
        // A corner that lies between two samples shows in both.
        self.was_corner = !self.was_corner && (change - earlier_change).abs() > rounding;
        if self.was_corner {
            self.corners.add(time, change != 0.0 && earlier_change != 0.0);
        }
        if size > self.peak {
            (self.peak, self.top, self.leaving) = (size, Top::default(), None);
        }
        self.run += 1;
        self.recent = [value, last];
    }

    pub(crate) fn close_run(&mut self) {
        let size = self.recent[0].abs();
        if size == self.peak {
            self.top.longest_run = self.top.longest_run.max(self.run);
            self.leaving = (self.run >= FLAT).then_some((self.entry, self.run));
        } else if size > IDLE * self.peak {
            self.longest_other_run = self.longest_other_run.max(self.run);
        }
    }
}
