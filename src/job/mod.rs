//! The heavy, rare work that the worker does: reading stand lists and writing documents.

mod documents;
mod service;

use serde::{Deserialize, Serialize};

use crate::text::{Locale, Msg};

/// A job's result: text (often JSON), a file, or both.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Output {
    pub text: String,
    pub bytes: Vec<u8>,
}

/// The text of a job that makes a document. Its bytes are the project's JSON.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Order {
    /// One stand's id, or `None` for the whole project.
    pub stand: Option<u32>,
    /// The app's address without its fragment, for links that reopen a stand.
    pub address: String,
    /// Today, as `2026-12-21`.
    pub date: String,
}

impl Order {
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

/// Runs a job in English, with metric units.
pub fn run(
    kind: &str,
    text: &str,
    bytes: &[u8],
    progress: &mut dyn FnMut(f64),
) -> Result<Output, String> {
    run_in(&Locale::complete(), kind, text, bytes, progress)
}

/// Runs a job, reporting the share that is done. An error comes back worded.
pub fn run_in(
    locale: &Locale,
    kind: &str,
    text: &str,
    bytes: &[u8],
    progress: &mut dyn FnMut(f64),
) -> Result<Output, String> {
    let output = match kind {
        "pdf" => documents::pdf(text, bytes, locale, progress),
        "dxf" => documents::dxf(text, bytes, &locale.metric()),
        "qr" => documents::qr(text, locale),
        "service.ics" | "service.pdf" => service::run(kind, text, bytes, locale, progress),
        "preview" | "previewSheets" | "readStands" | "template" | "xlsx" | "csv" => {
            crate::sheet::run(kind, text, bytes, locale, progress)
        }
        _ => Err(Msg::new("job.unknown").with("kind", kind)),
    };
    output.map_err(|cause| locale.say(&cause))
}
