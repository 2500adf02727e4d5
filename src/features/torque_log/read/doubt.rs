//! Why a log cannot be believed as it was read. A doubt is kept with the stand, and worded when shown.

use log_scan::Summary;
use serde::{Deserialize, Serialize};

use super::names::limit;
use crate::base::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub(crate) enum DoubtKind {
    // Questions about the header.
    TorqueColumn,
    Rival,
    Maximum,
    TorqueUnit,
    TimeColumn,
    TimeUnit,
    SpeedColumn,
    DecimalMark,
    Scale,
    Offset,
    Rated,
    // Findings in the rows.
    Gap,
    DropOut,
    SecondHeader,
    FlatTop,
    RepeatedTimes,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Doubt {
    pub kind: DoubtKind,
    /// Counted from 1.
    pub line: usize,
    pub column: String,
    /// What was guessed, or the rivals' names.
    pub detail: String,
}

/// Whether the peak lies on a run of equal or nearly equal values that the rest of the signal does not explain.
#[expect(clippy::cast_precision_loss, reason = "these are counts of rows")]
fn has_flat_top(Summary { shape, step, peak, .. }: &Summary) -> bool {
    let is_brief = |samples: usize| samples as f64 * step < limit("longestCleanFlatS");
    if shape.ceiling.samples_at(*peak).is_some_and(is_brief) {
        return true;
    }
    let (top, moves, run) = (shape.top, shape.moves as f64, shape.top.longest_run as f64);
    let is_steep = top.drop > limit("flatDropInSmallestChanges") * shape.smallest_change;
    let shortest = limit("shortestLongFlatRun");
    if (shape.jitters as f64) < shortest.max(limit("noisyShare") * moves) {
        return is_steep && is_brief(top.samples);
    }
    is_steep && top.drop > limit("jumpInMeanChanges") * shape.travel / moves
        || run >= shortest.max(limit("flatRunOverOthers") * shape.longest_other_run as f64)
}

impl Doubt {
    #[expect(clippy::cast_precision_loss, reason = "these are counts of rows")]
    pub(super) fn all_in(summary: &Summary, column: &str, is_fast: bool) -> Vec<Self> {
        let Summary { beside_loss, outside, drop_outs, repeated, .. } = summary;
        let lost =
            (beside_loss.0 > limit("loadShare") * summary.continuous).then_some(beside_loss.1);
        let is_mixed =
            is_fast && repeated.count as f64 > limit("repeatedShare") * summary.samples as f64;
        let (hole, mean_change) =
            (summary.shape.hole, summary.shape.travel / summary.shape.moves as f64);
        let is_hole = hole.0
            > (limit("loadShare") * summary.continuous)
                .max(limit("jumpInMeanChanges") * mean_change);
        let all = [
            (DoubtKind::SecondHeader, summary.second_header),
            (
                DoubtKind::DropOut,
                (drop_outs.count > 0)
                    .then_some(drop_outs.first_line)
                    .or(is_hole.then(|| hole.1 - 1)),
            ),
            (DoubtKind::Gap, lost.or((outside.0 > 1.001 * summary.peak).then_some(outside.1))),
            (DoubtKind::FlatTop, has_flat_top(summary).then_some(summary.peak_line)),
            (DoubtKind::RepeatedTimes, is_mixed.then_some(repeated.first_line)),
        ];
        let doubt = |(kind, line): (_, Option<usize>)| {
            Some(Self { kind, line: line?, column: column.into(), detail: String::new() })
        };
        all.into_iter().filter_map(doubt).collect()
    }

    /// The figure that a doubt about a scale or about 100 % holds.
    pub(crate) fn figure(&self) -> Option<Quantity> {
        let value = decimal::parse(&self.detail)?;
        match self.kind {
            DoubtKind::Scale => Some(Quantity::factor(value)),
            DoubtKind::Rated => Some(Quantity::knm(value)),
            _ => None,
        }
    }

    pub(crate) fn message(&self) -> Msg {
        let kind = serde_json::to_string(&self.kind).unwrap_or_default();
        let detail = self.figure().map_or(Msg::verbatim(self.detail.as_str()), Msg::verbatim);
        let message = Prefix::LOG_DOUBT.at(kind.trim_matches('"')).with_line(self.line);
        message.with_column(self.column.as_str()).with_detail(detail)
    }
}
