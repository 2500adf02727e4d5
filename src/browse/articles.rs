//! The illustrated explanations, and the short reference from the rolling manual.

use std::sync::LazyLock;

use crate::drawing::explain::{self, Sketch};
use crate::drawing::universal::execution;
use crate::drawing::{Drawing, cards};
use crate::gear::catalogue::catalogue;
use crate::quantity::Kind::{Factor, Micron, Percent, Pressure, Temperature};
use crate::quantity::Quantity;
use crate::table::Table;
use crate::text::{Locale, Msg};

pub const EXPLANATIONS: &[&str] =
    &["crowning", "steels", "special-heads", "oil", "variations", "monitoring"];
pub const REFERENCE: &[&str] = &["roll-change", "faults"];

static FIGURES: LazyLock<Option<Table>> = LazyLock::new(|| {
    Table::unpack(include_str!(concat!(env!("OUT_DIR"), "/browse.tables")).trim_end())
});

pub(super) fn figure(name: &str) -> f64 {
    let row = FIGURES.as_ref().and_then(|table| table.row(name));
    row.unwrap_or_else(|| panic!("no figure {name}")).figure("value")
}

pub struct Article {
    pub title: String,
    pub lead: String,
    pub passages: Vec<Passage>,
    /// The tables that go with it.
    pub tables: &'static [&'static str],
}

pub struct Passage {
    pub title: String,
    pub picture: Option<Drawing>,
    pub text: Option<String>,
    /// Steps, causes, or the parts that the picture numbers.
    pub points: Vec<String>,
}

/// A phrase, with the figures that any of them may quote.
fn quoting(key: &str, locale: &Locale) -> Option<String> {
    let figures = [
        ("middleSize", Factor),
        ("heavySize", Factor),
        ("smallSealMin", Factor),
        ("smallSealMax", Factor),
        ("middleSealMax", Factor),
        ("gapPctMin", Percent),
        ("gapPctMax", Percent),
        ("ringBar", Pressure),
    ];
    let oil_circuit = [
        (["oilBarMin", "oilBarMax"], "oilPressure", Pressure),
        (["filterMicronMin", "filterMicronMax"], "filter", Micron),
        (["oilCelsiusMin", "oilCelsiusMax"], "oilCooling", Temperature),
    ];
    locale.find(key)?;
    let phrase = oil_circuit.iter().fold(Msg::at(&[key]), |message, &([min, max], name, kind)| {
        let end = |end| Quantity::new(crate::service::figure_end(name, end), kind);
        message.with(min, end("min")).with(max, end("max"))
    });
    let with = |message: Msg, &(name, kind)| message.with(name, Quantity::new(figure(name), kind));
    Some(locale.say(&figures.iter().fold(phrase, with)))
}

/// The phrases `article.<id>`, `article.<id>.text` and `article.<id>.1` onwards.
fn passage(id: &str, picture: Option<Drawing>, locale: &Locale) -> Passage {
    let part = |part: &str| quoting(&format!("article.{id}.{part}"), locale);
    Passage {
        title: locale.text(&format!("article.{id}")),
        picture,
        text: part("text"),
        points: (1..=u8::MAX).map_while(|n| part(&n.to_string())).collect(),
    }
}

/// A treatment, with the materials that have it.
fn treatment(id: &str, sketch: Sketch, codes: &[&str], locale: &Locale) -> Passage {
    let rows = catalogue().tables.get("materials").rows();
    let points = rows.filter(|row| codes.contains(&row.text("treatment"))).map(|row| {
        let text = Msg::at(&["material", row.key()])
            .with("steel", row.text("steel"))
            .with("hardness", row.text("hardnessHv"));
        let label = Msg::new("catalogue.material").with("names", row.key());
        locale.say(&Msg::new("labelled").with("label", label).with("text", text))
    });
    Passage { points: points.collect(), ..passage(id, Some(explain::draw(sketch)), locale) }
}

pub fn article(topic: &str, locale: &Locale) -> Option<Article> {
    let drawn = |id, sketch| passage(id, Some(explain::draw(sketch)), locale);
    let card = |id, picture| passage(id, Some(picture), locale);
    let plain = |ids: &[&str]| ids.iter().map(|id| passage(id, None, locale)).collect();
    let (passages, tables): (Vec<_>, &[&str]) = match topic {
        "crowning" => (
            vec![
                drawn("flank", Sketch::Flank),
                drawn("tip", Sketch::Tip),
                drawn("chamfer", Sketch::Chamfer),
            ],
            &["tab02", "tab03"],
        ),
        "steels" => (
            vec![
                treatment("nitrided", Sketch::ThinCase, &["SGNG", "SGN", "NGN"], locale),
                treatment("carburised", Sketch::DeepCase, &["CHG"], locale),
                treatment("induction", Sketch::DeepCase, &["IHT"], locale),
            ],
            &["materials", "suitability", "tab04"],
        ),
        "special-heads" => (
            [("headU", 'U'), ("headV", 'V'), ("headW", 'W'), ("headX", 'X')]
                .map(|(id, letter)| card(id, cards::head(letter)))
                .into(),
            &[],
        ),
        "oil" => (
            vec![drawn("circuit", Sketch::Oil), card("gains", cards::arrangement('V', 'L', 'V'))],
            &[],
        ),
        "variations" => (
            vec![
                drawn("bearings", Sketch::Bearing),
                card("short", execution('B', 'D')),
                drawn("limiter", Sketch::Limiter),
                drawn("shearPin", Sketch::ShearPin),
                drawn("detent", Sketch::Detent),
                drawn("carrier", Sketch::Carrier),
                passage("purpose", None, locale),
            ],
            &["table22", "table28"],
        ),
        "monitoring" => (vec![drawn("chain", Sketch::Monitoring)], &[]),
        "roll-change" => {
            (plain(&["when", "wholeStand", "rollSet", "ringOff", "ringOn", "restart", "gap"]), &[])
        }
        "faults" => (plain(&["misses", "slips", "sticks", "shears"]), &[]),
        _ => return None,
    };
    let lead = locale.text(&format!("article.{topic}.lead"));
    Some(Article { title: locale.text(&format!("article.{topic}")), lead, passages, tables })
}
