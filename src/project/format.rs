//! The saved format: one JSON document, the same on the device and in a file.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use utf16string::WStr;

use super::migration::migrated;
use super::model::{LAST_ID, Project};
use crate::base::limits::{MOST_BYTES, MOST_STANDS};
use crate::base::prelude::*;

const FORMAT: &str = "mill-spindle-project";
const VERSION: u32 = 2;

#[derive(Serialize, Deserialize)]
struct Envelope<P> {
    format: String,
    version: u32,
    project: P,
}

fn damaged(error: &serde_json::Error) -> Msg {
    Phrase::FORMAT_DAMAGED.with_line(error.line()).with_column(error.column())
}

impl Project {
    /// # Panics
    /// Never: a project holds only text and whole numbers.
    pub(crate) fn to_json(&self) -> String {
        let envelope = Envelope { format: FORMAT.into(), version: VERSION, project: self };
        serde_json::to_string(&envelope).expect("a project is plain data")
    }

    /// The project as files that will each open again: one, or as many as its size needs.
    pub(crate) fn to_files(&self) -> Result<Vec<String>, Msg> {
        let json = self.to_json();
        if json.len() <= MOST_BYTES && self.stands.len() <= MOST_STANDS {
            return Ok(vec![json]);
        }
        if self.stands.len() < 2 {
            let name = self.stands.first().map_or_else(|| self.title(), |only| only.title());
            return Err(Phrase::FORMAT_TOO_LARGE_TO_EXPORT.with_name(name));
        }
        let (first, second) = self.stands.split_at(self.stands.len() / 2);
        let files = |stands: &[_]| Self { stands: stands.to_vec(), ..self.clone() }.to_files();
        let mut both = files(first)?;
        both.extend(files(second)?);
        Ok(both)
    }

    /// Reads a file, which an editor may have saved with a byte-order mark or as UTF-16.
    pub(crate) fn from_file(bytes: &[u8]) -> Result<Self, Msg> {
        if bytes.len() > MOST_BYTES {
            return Err(Phrase::FILE_TOO_LARGE.msg());
        }
        // Not `encoding_rs`, whose tables would all come into the first load.
        let text = match bytes {
            [0xff, 0xfe, rest @ ..] => WStr::from_utf16le(rest).ok().map(WStr::to_utf8),
            [0xfe, 0xff, rest @ ..] => WStr::from_utf16be(rest).ok().map(WStr::to_utf8),
            _ => String::from_utf8(bytes.to_vec()).ok(),
        };
        Self::from_json(
            text.ok_or(Phrase::FORMAT_NOT_UNICODE.msg())?.trim_start_matches('\u{feff}'),
        )
    }

    /// Reads a project whole or not at all.
    pub(crate) fn from_json(json: &str) -> Result<Self, Msg> {
        let head: Envelope<serde::de::IgnoredAny> =
            serde_json::from_str(json).map_err(|error| {
                if error.is_data() { Phrase::FORMAT_OTHER.msg() } else { damaged(&error) }
            })?;
        if head.format != FORMAT || head.version == 0 {
            return Err(Phrase::FORMAT_OTHER.msg());
        }
        if head.version > VERSION {
            return Err(Phrase::FORMAT_NEWER.with_found(head.version).with_known(VERSION));
        }
        let Envelope::<Self> { mut project, .. } =
            serde_json::from_str(json).map_err(|e| damaged(&e))?;
        if project.stands.len() > MOST_STANDS {
            return Err(Phrase::FORMAT_TOO_MANY_STANDS.with_most(MOST_STANDS));
        }
        for stand in project.stands.iter_mut().map(Arc::make_mut) {
            stand.fields = migrated(std::mem::take(&mut stand.fields), head.version)?;
        }
        let mut ids = std::collections::BTreeSet::new();
        let clash = project.stands.iter().find(|s| s.id > LAST_ID || !ids.insert(s.id));
        match clash.map(|stand| stand.id) {
            Some(id) => Err(Phrase::FORMAT_BAD_ID.with_id(id)),
            None => Ok(project),
        }
    }
}
