//! Proposes a torque's clock: its column, its unit, and the order and pace of its rows.

use std::ops::Range;

use log_scan::{Pace, Stamps, Time};

use super::columns::Signal;
use super::doubt::DoubtKind;
use super::names::{DAY, Meaning, limit, time_size};
use super::propose::Draft;
use super::table::Sort;
use crate::base::prelude::*;

/// The years 1990 to 2099: in days as Windows counts them, and in seconds since 1970.
const DAYS: Range<f64> = 32_874.0..73_051.0;
const SECONDS: Range<f64> = 6.3e8..4.1e9;

/// The sizes of the steps that are not zero, smallest first.
fn steps(times: &[f64]) -> Vec<f64> {
    let all = times.windows(2).map(|pair| (pair[1] - pair[0]).abs());
    let mut steps: Vec<_> = all.filter(|step| *step > 0.0).collect();
    steps.sort_unstable_by(f64::total_cmp);
    steps
}

fn usual_step(times: &[f64]) -> Option<f64> {
    let steps = steps(times);
    steps.get(steps.len().saturating_sub(1) / 2).copied()
}

fn runs_one_way(times: &[f64]) -> bool {
    times.first() != times.last() && (times.is_sorted() || times.iter().rev().is_sorted())
}

#[expect(clippy::cast_precision_loss, reason = "they are a few thousand rows")]
fn pace(times: &[f64]) -> Pace {
    let count = |is_so: fn(&[f64]) -> bool| times.windows(2).filter(|pair| is_so(pair)).count();
    let (steps, usual) = (steps(times), usual_step(times).unwrap_or(0.0));
    let pauses = &steps[steps.partition_point(|step| *step < 2.0 * usual)..];
    let fewest = limit("onChangePauses").max(limit("onChangeShareOfRows") * steps.len() as f64);
    Pace {
        is_newest_first: count(|pair| pair[1] < pair[0]) > count(|pair| pair[1] > pair[0]),
        is_on_change: pauses.len() as f64 >= fewest
            && pauses.iter().sum::<f64>()
                > limit("onChangeShareOfTime") * steps.iter().sum::<f64>(),
    }
}

impl<'a> Draft<'a> {
    /// The unit in which a column's step is the one that the preamble states. A step of 1 counts samples.
    fn size_by_stated_step(&self, times: &[f64]) -> Option<f64> {
        let size = self.preamble.step()? / usual_step(times)?;
        let is_count = usual_step(times) == Some(1.0);
        [1.0, 1e-3, 1e-6]
            .into_iter()
            .find(|own| (size / own - 1.0).abs() < 0.01)
            .or(is_count.then_some(size))
    }

    /// The likeliest clock of a signal, and whether it is certain.
    pub(crate) fn likely_clock(&self, signal: &Signal) -> Option<(&'a Signal, bool)> {
        let columns = self.columns;
        let figures = columns.all.iter().filter(|one| {
            matches!(one.sort, Sort::Number | Sort::Stamp) && one.place != signal.place
        });
        let figures = figures.map(|one| (one, columns.values(signal, one)));
        let (running, others): (Vec<_>, Vec<_>) =
            figures.partition(|(_, times)| runs_one_way(times));
        let is_clock = |(one, times): &&(&Signal, Vec<f64>)| {
            one.is_time() || !one.is_torque() && self.size_by_stated_step(times).is_some()
        };
        let mut clocks: Vec<_> = running.iter().filter(is_clock).collect();
        if clocks.iter().any(|(one, _)| one.is_time()) {
            clocks.retain(|(one, _)| one.is_time());
        }
        // Of stamps and numbers, the sort that ticks more often counts.
        let Some(finest) =
            clocks.iter().max_by_key(|(one, times)| (steps(times).len(), one.sort == Sort::Stamp))
        else {
            let named = others
                .iter()
                .map(|one| one.0)
                .filter(|one| one.is_time())
                .min_by_key(|one| one.sort != Sort::Stamp);
            let unnamed =
                running.iter().map(|one| one.0).find(|one| !one.is_torque() && !one.is_speed());
            return named.map(|one| (one, true)).or(unnamed.map(|one| (one, false)));
        };
        let sort = finest.0.sort;
        clocks.retain(|(one, _)| one.sort == sort);
        // Where each signal has a clock, it stands to the signal's left.
        let (own, times) =
            clocks.iter().rfind(|(one, _)| one.place < signal.place).unwrap_or(&clocks[0]);
        let seconds = |one: &Signal, times: &[f64]| {
            Some(usual_step(times)? * time_size(&one.unit).unwrap_or(1.0))
        };
        let agrees = |(other, others): &&(&Signal, Vec<f64>)| {
            seconds(own, times)
                .zip(seconds(other, others))
                .is_some_and(|(a, b)| (a / b - 1.0).abs() < 0.01)
        };
        let take_turns = clocks[0].0.place == 0
            && clocks.windows(2).all(|pair| {
                pair[1].0.place > pair[0].0.place + 1 && pair[0].0.unit == pair[1].0.unit
            });
        Some((own, take_turns || clocks.iter().all(agrees)))
    }

