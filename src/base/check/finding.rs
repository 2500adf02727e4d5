//! A check as the user meets it: with its sentence, its working and its fix.

use std::sync::Arc;

use super::{Check, Status, Waiting};
use crate::base::form::{Field, FieldList, Fix};
use crate::base::quantity::Quantity;
use crate::base::text::{Msg, Phrase, Prefix};

/// Advice. It never changes the verdict, and never stands in for a check.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub message: Msg,
    pub fix: Option<Fix>,
}

/// A table that a check reads, and the row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    pub table: &'static str,
    pub row: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub check: Check,
    pub message: Msg,
    /// The fields that a missing check waits for, or that a doubtful one questions.
    pub needs: Vec<&'static Field>,
    /// The formula, then lines with the numbers put in.
    pub working: Vec<Msg>,
    pub sources: Vec<Source>,
    pub fix: Option<Fix>,
}

impl From<Msg> for Note {
    fn from(message: Msg) -> Self {
        Self { message, fix: None }
    }
}

impl Source {
    pub fn label(&self) -> Msg {
        match self.table.strip_prefix("table") {
            Some(number) => Phrase::TABLE_NUMBERED.with_number(number.trim_start_matches('0')),
            None => Prefix::TABLE.at(self.table),
        }
    }

    /// The table with the row.
    pub fn citation(&self) -> Msg {
        let with_row =
            |row: &String| Phrase::REVIEW_TABLE_ROW.with_table(self.label()).with_row(row.as_str());
        self.row.as_ref().map_or_else(|| self.label(), with_row)
    }
}

impl Finding {
    /// Chooses a check's sentence. `context` holds the product's name and its arguments.
    pub fn new(check: Check, form: FieldList, context: &Arc<Msg>) -> Self {
        let needs = check.needs.fields(form);
        let (id, reason) = (check.id, check.reason.name());
        let mut message = id.title().at(reason).preferring(context).or(&Prefix::REASON.at(reason));
        if check.status == Status::Missing {
            message = message.with_fields(needs.iter().map(|f| f.label()).collect::<Vec<_>>());
        }
        if let Some((demand, capacity)) = figures(&check) {
            message = message.with_demand(demand).with_capacity(capacity);
        }
        let message = message.within(context);
        Self { check, message, needs, working: Vec::new(), sources: Vec::new(), fix: None }
    }

    pub fn title(&self) -> Msg {
        self.check.id.title()
    }

    /// Whether it has figures or a complaint; a rule that holds, or only waits, has neither.
    pub fn is_telling(&self) -> bool {
        self.check.sides.is_some() || matches!(self.check.status, Status::Fail | Status::Refer)
    }

    /// Whether the user should see its sentence at once: it fails, doubts a figure, or has a fix.
    pub fn is_urgent(&self) -> bool {
        self.check.fails() || self.fix.is_some() || self.doubts_figures()
    }

    /// Whether it questions the fields in `needs`, rather than waits for them.
    pub fn doubts_figures(&self) -> bool {
        let waits = matches!(self.check.waiting, Some(Waiting::Input | Waiting::Size));
        !self.needs.is_empty() && !waits
    }

    /// Demand and capacity, where both are known.
    pub fn figures(&self) -> Option<(Quantity, Quantity)> {
        figures(&self.check)
    }
}

fn figures(check: &Check) -> Option<(Quantity, Quantity)> {
    let sides = check.sides?;
    Some(Quantity::told_apart(sides.demand?, sides.capacity?, sides.kind))
}
