//! What a gear spindle's design means for its service.

use super::design::Design;
use super::form::*;
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::sizing::service::{FIGURES, LUBRICATION, TABLES, count, rows_for, spindles, tags_of};
use crate::sizing::{Lubrication, Service, Sheet};

/// The stock that the catalogue suggests, and the component list.
fn spares(tags: &[&str], settings: &Values) -> Vec<Sheet> {
    let lists = (spindles(settings) / TABLES.constant("spindlesPerList")).map(f64::ceil);
    let spare =
        |row: Row| (Prefix::SERVICE_SPARE.at(row.key()), count(lists * row.figure("count")));
    let mut stock: Vec<_> = rows_for("spares", tags).into_iter().map(spare).collect();
    let whole = Phrase::SERVICE_SPARE_SPINDLES.msg().within(&FIGURES);
    stock.push((Phrase::SERVICE_SPARE_SPINDLE.msg(), whole));
    let component = |row: Row| {
        let name = Prefix::SERVICE_COMPONENT.at(row.key());
        let label = Msg::both(row.key(), name);
        (label, Msg::verbatim(row.text("code")))
    };
    let components = rows_for("components", tags).into_iter().map(component).collect();
    vec![
        Sheet { title: Phrase::SERVICE_STOCK.msg(), rows: stock },
        Sheet { title: Phrase::SERVICE_COMPONENTS.msg(), rows: components },
    ]
}

/// The catalogue's intervals know no duty, so the lubrication alone picks the lubricant.
pub(super) fn service(entries: &Entries, settings: &Values) -> Service {
    let design = Design::new(entries);
    let segments = design.code().unwrap_or(design.arrangement).segments();
    let mut tags: Vec<_> =
        segments.iter().flat_map(|(name, text)| tags_of(name.name(), text)).collect();
    let prepared = tags.contains(&"oilFeed") || entries.get(CIRCULATING_OIL) == YES;
    let usual = if prepared { Lubrication::Circulating } else { Lubrication::Grease };
    let lubrication = settings.choice(LUBRICATION).unwrap_or(usual);
    let regime = lubrication.name();
    tags.extend((lubrication == Lubrication::Circulating && !prepared).then_some("unprepared"));
    tags.extend((entries.get(super::enquiry::INSERT_RING) != NO).then_some("insert"));
    tags.extend(["gear", regime]);
    Service {
        spares: spares(&tags, settings),
        tags,
        regime_field: LUBRICATION,
        regime,
        bolting: None,
    }
}
