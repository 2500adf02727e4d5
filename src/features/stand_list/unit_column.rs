//! A column that gives each stand's own unit for the figure before it.

use super::columns::Column;
use super::layout::Layout;
use super::names::{bare_unit, means};
use super::target::Target;
use crate::base::quantity::Kind;
use crate::formats::spreadsheet::grid::Line;

#[derive(Clone, Copy)]
pub struct UnitColumn {
    position: usize,
    kind: Kind,
}

fn could_be(column: &Column) -> bool {
    column.target == Target::Ignored
        && (column.header.is_empty() || means(&column.header, "unitColumn"))
}

impl UnitColumn {
    /// The one after a column of figures: headed "Unit" or not at all, with a unit that fits them.
    pub fn after(figures: &Column, layout: &Layout) -> Option<Self> {
        let own = Self { position: figures.position + 1, kind: figures.target.field()?.kind()? };
        let next = layout.columns.iter().find(|next| next.position == own.position)?;
        let has_unit = || layout.table.lines.iter().any(|line| own.size(line).is_some());
        (could_be(next) && has_unit()).then_some(own)
    }

    pub fn is(column: &Column, layout: &Layout) -> bool {
        let mut before = layout.columns.iter().filter(|one| one.position + 1 == column.position);
        could_be(column) && before.any(|figures| Self::after(figures, layout).is_some())
    }

    /// The size of a line's unit. A mark such as `"` may mean "as above", and so is none.
    pub fn size(self, line: &Line) -> Option<f64> {
        let unit = bare_unit(line.get(self.position)?.text()?);
        let is_named = unit.contains(|c: char| c.is_alphabetic() && c != 'x' || c == '°');
        self.kind.unit_size(unit).filter(|_| is_named)
    }
}
