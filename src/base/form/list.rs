//! A form: a list of fields, checked when it is compiled.

use super::{Field, Input, Needs};
use crate::base::text::is_phrase;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldList {
    fields: &'static [&'static Field],
    /// Each field's doc comment, for the generated reference pages.
    #[cfg(test)]
    pub notes: &'static [&'static str],
}

/// Defines a [`FieldList`], and a constant with the list's [`super::Reach`] for each of its fields.
/// A bare name is a field of the module `shared`, so a product can name only the fields that it has.
///
/// A field's doc comment says what it is and what holds if it is left out: `docs/fields.md` and the
/// TypeScript declarations are generated from it.
macro_rules! fields {
    ($($(#[$about:meta])* $visibility:vis const $form:ident in $reach:ident = [
        $($(#[doc = $note:literal])* $name:ident $(= $field:expr)?,)*
    ];)*) => {$(
        $($crate::base::form::fields!(@one $reach $(#[doc = $note])* $name $(= $field)?);)*

        $(#[$about])*
        $visibility const $form: $crate::base::form::FieldList = $crate::base::form::FieldList::new(
            &[$($name),*],
            #[cfg(test)]
            &[$(concat!($($note),*)),*],
        );
    )*};
    (@one $reach:ident $(#[$note:meta])* $name:ident) => { pub(crate) use shared::$name; };
    (@one $reach:ident $(#[$note:meta])* $name:ident = $field:expr) => {
        $(#[$note])*
        pub(crate) const $name: &$crate::base::form::Field =
            &$crate::base::form::Field { reach: $crate::base::form::Reach::$reach, ..$field };
    };
}
pub(crate) use fields;

/// Whether the field has its label, and each of its options a name.
const fn is_worded(field: &Field) -> bool {
    let mut options = if let Input::Choice(options) = field.input { options } else { &[] };
    while let [option, rest @ ..] = options {
        if !is_phrase(&["field.", field.key, ".", option]) {
            return false;
        }
        options = rest;
    }
    field.name.is_empty() || is_phrase(&["field.", field.name])
}

impl FieldList {
    pub(crate) const EMPTY: Self = Self {
        fields: &[],
        #[cfg(test)]
        notes: &[],
    };

    /// Does not compile for more fields than [`Needs`] can tell apart, or for one without its phrases.
    pub(crate) const fn new(
        fields: &'static [&'static Field],
        #[cfg(test)] notes: &'static [&'static str],
    ) -> Self {
        assert!(fields.len() <= Needs::MOST_FIELDS, "too many fields for `Needs`");
        let mut unchecked = fields;
        while let [field, rest @ ..] = unchecked {
            // The made-up product of the tests has no phrases in `locales/`.
            assert!(cfg!(test) || is_worded(field), "a field or an option has no phrase `field.…`");
            unchecked = rest;
        }
        Self {
            fields,
            #[cfg(test)]
            notes,
        }
    }

    pub fn iter(self) -> <Self as IntoIterator>::IntoIter {
        self.fields.iter().copied()
    }

    /// Its field of a key that comes from outside: from a program, a file or a table.
    pub fn find(self, key: &str) -> Option<&'static Field> {
        self.iter().find(|field| field.key == key)
    }

    /// Whether it has a field under the same key.
    pub fn has(self, field: &Field) -> bool {
        self.find(field.key).is_some()
    }
}

impl IntoIterator for FieldList {
    type Item = &'static Field;
    type IntoIter = std::iter::Copied<std::slice::Iter<'static, Self::Item>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
