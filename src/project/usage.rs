//! What this device knows of a project beside its text.

use super::library::Library;

const PREFIX: &str = "mill-spindle:usage:";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Usage {
    /// When it was last saved, in minutes since 1970.
    pub saved: u32,
    /// The highest id that any of its stands has had.
    pub last_id: u32,
}

impl Library {
    pub(crate) fn usage(&self, id: &str) -> Option<Usage> {
        let text = self.storage.get(&[PREFIX, id].concat())?;
        let (saved, last_id) = text.split_once(' ')?;
        Some(Usage { saved: saved.parse().ok()?, last_id: last_id.parse().ok()? })
    }

    /// Writes only what is new, so that typing costs one write a minute.
    pub(crate) fn note_usage(&self, id: &str, Usage { saved, last_id }: Usage) {
        let known = self.usage(id).unwrap_or_default();
        let last_id = last_id.max(known.last_id);
        if known != (Usage { saved, last_id }) {
            _ = self.storage.set(&[PREFIX, id].concat(), &format!("{saved} {last_id}"));
        }
    }

    pub(super) fn forget_usage(&self, id: &str) {
        self.storage.remove(&[PREFIX, id].concat());
    }
}
