//! Ranks a question's choices by the stands that each would give, and vetoes a certain column
//! whose stands cannot be. It never confirms one.

use crate::base::prelude::*;
use crate::features::stand_list::mapping::TableMap;
use crate::features::stand_list::question::{Choice, Question};
use crate::features::stand_list::read;
use crate::features::stand_list::table::Table;
use crate::formats::spreadsheet::grid::Line;
use crate::products::product_of;

/// The stands that are tried, spread evenly over the table.
const TRIED: usize = 8;

/// Physics tells figures apart only if one is this many times the other. It cannot tell kW from hp,
/// or an old motor from a new one, and must not lower a load for a slight gain.
const TOLD_APART: f64 = 4.0;

/// How many of the stands that are tried have each flaw.
#[derive(Clone, Copy, Default)]
struct Flaws {
    unreadable: usize,
    /// By the engine's own model of a stand.
    implausible: usize,
    unusual: usize,
    /// The number and the sum of their figures for the field in question.
    figures: usize,
    sum: f64,
}

impl Flaws {
    fn serious(self) -> usize {
        self.unreadable + self.implausible
    }
}

struct Bench<'a> {
    lines: Vec<&'a Line<'a>>,
}

fn field_of(choice: &Choice) -> Option<&'static Field> {
    choice.columns.iter().find_map(|column| column.field.field())
}

impl Bench<'_> {
    fn flaws(&self, map: &TableMap, field: Option<&Field>) -> Flaws {
        let mut flaws = Flaws::default();
        for line in &self.lines {
            let (row, problems) = read::line(map, line);
            let model = product_of(&row.entries).stand_model(&row.entries);
            let figure = field.and_then(|field| field.quantity(row.entries.get(field)));
            flaws.unreadable += problems.len();
            flaws.implausible +=
                usize::from(model.is_some_and(|own| own.is_implausible()) || read::is_weak(&row));
            flaws.unusual += read::unusual(&row).len();
            flaws.figures += usize::from(figure.is_some());
            flaws.sum += figure.map_or(0.0, |figure| figure.value);
        }
        flaws
    }

    /// Each choice with its flaws.
    fn try_each(&self, choices: Vec<Choice>, map: &mut TableMap) -> Vec<(Flaws, Choice)> {
        let mut tried: Vec<(Flaws, Choice)> = Vec::new();
        for choice in choices {
            map.set(&choice.columns);
            let mut flaws = self.flaws(map, field_of(&choice));
            let is_alike = |(other, own): &&(Flaws, Choice)| {
                let apart = (flaws.sum / other.sum).max(other.sum / flaws.sum);
                field_of(own) == field_of(&choice) && apart < TOLD_APART
            };
            if let Some((alike, _)) = tried.iter().find(is_alike) {
                flaws = *alike;
            } else if let Some((first, proposed)) = tried.first()
                && field_of(proposed) != field_of(&choice)
            {
                // A reading as another field removes a figure, and with it any flaw. That proves nothing.
                flaws.unreadable = flaws.unreadable.max(first.unreadable);
                flaws.implausible = flaws.implausible.max(first.implausible);
            }
            tried.push((flaws, choice));
        }
        tried
    }

    /// Sorts all but the last choice, which leaves the columns out, and puts the first into the mapping.
    fn rank(&self, question: &mut Question, map: &mut TableMap) {
        let left_out = question.choices.pop();
        let mut tried = self.try_each(std::mem::take(&mut question.choices), map);
        let least = tried.iter().map(|(flaws, _)| flaws.serious()).min().unwrap_or(0);
        // One odd stand is no reason to read a whole column otherwise.
        let majorities = |count: usize| 2 * count / (self.lines.len() + 1);
        for (flaws, choice) in &mut tried {
            choice.is_vetoed = flaws.implausible > 0 && majorities(flaws.serious() - least) > 0;
        }
        if question.why.is_none() && tried[0].1.is_vetoed {
            question.why = Some(Phrase::SHEET_WHY_IMPLAUSIBLE.msg());
        }
        if question.why.is_some() {
            let fewest = tried.iter().map(|(flaws, _)| flaws.unusual).min().unwrap_or(0);
            let mostly_unusual = |own: &Flaws| 2 * (own.unusual - fewest) / (own.figures + 1);
            tried.sort_by_key(|(own, _)| (majorities(own.serious() - least), mostly_unusual(own)));
        }
        question.choices = tried.into_iter().map(|(_, choice)| choice).chain(left_out).collect();
        map.set(&question.choices[0].columns);
    }
}

/// Columns in doubt take the blame first. They are ranked twice, since each is tried beside the others' guesses.
pub(crate) fn rank(table: &Table, map: &mut TableMap, questions: &mut [Question]) {
    let lines: Vec<_> =
        table.lines.iter().filter(|line| line.figures() > 0 && !line.numbers_columns(3)).collect();
    let bench = Bench {
        lines: lines.iter().copied().step_by(lines.len().div_ceil(TRIED).max(1)).collect(),
    };
    let has_alternatives = |own: &&mut Question| own.choices.len() > 2;
    for _ in 0..2 {
        let in_doubt =
            questions.iter_mut().filter(|own| own.why.is_some()).filter(has_alternatives);
        in_doubt.for_each(|question| bench.rank(question, map));
    }
    if 2 * bench.flaws(map, None).implausible > bench.lines.len() {
        for question in
            questions.iter_mut().filter(|own| own.why.is_none()).filter(has_alternatives)
        {
            bench.rank(question, map);
        }
    }
}
