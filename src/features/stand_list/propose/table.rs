//! One table's mapping, with its questions.

use std::collections::{BTreeMap, BTreeSet};

use super::answers::Answers;
use super::column::ListColumn;
use super::columns::Columns;
use super::notations::{self, Typed};
use super::notes::Notes;
use super::tables::Found;
use super::{choices, options, physics, rivals};
use crate::base::prelude::*;
use crate::features::stand_list::mapping::{Basis, Span, TableMap};
use crate::features::stand_list::question::Question;
use crate::features::stand_list::settings::{Settings, column_id, take_id};
use crate::features::stand_list::table::{MOST_COLUMNS, Table};
use crate::features::stand_list::target::Target;
use crate::features::stand_list::words::folded;
use crate::formats::spreadsheet::grid::{Grid, Place};
use crate::products::ProductKind;

pub(crate) struct Guess<'a> {
    /// Its name in the settings: the sheet's place, and for a further table of that sheet its own.
    pub id: String,
    pub table: Table<'a>,
    /// How many different things the header names.
    pub score: usize,
    pub columns: Columns<'a>,
    pub answers: Answers<'a>,
    pub map: TableMap,
}

/// The target and the basis of a column's setting.
fn meaning(id: &str) -> Option<(Target, Basis)> {
    let (target, basis) = id.split_once(' ').unwrap_or((id, "own"));
    Some((Target::of(target)?, serde_json::from_value(basis.into()).ok()?))
}

/// The lines among a table's own that hold something else: repeated headers and their titles.
fn skipped(table: &Table, own: &BTreeSet<usize>, band: Span) -> Vec<usize> {
    let Some((&first, &last)) = own.first().zip(own.last()) else { return Vec::new() };
    let rows =
        if table.across { (0, 0)..=(usize::MAX, 0) } else { (first, 0)..=(last, usize::MAX) };
    let places = table.grid.cells.range(rows).map(|(place, _)| table.place(place.0, place.1));
    let is_other = |(line, position): &Place| {
        (first..last).contains(line) && band.contains(*position) && !own.contains(line)
    };
    places.filter(is_other).map(|place| place.0).collect::<BTreeSet<_>>().into_iter().collect()
}

impl<'a> Guess<'a> {
    pub(crate) fn new(
        grid: &'a Grid,
        sheet: usize,
        id: String,
        found: Found<'a>,
        settings: &'a Settings<'a>,
    ) -> Result<Self, Msg> {
        let Found { across, header, score, lines, band } = found;
        let table = Table { grid, across, header, lines };
        let cells = table.columns();
        if cells.len() > MOST_COLUMNS {
            return Err(Phrase::SHEET_TOO_MANY_COLUMNS.with_most(MOST_COLUMNS));
        }
        let header = table.header.iter().flat_map(|line| &line.cells).take(MOST_COLUMNS);
        let header: Vec<_> =
            header.map(|(at, cell)| format!("{at} {}", folded(&cell.content.shown()))).collect();
        let mut answers = Answers::new(settings, header.join("\t").as_bytes());
        let chosen = answers.setting("product", "product").and_then(ProductKind::named);
        let said =
            |at| answers.setting(&column_id(&id, at), &format!("column-{at}")).and_then(meaning);
        let columns = Columns::of(&table, cells, chosen, said);

        let own: BTreeSet<_> = table.lines.iter().map(|line| line.at).collect();
        let below_header = table.header.last().map_or(0, |line| line.at + 1);
        let (from, to) = (own.first().map_or(below_header, |at| *at), own.last().copied());
        let last_line = || {
            if across {
                grid.cells.keys().map(|place| place.1).max()
            } else {
                grid.cells.keys().next_back().map(|place| place.0)
            }
        };
        let to = to.or(from.checked_sub(1)).filter(|to| Some(*to) != last_line());
        let is_set = |line| settings.get(&take_id(&id, line)) == Some(YES);
        let map = TableMap {
            sheet,
            across,
            header: table.header.iter().map(|line| line.at).collect(),
            lines: Span { from, to },
            positions: band,
            skip: skipped(&table, &own, band),
            take: own.iter().copied().filter(|at| is_set(Some(*at))).collect(),
            take_hidden_sheet: is_set(None)
                || settings.get("sheet").is_some_and(|own| own != "all"),
            decimal_mark: None,
            product: columns.kinds[0].name().into(),
            columns: columns.all.iter().map(|column| column.map.left_out()).collect(),
        };
        Ok(Self { id, table, score, columns, answers, map })
    }

