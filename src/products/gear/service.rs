//! What a gear spindle's design means for its service.

use super::design::Design;
use crate::base::form::{Entries, Values, YES};
use crate::base::table::Row;
use crate::base::text::Msg;
use crate::sizing::Sheet;
use crate::sizing::service::{
    FIGURES, LUBRICATION, Service, TABLES, count, rows_for, spindles, tags_of,
};

/// The stock that the catalogue suggests, and the component list.
fn spares(tags: &[&str], settings: &Values) -> Vec<Sheet> {
    let lists = (spindles(settings) / TABLES.constant("spindlesPerList")).map(f64::ceil);
    let spare =
        |row: Row| (Msg::at(&["service.spare", row.key()]), count(lists * row.figure("count")));
    let mut stock: Vec<_> = rows_for("spares", tags).into_iter().map(spare).collect();
    let whole = Msg::new("service.spare.spindles").within(&FIGURES);
    stock.push((Msg::new("service.spare.spindle"), whole));
    let component = |row: Row| {
        let name = Msg::at(&["service.component", row.key()]);
        let label = Msg::new("both").with("first", row.key()).with("second", name);
        (label, Msg::verbatim(row.text("code")))
    };
    let components = rows_for("components", tags).into_iter().map(component).collect();
    vec![
        Sheet { title: Msg::new("service.stock"), rows: stock },
        Sheet { title: Msg::new("service.components"), rows: components },
    ]
}

/// The catalogue's intervals know no duty, so the lubrication alone picks the lubricant.
pub(super) fn service(entries: &Entries, settings: &Values) -> Service {
    let design = Design::new(entries);
    let segments = design.code().unwrap_or(design.arrangement).segments();
    let mut tags: Vec<_> = segments.iter().flat_map(|(name, text)| tags_of(name, text)).collect();
    let prepared = tags.contains(&"oilFeed") || entries.get("circulatingOil") == YES;
    let regime =
        settings.option(LUBRICATION).unwrap_or(if prepared { "circulating" } else { "grease" });
    tags.extend((regime == "circulating" && !prepared).then_some("unprepared"));
    tags.extend((entries.get("insertRing") != "no").then_some("insert"));
    tags.extend(["gear", regime]);
    Service {
        spares: spares(&tags, settings),
        tags,
        regime_key: LUBRICATION,
        regime,
        bolting: None,
    }
}
