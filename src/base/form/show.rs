//! A field's value as the user reads it back.

use super::{Field, Input, Style, Value};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;

impl Field {
    /// The figure that a text means in this field.
    pub fn quantity(&self, text: &str) -> Option<Quantity> {
        match self.read(text)? {
            Ok(Value::Number(number)) => Some(Quantity::new(number, self.kind()?).to_decimals(4)),
            _ => None,
        }
    }

    /// A value with its unit, or an option by its name.
    pub fn show(&self, value: &Value) -> Msg {
        match (value, &self.input) {
            (&Value::Number(number), Input::Number(range)) => {
                let is_factor =
                    range.style == Style::OverloadOrFactor && number <= Style::LARGEST_FACTOR;
                let kind = if is_factor { Kind::Factor } else { range.kind };
                Msg::verbatim(Quantity::new(number, kind).to_decimals(3))
            }
            (&Value::Number(number), _) => Msg::verbatim(Quantity::factor(number).to_decimals(3)),
            (Value::Flag(ticked), _) => Msg::yes_or_no(*ticked),
            (Value::Text(option), Input::Choice(_)) => self.option(option),
            (Value::Text(text), _) => Msg::verbatim(text.as_str()),
        }
    }
}
