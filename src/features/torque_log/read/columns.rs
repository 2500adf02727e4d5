//! Which column or tag is the time, the torque and the speed.

use log_scan::{Column, Stamps, number};
use serde::{Deserialize, Serialize};

use super::names::{Meaning, is_per_cent, speed_size, time_size, torque_size, unit_in};
use super::table::{Sort, Table};
use crate::base::quantity::notation::shown_mark;
use crate::formats::spreadsheet::grid::letters;

/// The units that the user is offered.
pub const TIME_UNITS: [&str; 3] = ["s", "ms", "min"];
const MOST_TAGS: usize = 200;

/// What the user or the caller says about a log. What is left out is guessed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Choice {
    pub torque_column: Option<String>,
    /// Empty for none.
    pub speed_column: Option<String>,
    pub time_column: Option<String>,
    pub torque_unit: Option<String>,
    pub time_unit: Option<String>,
    /// What 100 % is.
    pub rated_torque_knm: Option<f64>,
}

/// What the user is asked to confirm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    /// The columns that could be the time, and those that could be a torque or a speed.
    pub times: Vec<Offered>,
    pub signals: Vec<Offered>,
    pub choice: Choice,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offered {
    pub name: String,
    pub unit: String,
    pub is_per_cent: bool,
    /// Whether it holds plain numbers, and not dates.
    pub is_number: bool,
}

/// A column, or a tag.
#[derive(Clone)]
pub struct Signal {
    pub name: String,
    pub unit: String,
    pub place: usize,
}

/// The columns of a log with one tag in each row.
#[derive(Clone, Copy)]
pub struct Tagged {
    pub name: usize,
    pub value: usize,
    pub validity: Option<usize>,
}

pub struct Columns<'a> {
    pub table: Table<'a>,
    pub all: Vec<Signal>,
    pub tagged: Option<Tagged>,
    /// The tags, or else the columns.
    pub signals: Vec<Signal>,
}

fn tagged(table: &Table, columns: &[Signal]) -> Option<Tagged> {
    let find = |meaning: Meaning, sort| {
        columns.iter().position(|one| meaning.is_in(&one.name) && table.sorts[one.place] == sort)
    };
    let is_torque = find(Meaning::Torque, Sort::Number).is_some();
    Some(Tagged {
        name: find(Meaning::Tag, Sort::Text).filter(|_| !is_torque)?,
        value: find(Meaning::Value, Sort::Number)?,
        validity: find(Meaning::Validity, Sort::Number),
    })
}

fn tags(table: &Table, columns: &[Signal], Tagged { name, value, .. }: Tagged) -> Vec<Signal> {
    let units =
        columns.iter().position(|one| ["unit", "einheit"].contains(&&*one.name.to_lowercase()));
    let mut tags: Vec<Signal> = Vec::new();
    for row in &table.rows {
        // WinCC's own rows, such as `$RT_OFF$`, are no signals.
        let Some(tag) = row.get(name).filter(|tag| !tag.is_empty() && !tag.starts_with('$')) else {
            continue;
        };
        if tags.len() < MOST_TAGS && tags.iter().all(|known| known.name != *tag) {
            let stated = [
                units.and_then(|place| row.get(place).copied()),
                Some(unit_in(tag)),
                Some(&*columns[value].unit),
            ];
            let unit =
                stated.into_iter().flatten().find(|unit| !unit.is_empty()).unwrap_or_default();
            tags.push(Signal { name: (*tag).into(), unit: unit.into(), place: value });
        }
    }
    tags
}

impl<'a> Columns<'a> {
    pub fn of(table: Table<'a>) -> Self {
        let cell =
            |row: &[String], place: usize| row.get(place).filter(|text| !text.is_empty()).cloned();
        let mut columns: Vec<Signal> = Vec::new();
        for place in 0..table.sorts.len() {
            let name = cell(&table.names, place).or(cell(&table.channels, place));
            let name = match name {
                Some(name) if columns.iter().any(|one| one.name == name) => {
                    format!("{name} {}", letters(place))
                }
                // A delimiter at the end of each line makes no column.
                None if place + 1 == table.sorts.len()
                    && table.column(place).all(str::is_empty) =>
                {
                    break;
                }
                name => name.unwrap_or_else(|| letters(place)),
            };
            let own = unit_in(table.names.get(place).map_or("", String::as_str));
            columns.push(Signal {
                unit: cell(&table.units, place).unwrap_or(own.into()),
                name,
                place,
            });
        }
        let tagged = tagged(&table, &columns);
        let signals =
            tagged.map_or_else(|| columns.clone(), |tagged| tags(&table, &columns, tagged));
        Self { table, all: columns, tagged, signals }
    }

    pub fn sort(&self, signal: &Signal) -> Sort {
        self.table.sorts[signal.place]
    }

