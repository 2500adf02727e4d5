//! The installation checklist.

use super::{Plan, phrase, source};
use crate::table::Row;
use crate::text::Msg;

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
        let mut parts = self.parts.iter().flat_map(|sheet| &sheet.rows);
        let bolting = parts.find(|row| row.1.key == "parts.bolts");
        let bolting = bolting.map_or(Msg::new("service.byDrawing"), |row| row.1.clone());
        let step = |row: Row| Step {
            key: format!("installed.{}", row.key()),
            group: row.text("group"),
            text: phrase(&["service.step", row.key()]).with("bolting", bolting.clone()),
            source: source(row),
        };
        self.rows("steps").into_iter().map(step).collect()
    }
}
