//! Which kind of spindle a list, and each of its lines, is about. A kind is a place in `PRODUCTS`.

use super::columns::Column;
use super::grid::{Content, Line};
use super::names::{self, Fit};
use super::target::{Target, read_choices};
use crate::form::{Entries, Field};
use crate::product::{PRODUCT, PRODUCTS, open_code, product_of};

pub const GEAR: usize = 0;
pub const UNIVERSAL: usize = 1;
pub const KINDS: [usize; 2] = [GEAR, UNIVERSAL];

pub fn of_entries(entries: &Entries) -> usize {
    of_name(product_of(entries).name()).unwrap_or(GEAR)
}

pub fn of_name(name: &str) -> Option<usize> {
    PRODUCTS.iter().position(|product| product.name() == name)
}

pub fn of_cell(content: &Content) -> Option<usize> {
    of_name(names::option(content.text()?, &KINDS.map(|kind| PRODUCTS[kind].name()))?)
}

/// The kind that a line states: in its own column, else by its code, else in its saved choices.
pub fn of_line(line: &Line, columns: &[Column]) -> Option<usize> {
    let cells = |target| {
        columns.iter().filter(move |c| c.target == target).filter_map(|c| line.get(c.position))
    };
    let coded = |code: &Content| Some(of_entries(&open_code(code.text()?).ok()?));
    let saved = |choices: &Content| {
        let mut entries = Entries::default();
        read_choices(choices.text()?, &mut entries)?;
        of_name(entries.get(PRODUCT))
    };
    (cells(Target::Product).find_map(of_cell))
        .or_else(|| cells(Target::Code).find_map(coded))
        .or_else(|| cells(Target::Choices).find_map(saved))
}

/// The field of that kind's checks that a column gives.
fn checked(column: &Column, kind: usize) -> Option<&'static Field> {
    let named = column.target.field()?;
    PRODUCTS[kind].form().iter().find(|field| field.name == named.name)
}

/// A duty takes these too, but they describe a mill, and so speak for gear spindles.
const OF_A_MILL: [&str; 5] =
    ["motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio", "minRollDiameterMm"];

/// The kind of the lines that state none. Universal shafts need more figures that only a duty has
/// than figures of a mill, and nothing that only a gear spindle's stand has.
pub fn of_headers([gear, duty]: &[Vec<Column>; 2]) -> usize {
    let pairs =
        || gear.iter().zip(duty).map(|(g, d)| (checked(g, GEAR), checked(d, UNIVERSAL), g, d));
    let of_duty = pairs().filter(|(gear, duty, as_gear, as_duty)| {
        // An item of the gear spindle's enquiry form is no sign either way.
        let is_figure =
            duty.is_some_and(|field| field.kind().is_some() && field.key != as_gear.target.id());
        gear.is_none() && as_duty.fit.is_firm() && is_figure
    });
    let of_mill = pairs().filter(|pair| pair.1.is_some_and(|field| OF_A_MILL.contains(&field.key)));
    let only_gear = pairs().any(|(gear, duty, as_gear, _)| {
        gear.is_some() && duty.is_none() && as_gear.fit != Fit::Guess
    });
    if of_duty.count() > of_mill.count() && !only_gear { UNIVERSAL } else { GEAR }
}
