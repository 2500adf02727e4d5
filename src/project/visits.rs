//! The links, codes and examples that a tab has opened and not worked on. They are no saved
//! projects, and are kept only so that Back and a reload find them.

use std::collections::BTreeMap;

use super::library::Storage;

const PREFIX: &str = "mill-spindle:visit:";
/// Browsers keep about this many steps for Back.
const KEPT: usize = 50;

pub(crate) struct Visits {
    /// The tab's own. It may refuse.
    storage: Box<dyn Storage>,
    /// Each project's text by its id, which begins with its time.
    texts: BTreeMap<String, String>,
}

impl Visits {
    pub(crate) fn new(storage: Box<dyn Storage>) -> Self {
        let mut texts = BTreeMap::new();
        for key in storage.keys() {
            if let Some((id, text)) = key.strip_prefix(PREFIX).zip(storage.get(&key)) {
                texts.insert(id.to_owned(), text);
            }
        }
        Self { storage, texts }
    }

    pub(crate) fn get(&self, id: &str) -> Option<&str> {
        self.texts.get(id).map(String::as_str)
    }

    pub(crate) fn put(&mut self, id: &str, text: String) {
        let oldest = self.texts.keys().next().filter(|_| self.texts.len() >= KEPT).cloned();
        oldest.inspect(|id| self.remove(id));
        _ = self.storage.set(&[PREFIX, id].concat(), &text);
        self.texts.insert(id.into(), text);
    }

    pub(crate) fn remove(&mut self, id: &str) {
        self.storage.remove(&[PREFIX, id].concat());
        self.texts.remove(id);
    }
}
