//! Short names for wording things in the user's locale.

use crate::base::quantity::Quantity;
use crate::base::text::Msg;

pub use crate::browser::locale::locale;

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
