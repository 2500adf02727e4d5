//! A stand's service plan: schedule, installation, lubricant, spares and maintenance chart.
//!
//! The rows of `data/service/` say by tags which stands they apply to. A [`Plan`] holds the tags.

pub mod calendar;
pub mod chart;
pub mod date;
pub mod installation;
pub mod lubricant;
pub mod report;
pub mod schedule;
pub mod spares;

use std::sync::{Arc, LazyLock};

use crate::form::{Entries, Field, Style, Values, YES};
use crate::product::{Assessment, Sheet, product_of};
use crate::quantity::{Kind, Quantity};
use crate::table::{Row, Tables};
use crate::text::Msg;
use crate::universal;

pub const START: &str = "service.startDate";
pub const LUBRICATION: &str = "service.lubrication";
pub const DUTY: &str = "service.duty";
pub const HOURS: &str = "service.hoursPerDay";
pub const SPINDLES: &str = "service.spindles";

pub static FORM: &[Field] = &[
    Field::text(START),
    Field::choice(LUBRICATION, &["grease", "oil", "circulating"]),
    Field::choice(DUTY, &["heavy", "normal"]),
    Field::number(HOURS, Kind::Hours, 0.5, 24.0),
    Field::styled(SPINDLES, Kind::Factor, 1.0, 10_000.0, Style::Count),
];

static TABLES: LazyLock<Tables> =
    LazyLock::new(|| Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/service.tables"))));

/// Every row of `figures.csv`, as arguments for any phrase.
static FIGURES: LazyLock<Arc<Msg>> = LazyLock::new(|| {
    use Kind::{Hours, Length, Micron, Percent, Pressure, Speed, Temperature, TemperatureRise};
    let kinds = [Length, Temperature, TemperatureRise, Percent, Pressure, Micron, Hours, Speed];
    Arc::new(TABLES.get("figures").rows().fold(Msg::new("verbatim"), |all, row| {
        let kind = kinds.into_iter().find(|kind| kind.symbol() == row.text("unit"));
        let figure = range(row.figure("min"), row.number("max"), kind.unwrap_or(Kind::Factor));
        all.with(row.key(), figure)
    }))
});

fn range(min: f64, max: Option<f64>, kind: Kind) -> Msg {
    let show = |value| Quantity::new(value, kind).to_decimals(2);
    max.map_or_else(
        || Msg::verbatim(show(min)),
        |max| Msg::new("service.range").with("min", show(min)).with("max", show(max)),
    )
}

/// A phrase that may name any figure.
fn phrase(parts: &[&str]) -> Msg {
    Msg::at(parts).within(&FIGURES)
}

/// The catalogue's paragraphs behind a row, or that it is our reading.
fn source(row: Row) -> Msg {
    match row.text("source") {
        "" => Msg::new("service.ours"),
        cited => Msg::new("service.source").with("source", cited.split(' ').collect::<Vec<_>>()),
    }
}

fn cited(text: Msg, row: Row) -> Msg {
    Msg::new("service.cited").with("text", text).with("source", source(row))
}

/// What a stand's design and settings mean for its service.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub values: Values,
    tags: Vec<&'static str>,
    /// A universal shaft's parts list, once it has a size.
    parts: Option<Sheet>,
}

fn tags_of(part: &str, value: &str) -> Vec<&'static str> {
    let gives =
        |row: &Row| row.text("part") == part && row.text("values").split(' ').any(|v| v == value);
    TABLES.get("designs").rows().filter(gives).map(Row::key).collect()
}

fn gear_tags(entries: &Entries, assessment: &Assessment, values: &Values) -> Vec<&'static str> {
    let mut tags: Vec<_> = assessment.code.iter().flat_map(|s| tags_of(s.name, &s.text)).collect();
    let prepared = tags.contains(&"oilFeed") || entries.get("circulatingOil") == YES;
    let lubrication = match values.text(LUBRICATION) {
        Some("oil") => "oil",
        Some("circulating") => "circulating",
        None if prepared => "circulating",
        _ => "grease",
    };
    tags.extend((lubrication == "circulating" && !prepared).then_some("unprepared"));
    tags.extend((entries.get("insertRing") != "no").then_some("insert"));
    tags.extend(["gear", lubrication]);
    tags
}

