//! Where a log has what.

#[derive(Clone, Debug)]
pub struct Layout {
    /// A space stands for any run of spaces.
    pub delimiter: u8,
    pub newline: u8,
    /// The lines before the first row of data.
    pub skipped_lines: usize,
    /// The cells in a row.
    pub width: usize,
    /// The decimals in a row's last cell, if they are always the same. A last line with fewer is cut off.
    pub last_decimals: Option<usize>,
    pub time: Time,
    pub signals: Signals,
    /// What a torque and a speed are multiplied by.
    pub scales: [f64; 2],
}

/// A column of numbers.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub place: usize,
    /// Its decimal mark, where that is known.
    pub mark: Option<u8>,
}

#[derive(Clone, Copy, Debug)]
pub enum Time {
    /// A number, whose unit is this many seconds.
    Number(Column, f64),
    /// A time of day. Its date is in the same cell, in another, or nowhere.
    Stamp { place: usize, date: Option<usize> },
}

#[derive(Clone, Debug)]
pub enum Signals {
    /// Each has a column.
    Columns { torque: Column, speed: Option<Column> },
    /// Each row names its signal. One whose validity is 0 has no value.
    Tags {
        name: usize,
        value: Column,
        validity: Option<usize>,
        torque: String,
        speed: Option<String>,
    },
}
