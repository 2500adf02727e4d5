//! What a line is, by its look alone: words, units, the numbers of the columns, or a footnote.

use std::collections::BTreeSet;

use super::concepts;
use super::units::{self, bare, is_unit};
use super::words;
use crate::base::quantity::notation::plain;
use crate::formats::spreadsheet::grid::{Content, LOOKED_UP, Line};

/// Whether a cell starts with a digit, but for a sign or a symbol.
pub(crate) fn is_figure(content: &Content) -> bool {
    content.text().is_none_or(|text| {
        let starts_with_digit = |text: &str| text.starts_with(char::is_numeric);
        let after_signs = || {
            let text = plain(text);
            starts_with_digit(text.trim_start_matches(|c: char| " +-−±/~≈<>≤≥.,".contains(c)))
        };
        (starts_with_digit(text) || after_signs()) && !is_unit(text) && text != "1:x"
    })
}

fn is_header_text(text: &str) -> bool {
    if text.len() > words::LONGEST {
        return false;
    }
    let (names, units) = units::split(text);
    let (concepts, all_known) = concepts::of(&names.join(" "));
    units.iter().any(|unit| *unit != units::NONE)
        || all_known && !concepts.is_empty() && !concepts.contains(concepts::NUMBERED)
}

impl<'a> Line<'a> {
    pub(crate) fn figures(&self) -> usize {
        self.cells.iter().filter(|cell| is_figure(&cell.1.content)).count()
    }

    /// The texts that say something: no dashes.
    fn texts(&self) -> impl Iterator<Item = &'a str> {
        let all = self.cells.iter().filter_map(|cell| cell.1.content.text());
        all.filter(|text| !words::means(bare(text), "nothing"))
    }

    /// Whether it holds only words, and none that a stand's cell would hold.
    pub(crate) fn is_wordy(&self) -> bool {
        let is_one = |content: &Content| content.shown() == "1";
        self.cells.iter().all(|cell| {
            !is_figure(&cell.1.content)
                || is_one(&cell.1.content)
                    && self.cells.len() > 2
                    && self.figures() == 1
                    && self.has_units()
        }) && !self.texts().any(words::is_option)
    }

    fn has_units(&self) -> bool {
        let units = self.texts().filter(|text| is_unit(bare(text))).count();
        units > 0 && 2 * units >= self.texts().count()
    }

    pub(crate) fn gives_units(&self) -> bool {
        self.is_wordy()
            && self.has_units()
            && self.texts().all(|text| is_unit(bare(text)) || concepts::of(text).0.is_empty())
    }

    pub(crate) fn has_header_word(&self) -> bool {
        self.texts().take(LOOKED_UP).any(is_header_text)
    }

    /// Whether at least half of its cells are in the words of a header.
    pub(crate) fn has_header_words(&self) -> bool {
        let known = self.texts().filter(|text| is_header_text(text)).count();
        known > 0 && 2 * known >= self.texts().count()
    }

    /// Whether it has the shape of a header in any language: at least so many names, all different.
    pub(crate) fn is_like_header(&self, least: usize) -> bool {
        let names: BTreeSet<_> = self.cells.iter().map(|cell| cell.1.origin).collect();
        let texts: BTreeSet<_> =
            self.texts().filter(|text| !text.contains(|c: char| c.is_ascii_digit())).collect();
        self.is_wordy() && texts.len() == names.len() && texts.len() >= least
    }

    /// `1 2 3 4 5` under a header, as Russian forms have it.
    pub(crate) fn numbers_columns(&self, least: usize) -> bool {
        let mut cells = self.cells.clone();
        cells.dedup_by_key(|cell| cell.1.origin);
        let number =
            |content: &Content| content.shown().trim_matches(['(', ')', '.']).parse::<usize>().ok();
        let numbers =
            cells.iter().map(|cell| number(&cell.1.content).map(|number| (cell.0, number)));
        numbers.collect::<Option<Vec<_>>>().is_some_and(|all| {
            let rises = |pair: &[(usize, usize)]| {
                [1, pair[1].0 - pair[0].0].contains(&pair[1].1.wrapping_sub(pair[0].1))
            };
            all.len() >= least && all[0].1 <= all[0].0 + 2 && all.windows(2).all(rises)
        })
    }

    /// Whether it is a title above a header, and no group over its columns. `left` is the table's first position.
    pub(crate) fn is_title(&self, left: usize) -> bool {
        let is_of_title = |text: &str| {
            let concepts = concepts::of(text).0;
            text.trim_end_matches(':').contains(": ")
                || concepts.contains("mill") && !concepts.contains("type")
                || text.contains(char::is_numeric) && !concepts.contains("motor")
        };
        let is_lone = self.lone_text().is_some() && self.cells[0].0 == left;
        !self.gives_units() && (is_lone || self.texts().take(LOOKED_UP).all(is_of_title))
    }

    /// `* after regrinding`, `1) estimated` or `Note: …`, alone on its line.
    pub(crate) fn is_footnote(&self) -> bool {
        self.lone_text().is_some_and(|text| {
            let marked = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '(');
            let first = text.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
            text.starts_with(['*', '†', '¹', '²', '³'])
                || marked.starts_with(')')
                || words::means(first, "note")
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::formats::spreadsheet::grid::{Grid, Line};

    fn holds(test: impl Fn(&Line) -> bool, lines: &str) -> Vec<bool> {
        Grid::sample(lines).lines(false).iter().map(test).collect()
    }

    #[test]
    fn a_line_of_units_is_not_a_stand() {
        assert_eq!(
            holds(
                |line| line.gives_units() && line.is_wordy(),
                ",[MW],-,1/min\nUnit,мм\nF1,600 kW\nF1,H,Twin"
            ),
            [true, true, false, false]
        );
    }

    #[test]
    fn only_a_whole_count_numbers_the_columns() {
        assert_eq!(
            holds(|line| line.numbers_columns(3), "1,2,3\n(1),,(3),(4)\n1,2,4\nA,2,3\n7,8,9"),
            [true, true, false, false, false]
        );
    }
}
