//! One header for each column, from all the lines above its cells.

use super::meanings::{Fit, Heading};
use crate::features::stand_list::target::Target;
use crate::features::stand_list::units::{bare, is_unit};
use crate::features::stand_list::words::means;
use crate::formats::spreadsheet::grid::{Cell, Line};
use crate::products::ProductKind;

/// The group that reaches over an empty cell: the nearest to its left, if sub-headers join the two.
fn implied<'a>(header: &[Line<'a>], at: usize, position: usize) -> Option<&'a Cell> {
    let (line, below) = (&header[at], header.get(at + 1)?);
    let &(start, cell) =
        line.cells[..line.cells.partition_point(|cell| cell.0 < position)].last()?;
    let is_joined = position - start < 12 && (start..=position).all(|at| below.cell(at).is_some());
    // A group ends where one above it does.
    let starts_group = |above: &Line| {
        !above.gives_units()
            && (start + 1..=position).any(|at| {
                above.cell(at).is_some_and(|own| {
                    above.cell(start).is_none_or(|first| first.origin != own.origin)
                })
            })
    };
    let is_joined = is_joined && !header[..at].iter().any(starts_group);
    let is_merged = line.cell(start.wrapping_sub(1)).is_some_and(|left| left.origin == cell.origin)
        || below.cell(start).is_some_and(|under| under.origin == cell.origin);
    (is_joined && !is_merged && cell.content.text().is_some_and(|text| !is_unit(bare(text))))
        .then_some(cell)
}

/// What a column's header may mean. Every word of every line over it counts, and a merged cell once.
pub(crate) fn heading(header: &[Line], position: usize, kind: ProductKind) -> Heading {
    let over = |(at, line): (usize, &Line<'_>)| {
        let own = line.cell(position);
        let cell = own.or_else(|| implied(header, at, position))?;
        Some((cell.origin, cell.content.shown(), own.is_none()))
    };
    let mut parts: Vec<_> = header.iter().enumerate().filter_map(over).collect();
    parts.dedup_by_key(|(origin, ..)| *origin);
    parts.retain(|(_, text, _)| !means(text, "nothing") || means(text, "noUnit"));
    let texts: Vec<_> = parts.iter().map(|(_, text, _)| text.as_str()).collect();
    let mut heading = Heading::of(&texts.join("\n"), kind);
    // A group that only seems to reach over a column cannot show that the column is not needed.
    if heading.target() == Target::Ignored && parts.iter().any(|(.., is_implied)| *is_implied) {
        heading.doubt(Fit::Offer);
    }
    heading
}
