//! The questions about what one column holds, and about those that are not read.

use super::column::ListColumn;
use super::meanings::{Fit, Meaning};
use crate::base::prelude::*;
use crate::base::quantity::notation::has_own_unit;
use crate::features::stand_list::lines::is_figure;
use crate::features::stand_list::mapping::{Basis, ColumnMap};
use crate::features::stand_list::question::{Choice, Question, Subject};
use crate::features::stand_list::target::Target;
use crate::features::stand_list::units;
use crate::products::ProductKind;
use crate::sizing::fields::ROLLING_TORQUE_KNM;

/// The most ways to read a column that a question lists.
pub(crate) const MOST_CHOICES: usize = 6;
pub(crate) const MOST_OFFERS: usize = 3;

/// The units that a figure without one may be in. `hints` are those of the sheet's notes and other columns.
fn usual_units(kind: Kind, hints: &[String]) -> Vec<String> {
    let usual = match kind {
        Kind::Power => &["kW", "MW", "hp"][..],
        Kind::Length => &["mm", "in", "m"],
        Kind::Torque => &["kNm", "Nm", "t·m", "lbf·ft"],
        _ => &[kind.symbol()],
    };
    let hinted = units::fitting(hints, kind);
    let hinted = hinted.split_terminator(units::APART).next();
    let size = |unit: &str| kind.unit_size(unit);
    let mut all: Vec<_> = usual
        .iter()
        .copied()
        .chain(hinted.filter(|own| usual.iter().all(|unit| size(unit) != size(own))))
        .collect();
    all.sort_by_key(|unit| size(unit) != hinted.and_then(size));
    all.into_iter().map(String::from).collect()
}

/// A column's setting for a meaning.
pub(crate) fn meaning_id(target: Target, basis: Basis) -> String {
    basis.words().map_or(target.id().into(), |_| format!("{} {}", target.id(), basis.name()))
}

/// "Rolling torque, for one roll, kNm", with another start than the field's label if one is given.
pub(crate) fn reading_words(start: Option<Msg>, target: Target, basis: Basis, unit: &str) -> Msg {
    let both_rolls =
        (target == Target::Field(ROLLING_TORQUE_KNM)).then(|| Phrase::SHEET_BASIS_BOTH_ROLLS.msg());
    let unit = (!unit.is_empty()).then(|| Msg::verbatim(excerpt(unit)));
    let parts = [start.or(Some(target.label())), basis.words().or(both_rolls), unit];
    Msg::verbatim(parts.into_iter().flatten().collect::<Vec<_>>())
}

fn words_of(column: &ColumnMap) -> Msg {
    let other = |(name, target): (&String, &Target)| {
        let words = Phrase::LABELLED.with_label(ProductKind::named(name)?.title());
        Some(words.with_text(target.label()))
    };
    let own = reading_words(None, column.field, column.basis, &column.unit);
    let all = [own].into_iter().chain(column.by_product.iter().filter_map(other));
    Msg::verbatim(all.collect::<Vec<_>>())
}

pub(crate) fn value_of(column: &ColumnMap) -> String {
    format!("{} {}", meaning_id(column.field, column.basis), column.unit).trim().into()
}

