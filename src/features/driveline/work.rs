//! A calculator's figures and checks, and their wording.

use std::sync::Arc;

use super::calculator::tables;
use super::fields::slot;
use crate::base::prelude::*;
use crate::base::text::Arg;

type Figure = (Slot, Known, Kind);

pub(super) struct Work {
    pub figures: Vec<Figure>,
    pub checks: Vec<Worked>,
}

/// A check and its lines of working.
pub(super) struct Worked {
    check: Check,
    lines: Vec<Working>,
    /// The safety factor reached, and the one required.
    safety: Option<(Known, Known)>,
    /// A change that settles it.
    fix: Option<Fix>,
}

/// All that follows from a calculator's entries.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome {
    pub values: Values,
    /// The fields that still hold the manual's example.
    pub examples: Vec<&'static Field>,
    /// The fields that follow the stand.
    pub followed: Vec<&'static Field>,
    pub findings: Vec<Finding>,
    /// What the figures come to, whoever's they are. [`Outcome::badge`] is what to show.
    pub verdict: Verdict,
    /// The inputs and the results that are known.
    figures: Vec<(Slot, Option<Quantity>)>,
}

impl Worked {
    pub(crate) fn new(check: Check, lines: &[Working]) -> Self {
        Self { check, lines: lines.into(), safety: None, fix: None }
    }

    /// Holds when strength / stress ≥ the required safety factor. Stresses are in MPa.
    pub(crate) fn safety(
        id: CheckId,
        [stress, strength, required]: [Known; 3],
        lines: &[Working],
    ) -> Self {
        let check = Check::at_most(id, stress, strength / required, Kind::Stress)
            .turn(Status::Pass, Status::Pass, Reason::SAFE)
            .turn(Status::Fail, Status::Fail, Reason::UNSAFE);
        Self { safety: Some((strength / stress, required)), ..Self::new(check, lines) }
    }

    /// Listed only where the required safety factor is below the manual's least.
    pub(crate) fn least_safety(values: &Values, field: &'static Field) -> Option<Self> {
        let least = tables().get("examples").row(field.key)?.number("min")?;
        let check =
            Check::at_most(CheckId::LEAST_SAFETY, least.into(), values.number(field), Kind::Factor);
        let label = Phrase::FIX_FIGURE.with_label(field.label());
        let fix = Fix {
            label: label.with_value(Quantity::factor(least)),
            changes: vec![(field, unambiguous(least))],
        };
        check.fails().then(|| Self {
            fix: Some(fix),
            ..Self::new(check.or_referred(Reason::REFER), &[Working::LEAST_SAFETY])
        })
    }

    fn finding(&self, form: FieldList, context: &Msg) -> Finding {
        let mut context = context.clone();
        if let Some((reached, required)) = self.safety {
            let shown = reached.get().map(|reached| match required.get() {
                Some(least) if (reached - least).abs() < 0.01 => {
                    Quantity::told_apart(reached, least, Kind::Factor).0
                }
                _ => Quantity::factor(reached).to_decimals(2),
            });
            context = context.with_reached(or_unknown(shown));
        }
        let context = Arc::new(context);
        let line = |line: &Working| Prefix::DRIVELINE_WORKING.at(line.name()).within(&context);
        let working = self.lines.iter().map(line).collect();
        Finding { working, fix: self.fix.clone(), ..Finding::new(self.check, form, &context) }
    }
}

fn or_unknown(quantity: Option<Quantity>) -> Arg {
    quantity.map_or("?".into(), Arg::from)
}

impl Work {
    pub(crate) fn outcome(
        self,
        values: Values,
        examples: Vec<&'static Field>,
        followed: Vec<&'static Field>,
    ) -> Outcome {
        let inputs = values
            .form
            .iter()
            .map(|field| (slot(field), values.quantity(field).map(|typed| typed.to_decimals(4))));
        let results = self.figures.iter().map(|&(name, value, kind)| {
            let result = value.get().map(|value| Quantity::new(value, kind));
            let fine = matches!(kind, Kind::Factor | Kind::Force);
            (name, result.map(|result| if fine { result.to_decimals(2) } else { result }))
        });
        let figures: Vec<_> = inputs.chain(results).collect();
        let context = figures.iter().fold(Msg::context("driveline"), |context, &(name, figure)| {
            context.with(name, or_unknown(figure))
        });
        let checks: Vec<_> = self.checks.iter().map(|worked| worked.check).collect();
        let findings = self.checks.iter().map(|one| one.finding(values.form, &context)).collect();
        Outcome { values, examples, followed, findings, verdict: Verdict::of(&checks), figures }
    }
}

impl Outcome {
    /// An input, by its key after the dot, or a result.
    pub(crate) fn quantity(&self, name: Slot) -> Option<Quantity> {
        self.figures.iter().find(|figure| figure.0 == name)?.1
    }

    /// Whose figures these are: the manual's, the user's, or some of each.
    pub(crate) fn origin(&self) -> Msg {
        match self.examples.len() {
            0 => Phrase::DRIVELINE_ORIGIN_OWN.msg(),
            _ if self.is_all_example() => Phrase::DRIVELINE_ORIGIN_EXAMPLE.msg(),
            _ => Phrase::DRIVELINE_ORIGIN_MIXED
                .with_fields(self.examples.iter().map(|f| f.label()).collect::<Vec<_>>()),
        }
    }

    pub(crate) fn is_all_example(&self) -> bool {
        self.examples.len() == self.values.form.iter().len()
    }

    /// Whether there is a result that rests on a figure of the example, and so is no verdict.
    fn is_borrowed(&self) -> bool {
        !self.examples.is_empty() && self.verdict != Verdict::Incomplete
    }

    /// The colour and the word for the result as a whole.
    pub(crate) fn badge(&self) -> (Status, Msg) {
        if self.is_borrowed() {
            return (Status::Missing, Phrase::DRIVELINE_NO_VERDICT.msg());
        }
        (self.verdict.status(), self.verdict.label())
    }

    /// What a check says in place of "Pass", while any figure is the example's.
    pub(crate) fn unearned(&self, finding: &Finding) -> Option<Msg> {
        (!self.examples.is_empty() && finding.check.status == Status::Pass)
            .then(|| Phrase::DRIVELINE_EXAMPLE.msg())
    }

    /// The result as a sentence, which names the checks that decide it.
    pub(crate) fn summary(&self) -> Msg {
        let deciding = self.findings.iter().filter(|f| f.check.status == self.verdict.status());
        let family =
            if self.is_borrowed() { Prefix::DRIVELINE_BORROWED } else { Prefix::DRIVELINE_VERDICT };
        family.at(self.verdict.name()).with_checks(deciding.map(Finding::title).collect::<Vec<_>>())
    }
}
