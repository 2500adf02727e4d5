//! A table's lines to stands, and all that there is to say about them.

use std::collections::BTreeSet;

use super::cell::Fault;
use super::columns::Column;
use super::layout::Layout;
use super::omitted::{self, Sums};
use super::row::{Filled, Reader, Row, Source};
use super::settings::Settings;
use super::target::Target;
use super::unit_column::UnitColumn;
use super::{names, number, usual};
use crate::base::form::{Input, excerpt};
use crate::base::text::Msg;
use crate::formats::spreadsheet::CodePage;
use crate::formats::spreadsheet::grid::{Line, Place};
use crate::products::{PerKind, ProductKind};

pub struct Problem {
    pub place: Place,
    pub message: Msg,
    pub remedy: Remedy,
}

/// What the user can do about a problem in the preview.
pub enum Remedy {
    /// Type over the cell, or choose one of these texts for it.
    Retype(Vec<String>),
    /// Take the line or the sheet in, by this setting.
    TakeIn(String),
    /// Say what the column holds.
    Map,
}

#[derive(Default)]
pub struct Stands {
    pub rows: Vec<Row>,
    pub problems: Vec<Problem>,
    /// Unusual figures of stands that are imported.
    pub questions: Vec<Problem>,
    /// The lines that a problem keeps out, and the names among them.
    pub faulty: BTreeSet<usize>,
    pub faulty_names: BTreeSet<String>,
    /// The lines that are taken for no stands, and those of them that the user took in.
    pub omitted: BTreeSet<usize>,
    pub taken: BTreeSet<usize>,
}

impl Problem {
    fn at(place: Place, Fault { message, choices }: Fault) -> Self {
        Self { place, message, remedy: Remedy::Retype(choices) }
    }
}

pub fn take_id(layout: &Layout, line: usize) -> String {
    format!("take-{}-{line}", layout.id)
}

/// The columns that a kind of spindle reads, and those that only the list's other kinds know.
/// An unknown unit is reported once, at its header.
fn sources<'a>(
    layout: &'a Layout,
    kind: ProductKind,
    problems: &mut Vec<Problem>,
) -> Vec<Source<'a>> {
    let pick = |(mine, shown): (&'a Column, &'a Column)| {
        if mine.target == Target::Ignored && layout.kinds.len() > 1 { shown } else { mine }
    };
    let source = |column: &'a Column| {
        let Some(field) = column.target.field().filter(|field| field.kind().is_some()) else {
            return Source { column, sizes: Some(vec![1.0]), units: None };
        };
        let (sizes, place) = (column.sizes(field), layout.header_place(column.position));
        if sizes.is_none() && problems.iter().all(|problem| problem.place != place) {
            let message = Msg::new("sheet.unknownUnit").with("unit", excerpt(&column.unit));
            problems.push(Problem::at(place, message.with("label", field.label()).into()));
        }
        Source { column, sizes, units: UnitColumn::after(column, layout) }
    };
    let columns = layout.readings[kind].iter().zip(&layout.columns).map(pick);
    columns.filter(|column| column.target.is_read()).map(source).collect()
}

fn filled<'a>(sources: &'a [Source], line: &Line<'a>) -> Vec<Filled<'a>> {
    let says_something = |(source, cell): &Filled| {
        let is_free_text =
            source.column.target.field().is_some_and(|field| field.input == Input::Text);
        is_free_text || !cell.content.text().is_some_and(|text| names::means(text, "nothing"))
    };
    sources
        .iter()
        .filter_map(|source| Some((source, line.cell(source.column.position)?)))
        .filter(says_something)
        .collect()
}

/// Whether a line only goes on with the stand above it: its name, and most of its cells, are merged with that one's.
fn goes_on(above: &[Filled], cells: &[Filled]) -> bool {
    let is_shared = |filled: &&Filled| above.iter().any(|other| other.1.origin == filled.1.origin);
    let shared = || cells.iter().filter(is_shared);
    shared().any(|filled| filled.0.column.target.id() == "name")
        && 2 * shared().count() >= cells.len()
}

/// The lines that may be stands.
pub fn candidates<'a>(layout: &'a Layout) -> impl Iterator<Item = &'a Line<'a>> {
    // In the overview even a stand with nothing typed has its results.
    let telling: Vec<_> =
        layout.columns.iter().filter(|column| column.target != Target::Ignored).collect();
    let is_telling =
        move |line: &&Line| telling.iter().any(|column| line.cell(column.position).is_some());
    layout
        .table
        .lines
        .iter()
        .filter(is_telling)
        .filter(|line| layout.columns.len() == 1 || !line.is_footnote())
}

