//! Short names for wording things in the user's locale.

use mill_spindle::quantity::Quantity;
use mill_spindle::text::{Locale, Msg};

pub fn locale() -> Locale {
    Locale::default()
}

/// The phrase under a key.
pub fn t(key: &str) -> String {
    locale().text(key)
}

/// The phrase whose key is these parts.
pub fn at(parts: &[&str]) -> String {
    t(&parts.join("."))
}

/// The same, for a phrase that need not exist.
pub fn maybe(parts: &[&str]) -> Option<String> {
    locale().find(&parts.join(".")).map(String::from)
}

pub fn say(message: &Msg) -> String {
    locale().say(message)
}

pub fn figure(quantity: Quantity) -> String {
    locale().quantity(quantity)
}

pub fn percent(used: f64) -> String {
    figure(Quantity::utilisation(used))
}
