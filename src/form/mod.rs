//! Forms: the fields of a product, the text typed into them, and what that text means.

mod field;
mod known;
mod several;
mod show;
mod values;

use std::collections::BTreeMap;

pub(crate) use field::excerpt;
pub use field::{Field, Input, Problem, Range, Style, Value, unambiguous};
pub use known::{Known, Needs};
use serde::{Deserialize, Serialize};
pub(crate) use several::on_one_shaft;
pub use values::Values;

/// The text of a ticked box.
pub const YES: &str = "yes";

/// New text for some fields. Empty text clears a field.
pub type Changes = Vec<(&'static str, String)>;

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
