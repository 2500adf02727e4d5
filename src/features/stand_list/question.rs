//! What is asked about a file, and the only two ways to a [`Mapping`].

use super::mapping::{ColumnMap, Draft};
use crate::base::prelude::*;
use crate::products::ProductKind;

/// One answer to a question.
pub(crate) struct Choice {
    /// Its name in the settings.
    pub value: String,
    pub label: Msg,
    /// The columns as it reads them.
    pub columns: Vec<ColumnMap>,
    /// Whether it gives stands that cannot be, where another choice does not.
    pub is_vetoed: bool,
}

/// A column that a question is about.
pub(crate) struct Subject {
    pub at: usize,
    /// Its first distinct cells.
    pub samples: Vec<String>,
    /// For an unread column: what it may hold, each as a setting for that column.
    pub offers: Vec<Choice>,
}

#[derive(Default)]
pub(crate) struct Question {
    /// Its name in the settings.
    pub id: String,
    /// Its table's place in the mapping.
    pub table: usize,
    /// None, for a question about the encoding.
    pub subjects: Vec<Subject>,
    pub why: Option<Msg>,
    /// The likely one is the first.
    pub choices: Vec<Choice>,
    /// Whether no choice is likely enough to stand in the draft.
    pub has_no_proposal: bool,
    pub answer: Option<usize>,
    /// Whether the answer is that to an earlier list with the same header.
    pub is_remembered: bool,
}

/// A guess at a file, with a question for all of it that is not certain.
pub(crate) struct Proposal {
    pub draft: Draft,
    pub questions: Vec<Question>,
}

/// A draft in which every column is certain or confirmed.
pub(crate) struct Mapping(Draft);

impl Choice {
    pub(crate) fn new(value: impl Into<String>, label: Msg, columns: Vec<ColumnMap>) -> Self {
        Self { value: value.into(), label, columns, is_vetoed: false }
    }
}

impl Question {
    /// The answer, or else the proposal.
    pub(crate) fn chosen(&self) -> Option<&Choice> {
        self.choices.get(self.answer.or((!self.has_no_proposal).then_some(0))?)
    }
}

impl Proposal {
    pub(crate) fn open(&self) -> impl Iterator<Item = &Question> {
        self.questions.iter().filter(|question| question.answer.is_none())
    }

    /// `None` while a question is open.
    pub(crate) fn mapping(&self) -> Option<Mapping> {
        self.open().next().is_none().then(|| Mapping(self.draft.clone()))
    }
}

impl Mapping {
    /// A program confirms a draft by passing it back.
    pub(crate) fn from_json(json: &str) -> Result<Self, Msg> {
        let refusal = |cause: &str| Phrase::SHEET_BAD_MAPPING.with_cause(cause);
        let mut draft: Draft =
            serde_json::from_str(json).map_err(|cause| refusal(&cause.to_string()))?;
        for table in &mut draft.tables {
            table.columns.sort_by_key(|column| column.at);
            let others = table.columns.iter().flat_map(|column| column.by_product.keys());
            let mut kinds = others.chain([&table.product]).filter(|name| !name.is_empty());
            if let Some(unknown) = kinds.find(|name| ProductKind::named(name).is_none()) {
                return Err(refusal(&excerpt(unknown)));
            }
        }
        Ok(Self(draft))
    }

    pub(crate) fn draft(&self) -> &Draft {
        &self.0
    }
}
