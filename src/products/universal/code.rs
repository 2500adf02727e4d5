//! A shaft's order code, in both directions.

use std::fmt;

use super::catalogue::{Shaft, catalogue};
use crate::base::prelude::*;
use crate::sizing::spelling::{BLANK, is_separator, latin, one_of, wrong};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Code {
    pub shaft: &'static Shaft,
    pub execution: char,
    /// Lz or Lf, in millimetres. `None` only in the wizard, until the lengths are typed.
    pub length: Option<u32>,
    /// La, in millimetres.
    pub compensation: u32,
}

/// A typed code in upper case, with a dot for each separator.
pub(super) struct Reader(Vec<char>);

impl Reader {
    pub(crate) fn new(text: &str) -> Self {
        Self(text.chars().rev().map(|c| if is_separator(c) { '.' } else { latin(c) }).collect())
    }

    pub(crate) fn next(&mut self) -> Option<char> {
        std::iter::from_fn(|| self.0.pop()).find(|c| *c != '.')
    }

    pub(crate) fn take(&mut self, count: usize) -> String {
        std::iter::from_fn(|| self.next()).take(count).collect()
    }

    /// Up to `count` characters that stand together, so that a short field borrows none from the next.
    pub(crate) fn field(&mut self, count: usize) -> String {
        let first = self.next();
        first.into_iter().chain(std::iter::from_fn(|| self.adjacent())).take(count).collect()
    }

    fn adjacent(&mut self) -> Option<char> {
        self.0.pop_if(|c| *c != '.')
    }

    /// No two-digit size begins a three-digit one, so the digits need no separator.
    pub(crate) fn size(&mut self, series: char) -> Result<&'static Shaft, Msg> {
        let mut typed = self.field(2);
        let sizes = || catalogue().of_series(series);
        if sizes().any(|shaft| shaft.size > 99 && shaft.size.to_string().starts_with(&typed)) {
            typed.extend(self.adjacent());
        }
        let shaft = sizes().find(|shaft| shaft.size.to_string() == typed);
        shaft.ok_or_else(|| {
            wrong(CodePart::SIZE, &typed, sizes().map(|s| s.size).collect::<Vec<_>>())
        })
    }

    /// What is left, split at the separators.
    pub(crate) fn groups(self) -> Vec<String> {
        let rest: String = self.0.iter().rev().collect();
        rest.split('.').filter(|group| !group.is_empty()).map(String::from).collect()
    }
}

/// A length of up to five digits.
pub(super) fn millimetres(segment: CodePart, typed: &str, least: u32) -> Result<u32, Msg> {
    let well_formed = typed.len() <= 5 && typed.bytes().all(|b| b.is_ascii_digit());
    let length = typed.parse().ok().filter(|length| well_formed && *length >= least);
    length.ok_or_else(|| wrong(segment, typed, Phrase::CODE_LENGTH_RANGE.with_least(least)))
}

/// Whether a code is of this catalogue. A gear spindle's has a digit in second place, and with a
/// slip there it still has letters in the third and fourth.
pub(crate) fn is_universal(text: &str) -> bool {
    let start: Vec<char> = Reader::new(text).take(4).chars().collect();
    match start[..] {
        [first, second, ref rest @ ..]
            if first.is_ascii_alphanumeric() && second.is_ascii_alphabetic() =>
        {
            rest.iter().any(char::is_ascii_digit) || matches!(start[..], ['D' | 'E', _, _])
        }
        _ => false,
    }
}

impl Code {
    /// Reads a code in any case, with any separators or none, padded or not.
    ///
    /// ```
    /// let code = mill_spindle::universal::Code::parse("cb 18-795-140").unwrap();
    /// assert_eq!(code.to_string(), "CB18.0795.0140");
    /// ```
    pub fn parse(text: &str) -> Result<Self, Msg> {
        let code = Self::parse_with_optional_length(text)?;
        let length = code.length.map_or_else(|| millimetres(CodePart::LENGTH, "", 1), Ok)?;
        Ok(Self { length: Some(length), ..code })
    }

    /// The same, but the text may end after the size.
    pub(super) fn parse_with_optional_length(text: &str) -> Result<Self, Msg> {
        let mut reader = Reader::new(text);
        let series = one_of(CodePart::SERIES, reader.next(), catalogue().series.clone())?;
        let executions = catalogue().of_series(series).next().map_or("", |shaft| shaft.executions);
        let execution = one_of(CodePart::EXECUTION, reader.next(), executions.chars().collect())?;
        let shaft = reader.size(series)?;
        let mut groups = reader.groups();
        if let [joined] = &mut groups[..]
            && joined.is_ascii()
            && joined.len() >= 8
        {
            let last = joined.split_off(joined.len() - 4);
            groups.push(last);
        }
        let Some(length) = groups.first() else {
            return Ok(Self { shaft, execution, length: None, compensation: 0 });
        };
        let length = millimetres(CodePart::LENGTH, length, 1)?;
        let rest = groups[1..].join(".");
        let fixed = rest.is_empty() && !shaft.is_telescopic(execution);
        let compensation = if fixed { 0 } else { millimetres(CodePart::COMPENSATION, &rest, 0)? };
        Ok(Self { shaft, execution, length: Some(length), compensation })
    }

    pub fn is_telescopic(&self) -> bool {
        self.shaft.is_telescopic(self.execution)
    }

    /// `BC`, which heads its rows in the tables.
    pub fn type_name(&self) -> String {
        [self.shaft.series, self.execution].iter().collect()
    }

    /// Each segment's name and text, with the dots.
    pub fn segments(&self) -> [(CodePart, String); 5] {
        let padded =
            |length: Option<u32>| length.map_or_else(|| BLANK.repeat(4), |mm| format!("{mm:04}"));
        [
            (CodePart::SERIES, self.shaft.series.to_string()),
            (CodePart::EXECUTION, self.execution.to_string()),
            (CodePart::SIZE, self.shaft.size.to_string()),
            (CodePart::LENGTH, format!(".{}", padded(self.length))),
            (
                CodePart::COMPENSATION,
                format!(".{}", padded(self.length.map(|_| self.compensation))),
            ),
        ]
    }
}

impl fmt::Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.segments().iter().try_for_each(|segment| out.write_str(&segment.1))
    }
}
