//! The question about several columns that each give the same field.

use super::choices::{MOST_CHOICES, MOST_OFFERS, positions, reading_words, value_of};
use super::column::ListColumn;
use crate::base::prelude::*;
use crate::features::stand_list::mapping::{ColumnMap, Rivals};
use crate::features::stand_list::question::{Choice, Question};
use crate::features::stand_list::read::has_demanding_end;
use crate::features::stand_list::target::Target;
use crate::sizing::fields::GEAR_RATIO;

/// A column, with the ways to read it as the field in question.
struct Rival<'a> {
    column: &'a ListColumn<'a>,
    readings: Vec<ColumnMap>,
}

impl Rival<'_> {
    fn reading(&self, variant: usize) -> &ColumnMap {
        self.readings.get(variant).unwrap_or(&self.readings[0])
    }

    /// `start`, and all that the reading assumes beyond the header.
    fn words(&self, start: Msg, variant: usize) -> Msg {
        let reading = self.reading(variant);
        let is_stated = self.column.heading.units.contains(&reading.unit);
        reading_words(
            Some(start),
            reading.field,
            reading.basis,
            if is_stated { "" } else { &reading.unit },
        )
    }
}

/// Whether two columns give one figure in two units, as "Power [kW]" and "Power [hp]" do.
pub(crate) fn are_twins(columns: &[&ListColumn]) -> bool {
    let [first, second] = columns else { return false };
    let size = |own: &ListColumn| {
        let meaning = *own.heading.meanings.first()?;
        meaning.kind()?.unit_size(&own.stated_unit(meaning)?)
    };
    first.doubt().or(second.doubt()).is_none() && size(first) != size(second)
}

/// The choice that reads them all, each in its reading of that place.
fn together(all: &[Rival], rivals: Rivals, label: Phrase, variant: usize) -> Choice {
    let read = |own: &Rival| ColumnMap { rivals, ..own.reading(variant).clone() };
    // The column that is most in doubt has the assumptions that must be shown.
    let doubtful = all.iter().max_by_key(|own| own.readings.len()).unwrap_or(&all[0]);
    let words = doubtful.words(label.msg(), variant);
    let columns: Vec<_> = all.iter().map(read).collect();
    let value = columns.iter().map(value_of).take(MOST_CHOICES).collect::<Vec<_>>().join(" ");
    Choice::new([label.name(), &value].join(" "), words, columns)
}

/// The columns with only the one at this place read, or with none.
fn only(all: &[Rival], kept: Option<usize>) -> Vec<ColumnMap> {
    let read = |(at, own): (usize, &Rival)| {
        if Some(at) == kept { own.reading(0).clone() } else { own.reading(0).left_out() }
    };
    all.iter().enumerate().map(read).collect()
}

pub(crate) fn question<'a>(columns: &[&'a ListColumn<'a>], hints: &[String]) -> Question {
    let target = columns[0].heading.target();
    let rival = |column: &&'a ListColumn<'a>| {
        let mut readings = column.readings(hints);
        readings.retain(|reading| reading.field == target);
        readings.truncate(if column.doubt().is_some() { MOST_OFFERS } else { 1 });
        Rival { column, readings }
    };
    let all: Vec<_> = columns.iter().map(rival).collect();
    let demanding =
        |variant| together(&all, Rivals::MostDemanding, Phrase::SHEET_RIVALS_DEMANDING, variant);
    let says = |concept| columns.iter().position(|own| own.heading.says(concept));
    let is_ratio = target == Target::Field(GEAR_RATIO);
    let mut choices = Vec::new();
    if is_ratio {
        choices =
            vec![demanding(0), together(&all, Rivals::Product, Phrase::SHEET_RIVALS_PRODUCT, 0)];
        choices.rotate_left(says("pinion").or(says("stage")).is_some().into());
    } else if target.field().is_some_and(has_demanding_end) {
        choices.extend(
            (0..all.iter().map(|own| own.readings.len()).max().unwrap_or(1)).map(demanding),
        );
    }
    for (at, own) in all.iter().enumerate().take(MOST_CHOICES) {
        let start = Phrase::SHEET_RIVALS_ONLY.with_header(excerpt(own.column.map.header()));
        let choice = Choice::new(
            format!("only {}", own.column.map.at),
            own.words(start, 0),
            only(&all, Some(at)),
        );
        let is_total = is_ratio && says("total") == Some(at);
        choices.insert(if is_total { 0 } else { choices.len() }, choice);
    }
    choices.push(Choice::new("ignored", Phrase::SHEET_LEAVE_OUT_MANY.msg(), only(&all, None)));
    Question {
        id: format!("rivals-{}-{}", target.id(), positions(columns)),
        subjects: columns.iter().map(|column| column.subject()).collect(),
        why: Some(Phrase::SHEET_WHY_RIVALS.with_label(target.label())),
        choices,
        ..Question::default()
    }
}
