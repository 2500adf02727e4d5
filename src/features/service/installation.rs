//! The installation checklist.

use super::Plan;
use super::plan::{quoting, source};
use crate::base::prelude::*;
use crate::base::table::Row;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    /// The entry that holds its tick.
    pub key: String,
    pub group: &'static str,
    pub text: Msg,
    pub source: Msg,
}

impl Plan {
    /// The steps for this bore, shaft and lubrication, in order.
    pub(crate) fn steps(&self) -> Vec<Step> {
        let bolting = self.service.bolting.clone().unwrap_or(Phrase::SERVICE_BY_DRAWING.msg());
        let step = |row: Row| Step {
            key: format!("installed.{}", row.key()),
            group: row.text("group"),
            text: quoting(Prefix::SERVICE_STEP.at(row.key())).with_bolting(bolting.clone()),
            source: source(row),
        };
        self.rows("steps").into_iter().map(step).collect()
    }
}
