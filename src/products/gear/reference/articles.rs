//! The illustrated explanations of gear spindles.

use super::sketches;
use crate::base::quantity::Kind::{Micron, Pressure, Temperature};
use crate::base::quantity::Quantity;
use crate::base::text::{Locale, Msg};
use crate::formats::drawing::Drawing;
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::drawing::cards;
use crate::sizing::reference::{Article, Passage, Topic, Writer};
use crate::sizing::service::TABLES;

pub const TOPICS: &[Topic] = &[
    Topic { id: "crowning", numbered: false },
    Topic { id: "steels", numbered: false },
    Topic { id: "special-heads", numbered: false },
    Topic { id: "oil", numbered: true },
];

/// The ranges of an oil circuit, as the service plan has them.
fn oil_figures() -> Vec<(&'static str, Quantity)> {
    let ranges = [
        ("oilBarMin", "oilBarMax", "oilPressure", Pressure),
        ("filterMicronMin", "filterMicronMax", "filter", Micron),
        ("oilCelsiusMin", "oilCelsiusMax", "oilCooling", Temperature),
    ];
    let ends = |(min, max, name, kind)| {
        let row = TABLES.get("figures").row(name);
        let end = |end| Quantity::new(row.map_or(f64::NAN, |row| row.figure(end)), kind);
        [(min, end("min")), (max, end("max"))]
    };
    ranges.into_iter().flat_map(ends).collect()
}

/// A treatment, with the materials that have it.
fn treatment(id: &str, sketch: Drawing, codes: &[&str], writer: &Writer) -> Passage {
    let rows = catalogue().tables.get("materials").rows();
    let points = rows.filter(|row| codes.contains(&row.text("treatment"))).map(|row| {
        let text = Msg::at(&["material", row.key()])
            .with("steel", row.text("steel"))
            .with("hardness", row.text("hardnessHv"));
        let label = Msg::new("catalogue.material").with("names", row.key());
        writer.locale.say(&Msg::new("labelled").with("label", label).with("text", text))
    });
    Passage { points: points.collect(), ..writer.passage(id, Some(sketch)) }
}

pub fn article(topic: &str, locale: &Locale) -> Option<Article> {
    let writer = Writer { locale, figures: &oil_figures() };
    let drawn = |id, picture| writer.passage(id, Some(picture));
    let (passages, tables): (Vec<_>, &[&str]) = match topic {
        "crowning" => (
            vec![
                drawn("flank", sketches::flank()),
                drawn("tip", sketches::tip()),
                drawn("chamfer", sketches::chamfer()),
            ],
            &["tab02", "tab03"],
        ),
        "steels" => (
            vec![
                treatment("nitrided", sketches::thin_case(), &["SGNG", "SGN", "NGN"], &writer),
                treatment("carburised", sketches::deep_case(), &["CHG"], &writer),
                treatment("induction", sketches::deep_case(), &["IHT"], &writer),
            ],
            &["materials", "suitability", "tab04"],
        ),
        "special-heads" => (
            [("headU", 'U'), ("headV", 'V'), ("headW", 'W'), ("headX", 'X')]
                .map(|(id, letter)| drawn(id, cards::head(letter)))
                .into(),
            &[],
        ),
        "oil" => (
            vec![
                drawn("circuit", sketches::oil()),
                drawn("gains", cards::arrangement('V', 'L', 'V')),
            ],
            &[],
        ),
        _ => return None,
    };
    Some(writer.article(topic, passages, tables))
}
