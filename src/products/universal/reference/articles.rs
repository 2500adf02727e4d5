//! The illustrated explanations of universal shafts.

use super::sketches;
use crate::base::quantity::Quantity;
use crate::base::text::Locale;
use crate::products::universal::drawing::execution;
use crate::sizing::reference::{Article, Topic, Writer, figure};

pub const TOPICS: &[Topic] =
    &[Topic { id: "variations", numbered: false }, Topic { id: "monitoring", numbered: true }];

pub fn article(topic: &str, locale: &Locale) -> Option<Article> {
    let figures = ["middleSize", "heavySize", "smallSealMin", "smallSealMax", "middleSealMax"]
        .map(|name| (name, Quantity::factor(figure(name))));
    let writer = Writer { locale, figures: &figures };
    let drawn = |id, picture| writer.passage(id, Some(picture));
    let (passages, tables): (Vec<_>, &[&str]) = match topic {
        "variations" => (
            vec![
                drawn("bearings", sketches::bearing()),
                drawn("short", execution('B', 'D')),
                drawn("limiter", sketches::limiter()),
                drawn("shearPin", sketches::shear_pin()),
                drawn("detent", sketches::detent()),
                drawn("carrier", sketches::carrier()),
                writer.passage("purpose", None),
            ],
            &["table22", "table28"],
        ),
        "monitoring" => (vec![drawn("chain", sketches::monitoring())], &[]),
        _ => return None,
    };
    Some(writer.article(topic, passages, tables))
}
