//! A printed table laid out for reading: split where it is wide, worded, and marked.

use super::Selection;
use super::contents::{Entry, Sort};
use super::symbols::{explain, printed};
use crate::quantity::Quantity;
use crate::table::{Erratum, Row};
use crate::text::{Locale, Msg};

pub struct Grid {
    /// Only where the table has several grids.
    pub title: Option<String>,
    /// The first heads the rows.
    pub columns: Vec<Column>,
    pub rows: Vec<Line>,
    /// Symbols, and what they mean.
    pub key: Vec<(String, String)>,
}

#[derive(Default)]
pub struct Column {
    /// The material or execution that it belongs to, if any.
    pub group: String,
    pub name: String,
    pub unit: String,
    pub selected: bool,
}

pub struct Line {
    pub key: &'static str,
    pub selected: bool,
    pub cells: Vec<Cell>,
}

pub struct Cell {
    /// Empty where the catalogue prints nothing.
    pub text: String,
    pub erratum: Option<&'static Erratum>,
}

/// A cell's digits as printed, with the reader's decimal mark.
pub fn digits(text: &str, locale: &Locale) -> String {
    text.replace('.', &locale.text("number.decimalMark"))
}

/// `A.Lz` is the symbol `Lz` in the group `A`.
fn split(column: &str) -> (&str, &str) {
    column.split_once('.').unwrap_or(("", column))
}

struct Layout<'a> {
    entry: &'a Entry,
    selection: &'a Selection,
    locale: &'a Locale,
}

