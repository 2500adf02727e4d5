//! What a header may mean: by a field's label or a synonym, or by what its words say.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::base::prelude::*;
use crate::base::quantity::notation::normalised;
use crate::features::stand_list::concepts::{self, Concepts, NUMBERED};
use crate::features::stand_list::mapping::Basis;
use crate::features::stand_list::target::{RESULTS, Target, fields_of};
use crate::features::stand_list::units;
use crate::features::stand_list::words::{LONGEST, forms, locales, means, records, spellings};
use crate::products::{PerKind, ProductKind};

/// These say which of several figures a column holds, and not what kind of figure.
const QUALIFIERS: [&str; 14] = [
    NUMBERED, "each", "range", "old", "new", "before", "after", "no", "top", "bottom", "symbol",
    "stock", "stage", "several",
];

/// How surely a header means something, from most to least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Fit {
    /// The field's own label or key, or the user's choice.
    Label,
    /// Every word is known, and they can mean nothing else.
    Name,
    /// Every word is known, but they could mean something else, as "Roll diameter" could.
    Loose,
    /// Some of its words point to it.
    Hint,
    /// Worth a place among the choices, but never proposed.
    Offer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Meaning {
    pub target: Target,
    pub basis: Basis,
    pub fit: Fit,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Heading {
    /// The surest first. A known column that no stand needs means [`Target::Ignored`].
    pub meanings: Vec<Meaning>,
    pub units: Vec<String>,
    pub concepts: Concepts,
    pub is_all_known: bool,
}

/// A row of `meanings.csv`.
#[derive(Debug, Deserialize)]
struct Rule {
    /// The product that it holds for; empty for all.
    kind: String,
    key: String,
    basis: Option<Basis>,
    fit: Fit,
    needs: String,
    allows: String,
}

static RULES: LazyLock<Vec<Rule>> =
    LazyLock::new(|| records(include_str!("../../../../data/sheet/meanings.csv")));

/// Each form of each name, with its meaning.
type Names = BTreeMap<String, Meaning>;

static NAMES: LazyLock<PerKind<Names>> = LazyLock::new(|| PerKind::new(names));

fn target(key: &str, kind: ProductKind) -> Option<Target> {
    let field = fields_of(kind).iter().find(|field| field.key == key);
    field.map(|field| Target::Field(field)).or(Target::of(key).filter(|own| own.field().is_none()))
}

fn names(kind: ProductKind) -> Names {
    let mut names = Names::new();
    let mut add = |name: &str, target, fit| {
        let fit = if name.starts_with('~') { Fit::Loose } else { fit };
        for form in forms(name) {
            names.entry(form).or_insert(Meaning { target, basis: Basis::Own, fit });
        }
    };
    let fields = || fields_of(kind).iter().map(|field| Target::Field(field));
    for locale in locales() {
        for target in fields().chain([Target::Product, Target::Code, Target::Choices]) {
            add(&locale.say(&target.label()), target, Fit::Label);
        }
        for name in RESULTS {
            add(&locale.say(&Prefix::SHEET_RESULT.at(name)), Target::Result, Fit::Label);
        }
    }
    let tables =
        [kind.product().list_columns().headers, include_str!("../../../../data/sheet/headers.csv")];
    for (key, name) in tables.into_iter().flat_map(spellings) {
        if let Some(target) = target(&key, kind) {
            add(&name, target, Fit::Name);
        }
    }
    names
}

fn named(name: &str, kind: ProductKind) -> Option<Meaning> {
    forms(name).iter().find_map(|form| NAMES[kind].get(form)).copied()
}

/// Every field on another basis than its own that some header can mean.
pub(crate) fn other_bases(kind: ProductKind) -> impl Iterator<Item = (Target, Basis)> {
    RULES.iter().filter_map(move |rule| Some((target(&rule.key, kind)?, rule.basis?)))
}

impl Meaning {
    /// What its figures are written as.
    pub(crate) fn kind(self) -> Option<Kind> {
        self.basis.kind(self.target.field()?)
    }

    /// Whether a unit of the header can be its figures'.
    fn takes(self, unit: &str) -> bool {
        match self.kind() {
            None | Some(Kind::Factor) => unit == units::NONE,
            Some(Kind::Percent) if unit == units::NONE => false,
            Some(kind) => unit == units::NONE || kind.unit_size(unit).is_some(),
        }
    }

    pub(crate) fn is_like(self, other: &Self) -> bool {
        (self.target, self.basis) == (other.target, other.basis)
    }

    fn at_most(self, fit: Fit) -> Self {
        Self { fit: self.fit.max(fit), ..self }
    }
}

impl Rule {
    fn meaning(&self, heading: &Heading, kind: ProductKind) -> Option<Meaning> {
        let holds = self.kind.is_empty() || self.kind == kind.name();
        let fit = self.fit(&heading.concepts, heading.is_all_known).filter(|_| holds)?;
        Some(Meaning {
            target: target(&self.key, kind)?,
            basis: self.basis.unwrap_or_default(),
            fit,
        })
    }

    fn fit(&self, concepts: &Concepts, is_all_known: bool) -> Option<Fit> {
        let has = |either: &str| either.split('|').any(|concept| concepts.contains(concept));
        let listed = || self.needs.split([' ', '|']).chain(self.allows.split(' '));
        let mut others =
            concepts.iter().filter(|concept| !listed().any(|own| own == "*" || own == **concept));
        if !self.needs.split(' ').all(has) {
            None
        } else if is_all_known && others.clone().next().is_none() {
            Some(self.fit)
        } else if self.key == "ignored" {
            None
        } else {
            let are_qualifiers = others.all(|concept| QUALIFIERS.contains(concept));
            Some(self.fit.max(if are_qualifiers { Fit::Hint } else { Fit::Offer }))
        }
    }
}

/// The concept of the words for a kind of figure.
pub(crate) fn concept_of(kind: Kind) -> Option<&'static str> {
    match kind {
        Kind::Power => Some("power"),
        Kind::Speed => Some("speed"),
        Kind::Torque => Some("torque"),
        Kind::Angle => Some("angle"),
        Kind::Percent => Some("percent"),
        _ => None,
    }
}

