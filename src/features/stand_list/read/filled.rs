//! The cells of a line that a mapping reads, and the kind of spindle that they name.

use crate::base::form::Input;
use crate::base::prelude::*;
use crate::features::stand_list::mapping::{ColumnMap, TableMap};
use crate::features::stand_list::table::says_something;
use crate::features::stand_list::target::{Target, read_choices};
use crate::features::stand_list::words;
use crate::formats::spreadsheet::grid::{Cell, Line};
use crate::products::{ProductKind, open_code};
use crate::sizing::fields::{NAME, PRODUCT};

#[derive(Clone, Copy)]
pub(crate) struct Filled<'a> {
    pub column: &'a ColumnMap,
    /// What the column holds for this line's kind of spindle.
    pub target: Target,
    pub cell: &'a Cell,
}

/// The kind that a cell names, under a column of kinds, codes or saved choices.
pub(crate) fn kind_in(target: Target, text: &str) -> Option<ProductKind> {
    match target {
        Target::Product => words::product(text),
        Target::Code => Some(ProductKind::of(&open_code(text).ok()?)),
        Target::Choices => {
            let mut entries = Entries::default();
            read_choices(text, &mut entries)?;
            ProductKind::named(entries.get(PRODUCT))
        }
        _ => None,
    }
}

/// The kind that a line states: in its own column, else by its code, else in its saved choices.
pub(crate) fn kind_of(map: &TableMap, line: &Line) -> ProductKind {
    let stated = [Target::Product, Target::Code, Target::Choices].into_iter().find_map(|target| {
        let mut columns = map.columns.iter().filter(|column| column.field == target);
        columns.find_map(|column| kind_in(target, line.get(column.at)?.text()?))
    });
    stated.unwrap_or_else(|| map.kind())
}

pub(crate) fn filled<'a>(map: &'a TableMap, line: &Line<'a>, kind: ProductKind) -> Vec<Filled<'a>> {
    let of_cell = |&(position, cell): &(usize, &'a Cell)| {
        let column = map.at(position)?;
        let target = column.target(kind);
        let is_free_text = target.field().is_some_and(|field| field.input == Input::Text);
        (target.is_read() && (is_free_text || says_something(cell))).then_some(Filled {
            column,
            target,
            cell,
        })
    };
    line.cells.iter().filter_map(of_cell).collect()
}

pub(crate) fn name<'a>(cells: &[Filled<'a>]) -> Option<Filled<'a>> {
    cells.iter().copied().find(|filled| filled.target == Target::Field(NAME))
}
