//! The text typed into a form, and changes to it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Field;
use crate::base::text::Msg;

/// The text of a ticked box.
pub(crate) const YES: &str = "yes";
/// The text of a box that is answered, but not ticked.
pub(crate) const NO: &str = "no";

/// New text for some fields. Empty text clears a field.
pub(crate) type Changes = Vec<(&'static Field, String)>;

/// A change that has been checked, offered as a button.
#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    pub label: Msg,
    pub changes: Changes,
}

/// The text of each field, exactly as typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Entries(BTreeMap<String, String>);

impl Entries {
    pub fn of(texts: &[(&Field, &str)]) -> Self {
        texts.iter().map(|(field, text)| (field.key, *text)).collect()
    }

    pub fn get(&self, field: &Field) -> &str {
        self.get_by_key(field.key)
    }

    pub fn set(&mut self, field: &Field, text: &str) {
        self.set_by_key(field.key, text);
    }

    /// For a key that is put together at run time, or that comes from outside.
    pub fn get_by_key(&self, key: &str) -> &str {
        self.0.get(key).map_or("", String::as_str)
    }

    pub fn set_by_key(&mut self, key: &str, text: &str) {
        if text.is_empty() {
            self.0.remove(key);
        } else {
            self.0.insert(key.to_owned(), text.to_owned());
        }
    }

    pub fn apply(&mut self, changes: &Changes) {
        for (field, text) in changes {
            self.set(field, text);
        }
    }

    pub fn changed(&self, changes: &Changes) -> Self {
        let mut entries = self.clone();
        entries.apply(changes);
        entries
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, text)| (key.as_str(), text.as_str()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<'a> FromIterator<(&'a str, &'a str)> for Entries {
    fn from_iter<I: IntoIterator<Item = (&'a str, &'a str)>>(keys_and_texts: I) -> Self {
        let mut entries = Self::default();
        keys_and_texts.into_iter().for_each(|(key, text)| entries.set_by_key(key, text));
        entries
    }
}