fn concept_of_unit(unit: &str) -> Option<&'static str> {
    units::kind_of(unit).and_then(concept_of).or(means(unit, "unneededUnit").then_some("unneeded"))
}

impl Heading {
    /// A field's label or key as the overview writes it, with any unit in brackets after it.
    fn as_written(text: &str, kind: ProductKind) -> Option<(Meaning, Vec<String>)> {
        let label = |name| named(name, kind).filter(|own| own.fit == Fit::Label);
        // A key is one word, and states its unit. "Service factor" is none.
        let key = text.replace('_', "");
        if let Some(field) = fields_of(kind).iter().find(|own| own.key.eq_ignore_ascii_case(&key)) {
            let meaning =
                Meaning { target: Target::Field(field), basis: Basis::Own, fit: Fit::Label };
            let unit = field.kind().map(Kind::symbol).filter(|unit| !unit.is_empty());
            return Some((meaning, unit.map(String::from).into_iter().collect()));
        }
        if let Some(meaning) = label(text) {
            return Some((meaning, Vec::new()));
        }
        let (name, unit) = text.strip_suffix([']', ')'])?.rsplit_once(['[', '('])?;
        let meaning = label(name)?;
        (!unit.trim().is_empty() && meaning.takes(unit)).then(|| (meaning, vec![unit.into()]))
    }

    /// The pieces as one name, or each as a name for the same thing, or else any of them as a hint.
    fn by_name(&self, pieces: &[&str], kind: ProductKind) -> Vec<Meaning> {
        if let Some(meaning) = named(&pieces.join(" "), kind) {
            return vec![meaning];
        }
        let each: Vec<_> = pieces.iter().rev().filter_map(|piece| named(piece, kind)).collect();
        if each.len() == pieces.len() && each.iter().all(|own| own.target == each[0].target) {
            return each.iter().map(|own| own.at_most(Fit::Name)).collect();
        }
        let is_of_another = self.says("other") || self.says("stock");
        each.iter()
            .map(|own| own.at_most(if is_of_another { Fit::Offer } else { Fit::Hint }))
            .collect()
    }

