//! What is said about a stand's log, on screen and in the PDF alike.

use super::overloads::{ALLOWED, Overloads};
use super::plots::Level;
use super::read::{Doubt, Problem};
use super::record::{KEPT_SLOTS, Record};
use crate::base::check::{Check, Finding};
use crate::base::form::{Entries, Known, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::products::product_of;
use crate::sizing::Assessment;
use crate::sizing::installed::LogTerms;
use crate::sizing::logged::{self, Logged};

#[derive(Clone, Debug, PartialEq)]
pub struct LogView {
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
        values.number("logStepS").get().map(|step| Msg::verbatim(seconds(step).to_decimals(6)));
    let peak = shown("logPeakKnm").map(|peak| match record {
        Some(record) => {
            Msg::new("log.peakAt").with("torque", peak).with("time", seconds(record.peak_time))
        }
        None => peak,
    });
    let all = [
        ("log.place", values.text("logPlace").map(|place| Msg::at(&["field.logPlace", place]))),
        ("log.peak", peak),
        ("log.continuous", shown("logTorqueKnm")),
        ("field.continuousOverloadPct", of_rated(log.torque)),
        ("field.peakOverloadPct", of_rated(log.peak)),
        ("log.cubicMean", shown("logMeanKnm")),
        ("log.meanSpeed", shown("logMeanRpm")),
        ("log.topSpeed", shown("logMaxRpm")),
        ("log.reverses", Some(Msg::new(if log.reverses { "yes" } else { "no" }))),
        ("log.step", step),
        (
            "log.samples",
            record
                .and_then(|record| u32::try_from(record.samples).ok())
                .map(|count| Msg::verbatim(Quantity::factor(count.into()).in_full())),
        ),
        ("log.duration", record.map(|record| Msg::verbatim(seconds(record.duration).in_full()))),
    ];
    all.into_iter().filter_map(|(label, value)| Some((Msg::new(label), value?))).collect()
}

/// The design's limits, brought to where the log was measured.
fn levels(log: &Logged, terms: &LogTerms, findings: &[Finding]) -> Vec<Level> {
    let [steady, peak] = if log.at_motor { terms.motor_to_spindle } else { [1.0.into(); 2] };
    let limit = |id| {
        let Check { sides, .. } = findings.iter().find(|one| one.check.id == id)?.check;
        sides?.capacity.map(Known::from)
    };
    let all = [
        ("log.level.peak", limit("peakTorque").map(|limit| limit / peak), Some(log.peak)),
        ("log.level.rating", terms.overload_level.map(|level| Known::from(level) / steady), None),
        (
            "log.level.continuous",
            terms.continuous_limit.map(|limit| Known::from(limit) / steady),
            Some(log.torque),
        ),
    ];
    let level = |(name, limit, logged): (_, Option<Known>, Option<Known>)| {
        let torque = limit?.get()?;
        Some(Level {
            name: Msg::new(name),
            torque,
            is_exceeded: logged.is_some_and(|own| own.exceeds(torque)),
        })
    };
    all.into_iter().filter_map(level).collect()
}

/// How often and how long the torque is above Mk.
fn overloads(record: &Record, level: f64) -> Msg {
    let found = Overloads::above(level, &record.slots);
    let key = match record.slots.last() {
        _ if found.count == 0 => "log.overloads.none",
        Some(lowest) if lowest.2 >= level && record.slots.len() == KEPT_SLOTS => {
            "log.overloads.atLeast"
        }
        _ => "log.overloads",
    };
    (Msg::new(key).with("count", found.count).with("most", found.most_in_an_hour))
        .with("longest", seconds(found.longest))
        .with("time", seconds(found.total))
        .with("allowed", ALLOWED.0)
        .with("each", seconds(ALLOWED.1))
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
    pub fn of(entries: &Entries, checked: Option<&Assessment>) -> Option<Self> {
        let values = Values::read(logged::ALL, entries);
        let (log, record) = (Logged::read(&values)?, Record::of(entries));
        let terms = product_of(entries).log_terms(entries)?;
        let levels = checked.map(|own| levels(&log, &terms, &own.findings)).unwrap_or_default();
        let rating = levels.iter().find(|level| level.name.key == "log.level.rating");
        let (notes, mut doubts) = record.as_ref().map(notes_and_doubts).unwrap_or_default();
        if doubts.is_empty() && values.flag("logDoubtful") {
            doubts.push(Msg::new("log.doubt.unnamed"));
        }
        doubts.extend((!log.shows_peaks).then(|| Msg::new("log.slow")));
        let sentences = [(log.at_motor, "log.ofMotor"), (record.is_none(), "log.onlyFigures")];
        let remarks = (sentences.into_iter().filter(|one| one.0).map(|one| Msg::new(one.1)))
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
    pub const BITE_COLUMNS: [&'static str; 4] =
        ["log.bite.time", "log.peak", "log.bite.steady", "log.bite.ratio"];

    pub fn title(&self) -> Msg {
        Msg::new("log.source").with("file", self.file.as_str()).with("column", self.column.as_str())
    }

    /// Each peak over the steady torque after it. Where next to nothing follows, there is no ratio.
    pub fn bite_rows(&self) -> Vec<[Msg; 4]> {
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
