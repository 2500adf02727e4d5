//! Which of a list's rival columns gave a stand its figure.

use crate::base::prelude::*;

/// The entry that holds a field's text as it was imported, a space and the column's header.
pub(crate) fn key_of(field: &str) -> String {
    ["governing.", field].concat()
}

pub(crate) fn note(entries: &mut Entries, field: &str, header: &str) {
    entries.set_by_key(&key_of(field), &[entries.get_by_key(field), " ", header].concat());
}

/// The column's header, for as long as the field holds that figure.
pub(crate) fn header<'a>(entries: &'a Entries, field: &str) -> Option<&'a str> {
    let (text, header) = entries.get_by_key(&key_of(field)).split_once(' ')?;
    (text == entries.get_by_key(field)).then_some(header)
}