    /// A meaning is less sure where some unit is not its own.
    fn with_units(&self, meaning: Meaning) -> Option<Meaning> {
        let is_own = |unit: &String| meaning.takes(unit);
        let is_percent = meaning.target.kind() == Some(Kind::Percent);
        if meaning.target == Target::Ignored || self.units.iter().all(is_own) {
            Some(meaning)
        } else if is_percent && self.units == [units::NONE] {
            Some(Meaning { basis: Basis::Factor, ..meaning })
        } else if self.units.iter().any(is_own) || self.says(NUMBERED) && meaning.kind().is_some() {
            Some(meaning.at_most(Fit::Hint))
        } else {
            (meaning.fit == Fit::Label).then(|| meaning.at_most(Fit::Offer))
        }
    }

    pub(crate) fn of(text: &str, kind: ProductKind) -> Self {
        if text.len() > 2 * LONGEST || text.is_empty() {
            return Self::default();
        }
        let text = normalised(text);
        let (pieces, units) = units::split(&text);
        let (mut concepts, is_all_known) = concepts::of(&pieces.join(" "));
        concepts.extend(units.iter().filter_map(|unit| concept_of_unit(unit)));
        let units = units.into_iter().map(String::from).collect();
        let mut heading = Self { meanings: Vec::new(), units, concepts, is_all_known };
        let mut meanings = heading.by_name(&pieces, kind);
        if let Some((meaning, units)) = Self::as_written(text.trim(), kind) {
            (meanings, heading.units) = (vec![meaning], units);
        }
        // A rule has weighed all the words, so it comes before a name that only hints.
        let hints = meanings.extract_if(.., |own| own.fit >= Fit::Hint).collect::<Vec<_>>();
        meanings.extend(RULES.iter().filter_map(|rule| rule.meaning(&heading, kind)).chain(hints));
        meanings = meanings.into_iter().filter_map(|meaning| heading.with_units(meaning)).collect();
        meanings.sort_by_key(|meaning| meaning.fit);
        for meaning in meanings {
            if !heading.meanings.iter().any(|own| meaning.is_like(own)) {
                heading.meanings.push(meaning);
            }
        }
        heading.is_all_known |= heading.fit() <= Fit::Loose;
        heading
    }

    pub(crate) fn fit(&self) -> Fit {
        self.meanings.first().map_or(Fit::Offer, |meaning| meaning.fit)
    }

    /// What it is proposed to hold.
    pub(crate) fn target(&self) -> Target {
        let proposed = self.meanings.first().filter(|meaning| meaning.fit < Fit::Offer);
        proposed.map_or(Target::Ignored, |meaning| meaning.target)
    }

    pub(crate) fn field(&self) -> Option<&'static Field> {
        self.target().field()
    }

    pub(crate) fn says(&self, concept: &str) -> bool {
        self.concepts.contains(concept)
    }

    /// Whether it names one of several figures for a field, as "New motor speed" does.
    pub(crate) fn is_qualified(&self) -> bool {
        QUALIFIERS.iter().any(|concept| *concept != "symbol" && self.says(concept))
    }

    /// Makes none of its meanings surer than this.
    pub(crate) fn doubt(&mut self, fit: Fit) {
        self.meanings.retain(|meaning| meaning.target != Target::Ignored);
        self.meanings.iter_mut().for_each(|meaning| *meaning = meaning.at_most(fit));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_rule_is_made_of_known_concepts_and_names_a_field() {
        let known = concepts::all();
        let is_known =
            |concept| ["*", "percent", NUMBERED].contains(&concept) || known.contains(concept);
        for rule in RULES.iter() {
            assert!(
                rule.needs.split([' ', '|']).chain(rule.allows.split_whitespace()).all(is_known),
                "{rule:?}"
            );
            assert!(ProductKind::all().any(|kind| target(&rule.key, kind).is_some()), "{rule:?}");
        }
        assert!(QUALIFIERS.into_iter().all(is_known));
    }
}
