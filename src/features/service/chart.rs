//! The maintenance chart. An entry is typed under `chart.draft.*`, and saved under `chart.<id>.*`.

use std::collections::BTreeMap;

use super::date::{self, Date};
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::formats::drawing::{Axis, Curve, Panel, Plot, curves};
use crate::sizing::service::TABLES;

const DRAFT: &str = "chart.draft.";
/// The id of the entry that the draft will replace.
const EDITING: &Field = &Field::unlabelled("chart.editing");
/// Holds a half-typed new entry while a saved one is edited.
const ASIDE: &str = "chart.aside.";
/// The plot's axes reach at least this far, in tonnes and millimetres.
const SMALLEST_PLOT: [f64; 2] = [10.0, 0.1];

fields! {
    pub(crate) const FORM in Project = [
        DATE = Field::text("chart.draft.date"),
        MARK = Field::text("chart.draft.spindle"),
        POSITION = Field::choice("chart.draft.position", &["top", "bottom"]),
        HOURS = Field::number("chart.draft.hours", Kind::Hours, 0.0, 1e6),
        TONNES = Field::number("chart.draft.tonnes", Kind::Tonnage, 0.0, 1e9),
        BACKLASH = Field::number("chart.draft.backlashMm", Kind::Length, 0.0, 100.0),
        RISE = Field::number("chart.draft.riseK", Kind::TemperatureRise, 0.0, 500.0),
        PRODUCT = Field::text("chart.draft.product"),
        INCIDENTS = Field::text("chart.draft.incidents"),
        REPLACED = Field::text("chart.draft.replaced"),
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Record {
    pub id: u32,
    /// `None` only in a file edited by hand.
    pub date: Option<Date>,
    values: Values,
}

fn saved_key(id: u32, field: &Field) -> String {
    format!("chart.{id}.{}", field.key.trim_start_matches(DRAFT))
}

fn id_of(key: &str) -> Option<u32> {
    key.strip_prefix("chart.")?.split_once('.')?.0.parse().ok()
}

/// The entry being typed.
pub(crate) fn draft(entries: &Entries) -> Values {
    let mut values = Values::read(FORM, entries);
    date::require_date(&mut values, DATE);
    values
}

pub(crate) fn editing(entries: &Entries) -> Option<u32> {
    entries.get(EDITING).parse().ok()
}

fn copy_to_draft(from: &Entries, id: u32, to: &mut Entries) {
    for field in FORM {
        to.set(field, from.get_by_key(&saved_key(id, field)));
    }
}

fn move_entry(entries: &mut Entries, from: &str, to: &str) {
    for name in FORM.iter().map(|field| field.key.trim_start_matches(DRAFT)) {
        let text = entries.get_by_key(&[from, name].concat()).to_owned();
        entries.set_by_key(&[to, name].concat(), &text);
        entries.set_by_key(&[from, name].concat(), "");
    }
}

/// Whether a half-typed new entry comes back once the editing ends.
pub(crate) fn has_aside(entries: &Entries) -> bool {
    entries.iter().any(|(key, _)| key.starts_with(ASIDE))
}

/// Whether the draft holds text that no saved entry does.
pub(crate) fn has_unsaved(entries: &Entries) -> bool {
    let saved = |field| editing(entries).map_or("", |id| entries.get_by_key(&saved_key(id, field)));
    FORM.iter().any(|field| entries.get(field) != saved(field))
}

pub(crate) fn edit(entries: &mut Entries, id: u32) {
    match editing(entries) {
        Some(edited) if edited == id => return,
        Some(_) => {}
        None => move_entry(entries, DRAFT, ASIDE),
    }
    copy_to_draft(&entries.clone(), id, entries);
    entries.set(EDITING, &id.to_string());
}

pub(crate) fn cancel(entries: &mut Entries) {
    move_entry(entries, ASIDE, DRAFT);
    entries.set(EDITING, "");
}

/// Files the draft. The error is the first field that stands in the way.
pub(crate) fn save(entries: &mut Entries) -> Result<(), &'static Field> {
    let values = draft(entries);
    let first_problem = values.problems().next().map(|problem| problem.0);
    if let Some(key) = values.is_empty(DATE).then_some(DATE).or(first_problem) {
        return Err(key);
    }
    let taken: Vec<_> = entries.iter().filter_map(|entry| id_of(entry.0)).collect();
    let id =
        editing(entries).or_else(|| (1..u32::MAX).find(|id| !taken.contains(id))).ok_or(DATE)?;
    for field in FORM {
        let text = entries.get(field).to_owned();
        entries.set_by_key(&saved_key(id, field), &text);
    }
    cancel(entries);
    Ok(())
}

pub(crate) fn delete(entries: &mut Entries, id: u32) {
    for field in FORM {
        entries.set_by_key(&saved_key(id, field), "");
    }
    if editing(entries) == Some(id) {
        cancel(entries);
    }
}

/// The saved entries, oldest first.
pub(crate) fn records(entries: &Entries) -> Vec<Record> {
    let mut ids: Vec<_> = entries.iter().filter_map(|entry| id_of(entry.0)).collect();
    ids.dedup();
    let record = |id| {
        let mut own = Entries::default();
        copy_to_draft(entries, id, &mut own);
        Record { id, date: date::read(own.get(DATE)).ok(), values: draft(&own) }
    };
    let mut records: Vec<_> = ids.into_iter().map(record).collect();
    records.sort_by_key(|record| (record.date, record.id));
    records
}

impl Record {
    pub(crate) fn title(&self, locale: &Locale) -> String {
        self.date.map_or_else(|| locale.text(Phrase::NOT_STATED), |date| date::show(date, locale))
    }

    /// Each filled field but the date.
    pub(crate) fn facts(&self) -> Vec<(Msg, Msg)> {
        let fact = |f: &Field| Some((f.label(), f.show(self.values.value(f)?)));
        FORM.iter().filter(|field| field.key != DATE.key).filter_map(fact).collect()
    }

    /// A temperature past the lower end of the catalogue's limit, and any unreadable text.
    pub(crate) fn warnings(&self) -> Vec<Msg> {
        let limit = TABLES.get("figures").row("rise").map(|row: Row| row.figure("min"));
        let hot = self.values.number(RISE).get().zip(limit).filter(|(rise, limit)| rise > limit);
        let hot = hot.map(|(rise, limit)| {
            let (rise, limit) = Quantity::told_apart(rise, limit, Kind::TemperatureRise);
            Phrase::SERVICE_CHART_HOT.with_rise(rise).with_limit(limit)
        });
        hot.into_iter().chain(self.values.problems().map(|p| p.1.message.clone())).collect()
    }
}

/// Backlash against tonnage. A curve follows a spindle's mark, since positions are swapped;
/// entries without a mark may be of either spindle, so they stay single dots.
pub(crate) fn plots(records: &[Record], locale: &Locale) -> Vec<Panel> {
    // The axes are in the reader's units, so that their ticks are round there.
    let converted = |[tonnes, backlash]: [f64; 2]| {
        [Quantity::new(tonnes, Kind::Tonnage), Quantity::mm(backlash)]
            .map(|quantity| locale.converted(quantity).0)
    };
    let mut by_mark: BTreeMap<String, Vec<[f64; 2]>> = BTreeMap::new();
    for Record { values, .. } in records {
        if let [Some(x), Some(y)] = [TONNES, BACKLASH].map(|field| values.number(field).get()) {
            // Marks that differ only in their spaces look the same in the legend.
            let words: Vec<_> = values.text(MARK).unwrap_or_default().split_whitespace().collect();
            by_mark.entry(words.join(" ")).or_default().push(converted([x, y]));
        }
    }
    let unmarked = by_mark
        .remove("")
        .map(|points| Curve { name: locale.text(Phrase::SERVICE_CHART_NO_MARK), points });
    let marked: Vec<_> = by_mark.into_iter().map(|(name, points)| Curve { name, points }).collect();
    let title = |field: &Field, kind| {
        locale
            .say(&Phrase::SERVICE_CHART_AXIS.with_label(field.label()).with_unit(locale.unit(kind)))
    };
    let figure = |tick| locale.number(Quantity::factor(tick).to_decimals(6));
    let axis = |field, kind| Axis { title: title(field, kind), from_zero: true, figure: &figure };
    let (x, y) = (axis(TONNES, Kind::Tonnage), axis(BACKLASH, Kind::Length));
    let frame = Plot { x, y, series: Vec::new(), mark: None };
    curves::panels(&frame, converted(SMALLEST_PLOT), &marked, unmarked.as_ref())
}
