//! The rows and columns that a gear spindle reads.

use crate::base::prelude::*;
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::design::Design;
use crate::products::gear::form::*;
use crate::sizing::reference::Selection;

/// `None` until the stand has a size.
pub(crate) fn mark(entries: &Entries, selection: &mut Selection) -> Option<()> {
    let (tables, design) = (&catalogue().tables, Design::new(entries));
    selection.angle = design.angle().get();
    selection.mark("tab01", entries.get(MILL_TYPE), "");
    let segments = design.code()?.segments();
    let part = |name| segments.iter().find(|part| part.0 == name).map(|part| part.1.as_str());
    let (size, material) = (part(CodePart::SIZE)?, part(CodePart::MATERIAL)?);
    selection.material = material.chars().next();
    for end in [CodePart::ROLL_HEAD, CodePart::PINION_HEAD] {
        let head = tables.get("heads").row(part(end)?)?;
        selection.mark(head.text("ratings"), size, material);
        selection.mark(head.text("dimensions"), size, "");
    }
    selection.mark("materials", material, "");
    selection.mark("suitability", material, "");
    let k2 = if selection.cites("leaflet-k2") { "leaflet-k2" } else { "tab02" };
    selection.mark(k2, "", material);
    for table in [k2, "tab03"] {
        mark_around(table, selection);
    }
    Some(())
}

/// Marks the row of the load angle, or the two that it lies between.
fn mark_around(table: &'static str, selection: &mut Selection) -> Option<()> {
    let angle = selection.angle?;
    let rows: Vec<_> = catalogue().tables.get(table).rows().collect();
    let above = rows.iter().position(|row| row.figure("deg") >= angle)?;
    let between = rows[above].figure("deg") > angle;
    for row in &rows[above.saturating_sub(between.into())..=above] {
        selection.mark(table, row.key(), "");
    }
    Some(())
}