    fn own_mark(&self, place: usize) -> Option<char> {
        self.table.column(place).take(2000).find_map(shown_mark)
    }

    /// The decimal mark of all the columns that show one, if they agree.
    fn agreed_mark(&self) -> Option<char> {
        let numbers = (0..self.all.len()).filter(|place| self.table.sorts[*place] == Sort::Number);
        let mut marks = numbers.filter_map(|place| self.own_mark(place));
        marks.next().filter(|first| marks.all(|mark| mark == *first))
    }

    /// Whether every value is like `103.000`, beside columns with decimal commas, or the reverse.
    /// It is read as a decimal, since recorders do not group thousands, but a spreadsheet may.
    pub fn has_doubtful_mark(&self, place: usize) -> bool {
        let has_the_other = |mark| {
            self.table.column(place).all(|cell| cell.contains(['.', ',']) && !cell.contains(mark))
        };
        self.own_mark(place).is_none() && self.agreed_mark().is_some_and(has_the_other)
    }

    /// A column's own decimal mark, else the one that the others agree on.
    pub fn column(&self, place: usize) -> Column {
        let of_others = || self.agreed_mark().filter(|_| !self.has_doubtful_mark(place));
        let mark = self.own_mark(place).or_else(of_others);
        Column { place, mark: mark.and_then(|mark| u8::try_from(mark).ok()) }
    }

    pub fn numbers(&self, place: usize) -> Vec<f64> {
        let mark = self.column(place).mark;
        self.table.column(place).filter_map(|cell| number(cell.as_bytes(), mark)).collect()
    }

    /// The finest clock: a stamp with decimals, else a number that only grows, else any.
    pub fn time(&self) -> Option<&Signal> {
        let stamp = self.all.iter().find(|one| self.sort(one) == Sort::Stamp);
        let is_time = |one: &&Signal| {
            let is_first =
                one.place == 0 && (self.table.names.is_empty() || !self.table.channels.is_empty());
            let is_named = Meaning::Time.is_in(&one.name) && !self.is_torque(one)
                || time_size(&one.unit).is_some();
            self.sort(one) == Sort::Number && (is_first || is_named)
        };
        let has_decimals = |stamp: &Signal| {
            self.table.column(stamp.place).any(|cell| {
                Stamps::default()
                    .seconds(Stamps::split(cell.as_bytes()))
                    .is_some_and(|seconds| seconds.fract() != 0.0)
            })
        };
        let counted = self.all.iter().find(is_time);
        match stamp {
            Some(stamp) if has_decimals(stamp) => Some(stamp),
            Some(stamp) => {
                let grows = |one: &&Signal| {
                    let numbers = self.numbers(one.place);
                    numbers.is_sorted() && numbers.first() < numbers.last()
                };
                counted.filter(grows).or(Some(stamp))
            }
            None => counted,
        }
    }

    fn is_torque(&self, signal: &Signal) -> bool {
        let is_timed = time_size(&signal.unit).is_some() || speed_size(&signal.unit).is_some();
        matches!(self.sort(signal), Sort::Number | Sort::Missing)
            && (torque_size(&signal.unit).is_some()
                || Meaning::Torque.is_in(&signal.name) && !is_timed)
    }

    /// The measured ones, or else the set points.
    pub fn torques(&self) -> Vec<&Signal> {
        let (wishes, measured): (Vec<_>, _) = self
            .signals
            .iter()
            .filter(|one| self.is_torque(one))
            .partition(|one| Meaning::Wish.is_in(&one.name));
        if measured.is_empty() { wishes } else { measured }
    }

    pub fn speed(&self) -> Option<&Signal> {
        let speeds = self.signals.iter().filter(|one| {
            let is_named = one.unit.is_empty() && Meaning::Speed.is_in(&one.name);
            self.sort(one) == Sort::Number
                && !self.is_torque(one)
                && (is_named || speed_size(&one.unit).is_some())
        });
        speeds.min_by_key(|one| Meaning::Wish.is_in(&one.name))
    }

    pub fn guess(&self) -> Guess {
        let offer = |signals: &[Signal], sorts: &[Sort]| {
            let fitting = signals.iter().filter(|one| sorts.contains(&self.sort(one)));
            let offered = |one: &Signal| Offered {
                name: one.name.clone(),
                unit: one.unit.clone(),
                is_per_cent: is_per_cent(&one.unit),
                is_number: self.sort(one) == Sort::Number,
            };
            fitting.map(offered).collect()
        };
        let name = |signal: Option<&Signal>| signal.map(|one| one.name.clone());
        Guess {
            times: offer(&self.all, &[Sort::Number, Sort::Stamp]),
            signals: offer(&self.signals, &[Sort::Number, Sort::Missing]),
            choice: Choice {
                time_column: name(self.time()),
                torque_column: name(self.torques().first().copied()),
                speed_column: name(self.speed()),
                ..Choice::default()
            },
        }
    }
}
