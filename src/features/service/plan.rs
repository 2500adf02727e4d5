//! A stand's service settings, and the rows of `data/service/` that apply to it.

use super::date;
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::products::product_of;
use crate::sizing::service::{FIGURES, HOURS, SETTINGS, SPINDLES, START, TABLES, rows_for};
use crate::sizing::{Service, Sheet};

/// A phrase that may name any figure.
pub(super) fn quoting(message: Msg) -> Msg {
    message.within(&FIGURES)
}

/// The catalogue's paragraphs behind a row, or that it is our reading.
pub(super) fn source(row: Row) -> Msg {
    match row.text("source") {
        "" => Phrase::SERVICE_OURS.msg(),
        cited => Phrase::SERVICE_SOURCE.with_source(cited.split(' ').collect::<Vec<_>>()),
    }
}

pub(super) fn cited(text: Msg, row: Row) -> Msg {
    Phrase::SERVICE_CITED.with_text(text).with_source(source(row))
}

/// What a stand's design and settings mean for its service.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plan {
    pub values: Values,
    pub(super) service: Service,
}

impl Plan {
    pub(crate) fn of(entries: &Entries) -> Self {
        let mut values = Values::read(SETTINGS, entries);
        date::require_date(&mut values, START);
        Self { service: product_of(entries).service(entries, &values), values }
    }

    /// The rows of a table that apply to this stand.
    pub(super) fn rows(&self, table: &str) -> Vec<Row<'static>> {
        rows_for(table, &self.service.tags)
    }

    /// The setting that picks the lubricant.
    pub(crate) fn regime_field(&self) -> &'static Field {
        self.service.regime_field
    }

    /// The spares to stock, and the lists of parts.
    pub(crate) fn spares(&self) -> Vec<Sheet> {
        self.service.spares.clone()
    }

    /// What stands in for each empty setting.
    pub(crate) fn defaults(&self) -> Vec<(&'static Field, Msg)> {
        let figure = |name, kind| Msg::verbatim(Quantity::new(TABLES.constant(name), kind));
        let mut all = vec![
            (self.regime_field(), self.regime_field().option(self.service.regime)),
            (HOURS, figure("hoursPerDay", Kind::Hours)),
            (SPINDLES, figure("spindles", Kind::Factor)),
        ];
        all.retain(|default| self.values.is_empty(default.0));
        all
    }

    /// The remarks on `schedule`, `lubricant` or `spares`.
    pub(crate) fn notes(&self, part: &str) -> Vec<Msg> {
        let rows = self.rows("notes").into_iter().filter(|row| row.text("part") == part);
        let mut notes: Vec<_> =
            rows.map(|row| cited(quoting(Prefix::SERVICE_NOTE.at(row.key())), row)).collect();
        let greases = self.rows("greases");
        if let Some(first) = greases.first().filter(|_| part == "lubricant") {
            let names: Vec<_> = greases.iter().map(|row| row.key()).collect();
            let note = quoting(Prefix::SERVICE_GREASES.at(self.service.regime)).with_names(names);
            notes.push(cited(note, *first));
        }
        notes
    }
}
