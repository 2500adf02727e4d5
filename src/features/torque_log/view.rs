//! What is said about a stand's log, on screen and in the PDF alike.

use super::overloads::{ALLOWED, Overloads};
use super::plots::Level;
use super::read::{Doubt, Problem};
use super::record::{KEPT_SLOTS, Record};
use crate::base::prelude::*;
use crate::products::product_of;
use crate::sizing::fields::*;
use crate::sizing::logged;
use crate::sizing::{Assessment, LogTerms, Logged};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LogView {
    /// `None` where only the figures came with the stand.
    pub record: Option<Record>,
    pub facts: Vec<(Msg, Msg)>,
    pub levels: Vec<Level>,
    /// What the log does and does not show, and what was wrong with its file.
    pub remarks: Vec<Msg>,
    /// Why the log cannot confirm a design.
    pub doubts: Vec<Msg>,
}

fn seconds(value: f64) -> Quantity {
    Quantity::new(value, Kind::Time)
}

fn facts(
    values: &Values,
    log: &Logged,
    terms: &LogTerms,
    record: Option<&Record>,
) -> Vec<(Msg, Msg)> {
    let shown = |key| values.quantity(key).map(Msg::verbatim);
    let of_rated = |torque: Known| {
        let share = (torque / terms.rated_at_motor).get().filter(|_| log.at_motor);
        share.map(|share| Msg::verbatim(Quantity::percent(100.0 * share)))
    };
    let step =
        values.number(LOG_STEP_S).get().map(|step| Msg::verbatim(seconds(step).to_decimals(6)));
    let peak = shown(LOG_PEAK_KNM).map(|peak| match record {
        Some(record) => Phrase::LOG_PEAK_AT.with_torque(peak).with_time(seconds(record.peak_time)),
        None => peak,
    });
    let all = [
        (Phrase::LOG_PLACE, values.text(LOG_PLACE).map(|place| Prefix::FIELD_LOG_PLACE.at(place))),
        (Phrase::LOG_PEAK, peak),
        (Phrase::LOG_CONTINUOUS, shown(LOG_TORQUE_KNM)),
        (Phrase::FIELD_CONTINUOUS_OVERLOAD_PCT, of_rated(log.torque)),
        (Phrase::FIELD_PEAK_OVERLOAD_PCT, of_rated(log.peak)),
        (Phrase::LOG_CUBIC_MEAN, shown(LOG_MEAN_KNM)),
        (Phrase::LOG_MEAN_SPEED, shown(LOG_MEAN_RPM)),
        (Phrase::LOG_TOP_SPEED, shown(LOG_MAX_RPM)),
        (Phrase::LOG_REVERSES, Some(Msg::yes_or_no(log.reverses))),
        (Phrase::LOG_STEP, step),
        (
            Phrase::LOG_SAMPLES,
            record
                .and_then(|record| u32::try_from(record.samples).ok())
                .map(|count| Msg::verbatim(Quantity::factor(count.into()).in_full())),
        ),
        (
            Phrase::LOG_DURATION,
            record.map(|record| Msg::verbatim(seconds(record.duration).in_full())),
        ),
    ];
    all.into_iter().filter_map(|(label, value)| Some((label.msg(), value?))).collect()
}

/// The design's limits, brought to where the log was measured.
fn levels(log: &Logged, terms: &LogTerms, findings: &[Finding]) -> Vec<Level> {
    let [steady, peak] = if log.at_motor {
        [terms.steady_to_spindle, terms.peak_to_spindle]
    } else {
        [1.0.into(); 2]
    };
    let limit = |id| {
        let Check { sides, .. } = findings.iter().find(|one| one.check.id == id)?.check;
        sides?.capacity.map(Known::from)
    };
    let all = [
        (
            Phrase::LOG_LEVEL_PEAK,
            limit(CheckId::PEAK_TORQUE).map(|limit| limit / peak),
            Some(log.peak),
        ),
        (
            Phrase::LOG_LEVEL_RATING,
            terms.overload_level.map(|level| Known::from(level) / steady),
            None,
        ),
        (
            Phrase::LOG_LEVEL_CONTINUOUS,
            terms.continuous_limit.map(|limit| Known::from(limit) / steady),
            Some(log.torque),
        ),
    ];
    let level = |(name, limit, logged): (Phrase, Option<Known>, Option<Known>)| {
        let torque = limit?.get()?;
        Some(Level {
            name: name.msg(),
            torque,
            is_exceeded: logged.is_some_and(|own| own.exceeds(torque)),
        })
    };
    all.into_iter().filter_map(level).collect()
}

