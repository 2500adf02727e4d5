//! How a product's stands appear in a stand list. Each of its fields is a column under its own
//! label in any case.

use crate::base::prelude::*;

pub(crate) struct ListColumns {
    /// A CSV table of further headers, laid out as `data/sheet/headers.csv` and tried before it.
    pub headers: &'static str,
    /// The columns that its template has first.
    pub essential: &'static [&'static Field],
    /// Its fields that speak for a list of the usual product instead.
    pub typical_of_usual: &'static [&'static Field],
    pub stand_in: Option<StandIn>,
    /// Whether a text that is no code is still a mistyped one, and so shows its column to hold codes.
    pub is_like_code: fn(&str) -> bool,
    pub templates: &'static [Template],
    /// The phrase around the `{label}` of a field that the usual product lacks.
    pub own_field: Option<Phrase>,
}

/// A column that is read as another field, where the list has no column for that one.
pub(crate) struct StandIn {
    pub column: &'static Field,
    pub read_as: &'static Field,
}

/// An empty list to download.
pub(crate) struct Template {
    pub format: ListFormat,
    pub label: Phrase,
}

choice! {
    #[derive(serde::Serialize, serde::Deserialize)]
    pub(crate) enum ListFormat {
        Xlsx = "xlsx",
        Csv = "csv",
    }
}
