//! A field's value as the user reads it back.

use super::{Field, Input, Value};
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
            (&Value::Number(number), _) => {
                let kind = match self.kind() {
                    // A percentage this small is a factor.
                    Some(Kind::Percent) if self.key == "tafPct" && number <= 10.0 => Kind::Factor,
                    kind => kind.unwrap_or(Kind::Factor),
                };
                Msg::verbatim(Quantity::new(number, kind).to_decimals(3))
            }
            (Value::Flag(ticked), _) => Msg::new(if *ticked { "yes" } else { "no" }),
            (Value::Text(option), Input::Choice(_)) => Msg::at(&["field", self.key, option]),
            (Value::Text(text), _) => Msg::verbatim(text.as_str()),
        }
    }
}
