//! Copied cells as rows of text, for pasting over other cells.

use super::grid::{Budget, Content, trimmed};
pub(crate) use super::html::is_page;
use super::{html, tabbed};
use crate::base::prelude::*;

/// Each row's cells, empty ones included.
pub(crate) type Block = Vec<Vec<String>>;

/// For a page or for plain text.
pub(crate) fn has_several_cells(text: &str) -> bool {
    if is_page(text) {
        html::count_tags(text, "<td") + html::count_tags(text, "<th") > 1
    } else {
        text.trim_end_matches(['\r', '\n']).contains(['\t', '\r', '\n'])
    }
}

pub(crate) fn of_text(text: &str) -> Block {
    let rows = tabbed::rows(text.trim_start_matches('\u{feff}'));
    rows.map(|cells| cells.iter().map(|cell| trimmed(cell).into()).collect()).collect()
}

/// The rows and columns that a page shows, with a merged value in each cell that it covers.
/// Struck-out text is refused.
pub(crate) fn of_page(text: &str) -> Result<Block, Msg> {
    let mut budget = Budget::default();
    let (mut grid, (height, width)) = html::tables(text, &mut budget)?;
    for area in std::mem::take(&mut grid.merges) {
        let Some(cell) = grid.cells.get(&area.first).cloned() else { continue };
        for row in (area.first.0..=area.last.0).take_while(|row| *row < height) {
            for column in area.first.1..=area.last.1 {
                grid.put((row, column), cell.clone(), &mut budget)?;
            }
        }
    }
    let mut block = Block::new();
    for row in (0..height).filter(|row| !grid.hidden_rows.contains(*row)) {
        let mut texts = Vec::new();
        for column in 0..width {
            budget.spend(0)?;
            match grid.cells.get(&(row, column)) {
                _ if grid.hidden_columns.contains(column) => {}
                Some(cell) if cell.struck || matches!(cell.content, Content::Revised { .. }) => {
                    let refusal = Phrase::SHEET_STRUCK_PASTE.with_row(block.len() + 1);
                    return Err(refusal.with_column(texts.len() + 1));
                }
                cell => texts.push(cell.map(|cell| cell.content.shown()).unwrap_or_default()),
            }
        }
        block.push(texts);
    }
    Ok(block)
}