    /// The seconds in a column's unit, and whether the file shows that.
    fn likely_size(&self, clock: &Signal, times: &[f64]) -> (f64, bool) {
        let (first, step) =
            (times.first().copied().unwrap_or(0.0), usual_step(times).unwrap_or(1.0));
        let since_1970 =
            [1.0, 1e-3, 1e-6, 1e-9].into_iter().find(|size| SECONDS.contains(&(first * size)));
        // A step of a few round thousandths is a recorder's step only in seconds.
        let ticks = step / 1e-4;
        let is_plain = step <= 1.001 * limit("longestPlainStepS")
            && ticks > 0.99
            && (ticks - ticks.round()).abs() < 1e-3;
        let is_named = clock.words.has(Meaning::Time);
        match (
            time_size(&clock.unit),
            self.size_by_stated_step(times).or(since_1970.filter(|_| is_named)),
        ) {
            // WinCC's `Time_ms` counts millionths of a day.
            (Some(1e-3), _) if self.columns.series.is_some() && DAYS.contains(&(first / 1e6)) => {
                (DAY / 1e6, true)
            }
            (Some(size), _) => (size, true),
            (_, Some(size)) => (size, clock.unit.is_empty()),
            _ if DAYS.contains(&first) && step < 0.05 && !is_plain => (DAY, false),
            _ => (1.0, is_plain && is_named && clock.unit.is_empty() && !DAYS.contains(&first)),
        }
    }

    /// The torque's time and pace, and its clock if it has one.
    pub(crate) fn time(
        &mut self,
        torque: &Signal,
    ) -> Result<(Time, Pace, Option<&'a Signal>), Msg> {
        let (columns, answers) = (self.columns, self.answers);
        let step = answers.step_s.or(self.preamble.step());
        let likely = match answers.time_column.as_deref() {
            Some("") => None,
            Some(name) => Some((self.named(name, &columns.all)?, true)),
            None => self
                .likely_clock(torque)
                .filter(|(_, is_certain)| *is_certain || answers.step_s.is_none()),
        };
        let likely =
            likely.filter(|(clock, _)| clock.sort != Sort::Missing && clock.place != torque.place);
        self.guess.time_column =
            Some(likely.map(|(clock, _)| clock.name.clone()).unwrap_or_default());
        let Some((clock, is_certain)) = likely else {
            self.guess.step_s = step;
            let step = step.ok_or_else(|| self.refusal(Phrase::LOG_NO_TIME, &columns.all))?;
            return Ok((Time::Step(step), pace(&[]), None));
        };
        self.ask_unless(is_certain, DoubtKind::TimeColumn, clock, "");
        let times = columns.values(torque, clock);
        if clock.sort == Sort::Stamp {
            let has_date = |row: &Vec<&str>| {
                row.get(clock.place)
                    .is_some_and(|cell| !Stamps::split(cell.as_bytes()).0.is_empty())
            };
            let dates =
                columns.all.iter().filter(|one| one.sort == Sort::Date).map(|one| one.place);
            let date = dates
                .min_by_key(|place| place.abs_diff(clock.place))
                .filter(|_| !columns.table.rows.iter().any(has_date));
            return Ok((Time::Stamp { place: clock.place, date }, pace(&times), Some(clock)));
        }
        let (size, is_certain) = match &answers.time_unit {
            Some(unit) => {
                (time_size(unit).ok_or(Phrase::LOG_TIME_UNIT.with_unit(excerpt(unit)))?, true)
            }
            None => self.likely_size(clock, &times),
        };
        let unit = if size == DAY { "d" } else { "s" };
        self.ask_unless(is_certain, DoubtKind::TimeUnit, clock, unit);
        let mark = self.mark(clock);
        Ok((Time::Number(columns.column(clock, mark, size, &time_size)), pace(&times), Some(clock)))
    }
}
