//! The lines of a table that are no stands, or that a person would pass over.

use super::layout::Layout;
use super::names;
use super::row::Filled;
use crate::base::form::excerpt;
use crate::base::quantity::{Kind, Reading, read};
use crate::base::text::Msg;
use crate::formats::spreadsheet::grid::{Content, Line};

/// The sums of the powers so far, by which a total without a label is known.
#[derive(Default)]
pub struct Sums {
    of_section: (f64, usize),
    of_table: (f64, usize),
}

fn power(cells: &[Filled]) -> Option<f64> {
    let (_, cell) = cells.iter().find(|filled| {
        filled.0.column.target.field().is_some_and(|field| field.kind() == Some(Kind::Power))
    })?;
    match read(&cell.content.shown(), Kind::Power) {
        Ok(Reading::One(power) | Reading::Either { thousands: power, .. }) => Some(power),
        Err(_) => None,
    }
}

impl Sums {
    pub fn add(&mut self, cells: &[Filled]) {
        let Some(power) = power(cells) else { return };
        for sum in [&mut self.of_section, &mut self.of_table] {
            *sum = (sum.0 + power, sum.1 + 1);
        }
    }

    pub fn end_section(&mut self) {
        self.of_section = (0.0, 0);
    }

    fn is_reached(&self, cells: &[Filled]) -> bool {
        let is_sum = |power: f64| {
            [self.of_section, self.of_table]
                .iter()
                .any(|sum| sum.1 > 1 && (sum.0 - power).abs() <= power / 1000.0)
        };
        power(cells).is_some_and(is_sum)
    }
}

/// A total's label, in the column of names or in one before the figures.
fn total<'a>(layout: &Layout, line: &Line<'a>) -> Option<&'a str> {
    // The overview has no totals, and its stands may have any name.
    if layout.column("result").is_some() {
        return None;
    }
    let is_number = |at: usize| {
        layout.columns.iter().any(|one| {
            one.position == at && one.target.field().is_some_and(|field| field.kind().is_some())
        })
    };
    let name = layout.column("name").map(|column| column.position);
    let before = line.cells.iter().take_while(|cell| {
        !is_number(cell.0)
            || cell.1.content.text().is_some_and(|text| text.starts_with(char::is_alphabetic))
    });
    let labels = before.map(|cell| &cell.1.content).chain(name.and_then(|at| line.get(at)));
    labels.filter_map(Content::text).find(|text| names::mentions(text, "total"))
}

/// Why a line is left out, unless the user takes it in. `columns` is how many are read.
pub fn cause(
    layout: &Layout,
    line: &Line,
    cells: &[Filled],
    columns: usize,
    sums: &Sums,
) -> Option<Msg> {
    let (grid, table) = (layout.grid, &layout.table);
    let name =
        cells.iter().find(|filled| filled.0.column.target.id() == "name").map(|filled| filled.1);
    let named = |key| {
        let text = name.or(cells.first().map(|filled| filled.1)).map(|cell| cell.content.shown());
        Msg::new(key).with("text", excerpt(&text.unwrap_or_default()))
    };
    let struck = cells.iter().filter(|filled| filled.1.struck).count();
    let is_first = table.lines.first().is_some_and(|first| first.at == line.at);
    let is_unnamed = name.is_none() && layout.column("name").is_some();
    Some(
        if (if table.across { &grid.hidden_columns } else { &grid.hidden_rows }).contains(line.at) {
            named("sheet.hidden")
        } else if name.is_some_and(|name| name.struck) || struck > 1 && 2 * struck > cells.len() {
            named("sheet.struck")
        } else if line.numbers_columns(if is_first { 2 } else { 3 }) {
            Msg::new("sheet.numbering")
        } else if let Some(label) = total(layout, line) {
            Msg::new("sheet.total").with("text", excerpt(label))
        } else if is_unnamed && sums.is_reached(cells) {
            Msg::new("sheet.sum")
        } else if line.lone_text().is_some()
            && columns > 1
            && (name.is_some() || line.cells.len() > 1)
        {
            named("sheet.nameOnly")
        } else {
            return None;
        },
    )
}
