//! What the page asks of the worker, and what it gets.

use serde::{Deserialize, Serialize};

use crate::features::model::Arranged;
use crate::sizing::list::ListFormat;

/// It crosses to the worker as JSON, beside the job's bytes.
#[derive(Serialize, Deserialize)]
pub struct Request {
    /// `Locale::settings`
    pub locale: String,
    pub job: Job,
}

#[derive(Serialize, Deserialize)]
pub enum Job {
    /// Its bytes are the project's JSON.
    Write(Document, Order),
    Qr {
        url: String,
    },
    /// Its bytes are a stand list. It returns the preview, and the stands as a project's JSON.
    Preview {
        /// Lines of `id<tab>value`.
        settings: String,
        /// Whether the preview is lines of text, and not JSON.
        as_lines: bool,
    },
    /// The API's `readStands`. Its bytes are a stand list.
    ReadStands,
    /// Its bytes are the start of a torque log. It returns the columns to confirm, as JSON.
    GuessLog,
    /// Its bytes are a torque log, which [`super::LogJob`] takes in pieces.
    ReadLog {
        /// The columns and units, as JSON.
        choice: String,
        is_for_api: bool,
    },
    Template {
        product: String,
        format: ListFormat,
    },
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Document {
    Report,
    Envelope,
    Model(Arranged),
    /// Every drawing and model of a project.
    CadArchive,
    StandList(ListFormat),
    ServicePlan,
    ServiceCalendar,
}

impl Document {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Report | Self::ServicePlan => "pdf",
            Self::Envelope => "dxf",
            Self::Model(_) => "step",
            Self::CadArchive => "zip",
            Self::StandList(format) => format.extension(),
            Self::ServiceCalendar => "ics",
        }
    }
}

/// A job's result: text (often JSON), a file, or both.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Output {
    pub text: String,
    pub bytes: Vec<u8>,
}

/// What a document is to be about.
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
