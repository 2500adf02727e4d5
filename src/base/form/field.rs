//! One field: what it accepts, and what is wrong with other text.

use super::YES;
use crate::base::case;
use crate::base::quantity::notation::is_invisible;
use crate::base::quantity::{Kind, Quantity, ReadError, Reading, decimal, read, read_ratio};
use crate::base::text::Msg;

#[derive(Debug, PartialEq)]
pub struct Field {
    /// The field's name in saved work and in the API.
    pub key: &'static str,
    /// Its label is the phrase `field.<name>`. The same as the key, unless two products share that.
    pub name: &'static str,
    pub input: Input,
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
pub fn unambiguous(value: f64) -> String {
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
    pub const fn number(key: &'static str, kind: Kind, min: f64, max: f64) -> Self {
        Self::styled(key, kind, min, max, Style::Plain)
    }

    pub const fn styled(key: &'static str, kind: Kind, min: f64, max: f64, style: Style) -> Self {
        Self { key, name: key, input: Input::Number(Range { kind, min, max, style }) }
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
        Self { key, name: key, input: Input::Choice(options) }
    }

    pub const fn flag(key: &'static str) -> Self {
        Self { key, name: key, input: Input::Flag }
    }

    pub const fn text(key: &'static str) -> Self {
        Self { key, name: key, input: Input::Text }
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub fn label(&self) -> Msg {
        Msg::at(&["field", self.name])
    }

    pub fn kind(&self) -> Option<Kind> {
        match &self.input {
            Input::Number(range) => Some(range.kind),
            _ => None,
        }
    }

    /// A message about this field, which repeats its label.
    pub fn problem(&self, cause: &str) -> Msg {
        Msg::at(&["problem", cause]).with("label", self.label())
    }

    /// Reads typed text. Blank text is no value.
    pub fn read(&self, text: &str) -> Option<Result<Value, Problem>> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
        let text = Some(text).filter(|text| !text.is_empty())?;
        Some(match &self.input {
            Input::Number(range) => self.read_number(range, text),
            Input::Flag if text == YES || text == "no" => Ok(Value::Flag(text == YES)),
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
        let problem = |cause| self.problem(cause).with("text", excerpt(text));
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
            return Err(self.offering(problem("notation"), &values));
        }
        match reading {
            Ok(Reading::One(value)) => self.accept(Value::Number(value)),
            Ok(Reading::Either { thousands, decimal }) => {
                let accepted = [thousands, decimal].map(|value| self.accept(Value::Number(value)));
                match accepted {
                    [Ok(_), Ok(_)] => {
                        let show = |value| Quantity::new(value, range.kind).to_decimals(3);
                        let message = problem("ambiguous")
                            .with("thousands", show(thousands))
                            .with("decimal", show(decimal));
                        let problem = self.offering(message, &[thousands, decimal]);
                        Err(Problem { is_of_mark: true, ..problem })
                    }
                    [Ok(only), Err(_)] => Ok(only),
                    [Err(_), other] => other,
                }
            }
            Err(ReadError::Minutes) => Err(problem("minutes").into()),
            Err(_) if ratio => Err(problem("ratio").into()),
            Err(ReadError::Unit(unit)) if unit.starts_with(case::is_letter) => {
                Err(problem("unit").with("unit", excerpt(&unit)).into())
            }
            Err(_) => Err(problem("notANumber").into()),
        }
    }

    /// Accepts a value of the right type and range.
    pub fn accept(&self, value: Value) -> Result<Value, Problem> {
        let message = match (&self.input, &value) {
            (Input::Number(range), &Value::Number(number)) => {
                let show = |limit| Quantity::new(limit, range.kind).to_decimals(3);
                if !number.is_finite() {
                    self.problem("notFinite")
                } else if number <= 0.0 && range.min > 0.0 {
                    self.problem("notPositive")
                } else if number < range.min {
                    self.problem("tooSmall").with("min", show(range.min))
                } else if number > range.max {
                    self.problem("tooLarge").with("max", show(range.max))
                } else if range.style == Style::Count && number.fract() != 0.0 {
                    self.problem("notWhole")
                } else {
                    return Ok(value);
                }
            }
            (Input::Choice(options), Value::Text(text)) if !options.contains(&text.as_str()) => {
                self.problem("choice").with("text", excerpt(text)).with("options", options.to_vec())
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
            Input::Number(_) => "needsNumber",
            Input::Flag => "needsFlag",
            Input::Choice(_) | Input::Text => "needsText",
        })
    }
}
