//! A file's sheets, with the user's corrections, and each merged value in every cell that it covers.

use std::collections::BTreeSet;

use super::settings::Settings;
use crate::base::prelude::*;
use crate::formats::spreadsheet::grid::{Budget, Content, Grid, Place};
use crate::formats::spreadsheet::{self, Opened};

/// `header_score` ranks the delimiters of plain text.
pub(crate) fn open(
    bytes: &[u8],
    encoding: Option<&str>,
    header_score: fn(&Grid) -> usize,
    settings: &Settings,
) -> Result<Opened, Msg> {
    let mut budget = Budget::default();
    let mut opened = spreadsheet::open(bytes, encoding, header_score, &mut budget)?;
    opened.grids.retain(|grid| !grid.cells.is_empty());
    for (sheet, grid) in opened.grids.iter_mut().enumerate() {
        correct(grid, settings.corrections(sheet), &mut budget)?;
        spread_merges(grid, &mut budget)?;
    }
    let is_empty = opened.grids.iter().all(|grid| grid.cells.is_empty());
    if is_empty { Err(Phrase::SHEET_EMPTY.msg()) } else { Ok(opened) }
}

/// Replaces cells by what the user typed over them. Blank text empties a cell.
fn correct<'a>(
    grid: &mut Grid,
    corrections: impl Iterator<Item = (Place, &'a str)>,
    budget: &mut Budget,
) -> Result<(), Msg> {
    for (place, text) in corrections {
        match Content::of_text(text) {
            Some(content) => grid.push(place, content, budget)?,
            None => _ = grid.cells.remove(&place),
        }
    }
    Ok(())
}

/// Only rows and columns that hold something of their own take a merged value. So a merge costs
/// no more than the filled part of the sheet, and a stand drawn two rows high stays one stand.
fn spread_merges(grid: &mut Grid, budget: &mut Budget) -> Result<(), Msg> {
    if grid.merges.is_empty() {
        return Ok(());
    }
    let (rows, columns): (BTreeSet<_>, BTreeSet<_>) = grid.cells.keys().copied().unzip();
    for area in grid.merges.clone() {
        let is_sound = area.first.0 <= area.last.0 && area.first.1 <= area.last.1;
        let Some(cell) = grid.cells.get(&area.first).filter(|_| is_sound).cloned() else {
            continue;
        };
        for &row in rows.range(area.first.0..=area.last.0) {
            for &column in columns.range(area.first.1..=area.last.1) {
                grid.put((row, column), cell.clone(), budget)?;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::spreadsheet::grid::Area;

    #[test]
    fn a_merge_reaches_only_the_filled_rows_and_columns() {
        let (mut grid, mut budget) = (Grid::sample("a,x\nb\n\nc"), Budget::default());
        grid.merges.push(Area { first: (0, 1), last: (1_048_575, 16_383) });
        spread_merges(&mut grid, &mut budget).unwrap();
        let merged = grid.cells.iter().filter(|(_, cell)| cell.origin == (0, 1));
        assert_eq!(merged.map(|(place, _)| *place).collect::<Vec<_>>(), [(0, 1), (1, 1), (3, 1)]);
    }

    #[test]
    fn a_correction_replaces_or_empties_a_cell() {
        let mut grid = Grid::sample("a,b");
        correct(&mut grid, [((0, 0), " c "), ((0, 1), "")].into_iter(), &mut Budget::default())
            .unwrap();
        assert_eq!(grid.cells.values().map(|cell| cell.content.shown()).collect::<Vec<_>>(), ["c"]);
    }
}
