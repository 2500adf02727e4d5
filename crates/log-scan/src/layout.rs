//! Where a log has what.

use serde::{Deserialize, Serialize};

use crate::number::{Mark, number, shown_mark, split_unit};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    /// A space stands for any run of spaces.
    pub delimiter: u8,
    pub newline: u8,
    /// The lines before the first row of data.
    pub skipped_lines: usize,
    /// The cells in a row: usually, and at most.
    pub widths: [usize; 2],
    /// The decimals in a row's last cell, if they are always the same. A last line with fewer is cut off.
    pub last_decimals: Option<usize>,
    pub time: Time,
    pub pace: Pace,
    pub torque: Column,
    pub speed: Option<Column>,
    /// Whether the speed shares the torque's clock. If not, only its highest value is read.
    pub is_speed_timed: bool,
    /// The column that names each row's series, and the one that says whether its value is valid.
    pub series: Option<usize>,
    pub validity: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pace {
    pub is_newest_first: bool,
    /// Whether a row is written only when the value changes, so that a pause is no gap.
    pub is_on_change: bool,
}

/// A column of numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub place: usize,
    /// The series whose rows count, where a column names one.
    pub series: Option<String>,
    /// Its decimal mark. Without one, `1,234` cannot be read.
    pub mark: Option<u8>,
    /// What a bare number is multiplied by.
    pub size: f64,
    /// The same for each unit that may stand after a number, or in the column `unit_place`.
    pub units: Vec<(String, f64)>,
    pub unit_place: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Time {
    Number(Column),
    /// A time of day. Its date is in the same cell, in another, or nowhere.
    Stamp {
        place: usize,
        date: Option<usize>,
    },
    /// The rows are this many seconds apart.
    Step(f64),
}

impl Column {
    /// The value in a row, whose cells `cell` gives.
    pub(crate) fn read<'a>(&self, cell: impl Fn(usize) -> &'a [u8]) -> Option<f64> {
        let (figure, unit) = match self.unit_place {
            Some(place) => (cell(self.place), cell(place)),
            None if self.units.is_empty() => (cell(self.place), &[][..]),
            None => split_unit(cell(self.place)),
        };
        if self.mark.is_none() && matches!(shown_mark(figure), Some(Mark::Either(_))) {
            return None;
        }
        let size = match unit {
            [] => self.size,
            unit => self.units.iter().find(|known| known.0.as_bytes() == unit)?.1,
        };
        Some(number(figure, self.mark)? * size)
    }
}
