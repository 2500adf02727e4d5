//! Short names for wording things in the user's locale.

use crate::base::quantity::Quantity;
use crate::base::text::{Msg, Phrase};

pub(crate) use crate::browser::locale::locale;

pub(crate) fn t(phrase: Phrase) -> String {
    locale().text(phrase)
}

/// Words a message whose phrase need not exist.
pub(crate) fn maybe(message: &Msg) -> Option<String> {
    locale().maybe(message)
}

pub(crate) fn say(message: &Msg) -> String {
    locale().say(message)
}

pub(crate) fn figure(quantity: Quantity) -> String {
    locale().quantity(quantity)
}
