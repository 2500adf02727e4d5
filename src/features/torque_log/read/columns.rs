//! A log's signals: its columns or, where a column names each row's series, those series.

use std::collections::BTreeSet;

use log_scan::{Column, Mark, Stamps, is_missing, number, shown_mark};

use super::names::{
    LONGEST_NAME, Meaning, Words, is_unit, speed_size, split_name, time_size, torque_size,
};
use super::table::{Sort, Table, figure_and_unit, unit_in_row};
use crate::formats::spreadsheet::grid::letters;

const MOST_SERIES: usize = 200;
/// The rows of a signal from which its notation and its clock are learnt.
const SAMPLE_ROWS: usize = 4000;
/// Parts of a name that may state a factor.
const FACTORS: [&str; 11] =
    ["x10", "*10", "×10", "/10", "10x", "10^", "1e3", "0.1", "0,1", "0.0", "100"];

#[derive(Clone)]
pub(crate) struct Signal {
    pub name: String,
    pub unit: String,
    /// What stands over it, without the unit.
    pub label: String,
    pub words: Words,
    pub sort: Sort,
    pub place: usize,
    pub series: Option<String>,
    unit_place: Option<usize>,
}

pub(crate) struct Columns<'a> {
    pub table: Table<'a>,
    pub all: Vec<Signal>,
    /// The series, or else the columns.
    pub signals: Vec<Signal>,
    pub series: Option<usize>,
}

impl Signal {
    pub(crate) fn is_time(&self) -> bool {
        let is_named = self.words.has(Meaning::Time) && torque_size(&self.unit).is_none();
        self.sort == Sort::Stamp
            || self.sort == Sort::Number && (is_named || time_size(&self.unit).is_some())
    }

    pub(crate) fn is_torque(&self) -> bool {
        let is_other = time_size(&self.unit).or(speed_size(&self.unit)).is_some();
        matches!(self.sort, Sort::Number | Sort::Missing)
            && (torque_size(&self.unit).is_some() || self.words.has(Meaning::Torque) && !is_other)
    }

    pub(crate) fn is_speed(&self) -> bool {
        let is_named = self.words.has(Meaning::Speed)
            && self.words.has_only(&[Meaning::Speed, Meaning::Plain, Meaning::Value]);
        let is_bare = self.unit.is_empty() && (is_named || self.label.trim() == "n");
        self.sort == Sort::Number
            && !self.is_torque()
            && (is_bare || speed_size(&self.unit).is_some())
    }

    /// Whether all that stands over it is known to mean a measured torque.
    pub(crate) fn is_plain_torque(&self) -> bool {
        let known =
            [Meaning::Torque, Meaning::Plain, Meaning::Value, Meaning::Maximum, Meaning::Series];
        let label = self.label.to_lowercase().replace(' ', "");
        self.name.chars().count() < LONGEST_NAME
            && self.words.has_only(&known)
            && !FACTORS.iter().any(|factor| label.contains(factor))
    }
}

/// The columns as the header describes them.
fn described(table: &Table) -> Vec<Signal> {
    let mut taken = BTreeSet::new();
    let beside = [
        table.names.and_then(|at| at.checked_sub(1)),
        table.names.max(table.units).map(|at| at + 1),
    ];
    let describe = |(place, &sort): (usize, &Sort)| {
        let own = [table.names, table.channels].map(|line| table.header_cell(line, place));
        let own = own.into_iter().find(|name| !name.is_empty()).unwrap_or_default();
        let name = match own {
            "" => letters(place),
            own if taken.insert(own) => own.into(),
            own => format!("{own} {}", letters(place)),
        };
        let ((mut label, in_name), in_row) =
            (split_name(own), unit_in_row(table.header_cell(table.units, place)));
        // A line next to the names may say that the column is a set point, a mean or a maximum.
        for cell in beside.map(|line| table.header_cell(line, place)) {
            let kinds = [Meaning::SetPoint, Meaning::Smoothed, Meaning::Maximum];
            let words = Words::of(cell);
            if words.has_only(&kinds) && kinds.iter().any(|kind| words.has(*kind)) {
                label.extend([" ", cell]);
            }
        }
        let is_same = [torque_size, time_size, speed_size]
            .iter()
            .any(|size| size(in_row).is_some() && size(in_row) == size(&in_name));
        let unit = match (in_name.as_str(), in_row) {
            _ if is_missing(in_row.as_bytes()) || Words::of(in_row).has(Meaning::Unit) => in_name,
            (own, _) if own.is_empty() || own == in_row || is_same => in_row.into(),
            _ => format!("{in_name} / {in_row}"),
        };
        Signal {
            name,
            unit,
            words: Words::of(&label),
            label,
            sort,
            place,
            series: None,
            unit_place: None,
        }
    };
    table.sorts.iter().enumerate().map(describe).collect()
}

