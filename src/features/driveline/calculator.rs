//! What a calculator is made of, and the helpers with which it reads its fields.

use std::sync::LazyLock;

use super::sketches::Labels;
use super::work::{Outcome, Work};
use crate::base::prelude::*;
use crate::base::table::Tables;
use crate::formats::drawing::Drawing;

pub(crate) struct Calculator {
    pub id: &'static str,
    pub form: FieldList,
    /// The fields under their headings.
    pub groups: &'static [(Phrase, &'static [&'static Field])],
    /// The box that adds it to the stand's PDF.
    pub in_report: &'static Field,
    /// Set once the user has taken the stand's figures.
    pub(super) follows_stand: &'static Field,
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

/// Refuses the value of `field` unless it `holds` against that of `other`.
pub(super) fn require(
    values: &mut Values,
    field: &Field,
    holds: fn(&f64, &f64) -> bool,
    other: &Field,
    why: Phrase,
) {
    if let (Some(value), Some(limit)) = (values.quantity(field), values.quantity(other))
        && !holds(&value.value, &limit.value)
    {
        let message = field.problem(why).with_limit(limit.to_decimals(3));
        values.refuse(field, message.with_other(other.label()));
    }
}

impl Calculator {
    pub(crate) fn title(&self) -> Msg {
        Prefix::DRIVELINE.at(self.id)
    }

    /// What it checks, and by which section of the manual.
    pub(crate) fn about(&self) -> Msg {
        Prefix::DRIVELINE.at(self.id).then(Suffix::ABOUT)
    }

    pub(crate) fn joins_report(&self, stand: &Entries) -> bool {
        stand.get(self.in_report) == YES
    }

    /// The stand's entries as this calculator's fields show them.
    pub(crate) fn shown(&self, stand: &Entries) -> Entries {
        self.with_example(stand).changed(&self.followed(stand))
    }

    fn untyped(&self, stand: &Entries) -> impl Iterator<Item = &'static Field> {
        self.form.iter().filter(|field| stand.get(field).is_empty())
    }

    pub(crate) fn assess(&self, stand: &Entries) -> Outcome {
        let followed = self.followed(stand);
        let mut values = Values::read(self.form, &self.with_example(stand).changed(&followed));
        (self.cross_check)(&mut values);
        let (followed, examples) =
            (self.untyped(stand)).partition(|field| followed.iter().any(|(own, _)| own == field));
        (self.work)(&values).outcome(values, examples, followed)
    }

    pub(crate) fn sketch(&self, outcome: &Outcome, locale: &Locale) -> Drawing {
        let figure = |name| {
            let quantity = outcome.quantity(name);
            quantity.map_or("?".into(), |quantity| locale.quantity(quantity.to_decimals(2)))
        };
        let fails = |id| outcome.findings.iter().any(|f| f.check.id == id && f.check.fails());
        (self.sketch)(&Labels { figure: &figure, fails: &fails })
    }
}
