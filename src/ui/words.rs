//! Short names for wording things in the user's locale.

use crate::base::quantity::Quantity;
use crate::base::text::{Msg, Phrase};

pub use crate::browser::locale::locale;

pub fn t(phrase: Phrase) -> String {
    locale().text(phrase)
}

/// Words a message whose phrase need not exist.
pub fn maybe(message: &Msg) -> Option<String> {
    locale().maybe(message)
}

pub fn say(message: &Msg) -> String {
    locale().say(message)
}

pub fn figure(quantity: Quantity) -> String {
    locale().quantity(quantity)
}
