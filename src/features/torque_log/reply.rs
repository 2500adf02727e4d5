//! A log as the API's `readLog` returns it.

use serde::Serialize;

use super::read::{Doubt, DoubtKind, Log, Problem};
use super::record::{Reading, rounded};
use crate::base::prelude::*;

/// What `readLog` returns.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Log"))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reply<'a> {
    columns: &'a [String],
    samples: usize,
    step_s: f64,
    peak_knm: f64,
    continuous_knm: f64,
    cubic_mean_knm: f64,
    /// The highest torque that is reached over five times an hour, or for over a second.
    sustained_knm: f64,
    /// Both speeds are absent without a speed in rpm.
    #[serde(skip_serializing_if = "Option::is_none")]
    max_rpm: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mean_rpm: Option<f64>,
    reversing: bool,
    rainflow: Vec<Cycles>,
    problems: Vec<Remark>,
    /// Empty unless `allowDoubts` is set.
    doubts: Vec<WordedDoubt>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "LogDoubt"))]
struct WordedDoubt {
    kind: DoubtKind,
    message: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
struct Cycles {
    range_knm: f64,
    count: f64,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "LogProblem"))]
struct Remark {
    line: usize,
    message: String,
}

/// As JSON.
pub(crate) fn for_api(log: &Log, locale: &Locale) -> String {
    let (Log { columns, problems, doubts, .. }, summary, reading) =
        (log, &log.torques[0].1, Reading::of(log));
    let doubt = |one: &Doubt| WordedDoubt { kind: one.kind, message: locale.say(&one.message()) };
    let remark = |one: &Problem| Remark { line: one.line(), message: locale.say(&one.message()) };
    let cycles =
        summary.rainflow.iter().map(|one| Cycles { range_knm: one.range, count: one.count });
    let reply = Reply {
        columns,
        samples: summary.samples,
        step_s: rounded(reading.step),
        peak_knm: reading.peak,
        continuous_knm: reading.continuous,
        cubic_mean_knm: reading.cubic_mean,
        sustained_knm: reading.sustained,
        max_rpm: reading.top_speed,
        mean_rpm: reading.mean_speed,
        reversing: reading.reverses,
        doubts: doubts.iter().map(doubt).collect(),
        rainflow: cycles.collect(),
        problems: problems.iter().map(remark).collect(),
    };
    serde_json::to_string(&reply).expect("a reply is plain data")
}
