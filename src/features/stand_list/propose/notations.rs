//! How a table writes its figures: its decimal mark, and each column's notation.

use crate::base::form::{Notation, Readings};
use crate::base::prelude::*;
use crate::base::quantity::notation::{MARKS, shown_mark};
use crate::base::quantity::{Reading, read_ratio};
use crate::features::stand_list::lines::is_figure;
use crate::features::stand_list::mapping::ColumnMap;
use crate::features::stand_list::question::{Choice, Question, Subject};
use crate::features::stand_list::read::typed;
use crate::formats::spreadsheet::grid::Content;

/// A notation of each family. A column is asked about once for each family that it has.
const FAMILIES: [Notation; 4] =
    [Notation::HigherRatio, Notation::Reduction, Notation::Tenths, Notation::Excess];

/// The decimal mark of cells that all agree on one.
pub(crate) fn decimal_mark<'a>(cells: impl Iterator<Item = &'a Content>) -> Option<char> {
    let marked = cells.filter(|cell| cell.text().is_some_and(|text| text.contains(MARKS)));
    let mut marks =
        marked.filter(|cell| is_figure(cell)).filter_map(|cell| shown_mark(cell.text()?));
    marks.next().filter(|first| marks.all(|mark| mark == *first))
}

/// A column's cells as they would have been typed, each with its readings if it has several.
pub(crate) struct Typed(Vec<(String, Option<Readings>)>);

impl Typed {
    pub(crate) fn of(field: &Field, cells: &[&Content], mark: Option<char>) -> Self {
        let read = |cell: &&Content| {
            let text = typed(field, cell, mark).ok()?;
            Some((field.readings(&text), text))
        };
        Self(cells.iter().filter_map(read).map(|(readings, text)| (text, readings)).collect())
    }

    fn question(&self, family: Notation, field: &Field, column: &ColumnMap) -> Option<Question> {
        let is_of_family = |readings: &&Readings| readings.all.iter().any(|own| own.0 == family);
        let cells = self
            .0
            .iter()
            .filter_map(|(text, all)| Some((text, all.as_ref().filter(is_of_family)?)));
        // `1:4` is a reduction, unless the column writes its other ratios the other way round.
        let mut others = self.0.iter().filter(|(text, readings)| {
            readings.is_none()
                && matches!(read_ratio(text), Ok(Reading::One(ratio)) if ratio != 1.0)
        });
        let is_mixed = family == Notation::Reduction && others.clone().next().is_some();
        let is_asked =
            |(_, own): &(_, &Readings)| own.is_in_doubt || is_mixed || family == Notation::Excess;
        let (text, readings) =
            cells.filter(is_asked).min_by_key(|(_, own)| usize::MAX - own.all.len())?;
        let mut readings = readings.all.clone();
        if family == Notation::Reduction && others.any(|(text, _)| text.contains([':', '/'])) {
            readings.reverse();
        }
        let choice = |(notation, value): (Notation, f64)| {
            let mut column = column.clone();
            column.notations.push(notation);
            let name = serde_json::json!(notation).as_str().unwrap_or_default().to_owned();
            let figure = Quantity::new(value, field.kind().unwrap_or(Kind::Factor)).to_decimals(3);
            Choice::new(&name, Prefix::SHEET_NOTATION.at(&name).with_value(figure), vec![column])
        };
        Some(Question {
            id: format!("notation-{}-{}", column.at, family as u8),
            subjects: vec![Subject {
                at: column.at,
                samples: vec![excerpt(text)],
                offers: Vec::new(),
            }],
            why: Some(Phrase::SHEET_WHY_NOTATION.with_text(excerpt(text))),
            choices: readings.into_iter().map(choice).collect(),
            // A change gear and tooth counts give very different ratios, and neither is the likelier.
            has_no_proposal: family == Notation::HigherRatio,
            ..Question::default()
        })
    }

    /// Asks about each family in turn. `ask` gives back the column with the answer.
    pub(crate) fn ask(
        &self,
        field: &Field,
        mut column: ColumnMap,
        mut ask: impl FnMut(Question) -> ColumnMap,
    ) {
        for family in FAMILIES {
            if let Some(question) = self.question(family, field, &column) {
                column = ask(question);
            }
        }
    }
}
