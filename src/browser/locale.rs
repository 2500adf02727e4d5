//! The page's language and units. The page's own script chooses them, and fetches the phrases.

use std::cell::{Cell, RefCell};

use super::shell::{element, state};
use crate::base::text::Locale;

thread_local! {
    static LOCALE: RefCell<Locale> = RefCell::new(Locale::with_phrases("", ""));
    /// The text that the locale's phrases point into.
    static LINES: Cell<&'static str> = const { Cell::new("") };
}

pub fn locale() -> Locale {
    LOCALE.with_borrow(Clone::clone)
}

/// Takes the locale from the page.
pub fn follow_page() {
    let language = gloo::utils::document_element().get_attribute("lang").unwrap_or_default();
    let lines = element("phrases").and_then(|holder| holder.text_content()).unwrap_or_default();
    let spoken = if lines == LINES.get() {
        locale()
    } else {
        LINES.set(lines.leak());
        Locale::with_phrases(&language, LINES.get())
    };
    LOCALE.set(spoken.with_us_units(state("units") == "us").with_name(&state("name")).rounding());
}
