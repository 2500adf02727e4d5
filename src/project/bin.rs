//! The deleted projects, which can be restored for 30 days.

use std::collections::BTreeSet;

use super::library::{Fault, Library};

/// Begins the key of a deleted project. The minute of its deletion and its id follow.
const PREFIX: &str = "mill-spindle:deleted:";
const KEPT_MINUTES: u32 = 30 * 24 * 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Deleted {
    key: String,
    /// The id that it had.
    pub id: String,
    /// In minutes since 1970, as are all times here.
    pub time: u32,
}

impl Deleted {
    pub(crate) fn at(key: &str) -> Option<Self> {
        let (time, id) = key.strip_prefix(PREFIX)?.split_once(':')?;
        Some(Self { key: key.into(), id: id.into(), time: time.parse().ok()? })
    }
}

impl Library {
    /// Moves a project to the bin, readable or not.
    pub(crate) fn delete(&mut self, id: &str, now: u32) -> Option<Deleted> {
        let raw = self.remove(id)?;
        // The same id may have been deleted in this minute already, and kept by another tab.
        let key = (now..u32::MAX)
            .map(|time| format!("{PREFIX}{time}:{id}"))
            .find(|key| self.binned(key).is_none())?;
        if self.storage.set(&key, &raw).is_err() {
            self.memory.binned.insert(key.clone(), raw);
        }
        Deleted::at(&key)
    }

    fn binned(&self, key: &str) -> Option<String> {
        self.memory.binned.get(key).cloned().or_else(|| self.storage.get(key))
    }

    /// A deleted project's text.
    pub(crate) fn deleted_text(&self, deleted: &Deleted) -> Option<String> {
        self.binned(&deleted.key)
    }

    /// The last to be deleted comes first.
    pub(crate) fn deleted(&self) -> Vec<Deleted> {
        let mut keys = BTreeSet::new();
        keys.extend(self.storage.keys().into_iter().chain(self.memory.binned.keys().cloned()));
        keys.iter().rev().filter_map(|key| Deleted::at(key)).collect()
    }

    fn discard(&mut self, deleted: &Deleted) {
        self.storage.remove(&deleted.key);
        self.memory.binned.remove(&deleted.key);
    }

    /// Puts a project back: under its own id, or beside the project that has that id now.
    pub(crate) fn undelete(&mut self, deleted: &Deleted) -> Result<(), Fault> {
        let Some(raw) = self.deleted_text(deleted) else { return Ok(()) };
        self.discard(deleted);
        self.restore(&self.id_for(&deleted.id, &raw), raw)
    }

    pub(crate) fn discard_expired(&mut self, now: u32) {
        for deleted in self.deleted() {
            if now.saturating_sub(deleted.time) > KEPT_MINUTES {
                self.discard(&deleted);
                if self.raw(&deleted.id).is_none() {
                    self.forget_usage(&deleted.id);
                }
            }
        }
    }

    /// Moves the bin from the storage to the memory, and says whether that has freed anything.
    pub(super) fn make_room(&mut self) -> bool {
        let before = self.memory.binned.len();
        for Deleted { key, .. } in self.deleted() {
            if let Some(raw) = self.storage.get(&key) {
                self.storage.remove(&key);
                self.memory.binned.insert(key, raw);
            }
        }
        self.memory.binned.len() > before
    }
}
