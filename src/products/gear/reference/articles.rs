//! The illustrated explanations of gear spindles.

use super::sketches;
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Micron, Pressure, Temperature};
use crate::formats::drawing::Drawing;
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::drawing::cards;
use crate::sizing::reference::{Article, Passage, Topic, Writer};
use crate::sizing::service::TABLES;

pub(crate) const TOPICS: &[Topic] = &[
    Topic { id: "crowning", numbered: false },
    Topic { id: "steels", numbered: false },
    Topic { id: "special-heads", numbered: false },
    Topic { id: "oil", numbered: true },
];

/// The ranges of an oil circuit, as the service plan has them.
fn oil_figures() -> Vec<(Slot, Quantity)> {
    let ranges = [
        (Slot::OIL_BAR_MIN, Slot::OIL_BAR_MAX, "oilPressure", Pressure),
        (Slot::FILTER_MICRON_MIN, Slot::FILTER_MICRON_MAX, "filter", Micron),
        (Slot::OIL_CELSIUS_MIN, Slot::OIL_CELSIUS_MAX, "oilCooling", Temperature),
    ];
    let ends = |(min, max, name, kind)| {
        let row = TABLES.get("figures").row(name);
        let end = |end| Quantity::new(row.map_or(f64::NAN, |row| row.figure(end)), kind);
        [(min, end("min")), (max, end("max"))]
    };
    ranges.into_iter().flat_map(ends).collect()
}

/// A treatment, with the materials that have it.
fn treatment(id: Phrase, sketch: Drawing, codes: &[&str], writer: &Writer) -> Passage {
    let rows = catalogue().tables.get("materials").rows();
    let points = rows.filter(|row| codes.contains(&row.text("treatment"))).map(|row| {
        let text = Prefix::MATERIAL
            .at(row.key())
            .with_steel(row.text("steel"))
            .with_hardness(row.text("hardnessHv"));
        let label = Phrase::CATALOGUE_MATERIAL.with_names(row.key());
        writer.locale.say(&Msg::labelled(label, text))
    });
    Passage { points: points.collect(), ..writer.passage(id, Some(sketch)) }
}

pub(crate) fn article(topic: &str, locale: &Locale) -> Option<Article> {
    let writer = Writer { locale, figures: &oil_figures() };
    let drawn = |id, picture| writer.passage(id, Some(picture));
    let (passages, tables): (Vec<_>, &[&str]) = match topic {
        "crowning" => (
            vec![
                drawn(Phrase::ARTICLE_FLANK, sketches::flank()),
                drawn(Phrase::ARTICLE_TIP, sketches::tip()),
                drawn(Phrase::ARTICLE_CHAMFER, sketches::chamfer()),
            ],
            &["tab02", "tab03"],
        ),
        "steels" => (
            vec![
                treatment(
                    Phrase::ARTICLE_NITRIDED,
                    sketches::thin_case(),
                    &["SGNG", "SGN", "NGN"],
                    &writer,
                ),
                treatment(Phrase::ARTICLE_CARBURISED, sketches::deep_case(), &["CHG"], &writer),
                treatment(Phrase::ARTICLE_INDUCTION, sketches::deep_case(), &["IHT"], &writer),
            ],
            &["materials", "suitability", "tab04"],
        ),
        "special-heads" => (
            [
                (Phrase::ARTICLE_HEAD_U, 'U'),
                (Phrase::ARTICLE_HEAD_V, 'V'),
                (Phrase::ARTICLE_HEAD_W, 'W'),
                (Phrase::ARTICLE_HEAD_X, 'X'),
            ]
            .map(|(id, letter)| drawn(id, cards::head(letter)))
            .into(),
            &[],
        ),
        "oil" => (
            vec![
                drawn(Phrase::ARTICLE_CIRCUIT, sketches::oil()),
                drawn(Phrase::ARTICLE_GAINS, cards::arrangement('V', 'L', 'V')),
            ],
            &[],
        ),
        _ => return None,
    };
    Some(writer.article(topic, passages, tables))
}
