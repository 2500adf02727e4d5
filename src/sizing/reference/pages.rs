//! What a product supplies for its reference pages.

use super::{Article, ColumnWords, Entry, Grid, Group, Selection, Sort, Topic};
use crate::base::prelude::*;
use crate::base::table::Tables;
use crate::formats::drawing::Drawing;

pub(crate) trait Reference: Sync {
    fn tables(&self) -> &'static Tables;

    /// The headings of its part of the index, in order.
    fn groups(&self) -> &'static [Group];

    /// A printed table's sort, and the id of its heading. `None` for a table of our own.
    fn place(&self, table: &str) -> Option<(Sort, Phrase)>;

    /// Whether the catalogue cites a table by a number or a name of its own.
    fn is_numbered(&self, table: &str) -> bool;

    fn title(&self, entry: &Entry) -> Msg;

    /// A line that tells a table from its neighbours.
    fn detail(&self, _entry: &Entry) -> Option<Msg> {
        None
    }

    fn column(&self, entry: &Entry, column: &str, locale: &Locale) -> ColumnWords;

    /// The words for a cell that holds an id. `None` for one that is shown as printed.
    fn cell(&self, column: &str, text: &str, locale: &Locale) -> Option<String>;

    /// The grids of a table that is not laid out column by column.
    fn own_grids(
        &self,
        _entry: &Entry,
        _selection: &Selection,
        _locale: &Locale,
    ) -> Option<Vec<Grid>> {
        None
    }

    fn plot(&self, _table: &str, _selection: &Selection, _locale: &Locale) -> Option<FactorPlot> {
        None
    }

    /// Marks the rows and columns that a stand reads. Returns whether it has a size.
    fn mark(&self, entries: &Entries, selection: &mut Selection) -> bool;

    fn topics(&self) -> &'static [Topic];

    fn article(&self, topic: &str, locale: &Locale) -> Option<Article>;
}

pub(crate) struct FactorPlot {
    pub drawing: Drawing,
    /// The angle and the factor.
    #[cfg(test)]
    pub point: Option<[f64; 2]>,
    /// How to read it, then the working point or why there is none.
    pub caption: Vec<Msg>,
}
