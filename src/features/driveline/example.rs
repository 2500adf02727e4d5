//! What the manual offers for a field: its example, its range and its materials.

use super::calculator::{Calculator, tables};
use super::work::Outcome;
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::sizing::Echo;

/// The entry of a field that the user has emptied. No entry at all would show the example.
pub(crate) const CLEARED: &str = " ";

fn example(field: &Field) -> Option<Row<'static>> {
    tables().get("examples").row(field.key)
}

fn example_text(row: Row) -> String {
    row.number("value").map_or_else(|| row.text("value").into(), unambiguous)
}

impl Outcome {
    /// The changes that make the example's remaining figures the user's own.
    pub(crate) fn confirming_examples(&self) -> Changes {
        let typed = |&field: &&'static Field| Some((field, example_text(example(field)?)));
        self.examples.iter().filter_map(typed).collect()
    }
}

impl Calculator {
    /// The stand's entries, with the example in each field that has none.
    pub(super) fn with_example(&self, stand: &Entries) -> Entries {
        let mut shown = stand.clone();
        for field in self.form {
            match stand.get(field) {
                "" => shown.set(field, &example(field).map(example_text).unwrap_or_default()),
                CLEARED => shown.set(field, ""),
                _ => {}
            }
        }
        shown
    }

    pub(crate) fn back_to_example(&self) -> Changes {
        self.form.iter().chain([self.follows_stand]).map(|field| (field, String::new())).collect()
    }

    /// The manual's range, beside each field that has one.
    pub(crate) fn ranges(&self) -> Vec<Echo> {
        let range = |field: &'static Field| {
            let (row, kind) = (example(field)?, field.kind()?);
            let min = Quantity::new(row.number("min")?, kind);
            let message = row.number("max").map_or(Phrase::DRIVELINE_LEAST.msg(), |max| {
                Phrase::DRIVELINE_RANGE.with_max(Quantity::new(max, kind))
            });
            Some(Echo { field, note: Note::from(message.with_min(min)) })
        };
        self.form.iter().filter_map(range).collect()
    }

    /// The materials of tables 4.1 and 4.2. Each enters the low end of its ranges.
    pub(crate) fn materials(&self) -> Vec<Fix> {
        let material = |row: Row| {
            let stress = |column| Quantity::new(row.figure(column), Kind::Stress);
            let low = |(suffix, column)| {
                let field = self.form.iter().find(|field| field.key.ends_with(suffix))?;
                Some((field, unambiguous(row.number(column)?)))
            };
            let label = Prefix::DRIVELINE.at(self.id).then(Suffix::MATERIAL).with_grade(row.key());
            let columns = [(".strengthMpa", "min"), (".shearStrengthMpa", "shearMin")];
            Fix {
                label: label.with_min(stress("min")).with_max(stress("max")),
                changes: columns.into_iter().filter_map(low).collect(),
            }
        };
        let rows = tables().get("materials").rows();
        rows.filter(|row| row.text("part") == self.id).map(material).collect()
    }
}
