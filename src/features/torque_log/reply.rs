//! A log as the API's `readLog` returns it.

use serde::Serialize;

use super::read::{Log, Problem};
use super::record::{peak, reverses, rounded};
use crate::base::text::Locale;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Reply<'a> {
    columns: &'a [String],
    samples: usize,
    step_s: f64,
    peak_knm: f64,
    continuous_knm: f64,
    cubic_mean_knm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    mean_rpm: Option<f64>,
    reversing: bool,
    rainflow: Vec<Cycles>,
    problems: Vec<Remark>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Cycles {
    range_knm: f64,
    count: f64,
}

#[derive(Serialize)]
struct Remark {
    line: usize,
    message: String,
}

/// As JSON.
pub fn for_api(Log { columns, summary, problems, .. }: &Log, locale: &Locale) -> String {
    let remark = |one: &Problem| Remark { line: one.line(), message: locale.say(&one.message()) };
    let cycles =
        summary.rainflow.iter().map(|one| Cycles { range_knm: one.range, count: one.count });
    let reply = Reply {
        columns,
        samples: summary.samples,
        step_s: rounded(summary.step),
        peak_knm: peak(summary),
        continuous_knm: summary.continuous,
        cubic_mean_knm: summary.cubic_mean,
        mean_rpm: summary.speeds.map(|[mean, _]| mean),
        reversing: reverses(summary),
        rainflow: cycles.collect(),
        problems: problems.iter().map(remark).collect(),
    };
    serde_json::to_string(&reply).expect("a reply is plain data")
}
