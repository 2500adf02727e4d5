//! Which tables there are, in which order, and what each is called.

use crate::check::Source;
use crate::table::{Row, Table, Tables};
use crate::text::Msg;
use crate::{gear, universal};

/// Tables of one sort share their symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Factor,
    Material,
    Rating,
    Head,
    Series,
    Flange,
    Face,
    Bolting,
    Cross,
    Mass,
}

/// A printed table.
#[derive(Clone, Copy)]
pub struct Entry {
    pub table: &'static Table,
    pub tables: &'static Tables,
    pub sort: Sort,
    /// The heading that it stands under in the index: the phrase `catalogue.group.<group>`.
    pub group: &'static str,
}

fn place(name: &str) -> Option<(Sort, &'static str)> {
    let number = |prefix| name.strip_prefix(prefix)?.parse::<u8>().ok();
    Some(match (name, number("tab"), number("table")) {
        ("leaflet-k2", ..) | (_, Some(1..=3), _) => (Sort::Factor, "gearRatings"),
        ("materials" | "suitability", ..) => (Sort::Material, "gearRatings"),
        (_, Some(4 | 5), _) => (Sort::Rating, "gearRatings"),
        (_, Some(_), _) => (Sort::Head, "heads"),
        (.., Some(1..=7)) => (Sort::Series, "series"),
        (.., Some(8..=22)) => (Sort::Flange, "flanges"),
        (.., Some(23..=26)) => (Sort::Face, "parts"),
        (.., Some(27)) => (Sort::Bolting, "parts"),
        (.., Some(28..=30)) => (Sort::Cross, "parts"),
        (.., Some(31..=34)) => (Sort::Factor, "factors"),
        ("grease", ..) | (.., Some(_)) => (Sort::Mass, "factors"),
        _ => return None,
    })
}

/// Every printed table: each catalogue's numbered ones, then its others.
pub fn entries() -> Vec<Entry> {
    let catalogues =
        [&gear::catalogue::catalogue().tables, &universal::catalogue::catalogue().tables];
    let listed = |tables: &'static Tables| {
        let (numbered, others): (Vec<_>, Vec<_>) =
            tables.all.iter().partition(|table| table.name.starts_with("tab"));
        numbered.into_iter().chain(others).filter_map(move |table| {
            place(table.name).map(|(sort, group)| Entry { table, tables, sort, group })
        })
    };
    catalogues.into_iter().flat_map(listed).collect()
}

pub fn find(name: &str) -> Option<Entry> {
    entries().into_iter().find(|entry| entry.table.name == name)
}

impl Entry {
    /// The catalogue's own number for it, if it has one.
    pub fn number(&self) -> Option<Msg> {
        let table = self.table.name;
        (table.starts_with("tab") || table == "leaflet-k2")
            .then(|| Source { table, row: None }.label())
    }

    pub fn title(&self) -> Msg {
        let name = self.table.name;
        // The title of a table that belongs to some heads, series or flange types names them.
        let owned = |key, list, column| {
            let owners = self.tables.get(list).rows().filter(|row| row.text(column) == name);
            Msg::new(key).with("names", owners.map(Row::key).collect::<Vec<_>>())
        };
        match self.sort {
            Sort::Rating => owned("catalogue.title.ratings", "heads", "ratings"),
            Sort::Head => owned("catalogue.title.head", "heads", "dimensions"),
            Sort::Series => owned("catalogue.title.series", "series", "table"),
            Sort::Cross => owned("catalogue.title.cross", "series", "cross"),
            Sort::Flange if name != "table22" => {
                owned("catalogue.title.flange", "flanges", "table")
            }
            _ => Msg::at(&["catalogue.title", name]),
        }
    }

    /// A line that tells it from its neighbours.
    pub fn detail(&self) -> Option<Msg> {
        let flanges = self.tables.find("flanges")?;
        let flange = flanges.rows().find(|row| row.text("table") == self.table.name)?;
        let series = self.tables.get("series").rows();
        let series = series.filter(|row| row.text("flanges") == flange.text("group"));
        let style = Msg::at(&["flangeStyle", flange.text("style")]);
        let names: Vec<_> = series.map(Row::key).collect();
        Some(Msg::new("catalogue.flangeDetail").with("style", style).with("names", names))
    }
}
