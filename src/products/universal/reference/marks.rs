//! The rows and columns that a universal shaft reads.

use crate::base::prelude::*;
use crate::products::universal::catalogue::catalogue;
use crate::products::universal::form::*;
use crate::products::universal::kinds::Family;
use crate::products::universal::{Design, Side};
use crate::sizing::reference::Selection;

/// `None` until the stand has a size.
pub(crate) fn mark(entries: &Entries, selection: &mut Selection) -> Option<()> {
    let design = Design::new(entries);
    let choice = |key| design.values.text(key).unwrap_or_default();
    // A typed factor overrides the table.
    if entries.get(SERVICE_FACTOR).trim().is_empty() {
        selection.mark("table31", choice(SHOCKS), choice(DRIVE_CLASS));
    }
    if entries.get(LIFE_FACTOR).trim().is_empty() {
        selection.mark("table32", "", choice(SERVICE));
    }
    selection.mark("table33", choice(DRIVER), "");
    selection.mark("table34", choice(LOAD), "");
    let code = design.code()?;
    let (shaft, size) = (code.shaft, code.shaft.size.to_string());
    selection.mark(shaft.table, &size, &code.execution.to_string());
    if let Some((group, _)) = shaft.series_text("flange").split_once('.') {
        selection.mark(shaft.table, "", group);
    }
    selection.mark(shaft.series_text("cross"), &size, "");
    let tables = &catalogue().tables;
    let (series, name) = (shaft.series.to_string(), code.type_name());
    for (table, group) in [("table27", &series), ("table38", &name), ("table39", &name)] {
        let prefix = format!("{group}.");
        if tables.get(table).columns.iter().any(|column| column.starts_with(&prefix)) {
            selection.mark(table, &size, group);
        }
    }
    if shaft.family == Family::Medium {
        selection.mark("grease", &size, "");
        selection.mark("table22", &size, "");
    }
    let flange = decimal::write(shaft.ends[Side::Driven].flange, 0);
    for table in ["table23", "table24", "table25", "table26"] {
        if tables.get(table).row(&flange).is_some() {
            selection.mark(table, &flange, "");
        }
    }
    Some(())
}
