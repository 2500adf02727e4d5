//! Which kind of spindle a list, and each of its lines, is about.

use std::cmp::Reverse;

use super::columns::Column;
use super::names::{self, Fit};
use super::target::{Target, read_choices};
use crate::base::form::{Entries, Field};
use crate::formats::spreadsheet::grid::{Content, Line};
use crate::products::{PerKind, ProductKind, open_code};
use crate::sizing::PRODUCT;

/// The kind that a line states: in its own column, else by its code, else in its saved choices.
pub fn of_line(line: &Line, columns: &[Column]) -> Option<ProductKind> {
    let cells = |target| {
        columns.iter().filter(move |c| c.target == target).filter_map(|c| line.get(c.position))
    };
    let coded = |code: &Content| Some(ProductKind::of(&open_code(code.text()?).ok()?));
    let saved = |choices: &Content| {
        let mut entries = Entries::default();
        read_choices(choices.text()?, &mut entries)?;
        ProductKind::named(entries.get(PRODUCT))
    };
    (cells(Target::Product).find_map(names::product))
        .or_else(|| cells(Target::Code).find_map(coded))
        .or_else(|| cells(Target::Choices).find_map(saved))
}

/// The field of that kind's checks that a column gives.
fn checked(column: &Column, kind: ProductKind) -> Option<&'static Field> {
    let named = column.target.field()?;
    kind.sizer().form().iter().find(|field| field.name == named.name)
}

/// How many figures the headers name that only this kind has. `None` unless they outnumber those
/// that are typical of the usual kind, and no header names something that this kind lacks.
fn evidence(kind: ProductKind, readings: &PerKind<Vec<Column>>) -> Option<usize> {
    let (usual, typical) = (ProductKind::usual(), kind.product().list_columns().typical_of_usual);
    let (mut own, mut of_usual) = (0, 0);
    for (as_usual, as_kind) in readings[usual].iter().zip(&readings[kind]) {
        let is_checked_by_usual = checked(as_usual, usual).is_some();
        let Some(field) = checked(as_kind, kind) else {
            if is_checked_by_usual && as_usual.fit != Fit::Guess {
                return None;
            }
            continue;
        };
        // An item of the usual kind's enquiry form is no sign either way.
        let is_figure = field.kind().is_some() && field.key != as_usual.target.id();
        own += usize::from(!is_checked_by_usual && as_kind.fit.is_firm() && is_figure);
        of_usual += usize::from(typical.contains(&field.key));
    }
    (own > of_usual).then_some(own)
}

/// The kind of the lines that state none.
pub fn of_headers(readings: &PerKind<Vec<Column>>) -> ProductKind {
    let others = ProductKind::all().filter(|kind| !kind.is_usual());
    let likely = others.filter_map(|kind| Some((kind, evidence(kind, readings)?)));
    likely
        .min_by_key(|(_, figures)| Reverse(*figures))
        .map_or_else(ProductKind::usual, |(kind, _)| kind)
}
