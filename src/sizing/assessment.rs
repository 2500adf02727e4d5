//! All that is known about one stand and its design, ready to be worded.

use super::picture::Picture;
use crate::base::check::{Check, Conflicts, Finding, Note, Status, Verdict, limiting};
use crate::base::form::{Known, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;

/// `P` is another type only in `released.rs`.
#[derive(Clone, Debug, PartialEq)]
pub struct Assessment<P = Picture> {
    pub values: Values,
    pub code: Vec<Segment>,
    pub verdict: Verdict,
    pub findings: Vec<Finding>,
    pub figures: Vec<Figure>,
    pub echoes: Vec<Echo>,
    pub assumptions: Vec<Msg>,
    pub notes: Vec<Note>,
    /// Further results, and what to order.
    pub sheets: Vec<Sheet>,
    /// The largest rotating diameter, and the largest angle that the catalogue rates.
    pub diameter: Option<Quantity>,
    pub rated_angle: Option<Quantity>,
    /// Whether the product that can stand in for this one should be looked at.
    pub suggests_universal: bool,
    pub map: SizeMap,
    pub picture: P,
}

/// Labelled results under a title.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub title: Msg,
    pub rows: Vec<(Msg, Msg)>,
}

/// A stand's line in an overview.
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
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
    /// Its label is the phrase `segment.<name>`.
    pub name: &'static str,
    pub text: String,
    pub meaning: Msg,
    /// The step that decides it.
    pub step: &'static str,
}

/// A worked-out load. Its label is the phrase `figure.<name>`.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub name: &'static str,
    pub value: Option<Quantity>,
}

/// What a field says back: how it read its text, or what it assumes without any.
#[derive(Clone, Debug, PartialEq)]
pub struct Echo {
    pub key: &'static str,
    pub note: Note,
}

/// Every size against every material or series.
#[derive(Clone, Debug, PartialEq)]
pub struct SizeMap {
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
pub struct Cell {
    pub verdict: Verdict,
    /// The check that limits it.
    pub limit: Option<&'static str>,
    /// That check's demand over its capacity.
    pub utilisation: Option<f64>,
}

impl<P> Assessment<P> {
    /// The code alone. What is not yet decided shows as dots.
    pub fn code_text(&self) -> String {
        self.code.iter().map(|segment| segment.text.as_str()).collect()
    }

    /// Failures, then referrals, then what waits for data, then passes.
    pub fn worst_first(&self) -> Vec<&Finding> {
        let order = [Status::Fail, Status::Refer, Status::Missing, Status::Pass];
        order.into_iter().flat_map(|status| self.with_status(status)).collect()
    }

    /// The label and value of each field that holds one, but for the stand's name.
    pub fn inputs(&self) -> Vec<(Msg, Msg)> {
        let fields = self.values.form.iter().filter(|field| field.key != "name");
        fields
            .filter_map(|field| Some((field.label(), field.show(self.values.value(field.key)?))))
            .collect()
    }

    /// What the maker must settle: each referral, and in any case the selection itself.
    pub fn for_the_maker(&self) -> Vec<Msg> {
        let referrals = self.with_status(Status::Refer).map(|finding| {
            Msg::new("labelled")
                .with("label", finding.title())
                .with("text", finding.message.clone())
        });
        referrals.chain([Msg::at(&["maker", self.map.name])]).collect()
    }

    pub fn with_status(&self, status: Status) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(move |finding| finding.check.status == status)
    }
}

impl Figure {
    pub fn new(name: &'static str, value: Known, kind: Kind) -> Self {
        Self { name, value: value.get().map(|value| Quantity::new(value, kind)) }
    }
}

impl Echo {
    pub fn new(key: &'static str, message: Msg) -> Self {
        Self { key, note: message.into() }
    }

    /// Says, at both its fields, which figures exclude each other.
    pub(crate) fn of_conflict(conflicts: &Conflicts) -> impl Iterator<Item = Self> {
        let both = conflicts.described().into_iter();
        both.flat_map(|(fields, sentence)| {
            fields.map(|field| Self::new(field.key, sentence.clone()))
        })
    }
}

impl Cell {
    pub fn of(checks: &[Check]) -> Self {
        let limit = limiting(checks);
        Self {
            verdict: Verdict::of(checks),
            limit: limit.map(|check| check.id),
            utilisation: limit.and_then(Check::utilisation),
        }
    }
}
