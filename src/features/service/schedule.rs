//! The dates on which each task falls due.

use chrono::{Days, Months};

use super::Plan;
use super::date::{self, Date};
use super::plan::{cited, quoting};
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::sizing::service::{HOURS, START, TABLES};

#[derive(Clone, Copy)]
enum Span {
    Days(u32),
    Months(u32),
}

/// A task on a day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Event {
    pub date: Date,
    pub task: &'static str,
    /// The row of `intervals.csv` that sets the date.
    rule: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Schedule {
    pub start: Date,
    pub end: Date,
    /// From today to `end`, in order.
    pub events: Vec<Event>,
}

/// `3` and `d` of `3d`
fn split(cell: &str) -> Option<(u32, &str)> {
    let (count, unit) = cell.split_at_checked(cell.len().checked_sub(1)?)?;
    Some((count.parse().ok()?, unit))
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "small and positive")]
fn whole(count: f64) -> u32 {
    count as u32
}

impl Span {
    fn read(cell: &str) -> Option<Self> {
        split(cell).map(|(count, unit)| match unit {
            "m" => Self::Months(count),
            "w" => Self::Days(7 * count),
            _ => Self::Days(count),
        })
    }

    /// The sooner of a row's calendar span and its operating hours, in whole days rounded down.
    fn of(row: Row, hours_per_day: f64) -> Option<Self> {
        let running = row.number("hours").map(|hours| Self::Days(whole(hours / hours_per_day)));
        Self::read(row.text("span")).into_iter().chain(running).min_by_key(|span| match *span {
            Self::Days(days) => days,
            Self::Months(months) => 30 * months,
        })
    }

    /// Always counted from `from`, so that one short month does not move the later dates.
    fn after(self, from: Date, times: u32) -> Option<Date> {
        match self {
            Self::Days(days) => from.checked_add_days(Days::new((days * times).into())),
            Self::Months(months) => from.checked_add_months(Months::new(months * times)),
        }
    }
}

fn span_words(cell: &str) -> Option<Msg> {
    split(cell).map(|(count, unit)| Prefix::SERVICE_SPAN.at(unit).with_count(count))
}

/// A row's interval, with the catalogue's range.
fn rule_words(row: Row) -> Msg {
    let ranged = |shortest: Msg, longest: Option<Msg>| match longest {
        Some(longest) => Phrase::SERVICE_RULE_RANGE.with_shortest(shortest).with_longest(longest),
        None => shortest,
    };
    let hours = |column| Some(Msg::verbatim(Quantity::new(row.number(column)?, Kind::Hours)));
    let running = hours("hours")
        .map(|least| Phrase::SERVICE_RULE_RUNNING.with_hours(ranged(least, hours("longestHours"))));
    let calendar = span_words(row.text("span")).map(|s| ranged(s, span_words(row.text("longest"))));
    let span = match (calendar, running) {
        (Some(span), Some(hours)) => {
            Some(Phrase::SERVICE_RULE_EITHER.with_span(span).with_hours(hours))
        }
        (calendar, running) => calendar.or(running),
    };
    let form = match (row.text("until"), row.text("follows")) {
        _ if row.text("span") == "0d" => Phrase::SERVICE_RULE_DAY,
        ("once", "") => Phrase::SERVICE_RULE_ONCE,
        ("once", _) => Phrase::SERVICE_RULE_THEN,
        ("", "") => Phrase::SERVICE_RULE_EVERY,
        ("", _) => Phrase::SERVICE_RULE_LATER,
        _ => Phrase::SERVICE_RULE_UNTIL,
    };
    let parts = [(Slot::SPAN, span), (Slot::UNTIL, span_words(row.text("until")))];
    let known = parts.into_iter().filter_map(|(name, words)| Some((name, words?)));
    cited(known.fold(form.msg(), |all, one| all.with(one.0, one.1)), row)
}

impl Event {
    pub(crate) fn title(&self) -> Msg {
        Prefix::SERVICE_TASK.at(self.task)
    }

    pub(crate) fn how(&self) -> Msg {
        quoting(Prefix::SERVICE_TASK.at(self.task).then(Suffix::HOW))
    }

    pub(crate) fn interval(&self) -> Msg {
        TABLES.get("intervals").row(self.rule).map_or_else(|| Msg::verbatim(""), rule_words)
    }
}

impl Schedule {
    /// Each task's first date.
    pub(crate) fn next(&self) -> Vec<Event> {
        let mut next: Vec<Event> = Vec::new();
        for event in &self.events {
            if next.iter().all(|earlier| earlier.task != event.task) {
                next.push(*event);
            }
        }
        next
    }

    /// Each day that has work, with its tasks.
    pub(crate) fn days(&self) -> Vec<(Date, Msg)> {
        let day = |same: &[Event]| {
            (same[0].date, Msg::verbatim(same.iter().map(Event::title).collect::<Vec<_>>()))
        };
        self.events.chunk_by(|a, b| a.date == b.date).map(day).collect()
    }
}

impl Plan {
    /// Each task with one of its intervals.
    pub(crate) fn intervals(&self) -> Vec<(Msg, Msg)> {
        let line = |row: Row| (Prefix::SERVICE_TASK.at(row.text("task")), rule_words(row));
        self.rows("intervals").into_iter().map(line).collect()
    }

    /// What lies ahead of `today`. The error names the fields that it waits for.
    pub(crate) fn schedule(&self, today: Date) -> Result<Schedule, Msg> {
        let values = &self.values;
        let start = values.text(START).and_then(|text| date::read(text).ok());
        let mut hours = values.or(HOURS, TABLES.constant("hoursPerDay"));
        let regime = self.regime_field();
        if !values.is_empty(regime) && values.value(regime).is_none() {
            hours = hours.needing(values.lacking(regime).needs);
        }
        let (Some(start), Some(hours)) = (start, hours.get()) else {
            let needs = start.map_or(hours.needs | values.lacking(START).needs, |_| hours.needs);
            let labels: Vec<_> = needs.fields(values.form).iter().map(|f| f.label()).collect();
            return Err(Phrase::SERVICE_WAITS.with_fields(labels));
        };
        let ahead = Span::Months(whole(TABLES.constant("monthsAhead")));
        let end = ahead.after(today.max(start), 1).unwrap_or(today);
        let mut events: Vec<Event> = Vec::new();
        for row in self.rows("intervals") {
            let Some(span) = Span::of(row, hours) else { continue };
            let before = events.iter().rfind(|event| event.rule == row.text("follows"));
            let from = before.map_or(start, |event| event.date);
            let last = Span::read(row.text("until")).and_then(|span| span.after(start, 1));
            let times = if row.text("until") == "once" { 1 } else { u32::MAX };
            let dates = (1..=times).map_while(|n| span.after(from, n));
            let due = dates.take_while(|date| *date <= last.unwrap_or(end));
            events.extend(due.map(|date| Event { date, task: row.text("task"), rule: row.key() }));
        }
        events.retain(|event| event.date >= today);
        events.sort_by_key(|event| event.date);
        Ok(Schedule { start, end, events })
    }
}
