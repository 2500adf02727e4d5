//! The one formatter of quantities.

use super::Locale;
use crate::quantity::{Kind, Quantity, decimal};

const NO_BREAK_SPACE: char = '\u{a0}';

impl Locale {
    /// A figure without its unit. From five digits up, spaces group the thousands: unlike a
    /// comma or a point, no reader takes a space for the decimal mark.
    pub fn number(&self, quantity: Quantity) -> String {
        let fixed = decimal::write(quantity.value.abs(), quantity.decimals);
        let (whole, fraction) = fixed.split_once('.').unwrap_or((&fixed, ""));
        let mut written = String::new();
        if quantity.value < 0.0 && (whole != "0" || !fraction.is_empty()) {
            written.push('-');
        }
        for (at, digit) in whole.char_indices() {
            if whole.len() > 4 && at > 0 && (whole.len() - at) % 3 == 0 {
                written.push(NO_BREAK_SPACE);
            }
            written.push(digit);
        }
        if !fraction.is_empty() {
            written += &self.text("number.decimalMark");
            written += fraction;
        }
        written
    }

    /// The unit that figures of this kind are shown in.
    pub fn unit(&self, kind: Kind) -> &'static str {
        self.find(&format!("unit.{}", kind.symbol())).unwrap_or(kind.symbol())
    }

    /// A figure with its unit.
    pub fn quantity(&self, quantity: Quantity) -> String {
        let mut written = self.number(quantity);
        let unit = self.unit(quantity.kind);
        if !unit.is_empty() && quantity.kind != Kind::Angle {
            written.push(NO_BREAK_SPACE);
        }
        written + unit
    }

    /// `1.5° (1°30′)`
    pub fn angle_both_ways(&self, degrees: f64) -> String {
        let minutes = (degrees * 60.0).round();
        let whole = (minutes / 60.0).floor();
        let [whole, minutes] = [whole, minutes - whole * 60.0].map(|part| decimal::write(part, 0));
        format!("{} ({whole}°{minutes:0>2}′)", self.quantity(Quantity::deg(degrees)))
    }
}