/// How often and how long the torque is above Mk.
fn overloads(record: &Record, level: f64) -> Msg {
    let found = Overloads::above(level, &record.slots);
    let phrase = match record.slots.last() {
        _ if found.count == 0 => Phrase::LOG_OVERLOADS_NONE,
        Some(lowest) if lowest.2 >= level && record.slots.len() == KEPT_SLOTS => {
            Phrase::LOG_OVERLOADS_AT_LEAST
        }
        _ => Phrase::LOG_OVERLOADS,
    };
    (phrase.with_count(found.count).with_most(found.most_in_an_hour))
        .with_longest(seconds(found.longest))
        .with_time(seconds(found.total))
        .with_allowed(ALLOWED.0)
        .with_each(seconds(ALLOWED.1))
}

/// A record's notes and its doubts. In one from before there were doubts, some notes are doubts.
fn notes_and_doubts(record: &Record) -> (Vec<Msg>, Vec<Msg>) {
    let is_note = |problem: &&Problem| {
        record.doubts.is_some()
            || !logged::has_doubtful_note(&serde_json::to_string(problem).unwrap_or_default())
    };
    let (notes, earlier): (Vec<_>, Vec<_>) = record.problems.iter().partition(is_note);
    let doubts = record.doubts.iter().flatten().map(Doubt::message);
    (
        notes.into_iter().map(Problem::message).collect(),
        earlier.into_iter().map(Problem::message).chain(doubts).collect(),
    )
}

impl LogView {
    /// `None` for a stand without a log. It has limits only with `checked`, the assessment of the
    /// installed spindle, and `entries` is then the stand with that spindle.
    pub(crate) fn of(entries: &Entries, checked: Option<&Assessment>) -> Option<Self> {
        let values = Values::read(OF_LOG, entries);
        let (log, record) = (Logged::read(&values)?, Record::of(entries));
        let terms = product_of(entries).log_terms(entries)?;
        let levels = checked.map(|own| levels(&log, &terms, &own.findings)).unwrap_or_default();
        let rating = levels.iter().find(|level| level.name.is(Phrase::LOG_LEVEL_RATING));
        let (notes, mut doubts) = record.as_ref().map(notes_and_doubts).unwrap_or_default();
        if doubts.is_empty() && values.flag(LOG_DOUBTFUL) {
            doubts.push(Phrase::LOG_DOUBT_UNNAMED.msg());
        }
        doubts.extend((!log.shows_peaks).then(|| Phrase::LOG_SLOW.msg()));
        let sentences =
            [(log.at_motor, Phrase::LOG_OF_MOTOR), (record.is_none(), Phrase::LOG_ONLY_FIGURES)];
        let remarks = (sentences.into_iter().filter(|one| one.0).map(|one| one.1.msg()))
            .chain(
                record.as_ref().zip(rating).map(|(record, level)| overloads(record, level.torque)),
            )
            .chain(notes);
        Some(Self {
            facts: facts(&values, &log, &terms, record.as_ref()),
            remarks: remarks.collect(),
            doubts,
            levels,
            record,
        })
    }
}

impl Record {
    pub(crate) const BITE_COLUMNS: [Phrase; 4] =
        [Phrase::LOG_BITE_TIME, Phrase::LOG_PEAK, Phrase::LOG_BITE_STEADY, Phrase::LOG_BITE_RATIO];

    pub(crate) fn title(&self) -> Msg {
        Phrase::LOG_SOURCE.with_file(self.file.as_str()).with_column(self.column.as_str())
    }

    /// Each peak over the steady torque after it. Where next to nothing follows, there is no ratio.
    pub(crate) fn bite_rows(&self) -> Vec<[Msg; 4]> {
        let row = |&[time, peak, steady]: &[f64; 3]| {
            let ratio = Some(peak / steady).filter(|ratio| *ratio < 20.0);
            let ratio = ratio.map_or(Msg::verbatim("–"), |ratio| {
                Msg::verbatim(Quantity::factor(ratio).to_decimals(2))
            });
            let [time, peak, steady] =
                [seconds(time), Quantity::knm(peak), Quantity::knm(steady)].map(Msg::verbatim);
            [time, peak, steady, ratio]
        };
        self.bites.iter().map(row).collect()
    }
}
