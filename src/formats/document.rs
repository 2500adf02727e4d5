//! A document as a list of blocks. Every string is already worded.

use serde::{Deserialize, Serialize};

use super::drawing::Drawing;
use crate::base::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Report {
    /// What kind of document it is. It heads the first page.
    pub kind: String,
    /// It heads every page.
    pub title: String,
    /// It ends every page.
    pub statement: String,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Block {
    /// A heading that is also a bookmark, and that the following pages repeat at their top.
    Chapter(String),
    Heading(String),
    Paragraph(String),
    SmallPrint(String),
    Bullets(Vec<String>),
    /// Labels and values, two pairs to a line.
    Facts(Vec<(String, Cell)>),
    Table(Table),
    /// Fitted to the page, whatever its shape.
    Drawing(Drawing),
    Outcome {
        code: String,
        badge: Badge,
        text: String,
    },
    Check(Worked),
    /// A QR code beside a clickable label.
    Link {
        url: String,
        label: String,
        text: String,
    },
    PageBreak,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Table {
    /// Their titles repeat on every page. Without any title, the table has no header.
    pub columns: Vec<TableColumn>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TableColumn {
    pub title: String,
    /// Its width, relative to the other columns.
    pub share: f64,
    /// Whether it is set flush right.
    pub figures: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Cell {
    Text(String),
    Strong(String),
    Badge(Badge),
    /// A line to write on.
    Blank,
}

/// An outcome as an icon and a word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Badge {
    pub status: Status,
    pub word: String,
}

/// A check with its working.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Worked {
    pub title: String,
    pub badge: Badge,
    /// Demand over capacity, and the same in words.
    pub utilisation: Option<(f64, String)>,
    pub message: String,
    pub working: Vec<String>,
    pub sources: String,
}

impl TableColumn {
    pub(crate) fn new(title: impl Into<String>, share: f64) -> Self {
        Self { title: title.into(), share, figures: false }
    }
}

impl Badge {
    pub(crate) fn of_status(status: Status, locale: &Locale) -> Self {
        Self { status, word: locale.say(&status.label()) }
    }

    pub(crate) fn of_verdict(verdict: Verdict, locale: &Locale) -> Self {
        Self { status: verdict.status(), word: locale.say(&verdict.label()) }
    }
}