impl<'a> Columns<'a> {
    pub(crate) fn of(table: Table<'a>) -> Self {
        let mut columns = Self { all: described(&table), table, signals: Vec::new(), series: None };
        columns.all =
            columns.all.iter().map(|column| columns.with_unit_of_cells(column.clone())).collect();
        columns.series = columns.series_column();
        columns.signals =
            columns.series.map_or_else(|| columns.all.clone(), |place| columns.series_in(place));
        columns
    }

    /// A signal's rows in the head.
    pub(crate) fn rows(&self, signal: &Signal) -> impl Iterator<Item = &Vec<&'a str>> {
        let own = self.series.zip(signal.series.clone());
        self.table.rows.iter().filter(move |row| {
            own.as_ref().is_none_or(|(place, own)| row.get(*place) == Some(&own.as_str()))
        })
    }

    /// The cells of a column in a signal's first rows, without the empty ones.
    fn cells(&self, signal: &Signal, place: usize) -> impl Iterator<Item = &'a str> {
        let cells = self.rows(signal).filter_map(move |row| row.get(place).copied());
        cells.filter(|cell| !cell.is_empty()).take(SAMPLE_ROWS)
    }

    /// The units after a signal's figures, or in its column of units.
    fn units_of_cells(&self, signal: &Signal) -> impl Iterator<Item = &'a str> {
        let is_apart = signal.unit_place.is_some();
        let cells = self.cells(signal, signal.unit_place.unwrap_or(signal.place));
        cells
            .map(move |cell| if is_apart { cell } else { figure_and_unit(cell).1 })
            .filter(|unit| !unit.is_empty())
    }

    fn with_unit_of_cells(&self, mut signal: Signal) -> Signal {
        let is_units = |one: &&Signal| {
            one.sort == Sort::Text
                && one.words.has(Meaning::Unit)
                && self.cells(one, one.place).any(is_unit)
        };
        if signal.sort == Sort::Number {
            let is_measured = signal.is_torque() || signal.words.has(Meaning::Value);
            let next =
                self.all.get(signal.place + 1).filter(|_| !signal.is_time()).filter(is_units);
            let units = next.or_else(|| {
                self.all
                    .iter()
                    .take(8)
                    .filter(|_| is_measured && signal.unit.is_empty())
                    .find(is_units)
            });
            signal.unit_place = units.map(|units| units.place).or(signal.unit_place);
            let own = self.units_of_cells(&signal).next().filter(|_| signal.unit.is_empty());
            signal.unit = own.map_or(signal.unit, String::from);
        }
        signal
    }

    /// A column of text that is named as one, or whose texts take turns at the same times.
    fn series_column(&self) -> Option<usize> {
        let time = self.all.iter().find(|one| one.is_time());
        let distinct = |places: [usize; 2]| {
            self.table
                .rows
                .iter()
                .map(|row| places.map(|place| row.get(place)))
                .collect::<BTreeSet<_>>()
                .len()
        };
        let is_bare = !self.all.iter().any(|one| one.is_torque() && one.words.has(Meaning::Torque))
            && self.all.iter().any(|one| one.sort == Sort::Number && one.words.has(Meaning::Value));
        let texts = || {
            self.all.iter().filter(|one| one.sort == Sort::Text && !one.words.has(Meaning::Unit))
        };
        let named = texts().find(|one| is_bare && one.words.has(Meaning::Series));
        let takes_turns = |time: &Signal| {
            let times = distinct([time.place; 2]);
            texts()
                .take(8)
                .find(|one| times > 1 && 2 * distinct([time.place, one.place]) >= 3 * times)
        };
        named.or_else(|| takes_turns(time?)).map(|column| column.place)
    }

    fn series_in(&self, place: usize) -> Vec<Signal> {
        let figures = self.all.iter().filter(|one| {
            one.sort == Sort::Number && !one.is_time() && !one.words.has(Meaning::Validity)
        });
        let values: Vec<_> = figures.take(8).collect();
        let mut seen = BTreeSet::new();
        // WinCC's own rows, such as `$RT_OFF$`, are no signals.
        let names = self.table.rows.iter().filter_map(|row| row.get(place).copied());
        let names =
            names.filter(|name| !name.is_empty() && !name.starts_with('$') && seen.insert(*name));
        let signal = |(series, value): (&str, &Signal)| {
            let (label, unit) = split_name(series);
            let label = format!("{label} {}", value.label);
            let name =
                if values.len() == 1 { series.into() } else { format!("{series}: {}", value.name) };
            let is_of_cells = self.units_of_cells(value).next().is_some();
            let unit = if unit.is_empty() && !is_of_cells { value.unit.clone() } else { unit };
            self.with_unit_of_cells(Signal {
                name,
                unit,
                words: Words::of(&label),
                label,
                series: Some(series.into()),
                ..*value
            })
        };
        names
            .take(MOST_SERIES)
            .flat_map(|series| values.iter().map(move |value| (series, *value)))
            .map(signal)
            .collect()
    }

    fn marks(&self, signal: &Signal) -> impl Iterator<Item = Option<Mark>> {
        let figures =
            self.cells(signal, signal.place).map(|cell| figure_and_unit(cell).0.as_bytes());
        figures
            .filter(|figure| {
                number(figure, None).is_some_and(|value| value != 0.0)
                    || figure.contains(&b'.')
                    || figure.contains(&b',')
            })
            .map(shown_mark)
    }

    fn own_mark(&self, signal: &Signal) -> Option<u8> {
        self.marks(signal)
            .find_map(|mark| if let Mark::Decimal(mark) = mark? { Some(mark) } else { None })
    }

    /// A signal's likely decimal mark, and whether it is certain: shown by its own figures, or shared with the other columns.
    pub(crate) fn mark(&self, signal: &Signal) -> (Option<u8>, bool) {
        if let Some(own) = self.own_mark(signal) {
            return (Some(own), true);
        }
        let of_stamp = |one: &Signal| {
            let clock = self.cells(one, one.place).next()?.rsplit_once(':')?.1;
            clock.bytes().find(|byte| b".,".contains(byte))
        };
        let mut others = self
            .all
            .iter()
            .filter(|one| one.sort == Sort::Number)
            .take(32)
            .filter_map(|one| self.own_mark(one));
        let agreed = others.next().filter(|first| others.all(|mark| mark == *first));
        let agreed = agreed.or((self.table.delimiter == b',').then_some(b'.'));
        let Some(Mark::Either(shown)) = self.marks(signal).flatten().next() else {
            return (agreed, true);
        };
        let agreed = agreed
            .or_else(|| self.all.iter().filter(|one| one.sort == Sort::Stamp).find_map(of_stamp));
        // Whole numbers beside `1,008` suggest thousands.
        if self.marks(signal).any(|mark| mark.is_none()) {
            return (Some(if shown == b'.' { b',' } else { b'.' }), false);
        }
        (Some(shown), agreed == Some(shown))
    }

    /// How a signal is scanned. `size` is that of its header's unit, and `size_of` gives that of a cell's.
    pub(crate) fn column(
        &self,
        signal: &Signal,
        mark: Option<u8>,
        size: f64,
        size_of: &dyn Fn(&str) -> Option<f64>,
    ) -> Column {
        let units: BTreeSet<_> = self.units_of_cells(signal).collect();
        let sized = |unit: &str| {
            Some((unit.into(), size_of(unit).or((unit == signal.unit).then_some(size))?))
        };
        let Signal { place, unit_place, .. } = *signal;
        Column {
            place,
            series: signal.series.clone(),
            mark,
            size,
            units: units.into_iter().filter_map(sized).collect(),
            unit_place,
        }
    }

    /// The values of `column` in the first rows of `signal`, as they are written. Stamps are in seconds.
    pub(crate) fn values(&self, signal: &Signal, column: &Signal) -> Vec<f64> {
        let (mut stamps, cells) = (Stamps::default(), self.cells(signal, column.place));
        if column.sort == Sort::Stamp {
            return cells
                .filter_map(|cell| stamps.seconds(Stamps::split(cell.as_bytes())))
                .collect();
        }
        let mark = self.marks(column).flatten().next().and_then(|_| self.mark(column).0);
        cells.filter_map(|cell| number(figure_and_unit(cell).0.as_bytes(), mark)).collect()
    }
}
