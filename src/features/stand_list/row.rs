//! One line's cells to a stand. A line with any fault is left out whole, so no stand lacks a figure unseen.

use super::cell::{self, Context, Entry, Fault};
use super::columns::Column;
use super::names;
use super::number::Scale;
use super::target::{Target, own, read_choices};
use super::unit_column::UnitColumn;
use crate::base::form::{Entries, Field, excerpt};
use crate::base::quantity::notation::has_own_unit;
use crate::base::text::Msg;
use crate::formats::spreadsheet::CodePage;
use crate::formats::spreadsheet::grid::{Cell, Line, Place};
use crate::products::{ProductKind, open_code};
use crate::sizing::PRODUCT;

pub struct Row {
    pub entries: Entries,
    /// The keys that the line's own cells gave, each with its cell.
    pub sources: Vec<(&'static str, Place)>,
    pub code: Option<String>,
}

impl Row {
    pub fn source(&self, key: &str) -> Option<Place> {
        self.sources.iter().find(|source| source.0 == key).map(|source| source.1)
    }

    pub fn gives(&self, field: &Field) -> bool {
        self.source(field.key).is_some() && own(ProductKind::of(&self.entries), field).is_some()
    }
}

/// A column that is read, with the sizes of its units if those are known.
pub struct Source<'a> {
    pub column: &'a Column,
    pub sizes: Option<Vec<f64>>,
    pub units: Option<UnitColumn>,
}

impl Source<'_> {
    /// The sizes of the units that the header and the line give. With two, a bare figure is asked about.
    fn sizes_in(&self, line: &Line) -> Option<Vec<f64>> {
        let Some(units) = self.units else { return self.sizes.clone() };
        let of_header = self.sizes.clone().filter(|_| !self.column.unit.is_empty());
        match (of_header, units.size(line)) {
            (Some(sizes), Some(own)) if !sizes.contains(&own) => Some(vec![sizes[0], own]),
            (_, Some(own)) => Some(vec![own]),
            (sizes, None) => sizes,
        }
    }
}

pub type Filled<'a> = (&'a Source<'a>, &'a Cell);

/// What is wrong with a line. A cell under an unknown unit adds no message of its own.
pub type Faults = Vec<(Place, Option<Fault>)>;

/// What holds for every cell of a line.
#[derive(Clone, Copy)]
pub struct Reader {
    pub kind: ProductKind,
    pub code_page: Option<CodePage>,
    pub mark: Option<char>,
    /// Whether the user has taken the line in, though it is struck out.
    pub taken: bool,
}

fn fault(cell: &Cell, cause: impl Into<Fault>) -> (Place, Option<Fault>) {
    (cell.origin, Some(cause.into()))
}

fn twice(label: Msg, first: &str, second: &str) -> Msg {
    Msg::new("sheet.twice")
        .with("label", label)
        .with("first", excerpt(first))
        .with("second", excerpt(second))
}

/// The design that a line's code and saved choices give.
fn design(cells: &[Filled], faults: &mut Faults) -> Row {
    let mut row = Row { entries: Entries::default(), sources: Vec::new(), code: None };
    for target in [Target::Choices, Target::Code] {
        for (_, cell) in cells.iter().filter(|filled| filled.0.column.target == target) {
            let text = cell.content.shown();
            let read = match &row.code {
                _ if target == Target::Choices => read_choices(&text, &mut row.entries)
                    .ok_or_else(|| Msg::new("sheet.badChoices").with("text", excerpt(&text))),
                Some(code) if *code != text => Err(twice(target.label(), code, &text)),
                _ => open_code(&text).map(|pinned| {
                    pinned.iter().for_each(|(key, text)| row.entries.set(key, text));
                    row.code = Some(text);
                }),
            };
            faults.extend(read.err().map(|cause| fault(cell, cause)));
        }
    }
    row
}

/// Makes the row one of its line's kind, unless a cell says otherwise.
fn set_kind(row: &mut Row, kind: ProductKind, cells: &[Filled], faults: &mut Faults) {
    for (source, cell) in cells {
        let said = match source.column.target {
            Target::Product => names::product(&cell.content),
            Target::Code => match open_code(&cell.content.shown()) {
                Ok(pinned) => Some(ProductKind::of(&pinned)),
                Err(_) => continue,
            },
            _ => continue,
        };
        if said != Some(kind) {
            let cause = if said.is_some() { "sheet.twoKinds" } else { "sheet.noKind" };
            faults.push(fault(cell, Msg::new(cause).with("text", excerpt(&cell.content.shown()))));
        }
    }
    if ProductKind::of(&row.entries) != kind {
        row.entries.set(PRODUCT, kind.name());
    }
}

