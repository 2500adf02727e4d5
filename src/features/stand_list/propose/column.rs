//! What one column may hold, once its header is held against its cells.

use std::collections::{BTreeMap, BTreeSet};

use super::meanings::{Fit, Heading, Meaning};
use super::options;
use crate::base::prelude::*;
use crate::base::quantity::{ReadError, read};
use crate::features::stand_list::lines::is_figure;
use crate::features::stand_list::mapping::{Basis, ColumnMap};
use crate::features::stand_list::read::{kind_in, says_each_side};
use crate::features::stand_list::target::{Target, own};
use crate::features::stand_list::{units, words};
use crate::formats::spreadsheet::grid::Content;
use crate::products::ProductKind;
use crate::sizing::fields::{DRIVE, MILL_TYPE, SHIFTING_MM, VERTICAL};

/// The cells by which a column is judged.
const SAMPLED: usize = 200;
/// Choices that change the loads, and so are proposed by their cells under any header.
const TOLD_BY_CELLS: [&Field; 3] = [DRIVE, MILL_TYPE, VERTICAL];

pub(crate) struct ListColumn<'a> {
    /// Its position and header, not yet read.
    pub map: ColumnMap,
    pub heading: Heading,
    pub cells: Vec<&'a Content>,
    /// Whether the user has said what it holds.
    pub is_chosen: bool,
    /// A note of the sheet that may change what it holds.
    pub note: Option<&'a str>,
}

pub(crate) fn meaning(target: Target, fit: Fit) -> Meaning {
    Meaning { target, basis: Basis::Own, fit }
}

impl ListColumn<'_> {
    pub(crate) fn texts(&self) -> impl Iterator<Item = String> {
        self.cells.iter().take(SAMPLED).map(|cell| cell.shown())
    }

    /// Its first distinct cells.
    pub(crate) fn samples(&self) -> Vec<String> {
        let mut seen = BTreeSet::new();
        self.texts()
            .filter(|text| seen.insert(text.clone()))
            .take(3)
            .map(|text| excerpt(&text))
            .collect()
    }

    pub(crate) fn holds_figures(&self) -> bool {
        let figures = self.cells.iter().filter(|cell| is_figure(cell)).count();
        !self.cells.is_empty()
            && (4 * figures >= self.cells.len() || !self.heading.units.is_empty())
    }

    /// Whether its header is known, and names something that no stand needs.
    pub(crate) fn is_not_needed(&self) -> bool {
        self.heading.target() == Target::Ignored && self.heading.fit() <= Fit::Name
    }

    pub(crate) fn choose(&mut self, target: Target, basis: Basis) {
        self.heading.meanings = vec![Meaning { target, basis, fit: Fit::Label }];
        (self.is_chosen, self.map.by_product) = (true, BTreeMap::new());
    }

    /// Whether any cell could be what a header that is not sure may mean.
    fn bears_out(&self, meaning: Meaning) -> bool {
        let is_like_code = |text: &str| {
            ProductKind::all().any(|kind| (kind.product().list_columns().is_like_code)(text))
        };
        match (meaning.target, meaning.kind()) {
            (Target::Field(field), None) if !words::options(field).is_empty() => self
                .texts()
                .any(|text| options::likely(field, &text).is_some_and(|own| !own.is_empty())),
            (Target::Code, _) if self.texts().any(|text| is_like_code(&text)) => true,
            (target @ (Target::Product | Target::Code), _) => {
                self.texts().any(|text| kind_in(target, &text).is_some())
            }
            (_, Some(_)) => self.holds_figures(),
            _ => !self.cells.is_empty(),
        }
    }

    /// Whether every cell has a unit of another kind, as `12 m/s` has under a motor's speed.
    fn measures_another(&self, meaning: Meaning) -> bool {
        let is_other = |text: String| match meaning.kind().map(|kind| read(&text, kind)) {
            Some(Err(ReadError::Unit(unit))) => units::is_unit(&unit),
            _ => false,
        };
        !self.cells.is_empty() && self.texts().all(is_other)
    }

    /// Drops the meanings that its cells speak against, and adds one that they show.
    pub(crate) fn weigh_cells(&mut self, kind: ProductKind) {
        let mut meanings = std::mem::take(&mut self.heading.meanings);
        meanings.retain(|&own| own.fit <= Fit::Name || self.bears_out(own));
        meanings.retain(|&own| {
            own.fit == Fit::Label || own.target == Target::Ignored || !self.measures_another(own)
        });
        if !self.holds_figures()
            && meanings
                .first()
                .is_none_or(|own| own.fit == Fit::Offer || own.target == Target::Ignored)
        {
            let fields = TOLD_BY_CELLS.iter().filter_map(|field| own(kind, field));
            let is_named = |field: &&Field| {
                2 * self.texts().filter(|text| options::names(field, text)).count()
                    > self.texts().count()
            };
            let mut told = fields.filter(is_named);
            meanings.splice(..0, told.next().map(|field| meaning(Target::Field(field), Fit::Hint)));
        }
        // Under "Code" or "Product", cells that all are codes or kinds of spindle can mean nothing else.
        for own in meanings.iter_mut().filter(|own| own.fit == Fit::Loose) {
            if self.texts().all(|text| kind_in(own.target, &text).is_some()) {
                own.fit = Fit::Name;
            }
        }
        for own in meanings.iter_mut().filter(|own| own.target == Target::Field(SHIFTING_MM)) {
            own.basis = if says_each_side(self.map.header()) { Basis::EachSide } else { own.basis };
        }
        self.heading.meanings = meanings;
    }
}
