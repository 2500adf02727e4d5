//! Short names for wording things in the user's locale.

use std::cell::RefCell;

use crate::quantity::Quantity;
use crate::text::{Locale, Msg};

thread_local! {
    static LOCALE: RefCell<Locale> = RefCell::default();
}

pub fn locale() -> Locale {
    LOCALE.with_borrow(Clone::clone)
}

pub fn set_locale(locale: Locale) {
    LOCALE.set(locale);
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
