//! A stand's line in the mill grid.

use super::ranking::{Candidate, Ranked, fitting};
use super::{Cell, Margins, Summary};
use crate::base::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Line {
    pub summary: Summary,
    pub margins: Margins,
    /// The empty fields that its checks wait for.
    pub lacks: Vec<&'static Field>,
    /// The fields whose text cannot be used, each with the cause.
    pub problems: Vec<(&'static Field, Msg)>,
    /// The [`Ranked::identity`] of the design in each of `summary.fits`.
    pub designs: Vec<u64>,
}

impl Line {
    /// `own` is the stand's design, once it has a size; `code` is its text in any case.
    pub(crate) fn new<C: Ranked>(
        map: &'static str,
        code: String,
        own: Option<C>,
        values: &Values,
        checks: &[Check],
        survey: &[Candidate<C>],
    ) -> Self {
        let (fits, designs) = fitting(survey).map(|code| (code.cell(), code.identity())).unzip();
        let waiting = checks.iter().filter(|check| check.status == Status::Missing);
        let mut lacks =
            waiting.fold(Needs::default(), |all, check| all | check.needs).fields(values.form);
        lacks.retain(|field| values.is_empty(field));
        let problems = values.problems().map(|(field, problem)| (field, problem.message.clone()));
        Self {
            summary: Summary {
                map,
                code,
                outcome: Cell::of(checks),
                current: own.map(|own| own.cell()),
                fits,
            },
            margins: Margins::of(checks, C::measure),
            lacks,
            problems: problems.collect(),
            designs,
        }
    }
}