impl Layout<'_> {
    fn say(&self, key: &'static str, names: &str) -> String {
        self.locale.say(&Msg::new(key).with("names", names))
    }

    /// The title of the grid that a column goes to.
    fn part(&self, column: &str) -> Option<String> {
        let part = match (self.entry.sort, split(column)) {
            (Sort::Series, ("", "Mk" | "MDSch" | "MDw" | "b")) => "ratings",
            (Sort::Series, ("", _)) => "dimensions",
            (Sort::Series, ("larger", _)) => {
                let mut series = self.entry.tables.get("series").rows();
                let larger = series.find(|row| {
                    row.text("table") == self.entry.table.name && row.text("flange").contains('.')
                });
                return Some(self.say("catalogue.part.larger", larger?.key()));
            }
            (Sort::Series, _) => "lengths",
            (Sort::Bolting | Sort::Mass, (group, _)) => {
                return Some(self.say("catalogue.title.series", group.get(..1)?));
            }
            _ => return None,
        };
        Some(self.locale.text(&format!("catalogue.part.{part}")))
    }

    fn column(&self, column: &str) -> Column {
        let (table, sort) = (self.entry.table.name, self.entry.sort);
        let (group, symbol) = split(column);
        let name = match (table, symbol) {
            (_, "size" | "material") => self.locale.text(&format!("segment.{symbol}")),
            (_, "millType" | "shocks" | "driver" | "load") => {
                self.locale.text(&format!("field.{symbol}"))
            }
            (_, "deg" | "min" | "max") | ("materials", _) => {
                self.locale.text(&format!("catalogue.column.{symbol}"))
            }
            ("tab02", _) => self.say("catalogue.material", symbol),
            ("table31", _) => self.locale.text(&format!("field.driveClass.{symbol}")),
            ("table32", _) => self.locale.text(&format!("field.service.{symbol}")),
            _ => printed(self.entry, symbol),
        };
        // The metric unit, whatever the reader's own.
        let unit = explain(self.entry, symbol).1.symbol();
        let chosen = if sort == Sort::Factor { symbol } else { group };
        Column {
            group: match (sort, group) {
                (_, "" | "larger") | (Sort::Bolting, _) => String::new(),
                (Sort::Rating, _) => self.say("catalogue.material", group),
                (Sort::Series, _) => self.say("catalogue.execution", group),
                _ => group.into(),
            },
            name,
            unit: self.locale.find(&format!("unit.{unit}")).unwrap_or(unit).into(),
            selected: self.selection.has_column(table, chosen),
        }
    }

    fn cell(&self, row: Row, column: &str) -> Cell {
        let text = match (column, row.text(column)) {
            ("millType" | "shocks" | "driver" | "load", id) => {
                self.locale.text(&format!("field.{column}.{id}"))
            }
            ("treatment" | "ground", id) => self.locale.text(&format!("catalogue.{column}.{id}")),
            (_, text) => digits(text, self.locale),
        };
        Cell { text, erratum: self.entry.tables.erratum(self.entry.table.name, row.key(), column) }
    }

    fn key(&self, columns: &[&str]) -> Vec<(String, String)> {
        let mut key: Vec<(&str, Vec<String>)> = Vec::new();
        for (_, symbol) in columns.iter().map(|column| split(column)) {
            let Some(meaning) = explain(self.entry, symbol).0 else { continue };
            let name = printed(self.entry, symbol);
            match key.iter_mut().find(|line| line.0 == meaning) {
                Some((_, names)) if names.contains(&name) => {}
                Some((_, names)) => names.push(name),
                None => key.push((meaning, vec![name])),
            }
        }
        key.sort_by_key(|line| line.0 == "other");
        let step = Quantity::mm(super::articles::figure("lengthStepMm"));
        let word = |meaning| Msg::at(&["catalogue.symbol", meaning]).with("step", step);
        key.iter().map(|line| (line.1.join(", "), self.locale.say(&word(line.0)))).collect()
    }

    fn grid(&self, title: Option<String>, columns: &[&str]) -> Grid {
        let table = self.entry.table;
        let line = |row: Row| Line {
            key: row.key(),
            selected: self.selection.has_row(table.name, row.key()),
            cells: columns.iter().map(|column| self.cell(row, column)).collect(),
        };
        let filled = |line: &Line| line.cells[1..].iter().any(|cell| !cell.text.is_empty());
        Grid {
            title,
            columns: columns.iter().map(|column| self.column(column)).collect(),
            rows: table.rows().map(line).filter(filled).collect(),
            key: self.key(columns),
        }
    }

    /// The suitability table holds a row per cell; this turns one publication's into a matrix.
    fn suitability(&self, source: &str) -> Grid {
        let table = self.entry.table;
        let rows: Vec<_> = table.rows().filter(|row| row.key() == source).collect();
        let materials = rows.chunk_by(|a, b| a.text("material") == b.text("material"));
        let criteria = materials.clone().next().unwrap_or_default().iter();
        let heads = criteria.map(|row| format!("catalogue.column.{}", row.text("criterion")));
        let heads = std::iter::once("segment.material".into()).chain(heads);
        let line = |rows: &[Row]| {
            let key = rows[0].text("material");
            let class = |row: &Row| self.locale.text(&format!("class.{}", row.text("class")));
            let texts = std::iter::once(key.into()).chain(rows.iter().map(class));
            let cells = texts.map(|text| Cell { text, erratum: None }).collect();
            Line { key, selected: self.selection.has_row(table.name, key), cells }
        };
        Grid {
            title: Some(self.locale.text(&format!("catalogue.part.{source}"))),
            columns: heads
                .map(|key| Column { name: self.locale.text(&key), ..Column::default() })
                .collect(),
            rows: materials.map(line).collect(),
            key: Vec::new(),
        }
    }
}

pub fn grids(entry: &Entry, selection: &Selection, locale: &Locale) -> Vec<Grid> {
    let layout = Layout { entry, selection, locale };
    if entry.table.name == "suitability" {
        return ["catalogue", "leaflet"].map(|source| layout.suitability(source)).into();
    }
    let mut parts: Vec<(Option<String>, Vec<&str>)> = Vec::new();
    for column in &entry.table.columns[1..] {
        let title = layout.part(column);
        match parts.iter_mut().find(|part| part.0 == title) {
            Some(part) => part.1.push(column),
            None => parts.push((title, vec![entry.table.columns[0], column])),
        }
    }
    parts.into_iter().map(|(title, columns)| layout.grid(title, &columns)).collect()
}
