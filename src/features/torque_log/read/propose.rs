//! From a log's head and the answers so far to a proposal. This file and those that it calls may guess.

use log_scan::{Column, Layout};
use serde::{Deserialize, Serialize};

use super::columns::{Columns, Signal};
use super::doubt::{Doubt, DoubtKind};
use super::mapping::{Channel, Proposal};
use super::names::{Meaning, share_size, speed_size, torque_size};
use super::preamble::Preamble;
use crate::base::prelude::*;

/// The most rivals that are read side by side.
const MOST_RIVALS: usize = 12;

/// The options of `readLog`. Each confirms one thing, and what is left out is guessed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "LogOptions"))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub(crate) struct Answers {
    /// Such as `windows-1251`. A byte order mark overrules it.
    pub encoding: Option<String>,
    /// The line of the names, from 1; 0 for none.
    pub header_row: Option<usize>,
    /// A column or a series, named as in the file, or by its letter without a header.
    pub torque_column: Option<String>,
    /// Reads every rival of the torque, and takes the highest of each figure.
    pub most_demanding: Option<bool>,
    /// Empty for none.
    pub speed_column: Option<String>,
    /// Empty for none; `stepS` then gives the time.
    pub time_column: Option<String>,
    /// Such as `Nm`, `%` or `0.1 %`.
    pub torque_unit: Option<String>,
    pub time_unit: Option<String>,
    /// For a column whose own figures leave it open.
    #[cfg_attr(test, schemars(extend("ts" = r#""." | "," | null"#)))]
    pub decimal_mark: Option<char>,
    /// Multiplies each torque. 1 says that a scale in the preamble is applied already.
    pub factor: Option<f64>,
    /// What 100 % is. A torque in per cent is refused unless this or the file gives it.
    pub rated_torque_knm: Option<f64>,
    /// The seconds between rows, without a time column.
    pub step_s: Option<f64>,
    /// Gives the figures of a doubtful log, with its `doubts`. Without it such a log is rejected.
    pub allow_doubts: Option<bool>,
}

/// A proposal in the making.
pub(crate) struct Draft<'a> {
    pub columns: &'a Columns<'a>,
    pub preamble: Preamble,
    pub answers: &'a Answers,
    /// The answers, with a guess for each that is left out.
    pub guess: Answers,
    pub questions: Vec<Doubt>,
}

/// The measured signals among some, or else the set points.
fn measured<'a>(signals: impl Iterator<Item = &'a Signal>) -> Vec<&'a Signal> {
    let (set_points, measured): (Vec<_>, Vec<_>) = signals.partition(|one| {
        one.words.has(Meaning::SetPoint)
            && !one.words.includes("act")
            && !one.words.includes("actual")
    });
    if measured.is_empty() { set_points } else { measured }
}

fn listed(signals: &[&Signal]) -> String {
    signals.iter().take(MOST_RIVALS).map(|one| excerpt(&one.name)).collect::<Vec<_>>().join(", ")
}

impl<'a> Draft<'a> {
    pub(crate) fn new(columns: &'a Columns<'a>, answers: &'a Answers) -> Self {
        let (preamble, guess) = (Preamble::of(&columns.table), answers.clone());
        Self { columns, preamble, answers, guess, questions: Vec::new() }
    }

    pub(crate) fn refusal(&self, phrase: Phrase, among: &[Signal]) -> Msg {
        let names = listed(&among.iter().collect::<Vec<_>>());
        phrase.with_line(self.columns.table.header_line()).with_columns(names)
    }

    fn ask(&mut self, kind: DoubtKind, line: usize, about: &Signal, detail: &str) {
        if self.questions.iter().all(|asked| asked.kind != kind) {
            self.questions.push(Doubt {
                kind,
                line,
                column: excerpt(&about.name),
                detail: detail.into(),
            });
        }
    }

    pub(crate) fn ask_unless(
        &mut self,
        is_certain: bool,
        kind: DoubtKind,
        about: &Signal,
        detail: &str,
    ) {
        if !is_certain {
            self.ask(kind, self.columns.table.header_line(), about, detail);
        }
    }

