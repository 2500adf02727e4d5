//! The saved format: one JSON document, the same on the device and in a file.

use serde::{Deserialize, Serialize};

use super::Project;
use crate::text::Msg;

const FORMAT: &str = "mill-spindle-project";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Envelope<P> {
    format: String,
    version: u32,
    project: P,
}

fn damaged(error: &serde_json::Error) -> Msg {
    Msg::new("format.damaged").with("line", error.line()).with("column", error.column())
}

impl Project {
    /// # Panics
    /// Never: a project holds only text and whole numbers.
    pub fn to_json(&self) -> String {
        let envelope = Envelope { format: FORMAT.into(), version: VERSION, project: self };
        serde_json::to_string(&envelope).expect("a project is plain data")
    }

    /// Reads a project whole or not at all.
    pub fn from_json(json: &str) -> Result<Self, Msg> {
        let head: Envelope<serde::de::IgnoredAny> =
            serde_json::from_str(json).map_err(|error| {
                if error.is_data() { Msg::new("format.other") } else { damaged(&error) }
            })?;
        if head.format != FORMAT || head.version == 0 {
            return Err(Msg::new("format.other"));
        }
        if head.version > VERSION {
            return Err(Msg::new("format.newer")
                .with("found", head.version)
                .with("known", VERSION));
        }
        let Envelope::<Self> { project, .. } =
            serde_json::from_str(json).map_err(|e| damaged(&e))?;
        let mut ids = std::collections::BTreeSet::new();
        let clash = project.stands.iter().find(|s| s.id > u32::MAX / 2 || !ids.insert(s.id));
        match clash.map(|stand| stand.id) {
            Some(id) => Err(Msg::new("format.badId").with("id", id)),
            None => Ok(project),
        }
    }
}
