//! What the screen shows of a log before it is read: its first lines, its signals and the open questions.

use serde::{Deserialize, Serialize};

use super::read::{Answers, Columns, Doubt, Signal, Sort, share_size, with_draft};
use crate::base::prelude::*;

/// The lines above the data, the rows of data and the columns that are shown.
const SHOWN: (usize, usize, usize) = (40, 5, 24);
const BANDS: usize = 80;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Preview {
    /// The same for all logs with this header, and empty without one.
    pub signature: String,
    /// Each with its number, from 1.
    pub lines: Vec<(usize, Vec<String>)>,
    /// The last line above the data.
    pub preamble_end: usize,
    /// The columns that could be the time, each with whether it holds plain numbers.
    pub times: Vec<(String, bool)>,
    pub signals: Vec<Offered>,
    /// The answers, with a guess for each that is left out.
    pub guess: Answers,
    pub is_per_cent: bool,
    /// Whether the preamble states a value of 100 %.
    pub states_rated: bool,
    pub questions: Vec<Doubt>,
    /// Why the log cannot be read with these answers.
    pub obstacle: Option<String>,
}

/// A signal that could be the torque or the speed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Offered {
    pub name: String,
    pub unit: String,
    pub is_rival: bool,
    pub is_speed: bool,
    /// The least and the greatest value in each band of its first rows, as written. Empty for a time, and beyond the shown columns.
    pub trace: Vec<[f64; 2]>,
}

fn trace(columns: &Columns, signal: &Signal) -> Vec<[f64; 2]> {
    let values = columns.values(signal, signal);
    let ends = |band: &[f64]| {
        band.iter()
            .fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(*value), high.max(*value)])
    };
    values.chunks(values.len().div_ceil(BANDS).max(1)).map(ends).collect()
}

fn first_lines(columns: &Columns) -> Vec<(usize, Vec<String>)> {
    let table = &columns.table;
    let above = table
        .preamble
        .iter()
        .map(|row| row.iter().take(SHOWN.2).map(|cell| excerpt(cell)).collect());
    let rows = table
        .rows
        .iter()
        .take(SHOWN.1)
        .map(|row| row.iter().take(SHOWN.2).map(|cell| excerpt(cell)).collect());
    (1..).zip(above.chain(rows)).skip(table.preamble.len().saturating_sub(SHOWN.0)).collect()
}

impl Preview {
    /// Whether a signal is one of several that could be the torque.
    pub(crate) fn is_among_rivals(&self, name: &str) -> bool {
        let rivals = || self.signals.iter().filter(|one| one.is_rival);
        rivals().count() > 1 && rivals().any(|one| one.name == name)
    }

    /// The answers that hold for any stand's log with this header. A choice among rivals holds for one stand only.
    pub(crate) fn lasting(&self, answers: &Answers) -> Answers {
        if answers.torque_column.as_ref().is_some_and(|name| self.is_among_rivals(name)) {
            return Answers {
                torque_column: None,
                torque_unit: None,
                factor: None,
                ..answers.clone()
            };
        }
        answers.clone()
    }

    /// `head` is a log's first [`super::read::HEAD_BYTES`].
    pub(crate) fn of(head: &[u8], answers: &Answers, locale: &Locale) -> Result<Self, Msg> {
        with_draft(head, answers, |mut draft, encoding| {
            let obstacle = draft.propose(encoding).err().map(|cause| locale.say(&cause));
            let (columns, rivals) = (draft.columns, draft.rivals());
            let mut traced = 0;
            let offer = |one: &Signal| {
                let is_rival = rivals.iter().take(SHOWN.2).any(|rival| rival.name == one.name);
                let is_traced =
                    is_rival || traced < SHOWN.2 && (one.series.is_some() || !one.is_time());
                traced += usize::from(is_traced);
                let trace = if is_traced { trace(columns, one) } else { Vec::new() };
                Offered {
                    name: one.name.clone(),
                    unit: one.unit.clone(),
                    is_rival,
                    is_speed: one.is_speed(),
                    trace,
                }
            };
            let figures = columns
                .signals
                .iter()
                .filter(|one| matches!(one.sort, Sort::Number | Sort::Missing));
            let times =
                columns.all.iter().filter(|one| matches!(one.sort, Sort::Number | Sort::Stamp));
            // A factor that was confirmed for one stated scale does not hold for another.
            let header = columns.signals.iter().map(|one| format!("{} [{}]", one.name, one.unit));
            let stated = [draft.preamble.scale().map(|scale| scale.value), draft.preamble.step()];
            let header =
                header.chain(stated.map(|figure| format!("{:x}", figure.unwrap_or(0.0).to_bits())));
            Ok(Self {
                signature: columns
                    .table
                    .names
                    .map(|_| header.collect::<Vec<_>>().join("\t"))
                    .unwrap_or_default(),
                lines: first_lines(columns),
                preamble_end: columns.table.preamble.len(),
                times: times.map(|one| (one.name.clone(), one.sort == Sort::Number)).collect(),
                signals: figures.map(offer).collect(),
                is_per_cent: draft.guess.torque_unit.as_deref().and_then(share_size).is_some(),
                states_rated: !draft.preamble.rated().is_empty(),
                guess: Answers {
                    header_row: Some(columns.table.names.map_or(0, |at| at + 1)),
                    ..draft.guess
                },
                questions: draft.questions,
                obstacle,
            })
        })
    }
}