    /// By its name as the file has it, in any case and with or without its unit, or by iba's channel.
    pub(crate) fn named(&self, name: &str, among: &'a [Signal]) -> Result<&'a Signal, Msg> {
        let (table, plain) = (&self.columns.table, name.trim().to_lowercase());
        let mut alike = among.iter().filter(|one| {
            let label = one.label.trim_matches([' ', '_', ',']);
            [&one.name, label, table.header_cell(table.channels, one.place)]
                .iter()
                .any(|own| own.to_lowercase() == plain)
        });
        let found = among
            .iter()
            .find(|one| one.name == name)
            .or_else(|| alike.next().filter(|_| alike.next().is_none()));
        found.ok_or_else(|| {
            self.refusal(Phrase::LOG_NO_SUCH_COLUMN, among).with_column(excerpt(name))
        })
    }

    /// An answer settles only a mark that is in doubt.
    pub(crate) fn mark(&mut self, signal: &Signal) -> Option<u8> {
        let (likely, is_certain) = self.columns.mark(signal);
        let answered = self.answers.decimal_mark.and_then(|mark| u8::try_from(mark).ok());
        let mark = likely.filter(|_| is_certain).or(answered).or(likely);
        let shown = mark.map(char::from).map(String::from).unwrap_or_default();
        self.ask_unless(is_certain || answered.is_some(), DoubtKind::DecimalMark, signal, &shown);
        mark
    }

    /// The signals that could be the torque. Those with a known unit come first.
    pub(crate) fn rivals(&self) -> Vec<&'a Signal> {
        let mut rivals = measured(self.columns.signals.iter().filter(|one| one.is_torque()));
        rivals.sort_by_key(|one| torque_size(&one.unit).is_none());
        rivals
    }

