//! Rainflow counting by ASTM E1049. The residue counts as half cycles.

use std::collections::{BTreeMap, VecDeque};

use crate::summary::Cycles;

/// The most distinct ranges that are reported as they are.
const MOST_EXACT: usize = 1000;
/// Binary noise can split a range in two, so more than that are kept until the end.
const MOST_KEPT: usize = 4 * MOST_EXACT;
const BINS: usize = 512;
/// Only a swing that dies away for this many reversals on end fills the stack. Its oldest then counts early.
const MOST_OPEN: usize = 1 << 18;

#[derive(Default)]
pub(crate) struct Rainflow {
    reversals: VecDeque<f64>,
    /// The latest value, which is a reversal if the series turns there.
    latest: Option<f64>,
    is_rising: bool,
    counts: Counts,
}

#[derive(Default)]
struct Counts {
    /// By the leading bits of the range.
    exact: BTreeMap<u64, Cycles>,
    /// Empty while the counts are exact. Bin i holds the ranges up to (i + 1) · width.
    bins: Vec<f64>,
    width: f64,
    largest: f64,
}

/// To nine significant figures.
fn tidy(value: f64) -> f64 {
    let scale = 10f64.powf(8.0 - value.log10().floor());
    if scale >= 1.0 { (value * scale).round() / scale } else { value.round() }
}

impl Counts {
    fn add(&mut self, range: f64, count: f64) {
        if range > self.largest {
            self.largest = range;
        }
        if !self.bins.is_empty() {
            return self.bin(range, count);
        }
        self.exact.entry(range.to_bits() >> 22).or_insert(Cycles { range, count: 0.0 }).count +=
            count;
        if self.exact.len() > MOST_KEPT {
            self.start_bins();
        }
    }

    fn start_bins(&mut self) {
        self.width = (self.largest / BINS as f64).log2().ceil().exp2().max(f64::MIN_POSITIVE);
        self.bins = vec![0.0; BINS];
        for Cycles { range, count } in std::mem::take(&mut self.exact).into_values() {
            self.bin(range, count);
        }
    }

    fn bin(&mut self, range: f64, count: f64) {
        while range > self.width * BINS as f64 {
            self.bins = self.bins.chunks(2).map(|pair| pair[0] + pair[1]).collect();
            self.bins.resize(BINS, 0.0);
            self.width *= 2.0;
        }
        self.bins[((range / self.width).ceil() as usize).clamp(1, BINS) - 1] += count;
    }

    fn finish(mut self) -> Vec<Cycles> {
        let mut exact: Vec<Cycles> = Vec::new();
        for &Cycles { range, count } in self.exact.values() {
            match exact.last_mut() {
                Some(last) if last.range == tidy(range) => last.count += count,
                _ => exact.push(Cycles { range: tidy(range), count }),
            }
        }
        if exact.len() > MOST_EXACT {
            self.start_bins();
        } else if self.bins.is_empty() {
            return exact;
        }
        let bins = self.bins.iter().zip(1..).filter(|(count, _)| **count > 0.0);
        let range = |number: u32| (f64::from(number) * self.width).min(self.largest);
        bins.map(|(&count, number)| Cycles { range: range(number), count }).collect()
    }
}

impl Rainflow {
    pub(crate) fn add(&mut self, value: f64) {
        match self.latest {
            Some(latest) if value == latest => return,
            Some(latest) => {
                if self.reversals.is_empty() || (value > latest) != self.is_rising {
                    self.reverse_at(latest);
                }
                self.is_rising = value > latest;
            }
            None => {}
        }
        self.latest = Some(value);
    }

    fn reverse_at(&mut self, value: f64) {
        let open = &mut self.reversals;
        while open.len() >= 2 {
            let (older, newer) = (open[open.len() - 2], open[open.len() - 1]);
            let range = (newer - older).abs();
            if (value - newer).abs() < range {
                break;
            }
            if open.len() == 2 {
                self.counts.add(range, 0.5);
                open.pop_front();
            } else {
                self.counts.add(range, 1.0);
                open.truncate(open.len() - 2);
            }
        }
        open.push_back(value);
        if open.len() > MOST_OPEN {
            self.counts.add((open[1] - open[0]).abs(), 0.5);
            open.pop_front();
        }
    }

    /// Ends a stretch of the series, so that no cycle spans a gap.
    pub(crate) fn close(&mut self) {
        if let Some(latest) = self.latest.take() {
            self.reverse_at(latest);
        }
        for pair in self.reversals.make_contiguous().windows(2) {
            self.counts.add((pair[1] - pair[0]).abs(), 0.5);
        }
        self.reversals.clear();
    }

    pub(crate) fn finish(mut self) -> Vec<Cycles> {
        self.close();
        self.counts.finish()
    }
}
