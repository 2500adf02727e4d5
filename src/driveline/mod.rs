//! Textbook checks of the parts around a spindle, after the mill 150 manual (docs/drive-line.md).
//!
//! A calculator's entries live in the stand, under keys that start with its id. A field without an
//! entry shows the manual's example.

mod bearing;
mod example;
mod fields;
mod from_stand;
mod nut;
mod press_fit;
mod screw;
mod shaft;
mod work;

use std::sync::LazyLock;

pub use example::CLEARED;
pub use work::Outcome;
use work::Work;

use crate::drawing::Drawing;
use crate::drawing::driveline::Labels;
use crate::form::{Entries, Field, Known, Values, YES};
use crate::table::Tables;
use crate::text::{Locale, Msg};

pub struct Calculator {
    pub id: &'static str,
    pub form: &'static [Field],
    /// The form in order, as each group's id and its number of fields.
    groups: &'static [(&'static str, usize)],
    /// The box that adds it to the stand's PDF.
    pub in_report: Field,
    /// Refuses values that cannot go together.
    cross_check: fn(&mut Values),
    work: fn(&Values) -> Work,
    sketch: fn(&Labels) -> Drawing,
}

pub static CALCULATORS: [&Calculator; 5] =
    [&shaft::SHAFT, &press_fit::PRESS_FIT, &bearing::BEARING, &screw::SCREW, &nut::NUT];

fn tables() -> &'static Tables {
    static TABLES: LazyLock<Tables> = LazyLock::new(|| {
        Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/driveline.tables")))
    });
    &TABLES
}

/// `hubMm` of `pressFit.hubMm`
fn short(key: &'static str) -> &'static str {
    key.split_once('.').map_or(key, |parts| parts.1)
}

/// Reads a calculator's numbers by their keys after the dot.
fn numbers(values: &Values, id: &'static str) -> impl Fn(&str) -> Known {
    move |name| values.number(&[id, name].join("."))
}

/// Refuses the value of `key` unless it `holds` against that of `other`.
fn require(values: &mut Values, key: &str, holds: fn(&f64, &f64) -> bool, other: &str, why: &str) {
    if let (Some(value), Some(limit)) = (values.quantity(key), values.quantity(other))
        && !holds(&value.value, &limit.value)
    {
        let message = values.field(key).problem(why).with("limit", limit.to_decimals(3));
        values.refuse(key, message.with("other", values.field(other).label()));
    }
}

impl Calculator {
    /// The calculator with this id, else the first.
    pub fn named(id: &str) -> &'static Self {
        CALCULATORS.into_iter().find(|one| one.id == id).unwrap_or(CALCULATORS[0])
    }

    pub fn title(&self) -> Msg {
        Msg::at(&["driveline", self.id])
    }

    /// What it checks, and by which section of the manual.
    pub fn about(&self) -> Msg {
        Msg::at(&["driveline", self.id, "about"])
    }

    pub fn groups(&self) -> Vec<(&'static str, &'static [Field])> {
        let mut rest = self.form;
        let next = |&(id, count): &(_, usize)| Some((id, rest.split_off(..count)?));
        self.groups.iter().filter_map(next).collect()
    }

    pub fn joins_report(&self, stand: &Entries) -> bool {
        stand.get(self.in_report.key) == YES
    }

    pub fn assess(&self, stand: &Entries) -> Outcome {
        let mut values = Values::read(self.form, &self.shown(stand));
        (self.cross_check)(&mut values);
        (self.work)(&values).outcome(values, self.examples(stand))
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
