//! A note on what was left out of a log. It is kept with the stand, and worded when shown.

use log_scan::{Summary, Tally};
use serde::{Deserialize, Serialize};

use crate::base::prelude::*;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Problem {
    Gaps { line: usize, count: usize, seconds: f64 },
    Unreadable { line: usize, count: usize },
    Repeated { line: usize, count: usize },
    CutOff { line: usize },
    SpeedUnit { line: usize },
    SpeedIncomplete { line: usize },
    // Only a record without `doubts` has these three.
    NoUnit { line: usize, column: String },
    SeveralTorques { line: usize, column: String },
    DoubtfulMark { line: usize, column: String },
}

impl Problem {
    pub(crate) fn all_in(summary: &Summary) -> impl Iterator<Item = Self> {
        let found = |Tally { count, first_line }| (count > 0).then_some((first_line, count));
        let all = [
            found(summary.gaps).map(|(line, count)| Self::Gaps {
                line,
                count,
                seconds: summary.gap_time,
            }),
            found(summary.unreadable).map(|(line, count)| Self::Unreadable { line, count }),
            found(summary.repeated).map(|(line, count)| Self::Repeated { line, count }),
            summary.cut_off.map(|line| Self::CutOff { line }),
        ];
        all.into_iter().flatten()
    }

    /// Counted from 1.
    pub(crate) fn line(&self) -> usize {
        let (Self::Gaps { line, .. }
        | Self::Unreadable { line, .. }
        | Self::Repeated { line, .. }
        | Self::CutOff { line }
        | Self::NoUnit { line, .. }
        | Self::SeveralTorques { line, .. }
        | Self::DoubtfulMark { line, .. }
        | Self::SpeedUnit { line }
        | Self::SpeedIncomplete { line }) = self;
        *line
    }

    pub(crate) fn message(&self) -> Msg {
        let message = match self {
            Self::Gaps { count, seconds, .. } => Phrase::LOG_GAPS
                .with_count(*count)
                .with_time(Quantity::new(*seconds, Kind::Time).to_decimals(3)),
            Self::Unreadable { count, .. } => Phrase::LOG_UNREADABLE.with_count(*count),
            Self::Repeated { count, .. } => Phrase::LOG_REPEATED.with_count(*count),
            Self::CutOff { .. } => Phrase::LOG_CUT_OFF.msg(),
            Self::NoUnit { column, .. } => Phrase::LOG_NO_UNIT.with_column(column.as_str()),
            Self::SeveralTorques { column, .. } => {
                Phrase::LOG_SEVERAL_TORQUES.with_column(column.as_str())
            }
            Self::DoubtfulMark { column, .. } => {
                Phrase::LOG_DOUBTFUL_MARK.with_column(column.as_str())
            }
            Self::SpeedUnit { .. } => Phrase::LOG_SPEED_UNIT.msg(),
            Self::SpeedIncomplete { .. } => Phrase::LOG_SPEED_INCOMPLETE.msg(),
        };
        message.with_line(self.line())
    }
}
