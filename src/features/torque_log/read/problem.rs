//! A note on what was left out of a log. It is kept with the stand, and worded when shown.

use log_scan::{Summary, Tally};
use serde::{Deserialize, Serialize};

use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Problem {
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
    pub fn all_in(summary: &Summary) -> impl Iterator<Item = Self> {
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
    pub fn line(&self) -> usize {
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

    pub fn message(&self) -> Msg {
        let message = match self {
            Self::Gaps { count, seconds, .. } => Msg::new("log.gaps")
                .with("count", *count)
                .with("time", Quantity::new(*seconds, Kind::Time).to_decimals(3)),
            Self::Unreadable { count, .. } => Msg::new("log.unreadable").with("count", *count),
            Self::Repeated { count, .. } => Msg::new("log.repeated").with("count", *count),
            Self::CutOff { .. } => Msg::new("log.cutOff"),
            Self::NoUnit { column, .. } => Msg::new("log.noUnit").with("column", column.as_str()),
            Self::SeveralTorques { column, .. } => {
                Msg::new("log.severalTorques").with("column", column.as_str())
            }
            Self::DoubtfulMark { column, .. } => {
                Msg::new("log.doubtfulMark").with("column", column.as_str())
            }
            Self::SpeedUnit { .. } => Msg::new("log.speedUnit"),
            Self::SpeedIncomplete { .. } => Msg::new("log.speedIncomplete"),
        };
        message.with("line", self.line())
    }
}
