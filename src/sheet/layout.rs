//! Where a sheet's header is, which way its stands run, and what each column holds.

use std::collections::BTreeSet;

use super::Settings;
use super::grid::{Content, Grid, Line, Place};
use super::kinds::{self, GEAR, KINDS, UNIVERSAL};
use super::names::{self, Heading};
use super::target::Target;

/// The lines among which the header is sought.
const SEARCHED: usize = 60;
/// The cells of each that are looked up.
const LOOKED_UP: usize = 300;

/// One field of every stand: a row, where the stands run across.
#[derive(Clone)]
pub struct Column {
    pub position: usize,
    /// Its name in the settings.
    pub id: String,
    pub header: String,
    pub unit: String,
    pub target: Target,
    pub loose: bool,
}

pub struct Layout<'a> {
    pub grid: &'a Grid,
    /// Whether each stand is a column.
    pub across: bool,
    /// How many different things the header names.
    pub score: usize,
    pub header: usize,
    /// Each column as the first kind of spindle in the list that knows it reads it.
    pub columns: Vec<Column>,
    /// The same columns as each kind reads them.
    pub readings: [Vec<Column>; 2],
    /// The kinds in the list.
    pub kinds: Vec<usize>,
    /// The kind of a line that states none.
    usual: usize,
    /// A line for each stand.
    pub lines: Vec<Line<'a>>,
}

fn score(line: &Line) -> usize {
    let texts = line.cells.iter().take(LOOKED_UP).filter_map(|cell| cell.1.text());
    let texts: BTreeSet<_> = texts.collect();
    let named = |kind| {
        let headings = texts.iter().filter_map(|text| names::heading(text, kind));
        let telling = headings.filter(|one| !(one.loose && one.target == Target::Product));
        telling.map(|heading| heading.target.id()).collect::<BTreeSet<_>>().len()
    };
    named(GEAR).max(named(UNIVERSAL))
}

/// The best header's score and index. With no known name, it is the first of the widest lines.
fn find_header(lines: &[Line]) -> (usize, usize) {
    let scored = lines.iter().take(SEARCHED).enumerate().map(|(at, line)| (score(line), at));
    let width = |score, at: usize| if score > 1 { 0 } else { lines[at].cells.len() };
    scored
        .rev()
        .max_by_key(|&(score, at)| (score.max(1), width(score, at), score))
        .unwrap_or((0, 0))
}

pub fn best_score(grid: &Grid) -> usize {
    let lines =
        [false, true].into_iter().flat_map(|way| grid.lines(way).into_iter().take(SEARCHED));
    // A line names no more things than it has cells.
    lines.fold(0, |best, line| if line.cells.len() > best { best.max(score(&line)) } else { best })
}

/// Whether a line gives units, and no figure.
fn gives_units(line: &Line, columns: &[Column]) -> bool {
    let mut any = false;
    for column in columns {
        let field = column.target.field().filter(|field| field.kind().is_some());
        let (Some(field), Some(content)) = (field, line.get(column.position)) else { continue };
        let Some(unit) = content.text().map(names::bare_unit) else { return false };
        if unit != "1" && names::unit_size(field, unit).is_some() {
            any |= !matches!(unit, "" | "-" | "x");
        } else if unit.contains(|c: char| c.is_ascii_digit()) {
            return false;
        }
    }
    any
}

fn column(position: usize, header: Option<&Content>, prefix: &str, kind: usize) -> Column {
    let header = header.map(Content::shown).unwrap_or_default();
    let Heading { target, loose, unit } = names::heading(&header, kind).unwrap_or_else(|| {
        Heading { target: Target::Ignored, loose: false, unit: names::stated_unit(&header).into() }
    });
    Column { position, id: format!("{prefix}-{position}"), header, unit, target, loose }
}

/// Drops each loose name whose field another column gives, and finds names under an empty corner.
fn settle(columns: &mut [Column], lines: &[Line]) {
    // "Product" is as often what the mill rolls.
    for column in columns.iter_mut().filter(|c| c.loose && c.target == Target::Product) {
        let mut cells = lines.iter().filter_map(|line| line.get(column.position));
        column.loose = false;
        if !cells.any(|cell| kinds::of_cell(cell).is_some()) {
            column.target = Target::Ignored;
        }
    }
    let firm = columns.iter().filter(|column| !column.loose);
    let mut taken: BTreeSet<_> = firm.map(|column| column.target.id()).collect();
    // Of "No" and "Name", the later is the name.
    for column in columns.iter_mut().rev() {
        if column.loose && !taken.insert(column.target.id()) {
            (column.target, column.loose) = (Target::Ignored, false);
        }
    }
    let first = columns.iter().position(|column| column.target.is_read());
    if let Some(corner) = first.and_then(|first| columns.get_mut(first.checked_sub(1)?))
        && corner.header.is_empty()
        && !taken.contains("name")
    {
        corner.target = Target::of("name").unwrap_or(Target::Ignored);
    }
}

