//! One field: what it accepts, and what is wrong with other text.

use super::{NO, YES};
use crate::base::case;
use crate::base::quantity::notation::is_invisible;
use crate::base::quantity::{Kind, Quantity, ReadError, Reading, decimal, read, read_ratio};
use crate::base::text::{Msg, Phrase, Prefix};

#[derive(Debug, PartialEq)]
pub struct Field {
    /// The field's name in saved work and in the API.
    pub key: &'static str,
    /// Its label is the phrase `field.<name>`. The same as the key, unless two products share that.
    pub name: &'static str,
    pub input: Input,
    pub reach: Reach,
    /// What may stand before its figure, as in `i=4.25`. `None` for the symbols of its kind.
    pub symbols: Option<&'static str>,
}

/// How far a field's text may travel without the project.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// Share links, QR codes and exported stand lists carry it.
    Link,
    Project,
}

#[derive(Debug, PartialEq)]
pub enum Input {
    Number(Range),
    Choice(&'static [&'static str]),
    Flag,
    Text,
}

/// The values that make physical sense. What the catalogue covers is a matter for the checks.
#[derive(Debug, PartialEq)]
pub struct Range {
    pub kind: Kind,
    pub min: f64,
    pub max: f64,
    pub style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    /// `8`, `8:1` or `1/8`.
    Ratio,
    /// A whole number.
    Count,
    /// A percentage of a rated figure, which some write as the excess over 100.
    Overload,
    /// The same, but a figure up to [`Style::LARGEST_FACTOR`] is a factor.
    OverloadOrFactor,
}

impl Style {
    pub const LARGEST_FACTOR: f64 = 10.0;
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Flag(bool),
    Text(String),
}

/// Why a field's text cannot be used.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub message: Msg,
    /// For an ambiguous number: each meaning, and the text that says only that.
    pub meanings: Vec<(Quantity, String)>,
    /// Whether the only doubt is if a mark separates thousands or decimals.
    pub is_of_mark: bool,
}

impl From<Msg> for Problem {
    fn from(message: Msg) -> Self {
        Self { message, meanings: Vec::new(), is_of_mark: false }
    }
}

/// A number as text that reads back as itself and as nothing else: 1.125 becomes `1.1250`.
pub(crate) fn unambiguous(value: f64) -> String {
    let text = decimal::write(value, 15);
    match read(&text, Kind::Factor) {
        Ok(Reading::Either { .. }) => text + "0",
        _ => text,
    }
}

/// Enough of a text to recognise it in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(40).collect();
    if short.len() < text.len() {
        short.push('…');
    }
    short
}

impl Field {
    const fn new(key: &'static str, input: Input) -> Self {
        Self { key, name: key, input, reach: Reach::Project, symbols: None }
    }

    pub const fn number(key: &'static str, kind: Kind, min: f64, max: f64) -> Self {
        Self::styled(key, kind, min, max, Style::Plain)
    }

    pub const fn styled(key: &'static str, kind: Kind, min: f64, max: f64, style: Style) -> Self {
        Self::new(key, Input::Number(Range { kind, min, max, style }))
    }

    /// A whole number from 1.
    pub const fn count(key: &'static str, max: f64) -> Self {
        Self::styled(key, Kind::Factor, 1.0, max, Style::Count)
    }

    /// A size in millimetres.
    pub const fn length(key: &'static str) -> Self {
        Self::number(key, Kind::Length, 1.0, 99_999.0)
    }

    /// A distance in millimetres, which may be zero.
    pub const fn distance(key: &'static str) -> Self {
        Self::number(key, Kind::Length, 0.0, 99_999.0)
    }

    pub const fn angle(key: &'static str) -> Self {
        Self::number(key, Kind::Angle, 0.0, 89.0)
    }

    pub const fn speed(key: &'static str) -> Self {
        Self::number(key, Kind::Speed, 0.001, 100_000.0)
    }

    pub(crate) const fn torque(key: &'static str) -> Self {
        Self::number(key, Kind::Torque, 0.001, 1e6)
    }

