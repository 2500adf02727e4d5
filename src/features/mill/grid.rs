//! The stands as a grid, and the edits that reach many of its cells at once.

use std::sync::Arc;

use crate::base::case;
use crate::base::form::Input;
use crate::base::prelude::*;
use crate::formats::spreadsheet::block::Block;
use crate::products::ProductKind;
use crate::project::{Project, Stand};
use crate::sizing::Line;
use crate::sizing::fields::NAME;
use crate::sizing::service::SPINDLES;

/// The products of a project's stands.
pub(crate) fn kinds(stands: &[Arc<Stand>]) -> Vec<ProductKind> {
    ProductKind::all()
        .filter(|kind| stands.iter().any(|one| ProductKind::of(&one.fields) == *kind))
        .collect()
}

/// The fields of these products that `wanted` lets through, each once, and the count.
fn fields(
    kinds: &[ProductKind],
    wanted: impl Fn(ProductKind, &Field) -> bool,
) -> Vec<&'static Field> {
    let mut all: Vec<&Field> = Vec::new();
    for &kind in kinds {
        for field in
            kind.sizer().form().iter().filter(|field| field.key != NAME.key && wanted(kind, field))
        {
            if all.iter().all(|other| other.name != field.name) {
                all.push(field);
            }
        }
    }
    all.push(SPINDLES);
    all
}

/// The essential fields of these products.
pub(crate) fn columns(kinds: &[ProductKind]) -> Vec<&'static Field> {
    fields(kinds, |kind, field| kind.product().list_columns().essential.contains(&field))
}

/// Every field that a step of these products has.
pub(crate) fn settable(kinds: &[ProductKind]) -> Vec<&'static Field> {
    fields(kinds, |kind, field| kind.sizer().steps().iter().any(|step| step.holds(field)))
}

/// Whether a stand's product has a field. Two products may share a key, but never a name.
pub(crate) fn has(stand: &Stand, field: &Field) -> bool {
    field == SPINDLES
        || ProductKind::of(&stand.fields).sizer().form().iter().any(|own| own.name == field.name)
}

/// Gives the stands that `wanted` lets through, by their places, one text.
pub(crate) fn set(
    project: &mut Project,
    field: &Field,
    text: &str,
    wanted: &dyn Fn(usize, &Stand) -> bool,
) {
    let stands = project.stands.iter_mut().enumerate();
    for (_, stand) in stands.filter(|(place, stand)| wanted(*place, stand) && has(stand, field)) {
        // A stand that stays the same is not sized again.
        if stand.fields.get(field) != text {
            Arc::make_mut(stand).fields.set(field, text);
        }
    }
}

/// What to store for a spreadsheet's cell. An option is known by its name or its id; any other
/// text is kept, and shows as a problem.
fn stored(field: &Field, cell: &str, locale: &Locale) -> String {
    let options: &[&str] = match field.input {
        Input::Choice(options) => options,
        Input::Flag => &[YES, NO],
        // A text box would drop a line break, and so join two figures into one.
        Input::Number(_) | Input::Text => {
            return locale
                .stored(field, &cell.replace("\r\n", "\n").replace(['\n', '\r', '\t'], "; "));
        }
    };
    let letters = |text: &str| {
        text.chars()
            .map(case::lower)
            .filter(|c| !c.is_whitespace() && *c != '-')
            .collect::<String>()
    };
    let name = |option: &str| {
        field.read(option).and_then(Result::ok).map(|value| locale.say(&field.show(&value)))
    };
    let is_named = |option: &&&str| {
        [Some((**option).into()), name(option)]
            .iter()
            .flatten()
            .any(|own| letters(own) == letters(cell))
    };
    options.iter().find(is_named).map_or(cell, |option| option).into()
}

/// Pastes a spreadsheet's cells from the stand at `first_row` on, into `columns`. If any filled
/// cell has no place, nothing changes.
pub(crate) fn paste(
    project: &mut Project,
    first_row: usize,
    columns: &[&'static Field],
    block: &Block,
    locale: &Locale,
) -> Result<(), Msg> {
    let mut cells = Vec::new();
    for (row, line) in block.iter().enumerate() {
        for (column, cell) in line.iter().enumerate() {
            let place = project.stands.get(first_row + row).zip(columns.get(column));
            match place.filter(|(stand, field)| has(stand, field)) {
                Some((_, field)) => {
                    cells.push((first_row + row, field.key, stored(field, cell, locale)));
                }
                None if cell.is_empty() => {}
                None => {
                    return Err(Phrase::GRID_NO_PLACE.with_row(row + 1).with_column(column + 1));
                }
            }
        }
    }
    for (row, key, text) in cells {
        Arc::make_mut(&mut project.stands[row]).fields.set_by_key(key, &text);
    }
    Ok(())
}

/// A field that some stands still need.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lack {
    pub field: &'static Field,
    /// The stands' ids.
    pub stands: Vec<u32>,
}

/// What the mill lacks, each field once, in the order in which stands ask for them.
pub(crate) fn lacks<'a>(stands: impl Iterator<Item = (u32, &'a Line)>) -> Vec<Lack> {
    let mut all: Vec<Lack> = Vec::new();
    for (id, line) in stands {
        for &field in &line.lacks {
            match all.iter_mut().find(|lack| lack.field.name == field.name) {
                Some(lack) => lack.stands.push(id),
                None => all.push(Lack { field, stands: vec![id] }),
            }
        }
    }
    all
}
