//! The page's language and units. The page's own script chooses them, and fetches the phrases.

use std::cell::RefCell;

use super::shell::{element, state};
use crate::base::prelude::*;

thread_local! {
    static LOCALE: RefCell<Locale> = RefCell::new(Locale::with_phrases("", ""));
    /// The JSON that the locale's phrases were read from.
    static JSON: RefCell<String> = const { RefCell::new(String::new()) };
}

pub(crate) fn locale() -> Locale {
    LOCALE.with_borrow(Clone::clone)
}

/// Takes the locale from the page.
pub(crate) fn follow_page() {
    let language = gloo::utils::document_element().get_attribute("lang").unwrap_or_default();
    let json = element("phrases").and_then(|holder| holder.text_content()).unwrap_or_default();
    let is_same = JSON.with_borrow(|earlier| *earlier == json);
    let spoken = if is_same { locale() } else { Locale::with_phrases(&language, &json) };
    JSON.set(json);
    LOCALE.set(spoken.with_us_units(state("units") == "us").with_name(&state("name")).rounding());
}