fn universal_tags(entries: &Entries, values: &Values) -> Vec<&'static str> {
    let bore = |key| entries.get(key).parse::<u8>().unwrap_or(1).to_string();
    let mut tags =
        ["drivenBore", "driveBore"].map(|key| tags_of("flangeBore", &bore(key))).concat();
    let slides = universal::Design::new(entries).code().is_none_or(|code| code.is_telescopic());
    let duty = if values.text(DUTY) == Some("normal") { "normal" } else { "heavy" };
    tags.extend(["universal", duty, if slides { "telescopic" } else { "fixed" }]);
    tags
}

impl Plan {
    pub fn new(entries: &Entries, assessment: &Assessment) -> Self {
        let mut values = Values::read(FORM, entries);
        date::vet(&mut values, START);
        let tags = match product_of(entries).name() {
            "gear" => gear_tags(entries, assessment, &values),
            _ => universal_tags(entries, &values),
        };
        let parts = assessment.sheets.iter().find(|sheet| sheet.title.key == "parts.title");
        Self { values, tags, parts: parts.cloned() }
    }

    pub fn of(entries: &Entries) -> Self {
        Self::new(entries, &product_of(entries).assess(entries))
    }

    fn has(&self, tag: &str) -> bool {
        self.tags.contains(&tag)
    }

    /// The rows of a table that apply to this stand.
    fn rows(&self, table: &str) -> Vec<Row<'static>> {
        let applies = |row: &Row| row.text("when").split_whitespace().all(|tag| self.has(tag));
        TABLES.get(table).rows().filter(applies).collect()
    }

    /// The setting that picks the lubricant. The gear catalogue's intervals know no duty, and a
    /// universal shaft is always greased.
    pub fn regime_key(&self) -> &'static str {
        if self.has("gear") { LUBRICATION } else { DUTY }
    }

    /// The option of that setting which is in force.
    fn regime(&self) -> &'static str {
        let options = ["oil", "circulating", "heavy", "normal"];
        options.into_iter().find(|option| self.has(option)).unwrap_or("grease")
    }

    /// What stands in for each empty setting, by its key.
    pub fn defaults(&self) -> Vec<(&'static str, Msg)> {
        let figure = |name, kind| Msg::verbatim(Quantity::new(TABLES.constant(name), kind));
        let mut all = vec![
            (self.regime_key(), Msg::at(&["field", self.regime_key(), self.regime()])),
            (HOURS, figure("hoursPerDay", Kind::Hours)),
            (SPINDLES, figure("spindles", Kind::Factor)),
        ];
        all.retain(|default| self.values.is_empty(default.0));
        all
    }

    /// The remarks on `schedule`, `lubricant` or `spares`.
    pub fn notes(&self, part: &str) -> Vec<Msg> {
        let rows = self.rows("notes").into_iter().filter(|row| row.text("part") == part);
        let mut notes: Vec<_> =
            rows.map(|row| cited(phrase(&["service.note", row.key()]), row)).collect();
        let greases = self.rows("greases");
        if let Some(first) = greases.first().filter(|_| part == "lubricant") {
            let names: Vec<_> = greases.iter().map(|row| row.key()).collect();
            let note = phrase(&["service.greases", self.regime()]).with("names", names);
            notes.push(cited(note, *first));
        }
        notes
    }
}

/// One end, `min` or `max`, of a figure in `figures.csv`.
pub(crate) fn figure_end(name: &str, end: &str) -> f64 {
    TABLES.get("figures").row(name).map_or(f64::NAN, |row| row.figure(end))
}
