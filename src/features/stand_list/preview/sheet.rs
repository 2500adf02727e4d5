//! One table of the preview: the sheet's own cells, with those in doubt marked.

use std::collections::BTreeMap;

use super::model::{Cell, Column, Input, Line, Mark, Role, Table, Take};
use super::{choice, more};
use crate::base::form::excerpt;
use crate::base::text::{Locale, Msg};
use crate::features::stand_list::list::Part;
use crate::features::stand_list::settings::{Settings, cell_id};
use crate::features::stand_list::stands::{Problem, Remedy, take_id};
use crate::features::stand_list::unit_column::UnitColumn;
use crate::formats::spreadsheet::grid::{self, Content, Place, letters};

const SHOWN_COLUMNS: usize = 100;
/// The lines shown in any case, and the most with those that have a remark.
const SHOWN_LINES: (usize, usize) = (20, 120);
const LONGEST_TEXT: usize = 120;

pub struct Drawer<'a> {
    part: &'a Part<'a>,
    settings: &'a Settings<'a>,
    locale: &'a Locale,
    marks: BTreeMap<Place, (Mark, Option<&'a Msg>)>,
}

impl<'a> Drawer<'a> {
    pub fn new(part: &'a Part, settings: &'a Settings, locale: &'a Locale) -> Self {
        let marked = |mark, problems: &'a [Problem]| {
            let typed = problems.iter().filter(|one| matches!(one.remedy, Remedy::Retype(_)));
            typed.map(move |one| (one.place, (mark, Some(&one.message))))
        };
        let corrected = settings
            .corrections(part.layout.sheet)
            .map(|(place, _)| (place, (Mark::Corrected, None)));
        let marks = corrected
            .chain(marked(Mark::Question, &part.stands.questions))
            .chain(marked(Mark::Problem, &part.stands.problems));
        Self { part, settings, locale, marks: marks.collect() }
    }

    /// The name of a row or of a column, and the same in words.
    pub(super) fn name(at: usize, is_row: bool) -> (String, Msg) {
        if is_row {
            ((at + 1).to_string(), Msg::new("sheet.row").with("row", at + 1))
        } else {
            (letters(at), Msg::new("sheet.column").with("column", letters(at)))
        }
    }

    fn text(&self, content: &Content) -> String {
        match content {
            Content::Number(_) | Content::Percent(_) => {
                content.shown().replace('.', &self.locale.text("number.decimalMark"))
            }
            _ => content.shown().chars().take(LONGEST_TEXT).collect(),
        }
    }

    fn cell(&self, place: Place, cell: Option<&grid::Cell>) -> Cell {
        let input = self.marks.get(&place).map(|&(mark, message)| {
            let address = format!("{}{}", letters(place.1), place.0 + 1);
            let said = message.cloned().unwrap_or(Msg::new("sheet.corrected"));
            let label =
                self.locale.say(&Msg::new("labelled").with("label", address).with("text", said));
            Input { id: cell_id(self.part.layout.sheet, place), label, mark }
        });
        let Some(cell) = cell else { return Cell { input, ..Cell::default() } };
        let (struck, text) = match &cell.content {
            Content::Revised { struck, .. } => (excerpt(struck), self.text(&cell.content)),
            content if cell.struck => (self.text(content), String::new()),
            content => (String::new(), self.text(content)),
        };
        Cell { text, struck, merged: cell.origin != place, input }
    }

    fn line(&self, line: &grid::Line, role: Role) -> Line {
        let Part { layout, stands } = self.part;
        let (name, in_words) = Self::name(line.at, !layout.table.across);
        let id = take_id(layout, line.at);
        let can_be_taken =
            |problem: &Problem| matches!(&problem.remedy, Remedy::TakeIn(own) if *own == id);
        let has_box = stands.taken.contains(&line.at)
            || role == Role::Omitted && stands.problems.iter().any(can_be_taken);
        let take = has_box.then(|| Take {
            label: self.locale.say(&Msg::new("sheet.takeLine").with("line", in_words)),
            taken: self.settings.is_set(&id),
            id: id.clone(),
        });
        let columns = layout.columns.iter().take(SHOWN_COLUMNS);
        let cells = columns.map(|column| {
            self.cell(layout.place(line.at, column.position), line.cell(column.position))
        });
        Line { name, role, take, cells: cells.collect() }
    }

    fn columns(&self) -> Vec<Column> {
        let layout = &self.part.layout;
        let column = |column: &crate::features::stand_list::columns::Column| {
            let (name, in_words) = Self::name(column.position, layout.table.across);
            let label = match column.header.as_str() {
                "" => in_words,
                header => {
                    Msg::new("labelled").with("label", in_words).with("text", excerpt(header))
                }
            };
            let (mut target, doubtful) =
                (choice(column.target, self.locale), !column.fit.is_firm());
            if UnitColumn::is(column, layout) {
                target.label = self.locale.text("sheet.unitColumn");
            }
            Column { id: column.id.clone(), name, label: self.locale.say(&label), target, doubtful }
        };
        layout.columns.iter().take(SHOWN_COLUMNS).map(column).collect()
    }

    pub fn table(&self) -> Table {
        let Part { layout, stands } = self.part;
        let table = &layout.table;
        let role = |line: &grid::Line| match line.at {
            at if stands.faulty.contains(&at) => Role::Faulty,
            at if stands.omitted.contains(&at) || line.is_footnote() => Role::Omitted,
            _ => Role::Stand,
        };
        let remarked = stands.problems.iter().map(|one| &one.place).chain(self.marks.keys());
        let remarked = remarked
            .map(|place| layout.place(place.0, place.1).0)
            .chain(stands.taken.iter().copied());
        let remarked: std::collections::BTreeSet<_> = remarked.collect();
        let shown = table
            .lines
            .iter()
            .enumerate()
            .filter(|(at, line)| *at < SHOWN_LINES.0 || remarked.contains(&line.at));
        let shown: Vec<_> =
            shown.take(SHOWN_LINES.1).map(|(_, line)| self.line(line, role(line))).collect();
        let (row, column) =
            layout.header_place(layout.columns.first().map_or(0, |column| column.position));
        let title = Msg::new(if layout.grid.name.is_empty() {
            "sheet.table"
        } else {
            "sheet.tableOfSheet"
        });
        Table {
            id: layout.id.clone(),
            title: self.locale.say(
                &title
                    .with("sheet", excerpt(&layout.grid.name))
                    .with("cell", format!("{}{}", letters(column), row + 1)),
            ),
            across: table.across,
            columns: self.columns(),
            more: more(table.lines.len() - shown.len(), self.locale),
            lines: table
                .header
                .iter()
                .map(|line| self.line(line, Role::Header))
                .chain(shown)
                .collect(),
        }
    }
}
