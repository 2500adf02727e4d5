//! How often and how long the torque is above a level, from a log's highest slots.

use serde::{Deserialize, Serialize};

/// The universal shaft catalogue's allowance: this many times in an hour, for this many seconds each.
pub(crate) const ALLOWED: (usize, f64) = (5, 1.0);
const HOUR: f64 = 3600.0;

/// Its start and length in seconds, and its largest torque.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Interval(pub f64, pub f64, pub f64);

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Overloads {
    pub count: usize,
    pub most_in_an_hour: usize,
    /// In seconds.
    pub longest: f64,
    pub total: f64,
}

impl Overloads {
    /// Of the slots at or above a level. Neighbouring slots are one overload.
    pub(crate) fn above(level: f64, slots: &[Interval]) -> Self {
        let mut high: Vec<_> = slots.iter().filter(|slot| slot.2 >= level).collect();
        high.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let runs = high.chunk_by(|a, b| b.0 - a.0 < 1.5 * a.1.max(b.1));
        let runs: Vec<(f64, f64)> =
            runs.map(|run| (run[0].0, run.iter().map(|slot| slot.1).sum())).collect();
        let in_the_hour = |at: usize| runs[at..].partition_point(|run| run.0 - runs[at].0 < HOUR);
        Self {
            count: runs.len(),
            most_in_an_hour: (0..runs.len()).map(in_the_hour).max().unwrap_or(0),
            longest: runs.iter().map(|run| run.1).fold(0.0, f64::max),
            total: runs.iter().map(|run| run.1).sum(),
        }
    }

    fn are_allowed(&self) -> bool {
        self.most_in_an_hour <= ALLOWED.0 && self.longest <= ALLOWED.1 + 1e-6
    }
}

/// The highest torque that is reached more often or for longer than is allowed. Where the slots, highest
/// first, show none, it is their lowest, which errs on the safe side.
pub(crate) fn sustained(slots: &[Interval]) -> f64 {
    let is_beyond =
        |(at, slot): &(usize, &Interval)| !Overloads::above(slot.2, &slots[..=*at]).are_allowed();
    slots
        .iter()
        .enumerate()
        .find(is_beyond)
        .map(|(_, slot)| slot)
        .or(slots.last())
        .map_or(0.0, |slot| slot.2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::text::Slot;

    #[test]
    fn the_sixth_peak_in_an_hour_or_the_eleventh_tenth_of_a_second_is_sustained() {
        let slots = |apart: f64| -> Vec<_> {
            (0..20).map(f64::from).map(|at| Interval(at * apart, 0.1, 100.0 - at)).collect()
        };
        assert_eq!([600.0, 0.1, 800.0].map(|apart| sustained(&slots(apart))), [95.0, 90.0, 81.0]);
        let Overloads { count, most_in_an_hour, .. } = Overloads::above(91.0, &slots(800.0));
        assert_eq!((count, most_in_an_hour), (10, 5));
    }
}
