//! An illustrated explanation, put together from the phrases `article.…`.

use std::sync::LazyLock;

use crate::base::prelude::*;
use crate::base::table::Table;
use crate::formats::drawing::Drawing;

static FIGURES: LazyLock<Option<Table>> = LazyLock::new(|| {
    Table::unpack(include_str!(concat!(env!("OUT_DIR"), "/browse.tables")).trim_end())
});

/// A row of `data/browse/figures.csv`.
pub(crate) fn figure(name: &str) -> f64 {
    let row = FIGURES.as_ref().and_then(|table| table.row(name));
    row.unwrap_or_else(|| panic!("no figure {name}")).figure("value")
}

pub(crate) struct Article {
    pub title: String,
    pub lead: String,
    pub passages: Vec<Passage>,
    /// The tables that go with it.
    pub tables: &'static [&'static str],
}

pub(crate) struct Passage {
    pub title: String,
    pub picture: Option<Drawing>,
    pub text: Option<String>,
    /// Steps, causes, or the parts that the picture numbers.
    pub points: Vec<String>,
}

/// An article in the index.
pub(crate) struct Topic {
    /// Its name in the address; its title is the phrase `article.<id>`.
    pub id: &'static str,
    /// Whether its points are in a sequence, or match the numbers in a picture.
    pub numbered: bool,
}

pub(crate) struct Writer<'a> {
    pub locale: &'a Locale,
    /// What the phrases may quote, by the names of their arguments.
    pub figures: &'a [(Slot, Quantity)],
}

impl Writer<'_> {
    fn quoting(&self, message: Msg) -> Option<String> {
        let with = |message: Msg, &(slot, figure)| message.with(slot, figure);
        self.locale.maybe(&self.figures.iter().fold(message, with))
    }

    /// The phrases `<title>`, `<title>.text` and `<title>.1` onwards.
    pub(crate) fn passage(&self, title: Phrase, picture: Option<Drawing>) -> Passage {
        let point = |number: u8| self.quoting(title.msg().at(&number.to_string()));
        Passage {
            title: self.locale.text(title),
            picture,
            text: self.quoting(title.msg().then(Suffix::TEXT)),
            points: (1..=u8::MAX).map_while(point).collect(),
        }
    }

    pub(crate) fn article(
        &self,
        topic: &str,
        passages: Vec<Passage>,
        tables: &'static [&'static str],
    ) -> Article {
        Article {
            title: self.locale.say(&Prefix::ARTICLE.at(topic)),
            lead: self.locale.say(&Prefix::ARTICLE.at(topic).then(Suffix::LEAD)),
            passages,
            tables,
        }
    }
}
