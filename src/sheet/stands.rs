//! Lines to stands. A line with any problem is left out whole, so no stand lacks a figure unseen.

use super::grid::{Content, Line, Place};
use super::layout::{Column, Layout};
use super::target::{Target, own, read_choices};
use super::{cell, kinds, names, number};
use crate::form::{Entries, Field, excerpt};
use crate::product::{PRODUCT, PRODUCTS, open_code, product_of};
use crate::project::MOST_STANDS;
use crate::text::Msg;

const LINES_PER_REPORT: usize = 250;

pub struct Problem {
    pub place: Place,
    pub message: Msg,
}

pub struct Row {
    pub entries: Entries,
    /// The keys that the line's own cells gave.
    pub keys: Vec<&'static str>,
    pub code: Option<String>,
}

impl Row {
    pub fn gives(&self, field: &Field) -> bool {
        self.keys.contains(&field.key) && own(product_of(&self.entries), field).is_some()
    }
}

#[derive(Default)]
pub struct Stands {
    pub rows: Vec<Row>,
    pub problems: Vec<Problem>,
    pub left_out: usize,
}

/// A column that is read, with the size of its unit if that is known.
type Source<'a> = (&'a Column, Option<f64>);

/// What is wrong with a line, by position. A cell under an unknown unit adds no message of its own.
type Faults = Vec<(usize, Option<Msg>)>;

fn is_blank(column: &Column, content: &Content) -> bool {
    let free_text = column.target.field().is_some_and(|f| f.input == crate::form::Input::Text);
    !free_text && content.text().is_some_and(|text| names::means(text, "nothing"))
}

/// The design that a line's code and saved choices give.
fn design(cells: &[(Source, &Content)], faults: &mut Faults) -> Row {
    let mut row = Row { entries: Entries::default(), keys: Vec::new(), code: None };
    for target in [Target::Choices, Target::Code] {
        for ((column, _), content) in cells.iter().filter(|cell| cell.0.0.target == target) {
            let text = content.shown();
            let read = if target == Target::Choices {
                read_choices(&text, &mut row.entries)
                    .ok_or_else(|| Msg::new("sheet.badChoices").with("text", excerpt(&text)))
            } else if row.code.as_ref().is_some_and(|code| *code != text) {
                Err(Msg::new("sheet.twice").with("label", target.label()))
            } else {
                open_code(&text).map(|pinned| {
                    pinned.iter().for_each(|(key, text)| row.entries.set(key, text));
                    row.code = Some(text);
                })
            };
            faults.extend(read.err().map(|cause| (column.position, Some(cause))));
        }
    }
    row
}

/// Makes the row one of its line's kind, unless a cell says otherwise.
fn set_kind(row: &mut Row, kind: usize, cells: &[(Source, &Content)], faults: &mut Faults) {
    for ((column, _), content) in cells {
        let said = match column.target {
            Target::Product => kinds::of_cell(content),
            Target::Code => match open_code(&content.shown()) {
                Ok(pinned) => Some(kinds::of_entries(&pinned)),
                Err(_) => continue,
            },
            _ => continue,
        };
        if said != Some(kind) {
            let cause = if said.is_some() { "sheet.twoKinds" } else { "sheet.noKind" };
            let cause = Msg::new(cause).with("text", excerpt(&content.shown()));
            faults.push((column.position, Some(cause)));
        }
    }
    if kinds::of_entries(&row.entries) != kind {
        row.entries.set(PRODUCT, PRODUCTS[kind].name());
    }
}

fn stand(
    kind: usize,
    mut cells: Vec<(Source, &Content)>,
    doubtful: bool,
    mark: Option<char>,
) -> Result<Row, Faults> {
    let mut faults = Faults::new();
    cells.retain(|((column, _), content)| {
        let usable = cell::usable(content, column.target.label(), doubtful);
        usable.map_err(|cause| faults.push((column.position, Some(cause)))).is_ok()
    });
    let mut row = design(&cells, &mut faults);
    set_kind(&mut row, kind, &cells, &mut faults);
    let product = PRODUCTS[kind];
    for &((column, size), content) in &cells {
        let Some(named) = column.target.field() else { continue };
        let own_unit = content.text().is_some_and(number::has_own_unit);
        let entry = match (own(product, named), size) {
            (None, _) => Err(Some(Msg::new("sheet.otherProduct").with("label", named.label()))),
            (_, None) if !own_unit => Err(None),
            (Some(field), _) => {
                cell::entry(field, content, size.unwrap_or(1.0), mark).map_err(Some)
            }
        };
        match entry {
            Ok(text) if row.keys.contains(&named.key) && row.entries.get(named.key) != text => {
                let twice = Msg::new("sheet.twice").with("label", named.label());
                faults.push((column.position, Some(twice)));
            }
            Ok(text) => {
                row.entries.set(named.key, &text);
                row.keys.push(named.key);
            }
            Err(cause) => faults.push((column.position, cause)),
        }
    }
    for (field, problem) in product.values(&row.entries).problems() {
        let source = cells.iter().find(|cell| cell.0.0.target.id() == field.name);
        if let Some(((column, _), _)) = source.filter(|_| row.keys.contains(&field.key)) {
            faults.push((column.position, Some(problem.message.clone())));
        }
    }
    faults.sort_by_key(|fault| fault.0);
    if faults.is_empty() { Ok(row) } else { Err(faults) }
}

