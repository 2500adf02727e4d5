//! The catalogue of universal shafts as pages to read.

mod articles;
mod marks;
pub(crate) mod sketches;
mod tables;

use super::catalogue::catalogue;
use crate::base::prelude::*;
use crate::base::table::{Row, Tables};
use crate::sizing::reference::{
    Article, ColumnWords, Entry, Group, Reference, Selection, Sort, Topic,
};

pub(crate) struct Pages;

impl Reference for Pages {
    fn tables(&self) -> &'static Tables {
        &catalogue().tables
    }

    fn groups(&self) -> &'static [Group] {
        &[
            Group { id: Phrase::CATALOGUE_GROUP_SERIES, remark: None },
            Group { id: Phrase::CATALOGUE_GROUP_FACTORS, remark: Some(Phrase::CATALOGUE_GRAPHS) },
            Group { id: Phrase::CATALOGUE_GROUP_FLANGES, remark: None },
            Group { id: Phrase::CATALOGUE_GROUP_PARTS, remark: None },
        ]
    }

    fn place(&self, table: &str) -> Option<(Sort, Phrase)> {
        let number = table.strip_prefix("table").and_then(|number| number.parse::<u8>().ok());
        match (table, number) {
            (_, Some(1..=7)) => Some((Sort::Series, Phrase::CATALOGUE_GROUP_SERIES)),
            (_, Some(8..=22)) => Some((Sort::Flange, Phrase::CATALOGUE_GROUP_FLANGES)),
            (_, Some(23..=26)) => Some((Sort::Face, Phrase::CATALOGUE_GROUP_PARTS)),
            (_, Some(27)) => Some((Sort::Bolting, Phrase::CATALOGUE_GROUP_PARTS)),
            (_, Some(28..=30)) => Some((Sort::Cross, Phrase::CATALOGUE_GROUP_PARTS)),
            (_, Some(31..=34)) => Some((Sort::Factor, Phrase::CATALOGUE_GROUP_FACTORS)),
            ("grease", _) | (_, Some(38 | 39)) => {
                Some((Sort::Mass, Phrase::CATALOGUE_GROUP_FACTORS))
            }
            _ => None,
        }
    }

    fn is_numbered(&self, table: &str) -> bool {
        table.starts_with("table")
    }

    fn title(&self, entry: &Entry) -> Msg {
        match entry.sort {
            Sort::Series => entry.owned_title(Phrase::CATALOGUE_TITLE_SERIES, "series", "table"),
            Sort::Cross => entry.owned_title(Phrase::CATALOGUE_TITLE_CROSS, "series", "cross"),
            Sort::Flange if entry.table.name != "table22" => {
                entry.owned_title(Phrase::CATALOGUE_TITLE_FLANGE, "flanges", "table")
            }
            _ => entry.own_title(),
        }
    }

    fn detail(&self, entry: &Entry) -> Option<Msg> {
        let mut flanges = entry.tables.get("flanges").rows();
        let flange = flanges.find(|row| row.text("table") == entry.table.name)?;
        let series = entry.tables.get("series").rows();
        let series = series.filter(|row| row.text("flanges") == flange.text("group"));
        let style = Prefix::FLANGE_STYLE.at(flange.text("style"));
        let names: Vec<_> = series.map(Row::key).collect();
        Some(Phrase::CATALOGUE_FLANGE_DETAIL.with_style(style).with_names(names))
    }

    fn column(&self, entry: &Entry, column: &str, locale: &Locale) -> ColumnWords {
        tables::column(entry, column, locale)
    }

    fn cell(&self, column: &str, text: &str, locale: &Locale) -> Option<String> {
        matches!(column, "shocks" | "driver" | "load")
            .then(|| locale.say(&Prefix::FIELD.at(column).at(text)))
    }

    fn mark(&self, entries: &Entries, selection: &mut Selection) -> bool {
        marks::mark(entries, selection).is_some()
    }

    fn topics(&self) -> &'static [Topic] {
        articles::TOPICS
    }

    fn article(&self, topic: &str, locale: &Locale) -> Option<Article> {
        articles::article(topic, locale)
    }
}