impl ListColumn<'_> {
    /// The unit that its header states for a meaning, or nothing where its cells state theirs.
    /// `None` where neither does.
    pub(crate) fn stated_unit(&self, meaning: Meaning) -> Option<String> {
        let Some(kind) = meaning.kind().filter(|kind| *kind != Kind::Factor) else {
            return Some(String::new());
        };
        let fitting = units::fitting(&self.heading.units, kind);
        let mut figures = self.cells.iter().filter(|cell| is_figure(cell));
        let is_stated = !fitting.is_empty()
            || self.map.unit_at.is_some()
            || figures.all(|cell| has_own_unit(&cell.shown()));
        is_stated.then_some(fitting)
    }

    /// The ways to read it, the likely one first. Only its first meaning is tried in other units.
    pub(crate) fn readings(&self, hints: &[String]) -> Vec<ColumnMap> {
        let is_unsure = self.heading.fit() > Fit::Name;
        // Where only the unit is in doubt, only units are offered.
        let most = if !is_unsure && self.doubt().is_some() { 1 } else { MOST_CHOICES };
        let mut all: Vec<ColumnMap> = Vec::new();
        let meanings = self
            .heading
            .meanings
            .iter()
            .filter(|own| is_unsure || own.target == self.heading.target());
        let mut other_units = Vec::new();
        for (rank, &meaning) in
            meanings.filter(|own| own.target != Target::Ignored).take(most).enumerate()
        {
            // Other kinds of spindle keep their own field, as long as the unit suits it.
            let mut by_product = self.map.by_product.clone();
            by_product.retain(|_, other| other.kind() == meaning.kind());
            let with = |unit| ColumnMap {
                field: meaning.target,
                basis: meaning.basis,
                unit,
                by_product: by_product.clone(),
                ..self.map.clone()
            };
            let kind = meaning.kind().unwrap_or(Kind::Factor);
            let usual = usual_units(kind, hints).into_iter();
            match self.stated_unit(meaning) {
                Some(unit) => {
                    let differs = |other: &String| {
                        rank == 0
                            && !unit.is_empty()
                            && kind.unit_size(other) != kind.unit_size(&unit)
                    };
                    other_units.extend(usual.filter(differs).map(with));
                    all.push(with(unit));
                }
                None if rank > 0 => all.extend(usual.take(1).map(with)),
                None => {
                    let factor = ColumnMap { basis: Basis::Factor, ..with(String::new()) };
                    all.extend(usual.map(with).chain((kind == Kind::Percent).then_some(factor)));
                }
            }
        }
        // Words that are not known, such as "x 1000", may change a unit that is stated.
        if !is_unsure || !self.heading.is_all_known {
            all.append(&mut other_units);
        }
        all.truncate(MOST_CHOICES);
        all
    }

    /// Why it is asked about; `None` where it is certain.
    pub(crate) fn doubt(&self) -> Option<Phrase> {
        match self.heading.fit() {
            Fit::Label | Fit::Name => self
                .stated_unit(*self.heading.meanings.first()?)
                .is_none()
                .then_some(Phrase::SHEET_WHY_UNIT),
            _ if self.note.is_some() => Some(Phrase::SHEET_WHY_NOTE),
            _ if self.heading.is_all_known => Some(Phrase::SHEET_WHY_MEANING),
            _ => Some(Phrase::SHEET_WHY_WORDS),
        }
    }

    pub(crate) fn subject(&self) -> Subject {
        Subject { at: self.map.at, samples: self.samples(), offers: Vec::new() }
    }

    /// For a certain column it has no `why`, unless physics vetoes its first choice.
    pub(crate) fn question(&self, hints: &[String]) -> Question {
        let choice =
            |column: ColumnMap| Choice::new(value_of(&column), words_of(&column), vec![column]);
        let left_out =
            Choice::new("ignored", Phrase::SHEET_LEAVE_OUT_ONE.msg(), vec![self.map.left_out()]);
        Question {
            id: format!("ask-{}-{}", self.map.at, self.heading.target().id()),
            subjects: vec![self.subject()],
            why: self.doubt().map(|phrase: Phrase| phrase.with_note(self.note.unwrap_or_default())),
            choices: self.readings(hints).into_iter().map(choice).chain([left_out]).collect(),
            ..Question::default()
        }
    }
}

/// A short name for some columns together.
pub(crate) fn positions(columns: &[&ListColumn]) -> String {
    let all: Vec<_> = columns.iter().map(|column| column.map.at.to_string()).collect();
    format!("{:x}", crc32fast::hash(all.join(" ").as_bytes()))
}

/// The one question about all the columns of figures that are not read.
pub(crate) fn of_unread(columns: &[&ListColumn]) -> Question {
    let subject = |column: &&ListColumn| {
        let offer = |own: &Meaning| {
            Choice::new(
                meaning_id(own.target, own.basis),
                reading_words(None, own.target, own.basis, ""),
                Vec::new(),
            )
        };
        Subject {
            offers: column.heading.meanings.iter().take(MOST_OFFERS).map(offer).collect(),
            ..column.subject()
        }
    };
    let number = Suffix::of_count(columns.len()).name();
    Question {
        id: format!("unread-{}", positions(columns)),
        subjects: columns.iter().map(subject).collect(),
        why: Some(Prefix::SHEET_WHY_UNREAD.at(number)),
        choices: vec![Choice::new("ignored", Prefix::SHEET_LEAVE_OUT.at(number), Vec::new())],
        ..Question::default()
    }
}
