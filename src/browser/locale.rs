//! The page's language and units.

use std::cell::RefCell;

use crate::base::text::Locale;

thread_local! {
    static LOCALE: RefCell<Locale> = RefCell::default();
}

pub fn locale() -> Locale {
    LOCALE.with_borrow(Clone::clone)
}

pub fn set_locale(locale: Locale) {
    LOCALE.set(locale.rounding());
}
