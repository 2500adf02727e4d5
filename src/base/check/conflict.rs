//! Figures that exclude each other. One of them is wrong, so nothing may pass on either.

use super::{Check, Explanation};
use crate::base::form::{Field, Known, Needs, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;

/// How far a worked-out figure may exceed a typed one, which is usually rounded.
const ROUNDING: f64 = 1.01;

#[derive(Clone, Copy, Debug)]
struct Given {
    field: &'static Field,
    value: f64,
}

#[derive(Clone, Copy, Debug)]
struct Conflict {
    /// The phrase that names the lesser figure, where that is worked out from its field.
    derived: Option<&'static str>,
    lesser: Given,
    greater: Given,
    may_be_equal: bool,
}

/// The first conflict among a form's figures, and the fields of them all.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Conflicts {
    first: Option<Conflict>,
    count: usize,
    fields: Needs,
}

impl Conflicts {
    fn add(&mut self, values: &Values, conflict: Conflict) {
        let needs = |field: &Field| values.lacking(field.key).needs;
        self.first = self.first.or(Some(conflict));
        self.count += 1;
        self.fields = self.fields | needs(conflict.lesser.field) | needs(conflict.greater.field);
    }

    fn compare(mut self, values: &Values, pairs: &[[&str; 2]], may_be_equal: bool) -> Self {
        let given =
            |key| Some(Given { field: values.field(key), value: values.number(key).get()? });
        for &[lesser, greater] in pairs {
            if let Some(lesser) = given(lesser)
                && let Some(greater) = given(greater)
                && (lesser.value > greater.value || lesser.value == greater.value && !may_be_equal)
            {
                self.add(values, Conflict { derived: None, lesser, greater, may_be_equal });
            }
        }
        self
    }

    /// The first field of each pair must be less than the second.
    pub fn under(self, values: &Values, pairs: &[[&str; 2]]) -> Self {
        self.compare(values, pairs, false)
    }

    /// The first field of each pair must not exceed the second.
    pub fn at_most(self, values: &Values, pairs: &[[&str; 2]]) -> Self {
        self.compare(values, pairs, true)
    }

    /// A figure, named by `phrase` and worked out from the first field, must not exceed the second.
    pub fn derived_at_most(
        mut self,
        values: &Values,
        phrase: &'static str,
        figure: Option<Known>,
        [from, limit]: [&str; 2],
    ) -> Self {
        if let Some((figure, most)) = figure.and_then(Known::get).zip(values.number(limit).get())
            && figure > most * ROUNDING
        {
            let lesser = Given { field: values.field(from), value: figure };
            let greater = Given { field: values.field(limit), value: most };
            self.add(
                values,
                Conflict { derived: Some(phrase), lesser, greater, may_be_equal: true },
            );
        }
        self
    }

    /// `None` while the figures agree.
    pub fn check(&self, id: &'static str) -> Option<Check> {
        let reason = if self.count > 1 { "conflicts" } else { "conflict" };
        self.first.map(|_| Check { reason, ..Check::missing(id, self.fields) })
    }

    /// The first conflict's two fields, and its sentence.
    pub fn described(&self) -> Option<([&'static Field; 2], Msg)> {
        let Conflict { derived, lesser, greater, may_be_equal } = self.first?;
        let kind = greater.field.kind().unwrap_or(Kind::Factor);
        let figures = Quantity::told_apart(lesser.value, greater.value, kind);
        let sentence = Msg::new(if may_be_equal { "conflict.atMost" } else { "conflict.under" })
            .with("lesser", derived.map_or_else(|| lesser.field.label(), Msg::new))
            .with("greater", greater.field.label())
            .with("first", figures.0)
            .with("second", figures.1);
        Some(([lesser.field, greater.field], sentence))
    }

    pub fn explanation(&self) -> Explanation {
        let sentence = self.described().map_or("".into(), |described| described.1.into());
        Explanation::default().with("conflict", sentence).our_reading()
    }
}