/// A delimiter within a figure shifts every cell after it.
fn extra_cell(layout: &Layout, line: &Line) -> Option<Problem> {
    let width =
        layout.table.header.iter().filter_map(|line| layout.grid.widths.get(&line.at)).max()?;
    let (_, cell) = line.cells.last().filter(|last| !layout.table.across && last.0 >= *width)?;
    Some(Problem::at(cell.origin, Msg::new("sheet.extraCells").into()))
}

impl Stands {
    fn add(&mut self, layout: &Layout, line: &Line, cells: Vec<Filled>, reader: Reader) {
        let outcome = match extra_cell(layout, line) {
            Some(problem) => Err(vec![problem]),
            None => reader.stand(line, cells).map_err(|faults| {
                faults
                    .into_iter()
                    .filter_map(|(place, fault)| Some(Problem::at(place, fault?)))
                    .collect()
            }),
        };
        // A merged cell is said once, however many stands it covers.
        let add_new = |list: &mut Vec<Problem>, problem: Problem| {
            let is_own = layout.place(problem.place.0, problem.place.1).0 == line.at;
            if is_own || list.iter().rev().take(100).all(|other| other.place != problem.place) {
                list.push(problem);
            }
        };
        match outcome {
            Ok(row) => {
                for (place, fault) in usual::questions(&row) {
                    add_new(&mut self.questions, Problem::at(place, fault));
                }
                self.rows.push(row);
            }
            Err(problems) => {
                self.faulty.insert(line.at);
                self.faulty_names.extend(
                    layout.column("name").and_then(|name| Some(line.get(name.position)?.shown())),
                );
                for problem in problems {
                    add_new(&mut self.problems, problem);
                }
            }
        }
    }
}

/// `progress` is told of each line.
pub fn read(
    layout: &Layout,
    code_page: Option<CodePage>,
    settings: &Settings,
    progress: &mut dyn FnMut(),
) -> Stands {
    let mut stands = Stands::default();
    let mut by_kind = PerKind::new(|_| Vec::new());
    for &kind in &layout.kinds {
        by_kind[kind] = sources(layout, kind, &mut stands.problems);
    }
    for column in layout
        .columns
        .iter()
        .filter(|column| column.unseen && layout.ignored().any(|one| one.id == column.id))
    {
        let message = Msg::new("sheet.unseenColumn").with("header", excerpt(&column.header));
        stands.problems.push(Problem {
            place: layout.header_place(column.position),
            message,
            remedy: Remedy::Map,
        });
    }
    let mark = settings.mark().or_else(|| number::decimal_mark(layout));
    let (mut lines, mut sums) = (candidates(layout).peekable(), Sums::default());
    while let Some(line) = lines.next() {
        progress();
        let kind = layout.kind_of(line);
        let mut cells = filled(&by_kind[kind], line);
        while let Some(below) =
            lines.next_if(|below| goes_on(&cells, &filled(&by_kind[kind], below)))
        {
            let own = filled(&by_kind[kind], below).into_iter();
            cells.extend(
                own.filter(|filled| {
                    layout.place(filled.1.origin.0, filled.1.origin.1).0 == below.at
                }),
            );
            // A cell that differs is a fault, and one line of those is enough to show it.
            cells.truncate(2 * by_kind[kind].len());
        }
        let cause = omitted::cause(layout, line, &cells, by_kind[kind].len(), &sums);
        let taken = cause.is_some() && settings.is_set(&take_id(layout, line.at));
        if let Some(message) = cause.filter(|_| !taken) {
            let name =
                cells.iter().find(|filled| filled.0.column.target.id() == "name").or(cells.first());
            let place =
                layout.place(line.at, name.map_or(line.cells[0].0, |name| name.0.column.position));
            stands.problems.push(Problem {
                place,
                message,
                remedy: Remedy::TakeIn(take_id(layout, line.at)),
            });
            stands.omitted.insert(line.at);
            sums.end_section();
            continue;
        }
        stands.taken.extend(taken.then_some(line.at));
        sums.add(&cells);
        stands.add(layout, line, cells, Reader { kind, code_page, mark, taken });
    }
    stands
}
