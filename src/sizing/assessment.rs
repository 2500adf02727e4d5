//! All that is known about one stand and its design, ready to be worded.

use super::spelling::BLANK;
use super::{DataSheet, Margins, Picture};
use crate::base::check::limiting;
use crate::base::prelude::*;
use crate::sizing::fields::NAME;

#[derive(Clone, PartialEq)]
pub(crate) struct Assessment {
    pub values: Values,
    pub code: Vec<Segment>,
    pub verdict: Verdict,
    pub findings: Vec<Finding>,
    pub figures: Vec<Figure>,
    pub echoes: Vec<Echo>,
    /// Figures that cannot be true, at their fields.
    pub doubts: Vec<Echo>,
    /// Where no design of the product fits: that, and the limits up to which one would.
    pub no_fit: Vec<Msg>,
    /// What stands beside the verdict without changing it.
    pub cautions: Vec<Note>,
    /// What to ask the maker beside the referrals.
    pub questions: Vec<Msg>,
    pub assumptions: Vec<Msg>,
    pub notes: Vec<Note>,
    /// Further results, and what to order.
    pub sheets: Vec<Sheet>,
    /// The largest rotating diameter, and the largest angle that the catalogue rates.
    pub diameter: Option<Quantity>,
    pub rated_angle: Option<Quantity>,
    /// Whether the product that can stand in for this one should be looked at.
    pub suggests_substitute: bool,
    pub map: SizeMap,
    /// One for each of the map's cells.
    pub margins: Vec<Margins>,
    /// `None` until it has a size.
    pub data_sheet: Option<DataSheet>,
    pub picture: Picture,
}

/// The reason for the recommendation, or what would have to give.
pub(crate) struct Advice {
    pub sentences: Vec<Msg>,
    /// Only where no design of the product works: that, and the first limits up to which one would.
    pub no_fit: Vec<Msg>,
}

/// Labelled results under a title.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sheet {
    pub title: Msg,
    pub rows: Vec<(Msg, Msg)>,
}

/// A stand's line in an overview.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Summary {
    /// The name of its product's map. Stands can share a cell only on the same map.
    pub map: &'static str,
    pub code: String,
    pub outcome: Cell,
    pub current: Option<usize>,
    /// The cells of the map that are checked in full and do not fail, best first.
    pub fits: Vec<usize>,
}

/// A part of the order code.
#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    pub name: CodePart,
    pub text: String,
    pub meaning: Msg,
    /// The step that decides it.
    pub step: StepId,
}

/// A worked-out load.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    pub name: Phrase,
    pub value: Option<Quantity>,
}

/// What a field says back: how it read its text, or what it assumes without any.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Echo {
    pub field: &'static Field,
    pub note: Note,
}

/// Every size against every material or series.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SizeMap {
    /// The phrases `map.<name>.…` word this map.
    pub name: &'static str,
    pub sizes: Vec<u8>,
    /// Each column's letter, and what it stands for.
    pub columns: Vec<(char, Msg)>,
    /// Row by row; `None` where the catalogue has no such size.
    pub cells: Vec<Option<Cell>>,
    pub current: Option<usize>,
    pub recommended: Option<usize>,
    /// Whether the user chose the current cell.
    pub picked: bool,
    /// The reason for the recommendation, or what would have to give.
    pub advice: Vec<Msg>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cell {
    pub verdict: Verdict,
    /// The check that limits it.
    pub limit: Option<CheckId>,
    /// That check's demand over its capacity.
    pub utilisation: Option<f64>,
}

impl Assessment {
    /// The code alone. What is not yet decided shows as dots.
    pub(crate) fn code_text(&self) -> String {
        code_text(&self.code)
    }

    /// Whether it is a whole code of which no load is known, as a pasted one is.
    pub(crate) fn is_bare_code(&self) -> bool {
        self.has_no_loads() && self.map.picked && !self.code_text().contains(BLANK)
    }

    pub(crate) fn has_no_loads(&self) -> bool {
        self.figures.iter().all(|load| load.value.is_none())
    }

