//! What is kept of a log: its summary and a small envelope. Torques are in kNm, where they were measured.

use log_scan::{Cycles, Summary};
use serde::{Deserialize, Serialize};

use super::overloads::{Interval, sustained};
use super::read::{Doubt, Log, Problem};
use crate::base::prelude::*;
use crate::base::quantity::decimal::scaled;
use crate::formats::drawing::plot::ticks;
use crate::sizing::logged::RECORD;

const KEPT_BANDS: usize = 256;
pub(crate) const KEPT_SLOTS: usize = 150;
/// A log reverses where its torque reaches this share of the continuous torque in both directions.
const REVERSING: f64 = 0.1;
/// A peak below this share of the continuous torque is idling noise, and is not listed.
const LISTED: f64 = 0.3;

/// The least and the greatest torque in each band of time; `None` in a gap.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trace {
    /// In seconds.
    pub band: f64,
    pub bands: Vec<Option<[f64; 2]>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Record {
    pub file: String,
    pub column: String,
    /// Whether the user named that column, so that it is proposed for the stand's next log.
    pub is_column_chosen: bool,
    pub samples: usize,
    pub duration: f64,
    pub peak_time: f64,
    pub trace: Trace,
    /// The cycles in each class of ranges, and the width of a class.
    pub histogram: Vec<f64>,
    pub class: f64,
    /// Each peak's time, its torque, and the steady torque after it.
    pub bites: Vec<[f64; 3]>,
    /// The highest slots, highest first.
    pub slots: Vec<Interval>,
    pub problems: Vec<Problem>,
    /// `None` in a record from before there were doubts, whose problems stand for them.
    pub doubts: Option<Vec<Doubt>>,
}

/// A log as the worker hands it to the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reading {
    pub record: Record,
    /// Finer than the record's, for as long as the page is open.
    pub trace: Trace,
    pub step: f64,
    pub peak: f64,
    pub continuous: f64,
    pub cubic_mean: f64,
    pub sustained: f64,
    /// In rpm.
    pub mean_speed: Option<f64>,
    pub top_speed: Option<f64>,
    pub reverses: bool,
}

/// To six significant figures, which keeps a record short.
#[expect(clippy::cast_possible_truncation, reason = "it is a power of ten")]
pub(crate) fn rounded(value: f64) -> f64 {
    let power = if value == 0.0 { 0 } else { 5 - value.abs().log10().floor() as i32 };
    tidy(scaled(scaled(value, power).round(), -power))
}

fn slots(summary: &Summary) -> Vec<Interval> {
    let slot =
        |one: &log_scan::Slot| Interval(tidy(one.start), rounded(one.length), rounded(one.peak));
    summary.slots.iter().map(slot).collect()
}

fn reverses(summary: &Summary) -> bool {
    summary.extremes[1].min(-summary.extremes[0]) > REVERSING * summary.continuous
}

impl Trace {
    /// The same in at most `count` bands. Every peak is kept.
    pub(crate) fn joined(&self, count: usize) -> Self {
        let each = self.bands.len().div_ceil(count).max(1);
        let widest = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        Self {
            band: self.band * f64::from(u32::try_from(each).unwrap_or(1)),
            bands: self
                .bands
                .chunks(each)
                .map(|run| run.iter().flatten().copied().reduce(widest))
                .collect(),
        }
    }
}

/// Some twenty classes of a round width.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "they are few")]
fn histogram(rainflow: &[Cycles]) -> (Vec<f64>, f64) {
    let Some(largest) = rainflow.last() else { return (Vec::new(), 0.0) };
    let class = tidy(ticks(0.0, largest.range)[1] / 4.0).max(1e-9);
    let place = |range: f64| (tidy(range / class).ceil() as usize).max(1) - 1;
    let mut counts = vec![0.0; place(largest.range) + 1];
    for cycles in rainflow {
        counts[place(cycles.range)] += cycles.count;
    }
    (counts, class)
}

impl Reading {
    /// Of rival torques, each figure is the highest, and the trace is of the one with the highest peak.
    pub(crate) fn of(Log { torques, is_torque_named, problems, doubts, .. }: &Log) -> Self {
        let (column, summary) = &torques[0];
        let all = || torques.iter().map(|(_, summary)| summary);
        let highest = |figure: fn(&Summary) -> f64| all().map(figure).fold(0.0, f64::max);
        let bands = summary.envelope.iter().map(|band| band.map(|ends| ends.map(rounded)));
        let trace = Trace { band: summary.band, bands: bands.collect() };
        let bites = summary.bites.iter().filter(|bite| bite.peak >= LISTED * summary.continuous);
        let (histogram, class) = histogram(&summary.rainflow);
        Self {
            step: highest(|own| own.step),
            peak: summary.peak,
            continuous: highest(|own| own.continuous),
            cubic_mean: highest(|own| own.cubic_mean),
            sustained: highest(|own| sustained(&slots(own))),
            mean_speed: all().filter_map(|own| own.mean_speed).reduce(f64::max),
            top_speed: all().filter_map(|own| own.top_speed).reduce(f64::max),
            reverses: all().any(reverses),
            record: Record {
                file: String::new(),
                column: column.clone(),
                is_column_chosen: *is_torque_named,
                samples: summary.samples,
                duration: tidy(summary.duration),
                peak_time: tidy(summary.peak_time),
                trace: trace.joined(KEPT_BANDS),
                histogram,
                class,
                bites: bites
                    .map(|bite| [tidy(bite.time), rounded(bite.peak), rounded(bite.steady)])
                    .collect(),
                slots: slots(summary).into_iter().take(KEPT_SLOTS).collect(),
                problems: problems.clone(),
                doubts: Some(doubts.clone()),
            },
            trace,
        }
    }
}

impl Record {
    /// `None` without one, as in a stand that came by a link.
    pub(crate) fn of(entries: &Entries) -> Option<Self> {
        serde_json::from_str(entries.get(RECORD)).ok()
    }
}
