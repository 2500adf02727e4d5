//! The one formatter of quantities.

use super::{Locale, Phrase, Prefix, Slot};
use crate::base::quantity::{Kind, Quantity, UsUnit, decimal};

const NO_BREAK_SPACE: char = '\u{a0}';

/// A value and its decimals, cut to four significant figures.
fn significant(value: f64, mut decimals: usize) -> (f64, usize) {
    const BEYOND: f64 = 10_000.0;
    let mut last_digit = 1.0;
    while value.is_finite() && value.abs() / last_digit >= BEYOND {
        last_digit *= 10.0;
    }
    while decimals > 0 && decimal::scaled(value.abs(), decimals.try_into().unwrap_or(0)) >= BEYOND {
        decimals -= 1;
    }
    (if last_digit > 1.0 { (value / last_digit).round() * last_digit } else { value }, decimals)
}

impl Locale {
    pub(crate) fn us_unit(&self, kind: Kind) -> Option<UsUnit> {
        kind.us_unit().filter(|_| self.us)
    }

    /// A figure in the unit that it is shown in, and its decimals there.
    pub fn converted(&self, quantity: Quantity) -> (f64, usize) {
        let us = if self.us { quantity.in_us_unit() } else { None };
        us.unwrap_or((quantity.value, quantity.decimals))
    }

    /// The international symbol of the unit that figures of this kind are shown in.
    pub fn symbol(&self, kind: Kind) -> &'static str {
        self.us_unit(kind).map_or(kind.symbol(), |unit| unit.symbol)
    }

    /// A figure without its unit. From five digits up, spaces group the thousands: unlike a
    /// comma or a point, no reader takes a space for the decimal mark.
    pub fn number(&self, quantity: Quantity) -> String {
        let (mut value, mut decimals) = self.converted(quantity);
        if self.rounds && quantity.is_result() {
            (value, decimals) = significant(value, decimals);
        }
        let fixed = decimal::write(value.abs(), decimals);
        let (whole, fraction) = fixed.split_once('.').unwrap_or((&fixed, ""));
        let mut written = String::new();
        if value < 0.0 && (whole != "0" || !fraction.is_empty()) {
            written.push('-');
        }
        for (at, digit) in whole.char_indices() {
            if whole.len() > 4 && at > 0 && (whole.len() - at) % 3 == 0 {
                written.push(NO_BREAK_SPACE);
            }
            written.push(digit);
        }
        if !fraction.is_empty() {
            written += &self.text(Phrase::NUMBER_DECIMAL_MARK);
            written += fraction;
        }
        written
    }

    /// A length on a drawing, without its unit. There is no room for a third decimal of an inch.
    pub fn dimension(&self, millimetres: f64) -> String {
        self.number(Quantity::mm(millimetres).to_decimals(usize::from(!self.us)))
    }

    /// The unit that figures of this kind are shown in.
    pub fn unit(&self, kind: Kind) -> &'static str {
        let symbol = self.symbol(kind);
        self.find(&Prefix::UNIT.at(symbol).key).unwrap_or(symbol)
    }

    /// A figure with its unit.
    pub fn quantity(&self, quantity: Quantity) -> String {
        let mut written = self.number(quantity);
        let unit = self.unit(quantity.kind);
        if !unit.is_empty() && !matches!(quantity.kind, Kind::Angle | Kind::Twist) {
            written.push(NO_BREAK_SPACE);
        }
        written + unit
    }

    /// A date given as `2026-12-21`. Any other text comes back as it is.
    pub fn date(&self, iso: &str) -> String {
        let [year, month, day] = iso.split('-').collect::<Vec<_>>()[..] else { return iso.into() };
        let months = self.text(Phrase::DATE_MONTHS);
        let name = month
            .parse()
            .ok()
            .and_then(|month: usize| months.split(' ').nth(month.checked_sub(1)?));
        // English uses neither of the padded forms.
        let parts = [
            (Slot::YEAR, year),
            (Slot::unchecked("mm"), month),
            (Slot::unchecked("dd"), day),
            (Slot::D, day.trim_start_matches('0')),
        ];
        let date =
            parts.iter().fold(Phrase::DATE_PATTERN.msg(), |date, part| date.with(part.0, part.1));
        name.map_or(iso.into(), |name| self.say(&date.with_month(name)))
    }

    /// `1.5° (1°30′)`
    pub fn angle_both_ways(&self, degrees: f64) -> String {
        let minutes = (degrees * 60.0).round();
        let whole = (minutes / 60.0).floor();
        let [whole, minutes] = [whole, minutes - whole * 60.0].map(|part| decimal::write(part, 0));
        format!("{} ({whole}°{minutes:0>2}′)", self.quantity(Quantity::deg(degrees)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(quantity: Quantity) -> String {
        Locale::default().rounding().number(quantity).replace(NO_BREAK_SPACE, " ")
    }

    #[test]
    fn a_result_has_four_figures_and_a_length_or_a_limit_all() {
        assert_eq!(written(Quantity::rpm(710_694.88)), "710 700");
        assert_eq!(written(Quantity::knm(103.594)), "103.6");
        assert_eq!(written(Quantity::knm(21.964)), "21.96");
        assert_eq!(written(Quantity::mm(12_345.0)), "12 345");
        assert_eq!(written(Quantity::kw(19_275.0).in_full()), "19 275");
    }

    #[test]
    fn two_sides_that_differ_never_read_the_same() {
        for (a, b) in [(103.56, 103.61), (12_346.0, 12_354.0), (999.96, 1000.4), (5.0, 5.001)] {
            for us in [false, true] {
                let (a, b) = Quantity::told_apart(a, b, Kind::Torque);
                let locale = Locale::default().rounding().with_us_units(us);
                assert_ne!(locale.number(a), locale.number(b));
            }
        }
    }
}