/// Where a list has no other power, the motor's is the duty's. The overview keeps them apart.
fn lend_power(duty: &mut [Column], settings: Settings) {
    if duty.iter().any(|column| matches!(column.target.id(), "powerKw" | "result")) {
        return;
    }
    let is_motor =
        |c: &&mut Column| c.target.id() == "motorPowerKw" && settings.get(&c.id).is_none();
    for column in duty.iter_mut().filter(is_motor) {
        (column.target, column.loose) = (Target::of("powerKw").unwrap_or(Target::Ignored), true);
    }
}

impl<'a> Layout<'a> {
    /// The grid must hold a cell.
    pub fn new(grid: &'a Grid, sheet: usize, settings: Settings) -> Self {
        let [rows, columns] = [false, true].map(|across| {
            let lines = grid.lines(across);
            (find_header(&lines), lines)
        });
        let across = match settings.get("layout") {
            Some("rows") => false,
            Some("columns") => true,
            _ => columns.0.0 > rows.0.0.max(1),
        };
        let ((score, at), mut lines) = if across { columns } else { rows };
        let header = lines.drain(..=at).next_back().expect("the header is one of the lines");
        // Printed lists repeat their header on each page.
        lines.retain(|line| line.cells != header.cells);

        let filled: BTreeSet<_> = lines.iter().flat_map(|l| &l.cells).map(|c| c.0).collect();
        let mut used = filled.clone();
        used.extend(header.cells.iter().take(LOOKED_UP).map(|cell| cell.0));
        let prefix = format!("{}-{sheet}", if across { "row" } else { "column" });
        let mut readings = KINDS.map(|kind| {
            used.iter().map(|&at| column(at, header.get(at), &prefix, kind)).collect::<Vec<_>>()
        });
        let known = readings.each_ref().map(|columns| {
            let known = columns.iter().filter(|column| column.target != Target::Ignored);
            let known = known.filter(|c| !(c.loose && c.target == Target::Product));
            known.map(|column| column.position).collect::<BTreeSet<_>>()
        });
        let keep = |columns: &mut Vec<Column>, kinds: &[usize]| {
            let is_known = |at| kinds.iter().any(|&kind| known[kind].contains(&at));
            columns.retain(|column| filled.contains(&column.position) || is_known(column.position));
        };
        for columns in &mut readings {
            keep(columns, &KINDS);
            settle(columns, &lines);
            for column in columns.iter_mut().take(LOOKED_UP) {
                if let Some(target) = settings.get(&column.id).and_then(Target::of) {
                    (column.target, column.loose) = (target, false);
                }
            }
        }
        let chosen = settings.get("product").and_then(kinds::of_name);
        let usual = chosen.unwrap_or_else(|| kinds::of_headers(&readings));
        lend_power(&mut readings[UNIVERSAL], settings);

        let stated = lines.iter().filter_map(|line| kinds::of_line(line, &readings[usual]));
        let stated: BTreeSet<_> = stated.chain([usual]).collect();
        let kinds: Vec<_> = stated.into_iter().collect();
        for columns in &mut readings {
            keep(columns, &kinds);
        }
        let first = |(at, column): (usize, &Column)| {
            let mut all = kinds.iter().map(|&kind| &readings[kind][at]);
            all.find(|other| other.target != Target::Ignored).unwrap_or(column).clone()
        };
        let columns = readings[usual].iter().enumerate().map(first).collect();
        let header = header.at;
        let mut layout =
            Self { grid, across, score, header, columns, readings, kinds, usual, lines };
        layout.take_units();
        layout
    }

    /// Reads the row of units under the header, or the column of units beside the stands.
    fn take_units(&mut self) {
        let mut candidates = self.lines.iter().take(if self.across { SEARCHED } else { 1 });
        let Some(at) = candidates.position(|line| gives_units(line, &self.columns)) else { return };
        let units = self.lines.remove(at);
        for column in self.readings.iter_mut().flatten().chain(&mut self.columns) {
            let given = units.get(column.position).and_then(Content::text).map(names::bare_unit);
            let Some(unit) = given.filter(|unit| !names::means(unit, "nothing")) else { continue };
            let size = |unit| names::unit_size(column.target.field()?, unit);
            // Two units that disagree make one that no field knows.
            column.unit = if column.unit.is_empty() || size(&column.unit) == size(unit) {
                unit.into()
            } else {
                format!("{} / {unit}", column.unit)
            };
        }
    }

    pub fn kind_of(&self, line: &Line) -> usize {
        if self.kinds.len() == 1 {
            return self.usual;
        }
        kinds::of_line(line, &self.readings[self.usual]).unwrap_or(self.usual)
    }

    /// One known name is chance, unless it is the only column.
    pub fn has_header(&self) -> bool {
        self.score > 1 || self.score == 1 && self.columns.len() == 1
    }

    pub fn holds_stands(&self) -> bool {
        self.has_header() && !self.lines.is_empty()
    }

    pub fn place(&self, line: usize, position: usize) -> Place {
        if self.across { (position, line) } else { (line, position) }
    }
}
