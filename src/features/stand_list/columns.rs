//! What each column holds, once its header is held against its unit, its cells and the other columns.

use std::collections::BTreeMap;

use super::concepts;
use super::header::{self, UNITS_APART};
use super::names::{self, Fit, Heading};
use super::target::Target;
use crate::base::form::{Field, Input, YES};
use crate::base::quantity::{Kind, ReadError, read};
use crate::formats::spreadsheet::grid::{Content, Line};
use crate::products::{ProductKind, open_code};

/// The cells by which a column is judged.
const SAMPLED: usize = 200;

/// One field of every stand: a row, where the stands run across.
#[derive(Clone)]
pub struct Column {
    pub position: usize,
    /// Its name in the settings.
    pub id: String,
    pub header: String,
    pub unit: String,
    pub target: Target,
    pub fit: Fit,
    /// Whether it names a field, but is left out for being hidden or struck out.
    pub unseen: bool,
}

impl Column {
    pub fn new(header: &[Line], position: usize, prefix: &str, kind: ProductKind) -> Self {
        let parts = header::parts(header, position);
        let Heading { target, fit, unit } = header::heading(&parts, kind).unwrap_or_else(|| {
            Heading { target: Target::Ignored, fit: Fit::Label, unit: header::stated_unit(&parts) }
        });
        Self {
            position,
            id: format!("{prefix}-{position}"),
            header: header::text(&parts),
            unit,
            target,
            fit,
            unseen: false,
        }
    }

    pub fn set(&mut self, target: Target, fit: Fit) {
        (self.target, self.fit) = (target, fit);
    }

    pub fn ignore(&mut self) {
        self.set(Target::Ignored, Fit::Label);
    }

    /// Whether a word of its header means a concept.
    pub fn says(&self, concept: &str) -> bool {
        concepts::of(&self.header).0.contains(concept)
    }

    /// Whether a count of motors is that of one drive shaft, and not of the whole stand.
    pub fn counts_one_shaft(&self) -> bool {
        self.fit == Fit::Label || self.says("shaft") || self.says("roll")
    }

    /// The sizes of its one unit, or of its two. `None` where the field has no such unit.
    pub fn sizes(&self, field: &Field) -> Option<Vec<f64>> {
        let sizes: Option<Vec<_>> =
            self.unit.split(UNITS_APART).map(|unit| names::unit_size(field, unit)).collect();
        sizes.filter(|sizes| sizes.len() <= 2)
    }

    /// Whether its unit measures something else, as m/s does for a motor's speed.
    fn has_foreign_unit(&self) -> bool {
        let field = self.target.field().filter(|field| field.kind().is_some());
        field.is_some_and(|field| self.sizes(field).is_none())
            && self.unit.split(UNITS_APART).all(names::is_unit)
    }

    /// Whether every cell is of another sort than its field takes. `has_rival` is whether
    /// another column has the field's own label.
    fn has_foreign_cells(&self, lines: &[Line], has_rival: bool) -> bool {
        let cells = lines
            .iter()
            .filter(|line| line.lone_text().is_none() && !line.numbers_columns(3))
            .take(SAMPLED);
        let cells = cells.filter_map(|line| line.get(self.position));
        let mut cells = cells
            .filter(|cell| !cell.text().is_some_and(|text| names::means(text, "nothing")))
            .peekable();
        let is_loose = !self.fit.is_firm() || has_rival && self.fit != Fit::Label;
        let is_no_option = |cell: &Content, options: &[&'static str]| {
            names::option(&cell.shown(), options).is_none()
                && (is_loose || names::mentions(&cell.shown(), "otherType"))
        };
        let is_foreign =
            |cell: &Content| match (self.target, self.target.field().map(|field| &field.input)) {
                (Target::Product, _) => is_loose && names::product(cell).is_none(),
                (Target::Code, _) => {
                    is_loose && open_code(&cell.shown()).is_err() && !is_like_code(&cell.shown())
                }
                (_, Some(Input::Choice(options))) => is_no_option(cell, options),
                (_, Some(Input::Flag)) => is_loose && is_no_option(cell, &[YES, "no"]),
                (_, Some(Input::Number(range))) if self.fit != Fit::Label => {
                    measures_another(cell, range.kind, is_loose)
                }
                _ => false,
            };
        (cells.peek().is_some() || self.target == Target::Product && is_loose)
            && cells.all(is_foreign)
    }
}

