//! The illustrated explanations of universal shafts.

use super::sketches;
use crate::base::prelude::*;
use crate::products::universal::drawing::execution;
use crate::sizing::reference::{Article, Topic, Writer, figure};

pub(crate) const TOPICS: &[Topic] =
    &[Topic { id: "variations", numbered: false }, Topic { id: "monitoring", numbered: true }];

pub(crate) fn article(topic: &str, locale: &Locale) -> Option<Article> {
    let figures = [
        Slot::MIDDLE_SIZE,
        Slot::HEAVY_SIZE,
        Slot::SMALL_SEAL_MIN,
        Slot::SMALL_SEAL_MAX,
        Slot::MIDDLE_SEAL_MAX,
    ]
    .map(|name| (name, Quantity::factor(figure(name.name()))));
    let writer = Writer { locale, figures: &figures };
    let drawn = |id, picture| writer.passage(id, Some(picture));
    let (passages, tables): (Vec<_>, &[&str]) = match topic {
        "variations" => (
            vec![
                drawn(Phrase::ARTICLE_BEARINGS, sketches::bearing()),
                drawn(Phrase::ARTICLE_SHORT, execution('B', 'D')),
                drawn(Phrase::ARTICLE_LIMITER, sketches::limiter()),
                drawn(Phrase::ARTICLE_SHEAR_PIN, sketches::shear_pin()),
                drawn(Phrase::ARTICLE_DETENT, sketches::detent()),
                drawn(Phrase::ARTICLE_CARRIER, sketches::carrier()),
                writer.passage(Phrase::ARTICLE_PURPOSE, None),
            ],
            &["table22", "table28"],
        ),
        "monitoring" => (vec![drawn(Phrase::ARTICLE_CHAIN, sketches::monitoring())], &[]),
        _ => return None,
    };
    Some(writer.article(topic, passages, tables))
}
