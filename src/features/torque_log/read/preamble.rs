//! Figures that the lines above the data state about a torque: a step, a scale, an offset and the value of 100 %.

use log_scan::number;

use super::names::{LONGEST_NAME, Meaning, Words, is_unit, split_name, time_size, torque_size};
use super::table::{Table, figure_and_unit};

/// A figure, and the line that states it.
#[derive(Clone, Copy)]
pub(crate) struct Stated {
    pub value: f64,
    pub line: usize,
}

/// A line's words, and its figures, each with the unit after it or else the label's.
struct Remark {
    words: Words,
    figures: Vec<(f64, String)>,
    line: usize,
}

pub(crate) struct Preamble(Vec<Remark>);

fn remark(cells: &[String], line: usize) -> Remark {
    let text: String =
        cells.iter().flat_map(|cell| cell.chars().chain([' '])).take(5 * LONGEST_NAME).collect();
    let label_unit =
        split_name(cells.first().map_or("", |cell| cell.split([':', '=']).next().unwrap_or(""))).1;
    let tokens: Vec<_> = text
        .split([' ', '=', ':', ';', '(', ')', '\u{a0}'])
        .filter(|token| !token.is_empty())
        .collect();
    let figure = |at: usize| {
        let (figure, unit) = figure_and_unit(tokens[at].trim_start_matches(['x', '×', '*']));
        let next = tokens
            .get(at + 1)
            .copied()
            .filter(|next| next.starts_with(|c: char| !c.is_ascii_digit()));
        let next = next.unwrap_or("");
        let known = if is_unit(next) { next } else { "" };
        let unit = [unit, known, &label_unit, next].into_iter().find(|unit| !unit.is_empty());
        Some((number(figure.as_bytes(), None)?, unit.unwrap_or("").into()))
    };
    Remark {
        words: Words::of(&text),
        figures: (0..tokens.len()).filter_map(figure).collect(),
        line,
    }
}

impl Preamble {
    pub(crate) fn of(table: &Table) -> Self {
        let is_header = |at: usize| [table.names, table.units, table.channels].contains(&Some(at));
        let lines = table.preamble.iter().enumerate().filter(|(at, _)| !is_header(*at));
        Self(
            lines
                .map(|(at, cells)| remark(cells, at + 1))
                .filter(|remark| !remark.figures.is_empty())
                .collect(),
        )
    }

    fn all(&self, pick: impl Fn(&Words, f64, &str) -> Option<f64>) -> Vec<Stated> {
        let figures = self
            .0
            .iter()
            .flat_map(|remark| remark.figures.iter().map(move |figure| (remark, figure)));
        let stated = |(remark, (value, unit)): (&Remark, &(f64, String))| {
            Some(Stated { value: pick(&remark.words, *value, unit)?, line: remark.line })
        };
        figures.filter_map(stated).collect()
    }

    /// The seconds between samples, if all lines agree. LabVIEW's `Delta_X` is in seconds.
    pub(crate) fn step(&self) -> Option<f64> {
        let steps = self.all(|words, value, unit| {
            let is_sample_time = words.has(Meaning::Time) && words.includes("sample");
            let seconds = match unit.to_lowercase().as_str() {
                "hz" => value.recip(),
                "khz" => 1e-3 / value,
                "" if words.includes("delta") && words.includes("x") => value,
                unit => value * time_size(unit)?,
            };
            ((is_sample_time || words.has(Meaning::Step)) && seconds.is_normal() && seconds > 0.0)
                .then_some(seconds)
        });
        Some(steps.first()?.value).filter(|first| steps.iter().all(|step| step.value == *first))
    }

    /// A scale other than 1.
    pub(crate) fn scale(&self) -> Option<Stated> {
        let scales = self.all(|words, value, unit| {
            // As in `1 V = 50 kNm` or `Values in 10 kNm`.
            let is_of_values =
                words.has(Meaning::Value) || words.has(Meaning::Unit) || words.includes("in");
            let is_multiple = is_of_values && value.log10().fract() == 0.0;
            let is_equation = (words.includes("v") || is_multiple) && torque_size(unit).is_some();
            ((words.has(Meaning::Scale) || is_equation) && value != 1.0 && value > 0.0)
                .then_some(value)
        });
        scales.first().copied()
    }

    /// An offset other than 0.
    pub(crate) fn offset(&self) -> Option<Stated> {
        let known = [Meaning::Offset, Meaning::Unit, Meaning::Torque, Meaning::Plain];
        let is_offset = |words: &Words| words.has(Meaning::Offset) && words.has_only(&known);
        self.all(|words, value, _| (value != 0.0 && is_offset(words)).then_some(value))
            .first()
            .copied()
    }

    /// Torques in kNm that may be the value of 100 %, the likeliest first.
    pub(crate) fn rated(&self) -> Vec<Stated> {
        let is_rated = |words: &Words| words.has(Meaning::Rated);
        let mut all = self
            .all(|words, value, unit| Some(value * torque_size(unit)?).filter(|_| is_rated(words)));
        if all.is_empty() {
            all = self.all(|words, value, unit| {
                let is_bare = is_rated(words) && words.has(Meaning::Torque) && unit.is_empty();
                Some(value * torque_size(unit).or(is_bare.then_some(1.0))?)
            });
        }
        all
    }
}
