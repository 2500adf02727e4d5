//! What a calculator is made of, and the helpers with which it reads its fields.

use std::sync::LazyLock;

use super::sketches::Labels;
use super::work::{Outcome, Work};
use crate::base::form::{Entries, Field, Known, Values, YES};
use crate::base::table::Tables;
use crate::base::text::{Locale, Msg};
use crate::formats::drawing::Drawing;

pub struct Calculator {
    pub id: &'static str,
    pub form: &'static [Field],
    /// Each group's id, and the key of the field with which it starts.
    pub(super) groups: &'static [(&'static str, &'static str)],
    /// The box that adds it to the stand's PDF.
    pub in_report: Field,
    /// Set once the user has taken the stand's figures.
    pub(super) follows_stand: Field,
    /// Refuses values that cannot go together.
    pub(super) cross_check: fn(&mut Values),
    pub(super) work: fn(&Values) -> Work,
    pub(super) sketch: fn(&Labels) -> Drawing,
}

pub(super) fn tables() -> &'static Tables {
    static TABLES: LazyLock<Tables> = LazyLock::new(|| {
        Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/driveline.tables")))
    });
    &TABLES
}

/// Reads a calculator's numbers by their keys after the dot.
pub(super) fn numbers(values: &Values, id: &'static str) -> impl Fn(&str) -> Known {
    move |name| values.number(&[id, name].join("."))
}

/// Refuses the value of `key` unless it `holds` against that of `other`.
pub(super) fn require(
    values: &mut Values,
    key: &str,
    holds: fn(&f64, &f64) -> bool,
    other: &str,
    why: &str,
) {
    if let (Some(value), Some(limit)) = (values.quantity(key), values.quantity(other))
        && !holds(&value.value, &limit.value)
    {
        let message = values.field(key).problem(why).with("limit", limit.to_decimals(3));
        values.refuse(key, message.with("other", values.field(other).label()));
    }
}

impl Calculator {
    pub fn title(&self) -> Msg {
        Msg::at(&["driveline", self.id])
    }

    /// What it checks, and by which section of the manual.
    pub fn about(&self) -> Msg {
        Msg::at(&["driveline", self.id, "about"])
    }

    pub fn groups(&self) -> Vec<(&'static str, &'static [Field])> {
        let starts_group = |field: &Field| self.groups.iter().any(|(_, first)| *first == field.key);
        let fields = self.form.chunk_by(|_, next| !starts_group(next));
        self.groups.iter().map(|(id, _)| *id).zip(fields).collect()
    }

    pub fn joins_report(&self, stand: &Entries) -> bool {
        stand.get(self.in_report.key) == YES
    }

    /// The stand's entries as this calculator's fields show them.
    pub fn shown(&self, stand: &Entries) -> Entries {
        self.with_example(stand).changed(&self.followed(stand))
    }

    fn untyped(&self, stand: &Entries) -> impl Iterator<Item = &'static Field> {
        self.form.iter().filter(|field| stand.get(field.key).is_empty())
    }

    pub fn assess(&self, stand: &Entries) -> Outcome {
        let followed = self.followed(stand);
        let mut values = Values::read(self.form, &self.with_example(stand).changed(&followed));
        (self.cross_check)(&mut values);
        let (followed, examples) = (self.untyped(stand))
            .partition(|field| followed.iter().any(|(key, _)| *key == field.key));
        (self.work)(&values).outcome(values, examples, followed)
    }

    pub fn sketch(&self, outcome: &Outcome, locale: &Locale) -> Drawing {
        let figure = |name: &str| {
            let quantity = outcome.quantity(name);
            quantity.map_or("?".into(), |quantity| locale.quantity(quantity.to_decimals(2)))
        };
        let fails = |id: &str| outcome.findings.iter().any(|f| f.check.id == id && f.check.fails());
        (self.sketch)(&Labels { figure: &figure, fails: &fails })
    }
}