/// What makes a whole line unfit: cells past the header's end, or being a note or a total.
fn misfit(
    layout: &Layout,
    line: &Line,
    cells: &[(Source, &Content)],
    columns: usize,
) -> Option<(usize, Msg)> {
    let (last, width) = (line.cells.last()?.0, layout.grid.widths.get(&layout.header));
    if !layout.across && width.is_some_and(|width| last >= *width) {
        return Some((last, Msg::new("sheet.extraCells")));
    }
    let ((column, _), name) = cells.iter().find(|cell| cell.0.0.target.id() == "name")?;
    let name = name.text()?;
    let cause = if line.cells.len() == 1 && columns > 1 {
        "sheet.nameOnly"
    } else if names::means(name, "total")
        && !layout.columns.iter().any(|c| c.target == Target::Result)
    {
        "sheet.total"
    } else {
        return None;
    };
    Some((column.position, Msg::new(cause).with("text", excerpt(name))))
}

/// The columns that a kind of spindle reads, and those that only the list's other kind knows.
/// An unknown unit is reported once, at its header.
fn sources<'a>(layout: &'a Layout, kind: usize, problems: &mut Vec<Problem>) -> Vec<Source<'a>> {
    let pick = |(mine, shown): (&'a Column, &'a Column)| {
        if mine.target == Target::Ignored && layout.kinds.len() > 1 { shown } else { mine }
    };
    let source = |column: &'a Column| {
        let Some(field) = column.target.field().filter(|field| field.kind().is_some()) else {
            return (column, Some(1.0));
        };
        let size = names::unit_size(field, &column.unit);
        let place = layout.place(layout.header, column.position);
        if size.is_none() && problems.iter().all(|problem| problem.place != place) {
            let message = Msg::new("sheet.unknownUnit").with("unit", excerpt(&column.unit));
            problems.push(Problem { place, message: message.with("label", field.label()) });
        }
        (column, size)
    };
    let columns = layout.readings[kind].iter().zip(&layout.columns).map(pick);
    columns.filter(|column| column.target.is_read()).map(source).collect()
}

/// `mark` is the decimal mark that the user chose, if any.
pub fn read(
    layout: &Layout,
    mark: Option<char>,
    progress: &mut dyn FnMut(f64),
) -> Result<Stands, Msg> {
    let mut stands = Stands::default();
    let mut by_kind = [Vec::new(), Vec::new()];
    for &kind in &layout.kinds {
        by_kind[kind] = sources(layout, kind, &mut stands.problems);
    }
    let sources = &by_kind[layout.kinds[0]];
    // In the overview even a stand with nothing typed has its results.
    let telling: Vec<_> = layout.columns.iter().filter(|c| c.target != Target::Ignored).collect();
    let is_stand = |line: &&Line| telling.iter().any(|column| line.get(column.position).is_some());
    let lines: Vec<_> = layout.lines.iter().filter(is_stand).collect();
    let too_many = || Msg::new("sheet.tooManyStands").with("most", MOST_STANDS);
    if lines.iter().filter(|line| line.cells.len() > 1 || sources.len() == 1).count() > MOST_STANDS
        || lines.len() > 2 * MOST_STANDS
    {
        return Err(too_many());
    }
    let mark = mark.or_else(|| number::decimal_mark(layout));
    for (done, line) in lines.iter().enumerate() {
        if done % LINES_PER_REPORT == 0 {
            #[expect(clippy::cast_precision_loss, reason = "they are a few thousand")]
            progress(done as f64 / lines.len() as f64);
        }
        let kind = layout.kind_of(line);
        let sources = &by_kind[kind];
        let filled =
            sources.iter().filter_map(|source| Some((*source, line.get(source.0.position)?)));
        let cells: Vec<_> =
            filled.filter(|(source, content)| !is_blank(source.0, content)).collect();
        let outcome = match misfit(layout, line, &cells, sources.len()) {
            Some((position, cause)) => Err(vec![(position, Some(cause))]),
            None => stand(kind, cells, layout.grid.doubtful, mark),
        };
        match outcome {
            Ok(row) => stands.rows.push(row),
            Err(faults) => {
                stands.left_out += 1;
                stands.problems.extend(faults.into_iter().filter_map(|(position, message)| {
                    Some(Problem { place: layout.place(line.at, position), message: message? })
                }));
            }
        }
    }
    if lines.is_empty() && !sources.is_empty() {
        let place = layout.place(layout.header, sources[0].0.position);
        stands.problems.push(Problem { place, message: Msg::new("sheet.noStands") });
    }
    if stands.rows.len() > MOST_STANDS { Err(too_many()) } else { Ok(stands) }
}