    pub(crate) fn with_status(&self, status: Status) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(move |finding| finding.check.status == status)
    }

    /// Failures, then referrals, then what waits for data, then passes.
    pub(crate) fn worst_first(&self) -> Vec<&Finding> {
        let order = [Status::Fail, Status::Refer, Status::Missing, Status::Pass];
        order.into_iter().flat_map(|status| self.with_status(status)).collect()
    }

    /// The label and value of each field that the user filled in, but for the stand's name.
    pub(crate) fn inputs(&self) -> Vec<(Msg, Msg)> {
        let values = &self.values;
        let fields =
            values.form.iter().filter(|field| field.key != NAME.key && !values.is_preset(field));
        fields.filter_map(|field| Some((field.label(), field.show(values.value(field)?)))).collect()
    }

    /// What the maker must settle: each referral, and in any case the selection itself.
    pub(crate) fn for_the_maker(&self) -> Vec<Msg> {
        let referrals = self
            .with_status(Status::Refer)
            .map(|finding| Msg::labelled(finding.title(), finding.message.clone()));
        referrals.chain([Prefix::MAKER.at(self.map.name)]).chain(self.questions.clone()).collect()
    }

    /// The check that decides the design, unless that only waits for data.
    pub(crate) fn limit(&self) -> Option<&Finding> {
        let checks: Vec<_> = self.findings.iter().map(|finding| finding.check).collect();
        let id = limiting(&checks).filter(|_| self.verdict != Verdict::Incomplete)?.id;
        self.findings.iter().find(|finding| finding.check.id == id)
    }

    /// What would have to give, where no design fits.
    pub(crate) fn way_out(&self) -> &[Msg] {
        if self.verdict == Verdict::Fail && self.map.recommended.is_none() {
            &self.map.advice
        } else {
            &[]
        }
    }
}

pub(crate) fn code_text(segments: &[Segment]) -> String {
    segments.iter().map(|segment| segment.text.as_str()).collect()
}

impl From<Vec<Msg>> for Advice {
    fn from(sentences: Vec<Msg>) -> Self {
        Self { sentences, no_fit: Vec::new() }
    }
}

impl Advice {
    /// For a design that fails, with the `limits` up to which one would work.
    pub(crate) fn with_limits(sentences: Vec<Msg>, limits: Vec<Msg>, nothing_fits: bool) -> Self {
        const SHOWN_FIRST: usize = 2;
        let first = [Phrase::ADVICE_NO_FIT.msg()]
            .into_iter()
            .chain(limits.iter().take(SHOWN_FIRST).cloned());
        let no_fit = if nothing_fits { first.collect() } else { Vec::new() };
        Self { sentences: [sentences, limits].concat(), no_fit }
    }
}

impl Figure {
    pub(crate) fn new(name: Phrase, value: Known, kind: Kind) -> Self {
        Self { name, value: value.get().map(|value| Quantity::new(value, kind)) }
    }
}

impl Echo {
    pub(crate) fn new(field: &'static Field, message: Msg) -> Self {
        Self { field, note: message.into() }
    }
}

impl Cell {
    pub(crate) fn of(checks: &[Check]) -> Self {
        let limit = limiting(checks);
        Self {
            verdict: Verdict::of(checks),
            limit: limit.map(|check| check.id),
            utilisation: limit.and_then(Check::utilisation),
        }
    }
}

impl SizeMap {
    pub(crate) fn current_row(&self) -> Option<usize> {
        self.current.map(|cell| cell / self.columns.len())
    }

    /// The rows that the map opens on: those in which something works, and their neighbours. The
    /// current design's is always among them.
    pub(crate) fn opening_rows(&self) -> Vec<usize> {
        const MOST: usize = 8;
        let (width, rows) = (self.columns.len(), self.sizes.len());
        let works = |row: &usize| {
            self.cells[row * width..][..width]
                .iter()
                .flatten()
                .any(|cell| cell.verdict != Verdict::Fail)
        };
        let current = self.current_row();
        let near_miss = current.unwrap_or(0);
        let first = (0..rows).find(works).unwrap_or(near_miss.saturating_sub(1)).saturating_sub(1);
        let end = ((0..rows).rfind(works).unwrap_or(near_miss + 1) + 2).min(rows);
        let centre = self.recommended.map_or(first, |cell| cell / width);
        let start = centre.saturating_sub(MOST / 2).min(end.saturating_sub(MOST)).max(first);
        (0..rows)
            .filter(|row| (start..end.min(start + MOST)).contains(row) || Some(*row) == current)
            .collect()
    }
}