    pub const fn choice(key: &'static str, options: &'static [&'static str]) -> Self {
        Self::new(key, Input::Choice(options))
    }

    pub const fn flag(key: &'static str) -> Self {
        Self::new(key, Input::Flag)
    }

    pub const fn text(key: &'static str) -> Self {
        Self::new(key, Input::Text)
    }

    /// Text that the app writes, and that has no box of its own.
    pub const fn unlabelled(key: &'static str) -> Self {
        Self::text(key).named("")
    }

    /// `symbols` are in lower case, with spaces between them.
    pub const fn written(self, symbols: &'static str) -> Self {
        Self { symbols: Some(symbols), ..self }
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub fn label(&self) -> Msg {
        Prefix::FIELD.at(self.name)
    }

    /// The name of one of its options, or of a box's [`YES`] or [`NO`].
    pub fn option(&self, option: &str) -> Msg {
        match self.input {
            Input::Flag => Msg::yes_or_no(option == YES),
            _ => Prefix::FIELD.at(self.key).at(option),
        }
    }

    pub fn kind(&self) -> Option<Kind> {
        match &self.input {
            Input::Number(range) => Some(range.kind),
            _ => None,
        }
    }

    /// A message about this field, which repeats its label.
    pub fn problem(&self, cause: Phrase) -> Msg {
        cause.with_label(self.label())
    }

    /// Reads typed text. Blank text is no value.
    pub fn read(&self, text: &str) -> Option<Result<Value, Problem>> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
        let text = Some(text).filter(|text| !text.is_empty())?;
        Some(match &self.input {
            Input::Number(range) => self.read_number(range, text),
            Input::Flag if text == YES || text == NO => Ok(Value::Flag(text == YES)),
            _ => self.accept(Value::Text(text.to_owned())),
        })
    }

    /// A problem that offers those of some figures that the field accepts.
    pub(super) fn offering(&self, message: Msg, values: &[f64]) -> Problem {
        let kind = self.kind().unwrap_or(Kind::Factor);
        let accepted = values.iter().filter(|value| self.accept(Value::Number(**value)).is_ok());
        let meaning = |&value| (Quantity::new(value, kind).to_decimals(3), unambiguous(value));
        Problem { message, meanings: accepted.map(meaning).collect(), is_of_mark: false }
    }

    fn read_number(&self, range: &Range, text: &str) -> Result<Value, Problem> {
        // Most figures are bare whole numbers, and a long list has many thousands.
        let is_bare = text.bytes().all(|byte| byte.is_ascii_digit());
        if !is_bare && let Some(problem) = self.foreign_symbol(text) {
            return Err(problem);
        }
        let ratio = range.style == Style::Ratio;
        let reading = if ratio { read_ratio(text) } else { read(text, range.kind) };
        let problem = |cause| self.problem(cause).with_text(excerpt(text));
        if reading.is_err()
            && let Some(several) = self.read_several(range.kind, text)
        {
            return several;
        }
        if !is_bare
            && reading.is_ok()
            && let Some(readings) = self.readings(text).filter(|readings| readings.is_in_doubt)
        {
            let values: Vec<_> = readings.all.iter().map(|reading| reading.1).collect();
            return Err(self.offering(problem(Phrase::PROBLEM_NOTATION), &values));
        }
        match reading {
            Ok(Reading::One(value)) => self.accept(Value::Number(value)),
            Ok(Reading::Either { thousands, decimal }) => {
                let accepted = [thousands, decimal].map(|value| self.accept(Value::Number(value)));
                match accepted {
                    [Ok(_), Ok(_)] => {
                        let show = |value| Quantity::new(value, range.kind).to_decimals(3);
                        let message = problem(Phrase::PROBLEM_AMBIGUOUS)
                            .with_thousands(show(thousands))
                            .with_decimal(show(decimal));
                        let problem = self.offering(message, &[thousands, decimal]);
                        Err(Problem { is_of_mark: true, ..problem })
                    }
                    [Ok(only), Err(_)] => Ok(only),
                    [Err(_), other] => other,
                }
            }
            Err(ReadError::Minutes) => Err(problem(Phrase::PROBLEM_MINUTES).into()),
            Err(_) if ratio => Err(problem(Phrase::PROBLEM_RATIO).into()),
            Err(ReadError::Unit(unit)) if unit.starts_with(case::is_letter) => {
                Err(problem(Phrase::PROBLEM_UNIT).with_unit(excerpt(&unit)).into())
            }
            Err(_) => Err(problem(Phrase::PROBLEM_NOT_ANUMBER).into()),
        }
    }

    /// Accepts a value of the right type and range.
    pub fn accept(&self, value: Value) -> Result<Value, Problem> {
        let message = match (&self.input, &value) {
            (Input::Number(range), &Value::Number(number)) => {
                let show = |limit| Quantity::new(limit, range.kind).to_decimals(3);
                if !number.is_finite() {
                    self.problem(Phrase::PROBLEM_NOT_FINITE)
                } else if number <= 0.0 && range.min > 0.0 {
                    self.problem(Phrase::PROBLEM_NOT_POSITIVE)
                } else if number < range.min {
                    self.problem(Phrase::PROBLEM_TOO_SMALL).with_min(show(range.min))
                } else if number > range.max {
                    self.problem(Phrase::PROBLEM_TOO_LARGE).with_max(show(range.max))
                } else if range.style == Style::Count && number.fract() != 0.0 {
                    self.problem(Phrase::PROBLEM_NOT_WHOLE)
                } else {
                    return Ok(value);
                }
            }
            (Input::Choice(options), Value::Text(text)) if !options.contains(&text.as_str()) => {
                self.problem(Phrase::PROBLEM_CHOICE)
                    .with_text(excerpt(text))
                    .with_options(options.to_vec())
            }
            (Input::Choice(_) | Input::Text, Value::Text(_)) | (Input::Flag, Value::Flag(_)) => {
                return Ok(value);
            }
            _ => self.wrong_type(),
        };
        Err(message.into())
    }

    pub fn wrong_type(&self) -> Msg {
        self.problem(match self.input {
            Input::Number(_) => Phrase::PROBLEM_NEEDS_NUMBER,
            Input::Flag => Phrase::PROBLEM_NEEDS_FLAG,
            Input::Choice(_) | Input::Text => Phrase::PROBLEM_NEEDS_TEXT,
        })
    }
}
