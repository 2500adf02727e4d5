//! A field's text under either system of units.
//!
//! A stored number without a unit is always metric. One typed under US units is stored with that
//! unit, behind a no-break space that tells it from a unit which the user typed.

use super::{Field, unambiguous};
use crate::base::quantity::notation::has_own_unit;
use crate::base::quantity::{Quantity, decimal};
use crate::base::text::{Locale, Phrase};

fn is_bare(text: &str) -> bool {
    let has_digits = text
        .contains(|c: char| c.is_ascii_digit() || ('０'..='９').contains(&c) || "½¼¾".contains(c));
    has_digits && !has_own_unit(text)
}

impl Locale {
    /// What to store for text typed into a field.
    pub fn stored(&self, field: &Field, typed: &str) -> String {
        match field.kind().and_then(|kind| self.us_unit(kind)) {
            Some(unit) if is_bare(typed) => format!("{typed}\u{a0}{}", unit.symbol),
            _ => typed.into(),
        }
    }

    /// What the field shows for stored text: the text as typed, or if that was under the other
    /// units, its value in these.
    pub fn shown(&self, field: &Field, stored: &str) -> String {
        let Some((kind, us)) = field.kind().and_then(|kind| Some((kind, kind.us_unit()?))) else {
            return stored.into();
        };
        let typed_in_us =
            stored.strip_suffix(us.symbol).and_then(|rest| rest.strip_suffix('\u{a0}'));
        match (typed_in_us, self.has_us_units()) {
            (Some(typed), true) => typed.into(),
            (None, false) => stored.into(),
            (None, true) if !is_bare(stored) => stored.into(),
            (typed_in_us, _) => match field.quantity(stored) {
                Some(quantity) => self.editable(Quantity::new(quantity.value, kind)),
                // Text that cannot be converted keeps its own unit in sight.
                None if typed_in_us.is_some() => stored.into(),
                None => format!("{stored} {}", kind.symbol()),
            },
        }
    }

    /// A figure as text that reads back as itself, to within a finer step than it is printed in.
    fn editable(&self, quantity: Quantity) -> String {
        let (value, decimals) = self.converted(quantity.to_decimals(quantity.decimals + 1));
        let rounded = decimal::scaled(
            decimal::scaled(value, decimals.try_into().unwrap_or(0)).round(),
            -decimals.try_into().unwrap_or(0),
        );
        unambiguous(rounded).replace('.', &self.text(Phrase::NUMBER_DECIMAL_MARK))
    }
}
