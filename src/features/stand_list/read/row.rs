//! One line's cells to a stand, with all that is wrong with them.

use super::cell;
use super::figures::{Figures, twice};
use super::filled::{Filled, kind_in};
use super::problem::{Fault, Problem};
use crate::base::form::Input;
use crate::base::prelude::*;
use crate::features::stand_list::mapping::{Basis, Rivals, TableMap};
use crate::features::stand_list::target::{Target, own, read_choices};
use crate::features::stand_list::words;
use crate::formats::spreadsheet::grid::{Line, Place};
use crate::products::{ProductKind, open_code};
use crate::sizing::DriveType;
use crate::sizing::fields::{DRIVE, PRODUCT};

#[derive(Default)]
pub(crate) struct Row {
    pub entries: Entries,
    /// The keys that the line's own cells gave, each with its cell.
    pub sources: Vec<(&'static str, Place)>,
    /// For each key that rival columns gave, the header of the most demanding.
    pub governing: Vec<(&'static str, String)>,
    pub code: Option<String>,
}

/// The option that a cell names. `None` where the mapping leaves the field empty.
fn option(field: &Field, filled: Filled) -> Result<Option<String>, Msg> {
    let text = filled.cell.content.shown();
    if let Some(mapped) = filled.column.options.get(&text) {
        return Ok(Some(mapped.clone()).filter(|option| !option.is_empty()));
    }
    words::option(field, &text).map(|option| Some(option.into())).ok_or_else(|| {
        let labels: Vec<_> = words::options(field).into_iter().map(|option| option.1).collect();
        field.problem(Phrase::PROBLEM_CHOICE).with_text(excerpt(&text)).with_options(labels)
    })
}

impl Row {
    pub(crate) fn source(&self, key: &str) -> Option<Place> {
        self.sources.iter().find(|source| source.0 == key).map(|source| source.1)
    }

    pub(crate) fn gives(&self, field: &Field) -> bool {
        self.source(field.key).is_some() && own(ProductKind::of(&self.entries), field).is_some()
    }

    fn set(&mut self, field: &'static Field, text: &str, from: Filled) {
        self.entries.set(field, text);
        self.sources.push((field.key, from.cell.origin));
    }

    /// Reads a cell that holds no figure.
    fn read_words(&mut self, filled: Filled, kind: ProductKind) -> Result<(), Msg> {
        let (target, text) = (filled.target, filled.cell.content.shown());
        let about = |phrase: Phrase| phrase.with_text(excerpt(&text));
        if target != Target::Choices && kind_in(target, &text).is_some_and(|said| said != kind) {
            return Err(about(Phrase::SHEET_TWO_KINDS));
        }
        match target {
            Target::Product => {
                words::product(&text).map(drop).ok_or(about(Phrase::SHEET_NO_KIND))?;
            }
            Target::Choices => {
                read_choices(&text, &mut self.entries).ok_or(about(Phrase::SHEET_BAD_CHOICES))?;
            }
            Target::Code => {
                if let Some(code) = self.code.as_ref().filter(|code| **code != text) {
                    return Err(twice(target.label(), code, &text));
                }
                open_code(&text)?.iter().for_each(|(key, text)| self.entries.set_by_key(key, text));
                self.code = Some(text);
            }
            Target::Field(field) => {
                let is_text = field.input == Input::Text;
                let Some(text) = (if is_text { Some(text) } else { option(field, filled)? }) else {
                    return Ok(());
                };
                let earlier = self.entries.get(field);
                if self.source(field.key).is_some() && earlier != text {
                    return Err(twice(field.label(), earlier, &text));
                }
                self.set(field, &text, filled);
            }
            Target::Result | Target::Ignored => {}
        }
        Ok(())
    }
}

/// Saved choices come first, since any other cell overrules them, and last the figures that need others.
fn turn(filled: &Filled) -> u8 {
    match (filled.target, filled.column.basis) {
        (Target::Choices, _) => 0,
        (Target::Code, _) => 1,
        (target, _) if target.kind().is_none() => 2,
        (_, Basis::AllMotors | Basis::Motor | Basis::RatedTorque) => 4,
        _ => 3,
    }
}

/// The stand, as far as its cells can be read. One with any problem must be left out whole.
pub(crate) fn read<'a>(
    map: &TableMap,
    line: &Line<'a>,
    kind: ProductKind,
    mut cells: Vec<Filled<'a>>,
) -> (Row, Vec<Problem>) {
    let (mut row, mut problems) = (Row::default(), Vec::new());
    let mark = map.decimal_mark;
    let mut figures = Figures { kind, mark, is_twin: false, found: Vec::new(), lowest_ratio: None };
    cells.sort_by_key(turn);
    for filled in cells {
        let mut read = || -> Result<(), Fault> {
            cell::usable(filled.cell, filled.target, map.take.contains(&line.at))?;
            let foreign = || Phrase::SHEET_OTHER_PRODUCT.with_label(filled.target.label());
            let field = filled.target.field().map(|named| own(kind, named).ok_or_else(foreign));
            match field.transpose()? {
                Some(field) if field.kind().is_some() => {
                    figures.is_twin = row.entries.get(DRIVE) == DriveType::Twin.name();
                    figures.read(field, filled, line)
                }
                field => {
                    let target = field.map_or(filled.target, Target::Field);
                    Ok(row.read_words(Filled { target, ..filled }, kind)?)
                }
            }
        };
        problems.extend(read().err().map(|fault| Problem::at(filled.cell.origin, fault)));
    }
    for figure in figures.finish() {
        row.set(figure.field, &unambiguous(figure.written.value), figure.from);
        if figure.from.column.rivals == Rivals::MostDemanding {
            row.governing.push((figure.field.key, figure.from.column.header().into()));
        }
    }
    if ProductKind::of(&row.entries) != kind {
        row.entries.set(PRODUCT, kind.name());
    }
    for (field, problem) in kind.sizer().values(&row.entries).problems() {
        problems.extend(row.source(field.key).map(|at| Problem::at(at, problem.message.clone())));
    }
    problems.sort_by_key(|problem| problem.place);
    (row, problems)
}