/// Adds an entry to those so far. A field that is given again must agree, and the metric figure stays.
fn add<'a>(given: &mut Vec<(Entry, &'a Cell)>, entry: Entry, cell: &'a Cell) -> Result<(), Msg> {
    let Some(earlier) = given.iter_mut().find(|earlier| earlier.0.field == entry.field) else {
        given.push((entry, cell));
        return Ok(());
    };
    match earlier.0.figure.zip(entry.figure).and_then(|(first, second)| first.agreed(second)) {
        _ if earlier.0.text == entry.text => {}
        Some(agreed) if Some(agreed) == entry.figure => *earlier = (entry, cell),
        Some(_) => {}
        None => {
            return Err(twice(
                entry.field.label(),
                &earlier.1.content.shown(),
                &cell.content.shown(),
            ));
        }
    }
    Ok(())
}

/// Rolls "from 450 to 400" wear down, so under such headers the smaller is the minimum.
fn order_rolls(given: &mut [(Entry, &Cell)], cells: &[Filled]) {
    const ENDS: [&str; 2] = ["minRollDiameterMm", "maxRollDiameterMm"];
    let place = |key| given.iter().position(|one| one.0.field.key == key);
    let [Some(min), Some(max)] = ENDS.map(place) else { return };
    let is_start = |(Source { column, .. }, _): &(&Source, &Cell)| {
        column.target.id() == ENDS[0] && names::mentions(&column.header, "rangeStart")
    };
    let value = |at: usize| given[at].0.figure.map(|figure| figure.value);
    if value(min) > value(max) && cells.iter().any(is_start) {
        (given[min].0.field, given[max].0.field) = (given[max].0.field, given[min].0.field);
    }
}

impl Reader {
    fn entries<'a>(
        self,
        line: &Line,
        cells: &[Filled<'a>],
        faults: &mut Faults,
    ) -> Vec<(Entry, &'a Cell)> {
        let product = self.kind.sizer();
        let is_twin = |(source, cell): &Filled| {
            source.column.target.id() == "drive"
                && names::option(&cell.content.shown(), &["twin"]).is_some()
        };
        let (twin, mut given) = (cells.iter().any(is_twin), Vec::new());
        for &(source @ Source { column, .. }, cell) in cells {
            let Some(named) = column.target.field() else { continue };
            let Some(field) = own(self.kind, named) else {
                faults
                    .push(fault(cell, Msg::new("sheet.otherProduct").with("label", named.label())));
                continue;
            };
            let sizes = source.sizes_in(line);
            if sizes.is_none() && !has_own_unit(&cell.content.shown()) {
                let lacking = Msg::new("sheet.noUnit").with("label", field.label());
                faults.push((cell.origin, source.units.map(|_| lacking.into())));
                continue;
            }
            let scale = Scale { sizes: sizes.as_deref().unwrap_or(&[1.0]), mark: self.mark };
            let read =
                cell::entries(field, &cell.content, column, Context { product, scale, twin });
            let added = read.and_then(|all| {
                Ok(all.into_iter().try_for_each(|entry| add(&mut given, entry, cell))?)
            });
            faults.extend(added.err().map(|cause| fault(cell, cause)));
        }
        order_rolls(&mut given, cells);
        given
    }

    pub fn stand(self, line: &Line, mut cells: Vec<Filled>) -> Result<Row, Faults> {
        let mut faults = Faults::new();
        cells.retain(|(source, cell)| {
            let usable = cell::usable(cell, source.column, self.code_page, self.taken);
            usable.map_err(|cause| faults.push(fault(cell, cause))).is_ok()
        });
        let mut row = design(&cells, &mut faults);
        set_kind(&mut row, self.kind, &cells, &mut faults);
        for (entry, cell) in self.entries(line, &cells, &mut faults) {
            row.entries.set(entry.field.key, &entry.text);
            row.sources.push((entry.field.key, cell.origin));
        }
        for (field, problem) in self.kind.sizer().values(&row.entries).problems() {
            faults.extend(
                row.source(field.key).map(|place| (place, Some(problem.message.clone().into()))),
            );
        }
        faults.sort_by_key(|fault| fault.0);
        if faults.is_empty() { Ok(row) } else { Err(faults) }
    }
}
