//! A sheet's titles and notes. They hint at units, and put in doubt a column that they speak of.

use super::column::ListColumn;
use super::meanings::{Fit, Heading, concept_of};
use crate::features::stand_list::words::LONGEST;
use crate::features::stand_list::{concepts, units};
use crate::formats::spreadsheet::grid::{Grid, Line};
use crate::products::ProductKind;

const MOST_NOTES: usize = 100;
const FOOTNOTE_MARKS: [char; 6] = ['*', '†', '¹', '²', '³', '⁴'];

/// The texts that stand alone on a row, but for those about other machines or the stock.
pub(crate) struct Notes<'a>(Vec<&'a str>);

impl<'a> Notes<'a> {
    pub(crate) fn of(grid: &'a Grid) -> Self {
        let lines = grid.lines(false);
        let is_of_stands = |note: &&str| {
            note.len() <= LONGEST && concepts::of(note).0.is_disjoint(&["other", "stock"].into())
        };
        Self(
            lines
                .iter()
                .filter_map(Line::lone_text)
                .take(MOST_NOTES)
                .filter(is_of_stands)
                .collect(),
        )
    }

    /// The units that they name, as "All dimensions in inches" does.
    pub(crate) fn units(&self) -> Vec<String> {
        let words = self
            .0
            .iter()
            .flat_map(|note| note.split([' ', ',', ';', ':', '(', ')', '[', ']', '\n']));
        let is_unit = |word: &&str| {
            word.chars().count() > 1
                && !word.eq_ignore_ascii_case("in")
                && units::kind_of(word).is_some()
        };
        words.map(|word| word.trim_end_matches('.')).filter(is_unit).map(String::from).collect()
    }

    /// The footnote that a column points to, or a note such as "Torques per spindle" or "Powers x 1000".
    fn about(&self, column: &ListColumn) -> Option<&'a str> {
        let kind = column.heading.target().kind()?;
        let speaks_of_it = |note: &&str| {
            let mark = note.chars().next().filter(|first| FOOTNOTE_MARKS.contains(first));
            let has = |mark| {
                column.map.header().contains(mark)
                    || column.texts().any(|text| text.ends_with(mark))
            };
            let concepts = concepts::of(note).0;
            let changes_basis =
                !concepts.is_disjoint(&["each", "total"].into()) || note.contains("1000");
            mark.is_some_and(has)
                || changes_basis && concept_of(kind).is_some_and(|own| concepts.contains(own))
        };
        self.0.iter().copied().find(speaks_of_it)
    }

    /// Reads such a note as one more line of the column's header.
    pub(crate) fn weigh(&self, column: &mut ListColumn<'a>, kind: ProductKind) {
        let Some(note) = self.about(column).filter(|_| !column.is_chosen) else { return };
        let with_note = Heading::of(&[column.map.header(), note].join("\n"), kind);
        let heading = &mut column.heading;
        let is_likely = |own: &_| with_note.meanings.iter().take(1).any(|first| first.is_like(own));
        heading.meanings.sort_by_key(|own| !is_likely(own));
        heading.meanings[0].fit = Fit::Hint;
        heading.doubt(Fit::Hint);
        (heading.is_all_known, column.note) = (false, Some(note));
    }
}
