//! What the sheets of an XLSX, XLSB or XLS workbook share, and how a stored value is shown with it.

use std::collections::BTreeMap;

use super::grid::{Budget, Cell, Content, Grid, MOST_CELLS, Place, too_many_cells};
use super::looks::{Font, Run, of_runs};
use super::number_format::NumberFormat;
use super::refusals::damaged;
use crate::base::prelude::*;

/// What a cell stores.
pub(crate) enum Stored {
    Number(f64),
    Text(Vec<Run>),
    /// The index of a shared string.
    Shared(usize),
    /// What no number format changes.
    Plain(Content),
}

impl Stored {
    /// Text in the cell's own font.
    pub(crate) fn text(text: String) -> Self {
        Self::Text(vec![Run { text, font: None }])
    }
}

pub(crate) struct Workbook {
    pub fonts: Vec<Font>,
    /// By id.
    pub formats: BTreeMap<usize, NumberFormat>,
    /// For each style of a cell: its font's index and its format's id.
    pub styles: Vec<(usize, usize)>,
    strings: Vec<Vec<Run>>,
}

impl Workbook {
    /// It starts with the built-in formats that change what a number means.
    pub(crate) fn new() -> Self {
        let dates = [14..=22, 27..=36, 45..=47, 50..=58].into_iter().flatten().map(|id| (id, "d"));
        let codes = dates.chain([(9, "0%"), (10, "0%"), (12, "# ?/?"), (13, "# ?/?")]);
        let formats = codes.map(|(id, code)| (id, NumberFormat::new(code))).collect();
        Self { fonts: Vec::new(), formats, styles: Vec::new(), strings: Vec::new() }
    }

    pub(crate) fn font(&self, index: usize) -> Font {
        self.fonts.get(index).copied().unwrap_or_default()
    }

    /// Adds the next shared string.
    pub(crate) fn share(&mut self, runs: Vec<Run>) -> Result<(), Msg> {
        self.strings.push(runs);
        if self.strings.len() > MOST_CELLS { Err(too_many_cells()) } else { Ok(()) }
    }

    /// Puts a value into a sheet, as its style shows it.
    pub(crate) fn show(
        &self,
        stored: Stored,
        (origin, style): (Place, usize),
        grid: &mut Grid,
        budget: &mut Budget,
    ) -> Result<(), Msg> {
        let style = self.styles.get(style);
        let font = style.map(|style| self.font(style.0)).unwrap_or_default();
        let format = style.and_then(|style| self.formats.get(&style.1));
        let plain = |content| Some(Cell { content, struck: font.struck, origin });
        let mut text = |runs: &[Run]| {
            // Many cells may share one long string of which little shows.
            budget.spend_text(runs.iter().map(|run| run.text.len() + 1).sum())?;
            let mut cell = of_runs(runs, font, origin);
            if let (Some(Cell { content: Content::Text(text), .. }), Some(format)) =
                (&mut cell, format)
            {
                *text = format.show_text(text);
            }
            Ok::<_, Msg>(cell)
        };
        let cell = match stored {
            Stored::Number(number) if !number.is_finite() => plain(Content::Error("#NUM!".into())),
            Stored::Number(number) => {
                plain(format.map_or(Content::Number(number), |format| format.show(number)))
            }
            Stored::Text(runs) => text(&runs)?,
            Stored::Shared(index) => text(self.strings.get(index).ok_or_else(|| damaged(()))?)?,
            Stored::Plain(content) => plain(content),
        };
        cell.map_or(Ok(()), |cell| grid.put(origin, cell, budget))
    }
}
