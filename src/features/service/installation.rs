//! The installation checklist.

use super::Plan;
use super::plan::{phrase, source};
use crate::base::table::Row;
use crate::base::text::Msg;

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// The entry that holds its tick.
    pub key: String,
    pub group: &'static str,
    pub text: Msg,
    pub source: Msg,
}

impl Plan {
    /// The steps for this bore, shaft and lubrication, in order.
    pub fn steps(&self) -> Vec<Step> {
        let bolting = self.service.bolting.clone().unwrap_or(Msg::new("service.byDrawing"));
        let step = |row: Row| Step {
            key: format!("installed.{}", row.key()),
            group: row.text("group"),
            text: phrase(&["service.step", row.key()]).with("bolting", bolting.clone()),
            source: source(row),
        };
        self.rows("steps").into_iter().map(step).collect()
    }
}
