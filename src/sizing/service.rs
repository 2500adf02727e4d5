//! What a product says about its service, and the tables that it says it in.
//!
//! Each row of `data/service/` lists the tags that a stand must have for the row to apply.

use std::sync::{Arc, LazyLock};

use super::assessment::Sheet;
use crate::base::prelude::*;
use crate::base::table::{Row, Tables};

choice! {
    /// How a spindle is lubricated.
    pub(crate) enum Lubrication {
        Grease = "grease",
        Oil = "oil",
        Circulating = "circulating",
    }
}

fields! {
    /// The settings of a service plan.
    pub(crate) const SETTINGS in Project = [
        START = Field::text("service.startDate"),
        LUBRICATION = Field::choice("service.lubrication", Lubrication::NAMES),
        DUTY = Field::choice("service.duty", &["heavy", "normal"]),
        HOURS = Field::number("service.hoursPerDay", Kind::Hours, 0.5, 24.0),
        SPINDLES = Field::count("service.spindles", 10_000.0),
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Service {
    pub tags: Vec<&'static str>,
    /// The setting that picks the lubricant, and the option that is in force.
    pub regime_field: &'static Field,
    pub regime: &'static str,
    /// What to stock, and the lists of parts.
    pub spares: Vec<Sheet>,
    /// The flanges' bolts, where the catalogue tabulates them.
    pub bolting: Option<Msg>,
}

pub(crate) static TABLES: LazyLock<Tables> =
    LazyLock::new(|| Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/service.tables"))));

/// Every row of `figures.csv`, as arguments for any phrase.
pub(crate) static FIGURES: LazyLock<Arc<Msg>> = LazyLock::new(|| {
    use Kind::{Hours, Length, Micron, Percent, Pressure, Speed, Temperature, TemperatureRise};
    let kinds = [Length, Temperature, TemperatureRise, Percent, Pressure, Micron, Hours, Speed];
    Arc::new(TABLES.get("figures").rows().fold(Phrase::VERBATIM.msg(), |all, row| {
        let kind = kinds.into_iter().find(|kind| kind.symbol() == row.text("unit"));
        let figure = range(row.figure("min"), row.number("max"), kind.unwrap_or(Kind::Factor));
        all.with(Slot::unchecked(row.key()), figure)
    }))
});

pub(crate) fn range(min: f64, max: Option<f64>, kind: Kind) -> Msg {
    let show = |value| Quantity::new(value, kind).to_decimals(2);
    max.map_or_else(
        || Msg::verbatim(show(min)),
        |max| Phrase::SERVICE_RANGE.with_min(show(min)).with_max(show(max)),
    )
}

/// The tags that one part of a design gives, by `designs.csv`.
pub(crate) fn tags_of(part: &str, value: &str) -> Vec<&'static str> {
    let gives =
        |row: &Row| row.text("part") == part && row.text("values").split(' ').any(|v| v == value);
    TABLES.get("designs").rows().filter(gives).map(Row::key).collect()
}

/// The rows of a table that apply to a stand with these tags.
pub(crate) fn rows_for(table: &str, tags: &[&str]) -> Vec<Row<'static>> {
    let applies = |row: &Row| row.text("when").split_whitespace().all(|tag| tags.contains(&tag));
    TABLES.get(table).rows().filter(applies).collect()
}

/// How many spindles the spares are for.
pub(crate) fn spindles(settings: &Values) -> Known {
    settings.or(SPINDLES, TABLES.constant("spindles"))
}

/// A number of spares, in words.
pub(crate) fn count(count: Known) -> Msg {
    count.get().map_or(Phrase::STATUS_MISSING.msg(), |count| Msg::verbatim(Quantity::factor(count)))
}
