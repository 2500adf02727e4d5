//! What the page asks of the worker, and what it gets.

use serde::{Deserialize, Serialize};

use crate::base::prelude::*;
use crate::features::model::Arranged;
use crate::formats::file_name;
use crate::products::ProductKind;
use crate::sizing::ListFormat;

/// It crosses to the worker as JSON, beside the job's bytes.
#[derive(Serialize, Deserialize)]
pub(crate) struct Request {
    /// `Locale::settings`
    pub locale: String,
    pub job: Job,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Job {
    /// Its bytes are the project's JSON.
    Write(Document, Order),
    Qr {
        url: String,
    },
    /// Its bytes are the HTML of a paste. It returns the rows of its table, as JSON.
    PastedTable,
    /// Its bytes are a stand list. It returns the preview, and the stands as a project's JSON.
    Preview {
        /// Lines of `id<tab>value`.
        settings: String,
        /// Whether the preview is lines of text, and not JSON.
        as_lines: bool,
    },
    /// The API's `readStands`. Its bytes are a stand list.
    ReadStands {
        /// The mapping that the program confirms, as JSON.
        mapping: Option<String>,
    },
    /// Its bytes are the start of a torque log. It returns what the screen shows of it, as JSON.
    PreviewLog {
        /// What the user has confirmed, as JSON.
        choice: String,
    },
    /// Its bytes are a torque log, which [`super::LogJob`] takes in pieces.
    ReadLog {
        /// What the user or the caller has confirmed, as JSON.
        choice: String,
        is_for_api: bool,
    },
    Template {
        product: String,
        format: ListFormat,
    },
}

impl Job {
    /// The job that [`super::run`] knows by this name, with its text.
    pub(crate) fn named(name: &str, text: &str) -> Result<Self, Msg> {
        let list = |format| {
            Self::Write(Document::StandList(format), serde_json::from_str(text).unwrap_or_default())
        };
        Ok(match name {
            "xlsx" => list(ListFormat::Xlsx),
            "csv" => list(ListFormat::Csv),
            "preview" => Self::Preview { settings: text.into(), as_lines: true },
            "previewSheets" => Self::Preview { settings: text.into(), as_lines: false },
            "readStands" => Self::ReadStands { mapping: (!text.is_empty()).then(|| text.into()) },
            "template" => {
                let (format, product) = text.split_once(' ').unwrap_or((text, ""));
                let kind = ProductKind::named(product).unwrap_or_else(ProductKind::usual);
                let format = ListFormat::named(format).unwrap_or(ListFormat::Xlsx);
                Self::Template { product: kind.name().into(), format }
            }
            _ => return Err(Phrase::JOB_UNKNOWN.with_kind(name)),
        })
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Document {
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
    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Report | Self::ServicePlan => "pdf",
            Self::Envelope => "dxf",
            Self::Model(_) => "step",
            Self::CadArchive => "zip",
            Self::StandList(format) => format.name(),
            Self::ServiceCalendar => "ics",
        }
    }

    /// The title of its file, for a stand or a project of this title. Documents that share an
    /// extension get different titles, and `file_name::stem` keeps them different.
    pub(crate) fn file_title(self, title: &str, locale: &Locale) -> String {
        let suffix = match self {
            Self::ServicePlan => ["(", &locale.text(Phrase::STEP_SERVICE), ")"].concat(),
            Self::Model(Arranged::Installed(_)) => locale.text(Phrase::MODEL_AS_INSTALLED),
            Self::Report
            | Self::Envelope
            | Self::Model(Arranged::Straight)
            | Self::CadArchive
            | Self::StandList(_)
            | Self::ServiceCalendar => return title.into(),
        };
        file_name::stem_with(title, &suffix)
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
