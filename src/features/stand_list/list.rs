//! A whole file: which of its tables are read, and their stands as one list.

use std::collections::{BTreeMap, BTreeSet};

use super::layout::Layout;
use super::row::Row;
use super::settings::Settings;
use super::stands::{self, Problem, Remedy, Stands};
use super::{concepts, seen, tables, unit_note};
use crate::base::form::excerpt;
use crate::base::limits::MOST_STANDS;
use crate::base::text::Msg;
use crate::formats::spreadsheet::grid::{Budget, Grid};
use crate::formats::spreadsheet::{self, CodePage, Expected, Opened};

const LINES_PER_REPORT: usize = 250;
const MOST_TABLES: usize = 500;

/// A table, and what came of it. Its rows have moved to the list's.
pub struct Part<'a> {
    pub layout: Layout<'a>,
    pub stands: Stands,
}

pub struct List<'a> {
    pub parts: Vec<Part<'a>>,
    pub rows: Vec<Row>,
    /// Whether any table has a header, or the user has given one its columns.
    pub is_headed: bool,
}

/// The sheets as a person sees them, with the user's corrections.
pub fn open(bytes: &[u8], settings: &Settings) -> Result<Opened, Msg> {
    let mut budget = Budget::default();
    let expected = Expected { header_score: tables::best_score, is_known_word: concepts::is_known };
    let mut opened = spreadsheet::open(bytes, settings.get("encoding"), expected, &mut budget)?;
    opened.grids.retain(|grid| !grid.cells.is_empty());
    for (sheet, grid) in opened.grids.iter_mut().enumerate() {
        seen::correct(grid, settings.corrections(sheet), &mut budget)?;
        seen::spread_merges(grid, &mut budget)?;
    }
    if opened.grids.iter().all(|grid| grid.cells.is_empty()) {
        Err(Msg::new("sheet.empty"))
    } else {
        Ok(opened)
    }
}

fn too_many() -> Msg {
    Msg::new("sheet.tooManyStands").with("most", MOST_STANDS)
}

/// Every table of the chosen sheet, or of all.
fn layouts<'a>(grids: &'a [Grid], settings: &Settings) -> Result<Vec<Layout<'a>>, Msg> {
    let is_filled = |sheet: &usize| grids.get(*sheet).is_some_and(|grid| !grid.cells.is_empty());
    let chosen = settings.get("sheet").and_then(|sheet| sheet.parse().ok()).filter(is_filled);
    let (mut all, effort) = (Vec::new(), tables::Effort::default());
    for sheet in (0..grids.len())
        .filter(|sheet| is_filled(sheet) && chosen.is_none_or(|chosen| chosen == *sheet))
    {
        let found = tables::find(&grids[sheet], settings.across(), &effort)?;
        if all.len() + found.len() > MOST_TABLES {
            return Err(Msg::new("sheet.tooManyTables").with("most", MOST_TABLES));
        }
        let units = unit_note::units(&grids[sheet]);
        all.extend(found.into_iter().enumerate().map(|(at, table)| {
            let id = if at == 0 { sheet.to_string() } else { format!("{sheet}.{at}") };
            Layout::new(&grids[sheet], sheet, id, table, settings).with_units(&units)
        }));
    }
    Ok(all)
}

fn name(row: &Row) -> &str {
    row.entries.get("name")
}

fn fields(layout: &Layout) -> BTreeSet<&'static str> {
    layout
        .columns
        .iter()
        .filter(|column| column.target.is_read())
        .map(|column| column.target.id())
        .collect()
}

/// Whether two tables tell different things about the same stands, as one of motors and one of rolls do.
fn complement(first: &Part, second: &Part) -> bool {
    fn names<'a>(part: &'a Part) -> BTreeSet<&'a str> {
        part.stands
            .rows
            .iter()
            .map(name)
            .chain(part.stands.faulty_names.iter().map(String::as_str))
            .collect()
    }
    let has_unique_names = |part: &Part| {
        names(part).len() == part.stands.rows.len() + part.stands.faulty.len()
            && !names(part).contains("")
    };
    fields(&first.layout).intersection(&fields(&second.layout)).eq(&["name"])
        && first.layout.kinds == second.layout.kinds
        && has_unique_names(first)
        && has_unique_names(second)
        && !names(first).is_disjoint(&names(second))
}

