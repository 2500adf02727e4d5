//! What a rule says about its check: the figures in its sentence, its working and its sources.

use std::sync::Arc;

use super::{Check, Finding, Sides, Source};
use crate::base::form::{FieldList, Known};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::{Arg, Msg, Prefix, Slot, Working};

struct Line {
    name: Working,
    always_metric: bool,
}

#[derive(Default)]
pub(crate) struct Explanation {
    arguments: Vec<(Slot, Arg)>,
    lines: Vec<Line>,
    sources: Vec<Source>,
    remark: Option<Msg>,
}

fn or_unknown(value: Option<f64>, kind: Kind) -> Arg {
    value.map_or("?".into(), |value| Quantity::new(value, kind).into())
}

impl Explanation {
    /// Starts with these lines of working.
    pub(crate) fn of(lines: &[Working]) -> Self {
        Self::default().lines(lines)
    }

    pub(crate) fn lines(mut self, names: &[Working]) -> Self {
        self.lines.extend(names.iter().map(|&name| Line { name, always_metric: false }));
        self
    }

    /// A line whose constants hold only in metric units.
    pub(crate) fn metric_line(mut self, name: Working) -> Self {
        self.lines.push(Line { name, always_metric: true });
        self
    }

    /// Says that the rule is ours, and no catalogue's.
    pub(crate) fn our_reading(self) -> Self {
        self.lines(&[Working::READING])
    }

    pub(crate) fn with(mut self, name: Slot, argument: Arg) -> Self {
        self.arguments.push((name, argument));
        self
    }

    /// Figures for the sentence and the working. One that is unknown shows as a question mark.
    pub(crate) fn figures(self, figures: &[(Slot, Known, Kind)]) -> Self {
        figures
            .iter()
            .fold(self, |all, &(name, value, kind)| all.with(name, or_unknown(value.get(), kind)))
    }

    /// Cites a size's row of a table, if there is such a table.
    pub(crate) fn row(mut self, table: Option<&'static str>, size: u8) -> Self {
        self.sources.extend(table.map(|table| Source { table, row: Some(size.to_string()) }));
        self
    }

    /// Cites a whole table.
    pub(crate) fn table(mut self, table: &'static str) -> Self {
        self.sources.push(Source { table, row: None });
        self
    }

    /// A second sentence, after the check's own.
    pub(crate) fn remark(self, remark: Option<Msg>) -> Self {
        Self { remark, ..self }
    }

    /// `design` holds the product's name, and the arguments that all its sentences share.
    pub(crate) fn finding(mut self, check: Check, form: FieldList, design: &Arc<Msg>) -> Finding {
        let side = |of: fn(Sides) -> Option<f64>| {
            check.sides.map_or("?".into(), |sides| or_unknown(of(sides), sides.kind))
        };
        self = self.with(Slot::DEMAND, side(|sides| sides.demand));
        self = self.with(Slot::CAPACITY, side(|sides| sides.capacity));
        let own = Msg::extending(design);
        let context = self.arguments.into_iter().fold(own, |all, (name, arg)| all.with(name, arg));
        let mut finding = Finding::new(check, form, &Arc::new(context));
        let said = Arc::new(finding.message.clone());
        let word = |&Line { name, always_metric }: &Line| {
            let line = Prefix::WORKING.at(name.name()).preferring(design).within(&said);
            if always_metric { line.always_metric() } else { line }
        };
        finding.working = self.lines.iter().map(word).collect();
        finding.sources = self.sources;
        if let Some(remark) = self.remark {
            finding.message = Msg::both(finding.message, remark);
        }
        finding
    }
}
