//! Catalogue 197C as pages to read.

mod articles;
mod marks;
mod plots;
pub(crate) mod sketches;
mod tables;

use super::catalogue::catalogue;
use crate::base::prelude::*;
use crate::base::table::Tables;
use crate::sizing::reference::{
    Article, ColumnWords, Entry, FactorPlot, Grid, Group, Reference, Selection, Sort, Topic,
};

pub(crate) struct Pages;

impl Reference for Pages {
    fn tables(&self) -> &'static Tables {
        &catalogue().tables
    }

    fn groups(&self) -> &'static [Group] {
        &[
            Group { id: Phrase::CATALOGUE_GROUP_GEAR_RATINGS, remark: None },
            Group { id: Phrase::CATALOGUE_GROUP_HEADS, remark: None },
        ]
    }

    fn place(&self, table: &str) -> Option<(Sort, Phrase)> {
        let number = table.strip_prefix("tab").and_then(|number| number.parse::<u8>().ok());
        match (table, number) {
            ("leaflet-k2", _) | (_, Some(1..=3)) => {
                Some((Sort::Factor, Phrase::CATALOGUE_GROUP_GEAR_RATINGS))
            }
            ("materials" | "suitability", _) => {
                Some((Sort::Material, Phrase::CATALOGUE_GROUP_GEAR_RATINGS))
            }
            (_, Some(4 | 5)) => Some((Sort::Rating, Phrase::CATALOGUE_GROUP_GEAR_RATINGS)),
            (_, Some(6..=16)) => Some((Sort::Head, Phrase::CATALOGUE_GROUP_HEADS)),
            _ => None,
        }
    }

    fn is_numbered(&self, table: &str) -> bool {
        table.starts_with("tab") || table == "leaflet-k2"
    }

    fn title(&self, entry: &Entry) -> Msg {
        match entry.sort {
            Sort::Rating => entry.owned_title(Phrase::CATALOGUE_TITLE_RATINGS, "heads", "ratings"),
            Sort::Head => entry.owned_title(Phrase::CATALOGUE_TITLE_HEAD, "heads", "dimensions"),
            _ => entry.own_title(),
        }
    }

    fn column(&self, entry: &Entry, column: &str, locale: &Locale) -> ColumnWords {
        tables::column(entry, column, locale)
    }

    fn cell(&self, column: &str, text: &str, locale: &Locale) -> Option<String> {
        match column {
            "millType" => Some(locale.say(&Prefix::FIELD_MILL_TYPE.at(text))),
            "treatment" | "ground" => Some(locale.say(&Prefix::CATALOGUE.at(column).at(text))),
            _ => None,
        }
    }

    fn own_grids(
        &self,
        entry: &Entry,
        selection: &Selection,
        locale: &Locale,
    ) -> Option<Vec<Grid>> {
        let grid = |source| tables::suitability(entry.table, source, selection, locale);
        (entry.table.name == "suitability").then(|| ["catalogue", "leaflet"].map(grid).into())
    }

    fn plot(&self, table: &str, selection: &Selection, locale: &Locale) -> Option<FactorPlot> {
        plots::plot(table, selection, locale)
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
