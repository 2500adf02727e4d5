//! The products' explanations, and the short reference from the rolling manual.

use crate::base::prelude::*;
use crate::base::quantity::Kind::{Percent, Pressure};
use crate::products::references;
use crate::sizing::reference::{Article, Reference, Topic, Writer, figure};

pub(crate) const MANUAL: &[Topic] =
    &[Topic { id: "roll-change", numbered: true }, Topic { id: "faults", numbered: false }];

pub(crate) fn explanations() -> impl Iterator<Item = &'static Topic> {
    references().flat_map(Reference::topics)
}

fn from_manual(topic: &str, locale: &Locale) -> Option<Article> {
    let passages: &[_] = match topic {
        "roll-change" => &[
            Phrase::ARTICLE_WHEN,
            Phrase::ARTICLE_WHOLE_STAND,
            Phrase::ARTICLE_ROLL_SET,
            Phrase::ARTICLE_RING_OFF,
            Phrase::ARTICLE_RING_ON,
            Phrase::ARTICLE_RESTART,
            Phrase::ARTICLE_GAP,
        ],
        "faults" => &[
            Phrase::ARTICLE_MISSES,
            Phrase::ARTICLE_SLIPS,
            Phrase::ARTICLE_STICKS,
            Phrase::ARTICLE_SHEARS,
        ],
        _ => return None,
    };
    let figures =
        [(Slot::GAP_PCT_MIN, Percent), (Slot::GAP_PCT_MAX, Percent), (Slot::RING_BAR, Pressure)]
            .map(|(name, kind)| (name, Quantity::new(figure(name.name()), kind)));
    let writer = Writer { locale, figures: &figures };
    Some(writer.article(topic, passages.iter().map(|id| writer.passage(*id, None)).collect(), &[]))
}

pub(crate) fn article(topic: &str, locale: &Locale) -> Option<Article> {
    from_manual(topic, locale)
        .or_else(|| references().find_map(|reference| reference.article(topic, locale)))
}
