//! The symbol before a figure, as in `i=4.25` or `Ø520`. Only the field's own may stand there.

use super::{Field, Problem, excerpt};
use crate::base::quantity::notation::{plain, symbol};
use crate::base::quantity::{Kind, Reading, read};
use crate::base::text::Phrase;

/// The symbols of a length, by a word of its field's key. Any other length is a diameter.
const OF_LENGTHS: [(&str, &str); 8] = [
    ("Centres", "a aw c а"),
    ("dbse", "l dbse"),
    ("Length", "l"),
    ("Engagement", "l"),
    ("Span", "l a"),
    ("Flats", "s sw"),
    ("Offset", "h"),
    ("shifting", "s"),
];
const OF_DIAMETERS: &str = "ø d dia д";

impl Field {
    /// In lower case, with spaces between them.
    fn symbols(&self, kind: Kind) -> &'static str {
        self.symbols.unwrap_or_else(|| match kind {
            Kind::Length => {
                let named = OF_LENGTHS.iter().find(|(word, _)| self.key.contains(word));
                named.map_or(OF_DIAMETERS, |(_, symbols)| symbols)
            }
            Kind::Power => "p n р",
            Kind::Speed => "n",
            Kind::Torque => "m t md td м мкр",
            Kind::Angle => "α β",
            _ => "",
        })
    }

    fn has_symbol(&self, symbol: &str, kind: Kind) -> bool {
        let says = |words: [&str; 2]| words.iter().any(|word| self.key.contains(word));
        let subscripts = if says(["max", "Max"]) {
            ["max", "макс", ""]
        } else if says(["min", "Min"]) {
            ["min", "мин", ""]
        } else {
            ["n", "nom", "ном"]
        };
        let mut rests = self.symbols(kind).split(' ').filter_map(|own| symbol.strip_prefix(own));
        rests.any(|rest| rest.is_empty() || subscripts.contains(&rest))
    }

    /// The problem of a text with another symbol. It offers what the figure may mean: `MW=6.5` is
    /// 6.5 MW, and `R=140` a diameter of 280.
    pub(crate) fn foreign_symbol(&self, text: &str) -> Option<Problem> {
        let kind = self.kind()?;
        let symbol = symbol(text).filter(|symbol| !self.has_symbol(symbol, kind))?;
        let is_radius = symbol == "r" && self.symbols(kind) == OF_DIAMETERS;
        let values = match (read(&plain(text), kind), kind.unit_size(&symbol)) {
            (Ok(Reading::One(radius)), _) if is_radius => vec![2.0 * radius],
            (Ok(Reading::One(value)), size) => vec![value * size.unwrap_or(1.0)],
            _ => Vec::new(),
        };
        Some(self.offering(self.problem(Phrase::PROBLEM_SYMBOL).with_text(excerpt(text)), &values))
    }
}
