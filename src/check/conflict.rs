//! Figures that exclude each other. One of them is wrong, so nothing may pass on either.

use super::{Check, Explanation};
use crate::form::{Field, Known, Needs, Values};
use crate::quantity::{Kind, Quantity};
use crate::text::Msg;

/// How far a worked-out figure may exceed a typed one, which is usually rounded.
const ROUNDING: f64 = 1.01;

#[derive(Clone, Copy, Debug)]
struct Conflict {
    /// The phrase that names the lesser figure, where that is worked out from its field.
    derived: Option<&'static str>,
    lesser: (&'static Field, f64),
    greater: (&'static Field, f64),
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
        self.fields = self.fields | needs(conflict.lesser.0) | needs(conflict.greater.0);
    }

    fn compare(mut self, values: &Values, pairs: &[[&str; 2]], may_be_equal: bool) -> Self {
        let given = |key| Some((values.field(key), values.number(key).get()?));
        for &[lesser, greater] in pairs {
            if let Some(lesser) = given(lesser)
                && let Some(greater) = given(greater)
                && (lesser.1 > greater.1 || lesser.1 == greater.1 && !may_be_equal)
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
            let (lesser, greater) = ((values.field(from), figure), (values.field(limit), most));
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
        let kind = greater.0.kind().unwrap_or(Kind::Factor);
        let figures = Quantity::told_apart(lesser.1, greater.1, kind);
        let sentence = Msg::new(if may_be_equal { "conflict.atMost" } else { "conflict.under" })
            .with("lesser", derived.map_or_else(|| lesser.0.label(), Msg::new))
            .with("greater", greater.0.label())
            .with("first", figures.0)
            .with("second", figures.1);
        Some(([lesser.0, greater.0], sentence))
    }

    pub fn explanation(&self) -> Explanation {
        let sentence = self.described().map_or("".into(), |described| described.1.into());
        Explanation::default().with("conflict", sentence).our_reading()
    }
}
