//! The text typed into a form, and changes to it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::base::text::Msg;

/// The text of a ticked box.
pub const YES: &str = "yes";

/// New text for some fields. Empty text clears a field.
pub type Changes = Vec<(&'static str, String)>;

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
    pub fn of(pairs: &[(&str, &str)]) -> Self {
        let mut entries = Self::default();
        for (key, text) in pairs {
            entries.set(key, text);
        }
        entries
    }

    pub fn get(&self, key: &str) -> &str {
        self.0.get(key).map_or("", String::as_str)
    }

    pub fn set(&mut self, key: &str, text: &str) {
        if text.is_empty() {
            self.0.remove(key);
        } else {
            self.0.insert(key.to_owned(), text.to_owned());
        }
    }

    pub fn apply(&mut self, changes: &Changes) {
        for (key, text) in changes {
            self.set(key, text);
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
