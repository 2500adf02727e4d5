//! The projects on this device. Nothing is written over data that this tab has not read.

use std::collections::BTreeMap;

use super::Project;
use crate::base::prelude::*;

const PREFIX: &str = "mill-spindle:project:";
/// Holds the projects' ids in the user's order, a line each.
const ORDER: &str = "mill-spindle:order";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    Full,
    Denied,
}

/// A store of text by key, shared with other tabs.
pub(crate) trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, text: &str) -> Result<(), Fault>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SaveError {
    /// Another tab changed the project since this one read it. Nothing was written.
    Conflict,
    /// The project is kept in memory, and saved with the next write that succeeds.
    Fault(Fault),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Listing {
    pub id: String,
    pub project: Result<Project, Msg>,
}

/// What only this tab knows, by the projects' ids.
#[derive(Default)]
pub(crate) struct Memory {
    /// Each project's stored text as this tab last read or wrote it.
    pub seen: BTreeMap<String, String>,
    /// The text that the storage refused.
    pub unsaved: BTreeMap<String, String>,
    /// The deleted projects that the storage has no room for, by their keys in the bin.
    pub binned: BTreeMap<String, String>,
}

pub(crate) struct Library {
    pub(super) storage: Box<dyn Storage>,
    pub(crate) memory: Memory,
}

fn key(id: &str) -> String {
    format!("{PREFIX}{id}")
}

impl Library {
    pub(crate) fn new(storage: Box<dyn Storage>) -> Self {
        Self { storage, memory: Memory::default() }
    }

    /// A project's text, readable or not.
    pub(crate) fn raw(&self, id: &str) -> Option<String> {
        self.memory.unsaved.get(id).cloned().or_else(|| self.storage.get(&key(id)))
    }

    /// The newest first, since ids begin with the time of their making; then those put in order.
    pub(crate) fn ids(&self) -> Vec<String> {
        let keys = self.storage.keys();
        let stored = keys.iter().filter_map(|key| key.strip_prefix(PREFIX));
        let mut ids = BTreeMap::new();
        for id in stored.chain(self.memory.unsaved.keys().map(String::as_str)) {
            ids.insert(id.to_owned(), String::new());
        }
        let order = self.storage.get(ORDER).unwrap_or_default();
        let placed: Vec<_> = order.lines().filter_map(|id| ids.remove_entry(id)).collect();
        ids.into_keys().rev().chain(placed.into_iter().map(|entry| entry.0)).collect()
    }

    /// Makes two projects change places in the list.
    pub(crate) fn swap(&self, one: &str, other: &str) -> Result<(), Fault> {
        let mut ids = self.ids();
        let places = [one, other].map(|id| ids.iter().position(|own| own == id));
        if let [Some(one), Some(other)] = places {
            ids.swap(one, other);
        }
        self.storage.set(ORDER, &ids.join("\n"))
    }

    pub(crate) fn list(&self) -> Vec<Listing> {
        let listing =
            |id: String| Some(Listing { project: Project::from_json(&self.raw(&id)?), id });
        self.ids().into_iter().filter_map(listing).collect()
    }

    /// Whether a stored project is the same as this one.
    pub(crate) fn holds(&self, project: &Project) -> bool {
        let json = project.to_json();
        self.ids().iter().any(|id| self.raw(id).is_some_and(|raw| raw == json))
    }

    pub(crate) fn open(&mut self, id: &str) -> Result<Project, Msg> {
        let raw = self.raw(id).ok_or(Phrase::PROJECT_NOT_FOUND.msg())?;
        let project = Project::from_json(&raw)?;
        if !self.memory.unsaved.contains_key(id) {
            self.memory.seen.insert(id.into(), raw);
        }
        Ok(project)
    }

    /// Whether the stored project is no longer the one that this tab last read or wrote.
    pub(crate) fn changed_elsewhere(&self, id: &str) -> bool {
        self.storage.get(&key(id)).is_some_and(|stored| self.memory.seen.get(id) != Some(&stored))
    }

    /// Whether a project that this tab has read or written is no longer stored.
    pub(crate) fn deleted_elsewhere(&self, id: &str) -> bool {
        self.memory.seen.contains_key(id) && self.raw(id).is_none()
    }

    /// Saves one project's text, whatever becomes of the others.
    pub(crate) fn write(&mut self, id: &str, json: String) -> Result<(), SaveError> {
        self.memory.unsaved.remove(id);
        if self.changed_elsewhere(id) && self.storage.get(&key(id)).as_ref() != Some(&json) {
            return Err(SaveError::Conflict);
        }
        let mut written = self.storage.set(&key(id), &json);
        if written == Err(Fault::Full) && self.make_room() {
            written = self.storage.set(&key(id), &json);
        }
        let kept = if written.is_ok() { &mut self.memory.seen } else { &mut self.memory.unsaved };
        kept.insert(id.into(), json);
        written.map_err(SaveError::Fault)
    }

    /// Tries again to write what the storage refused. One that still finds no room holds up no other.
    pub(crate) fn retry(&mut self) -> Result<(), Fault> {
        let mut outcome = Ok(());
        for (mut id, json) in self.memory.unsaved.clone() {
            loop {
                match self.write(&id, json.clone()) {
                    // The other tab's version keeps the id, and this one stands beside it.
                    Err(SaveError::Conflict) => id.push('b'),
                    Err(SaveError::Fault(fault)) => break outcome = Err(fault),
                    Ok(()) => break,
                }
            }
        }
        outcome
    }

    /// The projects that exist only in this tab's memory.
    pub(crate) fn unsaved(&self) -> Vec<String> {
        self.memory.unsaved.keys().cloned().collect()
    }

    /// Removes a project and returns its text.
    pub(super) fn remove(&mut self, id: &str) -> Option<String> {
        let raw = self.raw(id);
        self.storage.remove(&key(id));
        self.memory.seen.remove(id);
        self.memory.unsaved.remove(id);
        raw
    }

    /// The id for a text that comes from outside the list: `wanted`, unless another text has that.
    pub(crate) fn id_for(&self, wanted: &str, raw: &str) -> String {
        let mut id = wanted.to_owned();
        while self.raw(&id).is_some_and(|other| other != raw) {
            id.push('b');
        }
        id
    }

    /// Stores a project's text under an id that is not in use.
    pub(crate) fn restore(&mut self, id: &str, raw: String) -> Result<(), Fault> {
        self.memory.unsaved.insert(id.into(), raw);
        self.retry()
    }
}