/// Moves the second's figures to the first's stands. A stand that has a problem in either is left out of both.
fn join(first: &mut Stands, second: &mut Stands) {
    first.rows.retain(|row| !second.faulty_names.contains(name(row)));
    let places: BTreeMap<_, _> =
        first.rows.iter().enumerate().map(|(at, row)| (name(row).to_owned(), at)).collect();
    for row in std::mem::take(&mut second.rows) {
        match places.get(name(&row)).map(|at| &mut first.rows[*at]) {
            Some(own) => {
                row.entries.iter().for_each(|(key, text)| own.entries.set(key, text));
                own.sources.extend(row.sources);
                own.code = own.code.take().or(row.code);
            }
            None if first.faulty_names.contains(name(&row)) => {}
            None => second.rows.push(row),
        }
    }
}

/// What is said of a table that is not read.
fn passed_over(layout: &Layout, message: Msg, remedy: Remedy) -> Stands {
    let first = &layout.table.header[0];
    let problem = Problem { place: layout.place(first.at, first.cells[0].0), message, remedy };
    Stands {
        problems: vec![problem],
        omitted: layout.table.lines.iter().map(|line| line.at).collect(),
        ..Stands::default()
    }
}

pub fn read<'a>(
    grids: &'a [Grid],
    code_page: Option<CodePage>,
    settings: &Settings,
    progress: &mut dyn FnMut(f64),
) -> Result<List<'a>, Msg> {
    let mut layouts = layouts(grids, settings)?;
    let rank = |one: &Layout| {
        (
            one.has_header() && !one.table.lines.is_empty(),
            !one.grid.hidden,
            one.is_of_stands(),
            one.table.score,
        )
    };
    let best =
        layouts.iter().rev().max_by_key(|layout| rank(layout)).map(|layout| layout.id.clone());
    let is_best = |layout: &Layout| Some(&layout.id) == best.as_ref();
    let is_list = |one: &Layout| {
        one.mapped
            || one.is_of_stands() && !one.table.lines.is_empty()
            || is_best(one) && one.has_header()
    };
    let is_headed = layouts.iter().any(is_list);
    // Another sheet without stands is a cover or a legend. Another table beside stands may be more of them.
    let listing: BTreeSet<_> =
        layouts.iter().filter(|one| is_list(one)).map(|one| one.sheet).collect();
    layouts.retain(|one| {
        is_list(one)
            || is_best(one)
            || listing.contains(&one.sheet) && one.table.lines.iter().any(|line| line.figures() > 1)
    });

    let lines: usize =
        layouts.iter().filter(|one| is_list(one)).map(|one| stands::candidates(one).count()).sum();
    if lines > 4 * MOST_STANDS {
        return Err(too_many());
    }
    let mut done = 0;
    let mut tick = || {
        if done % LINES_PER_REPORT == 0 {
            #[expect(clippy::cast_precision_loss, reason = "they are a few thousand")]
            progress(done as f64 / lines as f64);
        }
        done += 1;
    };
    let mut parts: Vec<Part> = Vec::new();
    for layout in layouts {
        let take = format!("take-{}", layout.id);
        let stands = if !is_list(&layout) {
            passed_over(&layout, Msg::new("sheet.unknownTable"), Remedy::Map)
        } else if layout.grid.hidden
            && !settings.is_set(&take)
            && settings.get("sheet").is_none_or(|sheet| sheet == "all")
        {
            passed_over(
                &layout,
                Msg::new("sheet.hiddenSheet").with("name", excerpt(&layout.grid.name)),
                Remedy::TakeIn(take),
            )
        } else if stands::candidates(&layout).next().is_none() {
            passed_over(&layout, Msg::new("sheet.noStands"), Remedy::Map)
        } else {
            stands::read(&layout, code_page, settings, &mut tick)
        };
        let mut part = Part { layout, stands };
        if let Some(first) = parts.iter_mut().find(|first| complement(first, &part)) {
            join(&mut first.stands, &mut part.stands);
        }
        parts.push(part);
    }
    let rows: Vec<_> =
        parts.iter_mut().flat_map(|part| std::mem::take(&mut part.stands.rows)).collect();
    if rows.len() > MOST_STANDS { Err(too_many()) } else { Ok(List { parts, rows, is_headed }) }
}

impl List<'_> {
    /// The headers of the columns that hold something and are not read, each once.
    pub fn ignored(&self) -> Vec<&str> {
        let mut seen = BTreeSet::new();
        let all = self
            .parts
            .iter()
            .flat_map(|part| part.layout.ignored())
            .map(|column| column.header.as_str());
        all.filter(|header| seen.insert(*header)).collect()
    }

    /// Whether a cell's address needs its sheet's name.
    pub fn has_several_sheets(&self) -> bool {
        self.parts.iter().any(|part| part.layout.sheet != self.parts[0].layout.sheet)
    }
}