    /// One known name is chance, unless it is the only column.
    pub(crate) fn has_header(&self) -> bool {
        self.score > 1 || self.score == 1 && self.columns.all.len() == 1
    }

    pub(crate) fn is_mapped_by_hand(&self) -> bool {
        self.columns.all.iter().any(|column| column.is_chosen)
    }

    /// A question for each column that holds something, or for rivals together.
    fn about_columns(&mut self, in_notes: &[String]) -> Vec<Question> {
        let stated = self
            .columns
            .all
            .iter()
            .filter(|own| own.doubt().is_none())
            .flat_map(|own| &own.heading.units);
        let hints: Vec<_> = in_notes.iter().chain(stated.take(20)).cloned().collect();
        let mut by_target = BTreeMap::<_, Vec<&ListColumn>>::new();
        for column in &self.columns.all {
            let target = column.heading.target();
            if target.is_read() && !column.cells.is_empty() {
                by_target.entry(target.id()).or_default().push(column);
            } else if target != Target::Ignored {
                self.map.set(&column.readings(&hints)[..1]);
            }
        }
        let mut questions = Vec::new();
        for columns in by_target.values() {
            if columns.len() == 1 || rivals::are_twins(columns) {
                questions.extend(columns.iter().map(|column| column.question(&hints)));
            } else {
                questions.push(rivals::question(columns, &hints));
            }
        }
        questions.sort_by_key(|question| question.subjects[0].at);
        questions
    }

    fn about_unread(&self) -> Option<Question> {
        let is_unread = |column: &&ListColumn| {
            column.heading.target() == Target::Ignored
                && column.holds_figures()
                && !column.is_not_needed()
                && !self.table.is_beyond_header(column.map.at)
        };
        let unread: Vec<_> = self.columns.all.iter().filter(is_unread).collect();
        (!unread.is_empty()).then(|| choices::of_unread(&unread))
    }

    /// Fills in the mapping's columns, and gives all that was asked about them.
    pub(crate) fn ask(&mut self, notes: &Notes<'a>, mark: Option<char>) -> Vec<Question> {
        self.columns.all.iter_mut().for_each(|column| notes.weigh(column, self.map.kind()));
        let mut questions = self.about_columns(&notes.units());
        for question in &questions {
            self.map.set(&question.choices[0].columns);
        }
        let of_figures =
            self.columns.all.iter().filter(|column| column.heading.target().kind().is_some());
        self.map.decimal_mark = mark.or_else(|| {
            notations::decimal_mark(of_figures.flat_map(|own| own.cells.iter().copied()))
        });
        let is_export = self.map.is_export();
        if !is_export {
            physics::rank(&self.table, &mut self.map, &mut questions);
        }
        questions.retain(|question| question.why.is_some());
        questions.extend(self.about_unread());

        let (mut asked, scope) = (Vec::new(), format!("table-{}", self.id));
        let mut ask = |map: &mut TableMap, mut question: Question| {
            self.answers.settle(&scope, &mut question);
            map.set(question.chosen().map_or(&[], |choice| &choice.columns));
            asked.push(question);
        };
        for question in questions {
            ask(&mut self.map, question);
        }
        // What the cells mean can only be asked once their field is known.
        for (place, column) in self.columns.all.iter().enumerate() {
            let own = self.map.columns[place].clone();
            let Some(field) = own.field.field() else { continue };
            for text in options::unknown(field, &column.cells) {
                let question = options::question(field, &self.map.columns[place], text);
                ask(&mut self.map, question);
            }
            if field.kind().is_some() && own.basis == Basis::Own && !is_export {
                Typed::of(field, &column.cells, self.map.decimal_mark).ask(
                    field,
                    own,
                    |question| {
                        ask(&mut self.map, question);
                        self.map.columns[place].clone()
                    },
                );
            }
        }
        asked
    }
}
