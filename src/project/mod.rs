//! Projects: their stands, their saved format, their history and their place on the device.

mod format;
mod history;
mod library;

use std::sync::Arc;

pub use history::History;
pub use library::{Fault, Library, Listing, SaveError, Storage};
use serde::{Deserialize, Serialize};

use crate::form::Entries;
use crate::gear::catalogue::catalogue;
use crate::text::Msg;

/// Only what the user typed and chose. Results are never stored, so they cannot go stale.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Project {
    /// The catalogue edition that it was last checked with.
    pub catalogue: String,
    /// Its name and the customer's details.
    pub details: Entries,
    /// Shared, so that a step of undo copies only the stand that changed.
    pub stands: Vec<Arc<Stand>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stand {
    /// Unique within the project, and kept when stands are reordered.
    pub id: u32,
    pub fields: Entries,
}

impl Project {
    pub fn with_stand(fields: Entries) -> Self {
        let mut project = Self { catalogue: catalogue().edition().into(), ..Self::default() };
        project.add(fields);
        project
    }

    /// Appends a stand and returns its id.
    pub fn add(&mut self, fields: Entries) -> u32 {
        let id = self.stands.iter().map(|stand| stand.id).max().unwrap_or(0) + 1;
        self.stands.push(Arc::new(Stand { id, fields }));
        id
    }

    pub fn stand(&self, id: u32) -> Option<&Stand> {
        self.stands.iter().find(|stand| stand.id == id).map(Arc::as_ref)
    }

    pub fn fields_mut(&mut self, id: u32) -> Option<&mut Entries> {
        let stand = self.stands.iter_mut().find(|stand| stand.id == id)?;
        Some(&mut Arc::make_mut(stand).fields)
    }

    /// Its own name, else that of its only stand.
    pub fn title(&self) -> Msg {
        match (self.details.get("projectName").trim(), &self.stands[..]) {
            ("", [only]) if !only.fields.get("name").trim().is_empty() => only.title(),
            ("", _) => Msg::new("project.untitled"),
            (name, _) => Msg::verbatim(name),
        }
    }

    /// Whether nothing has been typed into it.
    pub fn is_blank(&self) -> bool {
        self.details.is_empty() && self.stands.iter().all(|stand| stand.fields.is_empty())
    }
}

impl Stand {
    pub fn title(&self) -> Msg {
        match self.fields.get("name").trim() {
            "" => Msg::new("stand.untitled").with("number", self.id),
            name => Msg::verbatim(name),
        }
    }
}
