//! The stands as a grid, and the edits that reach many of its cells at once.

use std::sync::Arc;

use crate::base::case;
use crate::base::form::{Field, Input, NO, YES};
use crate::base::text::{Locale, Msg, Phrase, Slot};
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
                    return Err(Phrase::GRID_NO_PLACE
                        .with(Slot::ROW, row + 1)
                        .with(Slot::COLUMN, column + 1));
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::form::Entries;
    use crate::formats::spreadsheet::block;

    /// Two gear spindles, and a universal shaft between them.
    fn mill() -> Project {
        let mut project = Project::new();
        for product in ["", "universal", ""] {
            project.add([("product", product), ("serviceFactor", "3")].into_iter().collect());
        }
        project
    }

    fn texts<'a>(project: &'a Project, key: &str) -> Vec<&'a str> {
        project.stands.iter().map(|stand| stand.fields.get_by_key(key)).collect()
    }

    fn named(names: &[&str]) -> Vec<&'static Field> {
        let all = settable(&kinds(&mill().stands));
        names.iter().map(|name| *all.iter().find(|field| field.name == *name).unwrap()).collect()
    }

    #[test]
    fn setting_k1_leaves_a_universal_shaft_s_sf_alone() {
        let mut project = mill();
        set(&mut project, named(&["serviceFactor"])[0], "2", &|_, _| true);
        assert_eq!(texts(&project, "serviceFactor"), ["2", "3", "2"]);
    }

    #[test]
    fn a_block_takes_options_by_name_and_figures_in_the_reader_s_units() {
        let (mut project, locale) = (mill(), Locale::of("de").with_us_units(true));
        let block = format!(
            "{}\t10\r\n\t\r\nlukewarm\t250 mm\r\n",
            locale.text(Phrase::FIELD_MILL_TYPE_ONE_WAY_HOT).to_uppercase()
        );
        paste(&mut project, 0, &named(&["millType", "dbseMm"]), &block::of_text(&block), &locale)
            .unwrap();
        assert_eq!(texts(&project, "millType"), ["oneWayHot", "", "lukewarm"]);
        assert_eq!(texts(&project, "dbseMm"), ["10\u{a0}in", "", "250 mm"]);
    }

    #[test]
    fn two_lines_of_a_cell_stay_in_their_stand_and_make_no_figure() {
        let (mut project, columns) = (mill(), named(&["dbseMm"]));
        let block = block::of_text("\"2\n300\"\n");
        paste(&mut project, 0, &columns, &block, &Locale::complete()).unwrap();
        assert_eq!(texts(&project, "dbseMm"), ["2; 300", "", ""]);
        assert!(columns[0].read("2; 300").unwrap().is_err());
    }

    #[test]
    fn a_block_that_does_not_fit_changes_nothing_and_names_its_cell() {
        for (first_row, block, cell) in [
            (2, "1\n2", "row 2, column 1"),
            (0, "1\t2", "row 1, column 2"),
            (0, "1\n2", "row 2, column 1"),
        ] {
            let (mut project, locale) = (mill(), Locale::complete());
            let cause = paste(
                &mut project,
                first_row,
                &named(&["dbseMm"]),
                &block::of_text(block),
                &locale,
            )
            .unwrap_err();
            assert!(locale.say(&cause).contains(cell), "{}", locale.say(&cause));
            assert_eq!(project, mill());
        }
    }

    #[test]
    fn each_lack_is_asked_once_of_the_stands_that_have_it() {
        let lines: Vec<_> = mill().stands.iter().map(|stand| (stand.id, stand.line())).collect();
        let all = lacks(lines.iter().map(|(id, line)| (*id, line)));
        let of = |key| {
            all.iter()
                .filter(|lack| lack.field.key == key)
                .map(|lack| lack.stands.clone())
                .collect::<Vec<_>>()
        };
        assert_eq!(
            (of("dbseMm"), of("powerKw"), of("serviceFactor")),
            (vec![vec![1, 3]], vec![vec![2]], vec![])
        );
    }
}