    /// The signals that are read as the torque.
    fn torques(&mut self) -> Result<Vec<&'a Signal>, Msg> {
        let (mut rivals, signals) = (self.rivals(), &self.columns.signals);
        if let Some(name) = &self.answers.torque_column {
            let chosen = self.named(name, signals)?;
            self.guess.torque_column = Some(chosen.name.clone());
            rivals.retain(|one| {
                one.words.has(Meaning::Maximum) && !chosen.words.has(Meaning::Maximum)
            });
            self.ask_unless(rivals.is_empty(), DoubtKind::Maximum, chosen, &listed(&rivals));
            return Ok(vec![chosen]);
        }
        let first = *rivals.first().ok_or_else(|| self.refusal(Phrase::LOG_NO_TORQUE, signals))?;
        let (names, count) = (listed(&rivals), rivals.len());
        // A torque in kNm and one in per cent or without a unit cannot be compared.
        let is_alike = |one: &&Signal| one.unit == first.unit || torque_size(&one.unit).is_some();
        rivals.retain(is_alike);
        rivals.truncate(MOST_RIVALS);
        if count == 1 {
            self.guess.torque_column = Some(first.name.clone());
            self.ask_unless(first.is_plain_torque(), DoubtKind::TorqueColumn, first, "");
        } else {
            self.guess.most_demanding = Some(true);
            let is_settled = self.answers.most_demanding == Some(true) && rivals.len() == count;
            self.ask_unless(is_settled, DoubtKind::Rival, first, &names);
        }
        Ok(rivals)
    }

    /// The kNm in 100 %. An answer that the preamble contradicts stays in doubt.
    fn rated(&mut self, torque: &Signal) -> Result<f64, Msg> {
        let (stated, answered) = (self.preamble.rated(), self.answers.rated_torque_knm);
        let is_answered = |value: f64| answered.is_some_and(|own| (own / value - 1.0).abs() < 0.01);
        if let Some(first) =
            stated.first().filter(|_| !stated.iter().any(|one| is_answered(one.value)))
        {
            self.ask(DoubtKind::Rated, first.line, torque, &unambiguous(first.value));
        }
        self.guess.rated_torque_knm = answered.or(stated.first().map(|first| first.value));
        self.guess.rated_torque_knm.ok_or_else(|| {
            self.refusal(Phrase::LOG_NEEDS_RATED, &[]).with_column(excerpt(&torque.name))
        })
    }

    fn torque(&mut self, torque: &Signal) -> Result<Column, Msg> {
        let answers = self.answers;
        let unit = answers.torque_unit.as_ref().unwrap_or(&torque.unit);
        self.guess.torque_unit = Some(unit.clone());
        let rated = share_size(unit).map(|_| self.rated(torque)).transpose()?;
        let scale = self.preamble.scale().filter(|_| answers.factor.is_none());
        if let Some(scale) = scale {
            self.ask(DoubtKind::Scale, scale.line, torque, &unambiguous(scale.value));
        }
        if let Some(offset) = self.preamble.offset() {
            self.ask(DoubtKind::Offset, offset.line, torque, "");
        }
        let factor = answers.factor.or(scale.map(|scale| scale.value)).unwrap_or(1.0);
        let size_of = |unit: &str| {
            Some(factor * torque_size(unit).or_else(|| Some(share_size(unit)? * rated?))?)
        };
        if answers.torque_unit.is_some() && size_of(unit).is_none() {
            return Err(Phrase::LOG_TORQUE_UNIT.with_unit(excerpt(unit)));
        }
        self.ask_unless(size_of(unit).is_some(), DoubtKind::TorqueUnit, torque, "");
        let mark = self.mark(torque);
        Ok(self.columns.column(torque, mark, size_of(unit).unwrap_or(factor), &size_of))
    }

    fn speed(&mut self, torque: &Signal) -> Result<Option<&'a Signal>, Msg> {
        let signals = &self.columns.signals;
        let speed = match self.answers.speed_column.as_deref() {
            Some("") => None,
            Some(name) => Some(self.named(name, signals)?),
            None => {
                let mut speeds = measured(
                    signals.iter().filter(|one| one.is_speed() && one.name != torque.name),
                );
                if speeds.iter().any(|one| one.series == torque.series) {
                    speeds.retain(|one| one.series == torque.series);
                }
                if speeds.iter().any(|one| !one.unit.is_empty()) {
                    speeds.retain(|one| !one.unit.is_empty());
                }
                if let [first, _, ..] = speeds[..] {
                    self.ask_unless(false, DoubtKind::SpeedColumn, first, &listed(&speeds));
                }
                speeds.first().copied()
            }
        };
        self.guess.speed_column = Some(speed.map(|one| one.name.clone()).unwrap_or_default());
        Ok(speed)
    }

    fn channel(&mut self, torque: &Signal) -> Result<Channel, Msg> {
        let (columns, table) = (self.columns, &self.columns.table);
        // Each part is tried, so that the screen has every guess even where one is refused.
        let (speed, time, column) = (self.speed(torque), self.time(torque), self.torque(torque));
        let (speed, (time, pace, clock), column) = (speed?, time?, column?);
        let rpm =
            speed.and_then(|one| speed_size(&one.unit).or(one.unit.is_empty().then_some(1.0)));
        let own_clock =
            speed.filter(|_| self.answers.time_column.is_none() && columns.series.is_none());
        let own_clock = own_clock.and_then(|speed| self.likely_clock(speed)).zip(clock);
        let is_used = |one: &&Signal| {
            one.words.has(Meaning::Validity)
                && table
                    .rows
                    .iter()
                    .any(|row| row.get(one.place).is_some_and(|cell| !["0", ""].contains(cell)))
        };
        let layout = Layout {
            delimiter: table.delimiter,
            newline: table.newline,
            skipped_lines: table.skipped_lines(),
            widths: [table.width.min(columns.all.len()).max(1), columns.all.len()],
            last_decimals: table.last_decimals(),
            time,
            pace,
            torque: column,
            speed: speed
                .map(|one| columns.column(one, self.mark(one), rpm.unwrap_or(1.0), &speed_size)),
            is_speed_timed: own_clock.is_none_or(|((own, _), clock)| {
                columns.values(torque, own) == columns.values(torque, clock)
            }),
            series: columns.series,
            validity: columns
                .all
                .iter()
                .filter(is_used)
                .min_by_key(|one| one.place.wrapping_sub(torque.place))
                .map(|one| one.place),
        };
        Ok(Channel { name: torque.name.clone(), layout, is_speed_in_rpm: rpm.is_some() })
    }

    pub(crate) fn propose(&mut self, encoding: &str) -> Result<Proposal, Msg> {
        let Answers { factor, rated_torque_knm, step_s, decimal_mark, .. } = *self.answers;
        let figures = [("factor", factor), ("ratedTorqueKnm", rated_torque_knm), ("stepS", step_s)];
        let wrong = figures
            .into_iter()
            .find(|(_, figure)| figure.is_some_and(|own| !(1e-9..1e9).contains(&own)));
        let wrong_mark = decimal_mark.filter(|mark| !".,".contains(*mark)).map(|_| "decimalMark");
        if let Some(name) = wrong.map(|(name, _)| name).or(wrong_mark) {
            return Err(Phrase::LOG_BAD_OPTION.with_name(name));
        }
        let channels = self
            .torques()?
            .into_iter()
            .map(|torque| self.channel(torque))
            .collect::<Result<_, _>>()?;
        let names = self.columns.signals.iter().map(|one| one.name.clone()).collect();
        let is_named = self.answers.torque_column.is_some();
        Ok(Proposal::new(
            encoding,
            (self.columns.table.header_line(), names),
            channels,
            is_named,
            self.questions.clone(),
        ))
    }
}
