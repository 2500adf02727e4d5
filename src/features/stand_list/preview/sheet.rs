//! One table of the preview: the sheet's own cells, with those in doubt marked.

use std::collections::{BTreeMap, BTreeSet};

use super::model::{Cell, Input, Line, Mark, Role, SheetColumn, Table, Take};
use super::{choice, more};
use crate::base::prelude::*;
use crate::features::stand_list::mapping::ColumnMap;
use crate::features::stand_list::propose::Proposed;
use crate::features::stand_list::read::{Problem, ReadTable, Remedy};
use crate::features::stand_list::settings::{Settings, cell_id, column_id, take_id};
use crate::formats::spreadsheet::grid::{self, Content, Place, letters};

const SHOWN_COLUMNS: usize = 100;
/// The lines shown in any case, and the most with those that have a remark.
const SHOWN_LINES: (usize, usize) = (20, 120);
const LONGEST_TEXT: usize = 120;

pub(crate) struct Drawer<'a> {
    part: &'a ReadTable<'a>,
    id: &'a str,
    locale: &'a Locale,
    marks: BTreeMap<Place, (Mark, Option<&'a Msg>)>,
    /// The positions that an open question is about.
    asked: BTreeSet<usize>,
}

/// The name of a row or of a column, and the same in words.
pub(crate) fn name(at: usize, is_row: bool) -> (String, Msg) {
    if is_row {
        ((at + 1).to_string(), Phrase::SHEET_ROW.with_row(at + 1))
    } else {
        (letters(at), Phrase::SHEET_COLUMN.with_column(letters(at)))
    }
}

impl<'a> Drawer<'a> {
    /// `place` is the table's among those of the list.
    pub(crate) fn new(
        part: &'a ReadTable,
        place: usize,
        proposed: &'a Proposed,
        settings: &Settings,
        locale: &'a Locale,
    ) -> Self {
        let marked = |mark, problems: &'a [Problem]| {
            let typed = problems
                .iter()
                .filter(|one| matches!(one.remedy, Remedy::Retype(_) | Remedy::Mark));
            typed.map(move |one| (one.place, (mark, Some(&one.message))))
        };
        let corrected =
            settings.corrections(part.map.sheet).map(|(place, _)| (place, (Mark::Corrected, None)));
        let marks = corrected
            .chain(marked(Mark::Question, &part.stands.unusual))
            .chain(marked(Mark::Problem, &part.stands.problems));
        let open = proposed.proposal.open().filter(|question| question.table == place);
        let asked =
            open.flat_map(|question| &question.subjects).map(|subject| subject.at).collect();
        Self { part, id: &proposed.ids[place], locale, marks: marks.collect(), asked }
    }

    fn text(&self, content: &Content) -> String {
        match content {
            Content::Number(_) | Content::Percent(_) => {
                content.shown().replace('.', &self.locale.text(Phrase::NUMBER_DECIMAL_MARK))
            }
            _ => content.shown().chars().take(LONGEST_TEXT).collect(),
        }
    }

    fn cell(&self, place: Place, cell: Option<&grid::Cell>) -> Cell {
        let input = self.marks.get(&place).map(|&(mark, message)| {
            let address = format!("{}{}", letters(place.1), place.0 + 1);
            let said = message.cloned().unwrap_or(Phrase::SHEET_CORRECTED.msg());
            let label = self.locale.say(&Msg::labelled(address, said));
            Input { id: cell_id(self.part.map.sheet, place), label, mark }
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
        let ReadTable { table, map, stands } = self.part;
        let (name, in_words) = name(line.at, !table.across);
        let can_be_taken =
            |own: &Problem| matches!(own.remedy, Remedy::TakeIn(Some(at)) if at == line.at);
        let taken = map.take.contains(&line.at);
        let has_box = taken || role == Role::Omitted && stands.problems.iter().any(can_be_taken);
        let take = has_box.then(|| Take {
            id: take_id(self.id, Some(line.at)),
            label: self.locale.say(&Phrase::SHEET_TAKE_LINE.with_line(in_words)),
            taken,
        });
        let columns = map.columns.iter().take(SHOWN_COLUMNS);
        let cells =
            columns.map(|column| self.cell(table.place(line.at, column.at), line.cell(column.at)));
        Line { name, role, take, cells: cells.collect() }
    }

    fn columns(&self) -> Vec<SheetColumn> {
        let ReadTable { table, map, .. } = self.part;
        let column = |column: &ColumnMap| {
            let (name, in_words) = name(column.at, table.across);
            let label = match column.header() {
                "" => in_words,
                header => Msg::labelled(in_words, excerpt(header)),
            };
            let mut target = choice(column.field, column.basis, self.locale);
            if map.columns.iter().any(|other| other.unit_at == Some(column.at)) {
                target.label = self.locale.text(Phrase::SHEET_UNIT_COLUMN);
            }
            let (id, doubtful) = (column_id(self.id, column.at), self.asked.contains(&column.at));
            SheetColumn { id, name, label: self.locale.say(&label), target, doubtful }
        };
        map.columns.iter().take(SHOWN_COLUMNS).map(column).collect()
    }

    pub(crate) fn table(&self) -> Table {
        let ReadTable { table, map, stands } = self.part;
        let role = |line: &grid::Line| match line.at {
            at if stands.faulty.contains(&at) => Role::Faulty,
            at if stands.omitted.contains(&at) || line.is_footnote() => Role::Omitted,
            _ => Role::Stand,
        };
        let remarked = stands.problems.iter().map(|one| &one.place).chain(self.marks.keys());
        let remarked =
            remarked.map(|place| table.place(place.0, place.1).0).chain(map.take.iter().copied());
        let remarked: BTreeSet<_> = remarked.collect();
        let shown = table
            .lines
            .iter()
            .enumerate()
            .filter(|(at, line)| *at < SHOWN_LINES.0 || remarked.contains(&line.at));
        let shown: Vec<_> =
            shown.take(SHOWN_LINES.1).map(|(_, line)| self.line(line, role(line))).collect();
        let (row, column) = table.header_place(map.columns.first().map_or(0, |column| column.at));
        let title = Msg::from(if table.grid.name.is_empty() {
            Phrase::SHEET_TABLE
        } else {
            Phrase::SHEET_TABLE_OF_SHEET
        });
        Table {
            id: self.id.into(),
            title: self.locale.say(
                &title.with_sheet(excerpt(&table.grid.name)).with_cell(format!(
                    "{}{}",
                    letters(column),
                    row + 1
                )),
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
