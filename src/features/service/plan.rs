//! A stand's service settings, and the rows of `data/service/` that apply to it.

use super::date;
use crate::base::form::{Entries, Field, Style, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::table::Row;
use crate::base::text::Msg;
use crate::products::product_of;
use crate::sizing::Sheet;
use crate::sizing::service::{DUTY, FIGURES, LUBRICATION, SPINDLES, Service, TABLES, rows_for};

pub const START: &str = "service.startDate";
pub const HOURS: &str = "service.hoursPerDay";

pub static FORM: &[Field] = &[
    Field::text(START),
    Field::choice(LUBRICATION, &["grease", "oil", "circulating"]),
    Field::choice(DUTY, &["heavy", "normal"]),
    Field::number(HOURS, Kind::Hours, 0.5, 24.0),
    Field::styled(SPINDLES, Kind::Factor, 1.0, 10_000.0, Style::Count),
];

/// A phrase that may name any figure.
pub(super) fn phrase(parts: &[&str]) -> Msg {
    Msg::at(parts).within(&FIGURES)
}

/// The catalogue's paragraphs behind a row, or that it is our reading.
pub(super) fn source(row: Row) -> Msg {
    match row.text("source") {
        "" => Msg::new("service.ours"),
        cited => Msg::new("service.source").with("source", cited.split(' ').collect::<Vec<_>>()),
    }
}

pub(super) fn cited(text: Msg, row: Row) -> Msg {
    Msg::new("service.cited").with("text", text).with("source", source(row))
}

/// What a stand's design and settings mean for its service.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub values: Values,
    pub(super) service: Service,
}

impl Plan {
    pub fn of(entries: &Entries) -> Self {
        let mut values = Values::read(FORM, entries);
        date::require_date(&mut values, START);
        Self { service: product_of(entries).service(entries, &values), values }
    }

    /// The rows of a table that apply to this stand.
    pub(super) fn rows(&self, table: &str) -> Vec<Row<'static>> {
        rows_for(table, &self.service.tags)
    }

    /// The key of the setting that picks the lubricant.
    pub fn regime_key(&self) -> &'static str {
        self.service.regime_key
    }

    /// The spares to stock, and the lists of parts.
    pub fn spares(&self) -> Vec<Sheet> {
        self.service.spares.clone()
    }

    /// What stands in for each empty setting, by its key.
    pub fn defaults(&self) -> Vec<(&'static str, Msg)> {
        let figure = |name, kind| Msg::verbatim(Quantity::new(TABLES.constant(name), kind));
        let mut all = vec![
            (self.regime_key(), Msg::at(&["field", self.regime_key(), self.service.regime])),
            (HOURS, figure("hoursPerDay", Kind::Hours)),
            (SPINDLES, figure("spindles", Kind::Factor)),
        ];
        all.retain(|default| self.values.is_empty(default.0));
        all
    }

    /// The remarks on `schedule`, `lubricant` or `spares`.
    pub fn notes(&self, part: &str) -> Vec<Msg> {
        let rows = self.rows("notes").into_iter().filter(|row| row.text("part") == part);
        let mut notes: Vec<_> =
            rows.map(|row| cited(phrase(&["service.note", row.key()]), row)).collect();
        let greases = self.rows("greases");
        if let Some(first) = greases.first().filter(|_| part == "lubricant") {
            let names: Vec<_> = greases.iter().map(|row| row.key()).collect();
            let note = phrase(&["service.greases", self.service.regime]).with("names", names);
            notes.push(cited(note, *first));
        }
        notes
    }
}
