//! The log's highest moments, and the steady torque after each peak.

use crate::summary::{Bite, Slot};

const SLOTS_PER_SECOND: f64 = 10.0;
const MOST_SLOTS: usize = 2000;
const MOST_BITES: usize = 12;
/// The steady torque is taken between these times after a peak.
const STEADY: (f64, f64) = (0.25, 1.05);
/// A peak rises by this much over the slot before it, and stands this much above the steady torque.
const RISE: (f64, f64) = (1.1, 1.05);

#[derive(Default)]
pub(crate) struct Peaks {
    current: Slot,
    integral: f64,
    /// When the current slot ends.
    end: f64,
    previous_peak: f64,
    slots: Vec<Slot>,
    /// A slot must be above this to be among the highest.
    floor: f64,
    /// A peak that waits for its steady torque, and the means of the slots since.
    candidate: Option<Slot>,
    means: Vec<f64>,
    bites: Vec<Bite>,
}

impl Peaks {
    pub(crate) fn add(&mut self, start: f64, length: f64, peak: f64, mean: f64) {
        // Binary noise must not put a sample into the slot before its own.
        let nudged = start + 1e-6;
        if nudged >= self.end {
            self.close_slot();
            self.current.start = start;
            self.end = ((nudged * SLOTS_PER_SECOND).floor() + 1.0) / SLOTS_PER_SECOND;
        }
        self.current.length += length;
        self.integral += mean * length;
        if peak > self.current.peak {
            self.current.peak = peak;
        }
    }

    fn close_slot(&mut self) {
        let (slot, integral) =
            (std::mem::take(&mut self.current), std::mem::take(&mut self.integral));
        if slot.length == 0.0 {
            return;
        }
        if slot.peak > self.floor {
            self.slots.push(slot);
            if self.slots.len() >= 2 * MOST_SLOTS {
                self.keep_highest();
                self.floor = self.slots[MOST_SLOTS - 1].peak;
            }
        }
        if self.candidate.is_some_and(|peak| slot.start - peak.start > STEADY.1) {
            self.close_bite();
        }
        match self.candidate {
            Some(peak) if slot.peak <= peak.peak => {
                self.means
                    .extend((slot.start - peak.start > STEADY.0).then(|| integral / slot.length));
            }
            None if slot.peak <= RISE.0 * self.previous_peak => {}
            _ => {
                self.candidate = Some(slot);
                self.means.clear();
            }
        }
        self.previous_peak = slot.peak;
    }

    fn keep_highest(&mut self) {
        self.slots.sort_by(|a, b| b.peak.total_cmp(&a.peak));
        self.slots.truncate(MOST_SLOTS);
    }

    fn close_bite(&mut self) {
        self.means.sort_unstable_by(f64::total_cmp);
        let steady = self.means.get(self.means.len() / 2).copied();
        if let Some((Slot { start, peak, .. }, steady)) = self.candidate.take().zip(steady)
            && peak > RISE.1 * steady
        {
            let place = self.bites.partition_point(|higher| higher.peak >= peak);
            self.bites.insert(place, Bite { time: start, peak, steady });
            self.bites.truncate(MOST_BITES);
        }
        self.means.clear();
    }

    /// Ends a stretch of the log, so that no steady torque is taken from beyond a gap.
    pub(crate) fn close(&mut self) {
        self.close_slot();
        self.close_bite();
        (self.end, self.previous_peak) = (0.0, 0.0);
    }

    pub(crate) fn finish(mut self) -> (Vec<Slot>, Vec<Bite>) {
        self.close();
        self.keep_highest();
        self.bites.sort_by(|a, b| a.time.total_cmp(&b.time));
        (self.slots, self.bites)
    }
}