fn is_like_code(text: &str) -> bool {
    ProductKind::all().any(|kind| (kind.product().list_columns().is_like_code)(text))
}

fn measures_another(cell: &Content, kind: Kind, is_loose: bool) -> bool {
    match cell {
        Content::Percent(_) => kind != Kind::Percent,
        Content::Text(text) | Content::Formatted(text) => match read(text, kind) {
            Err(ReadError::Unit(unit)) if names::is_unit(&unit) => true,
            Err(ReadError::NotANumber) => {
                is_loose && text.starts_with(char::is_alphabetic) && !text.contains(['=', '/'])
            }
            _ => false,
        },
        _ => false,
    }
}

fn gives(columns: &[Column], id: &str) -> bool {
    columns.iter().any(|column| column.target.id() == id)
}

/// Drops the guesses that the other columns do not bear out. `names_other_kind` is whether one
/// names a field that the usual product lacks.
fn weigh_guesses(columns: &mut [Column], names_other_kind: bool) {
    let is_power = |at: Option<usize>| {
        at.and_then(|at| columns.get(at)).is_some_and(|one| one.target.id() == "motorPowerKw")
    };
    let is_total = |one: &Column| one.target.id() == "motorPowerKw" && one.says("total");
    let is_baseless = |(at, column): (usize, &Column)| match (column.target.id(), column.fit) {
        // The power of all motors must not be multiplied again.
        ("motorCount", _) if columns.iter().any(is_total) => true,
        ("motorCount", Fit::Guess) => !is_power(at.checked_sub(1)) && !is_power(Some(at + 1)),
        ("motorBaseRpm", Fit::Guess) => names_other_kind && !gives(columns, "gearRatio"),
        _ => false,
    };
    let baseless: Vec<_> = columns.iter().enumerate().map(is_baseless).collect();
    columns.iter_mut().zip(baseless).filter(|pair| pair.1).for_each(|pair| pair.0.ignore());
}

/// Of the columns that name one field, only the surest stay. Several may, and must then agree.
fn keep_surest(columns: &mut [Column]) {
    let rank = |column: &Column| (column.has_foreign_unit(), column.fit.max(Fit::Name));
    let mut best = BTreeMap::new();
    for column in columns.iter() {
        let own = best.entry(column.target.id()).or_insert(rank(column));
        *own = rank(column).min(*own);
    }
    let mut has_name = false;
    for column in columns.iter_mut().rev().filter(|column| column.target.is_read()) {
        let is_name = column.target.id() == "name";
        // Of "No" and "Name", the later is the name.
        if rank(column) > best[column.target.id()] || is_name && !column.fit.is_firm() && has_name {
            column.ignore();
        } else {
            has_name |= is_name;
        }
    }
}

/// Ignores each column that only resembles a field, and finds names under an empty corner.
pub fn drop_false_matches(columns: &mut [Column], lines: &[Line], names_other_kind: bool) {
    let labelled = columns.iter().filter(|one| one.fit == Fit::Label && one.target.is_read());
    let labelled: Vec<_> = labelled.map(|one| one.target).collect();
    for column in columns.iter_mut().filter(|column| column.target.is_read()) {
        // Under the field's own label, a wrong unit is a slip to report.
        if column.has_foreign_unit() && column.fit != Fit::Label
            || column.has_foreign_cells(lines, labelled.contains(&column.target))
        {
            column.ignore();
        } else if column.target == Target::Product {
            column.fit = Fit::Name;
        }
    }
    keep_surest(columns);
    weigh_guesses(columns, names_other_kind);
    let (first, has_name) =
        (columns.iter().position(|column| column.target.is_read()), gives(columns, "name"));
    if let Some(corner) = first.and_then(|first| columns.get_mut(first.checked_sub(1)?))
        && concepts::of(&corner.header) == (concepts::Concepts::new(), true)
        && !has_name
    {
        corner.set(Target::of("name").unwrap_or(Target::Ignored), Fit::Name);
    }
}
