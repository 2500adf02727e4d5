//! The rows and columns that a stand's design reads.

use crate::sizing::assessment::Assessment;

#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    pub code: String,
    /// The working point in a plot: the material, and the load angle in degrees.
    pub material: Option<char>,
    pub angle: Option<f64>,
    rows: Vec<(&'static str, String)>,
    /// Each names a column, or a group of them.
    columns: Vec<(&'static str, String)>,
    /// The tables that its checks cite.
    cited: Vec<&'static str>,
}

impl Selection {
    /// `mark` adds the product's own marks, and returns whether the stand has a size. Until it
    /// has, the rows that its checks cite mean nothing.
    pub(crate) fn new(assessment: &Assessment, mark: impl FnOnce(&mut Self) -> bool) -> Self {
        let sources = || assessment.findings.iter().flat_map(|finding| &finding.sources);
        let cited = sources().map(|source| source.table).collect();
        let mut selection = Self { code: assessment.code_text(), cited, ..Self::default() };
        if mark(&mut selection) {
            selection.rows.extend(sources().filter_map(|s| Some((s.table, s.row.clone()?))));
        }
        selection
    }

    /// Marks a row and a column. Either may be empty.
    pub(crate) fn mark(&mut self, table: &'static str, row: &str, column: &str) {
        self.rows.extend((!row.is_empty()).then(|| (table, row.into())));
        self.columns.extend((!column.is_empty()).then(|| (table, column.into())));
    }

    pub(crate) fn cites(&self, table: &str) -> bool {
        self.cited.contains(&table)
    }

    pub(crate) fn has_row(&self, table: &str, row: &str) -> bool {
        self.rows.iter().any(|mark| mark.0 == table && mark.1 == row)
    }

    pub(crate) fn has_column(&self, table: &str, column: &str) -> bool {
        self.columns.iter().any(|mark| mark.0 == table && mark.1 == column)
    }

    /// Whether anything in the table is marked.
    pub(crate) fn touches(&self, table: &str) -> bool {
        self.rows.iter().chain(&self.columns).any(|mark| mark.0 == table)
    }
}
