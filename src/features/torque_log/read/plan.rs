//! From a log's columns and the user's choice to how it is scanned.

use log_scan::{Layout, Signals, Stamps, Time, number};

use super::columns::{Choice, Columns, Signal, Tagged};
use super::names::{is_per_cent, speed_size, time_size, torque_size, unbracketed};
use super::problem::Problem;
use super::table::Sort;
use crate::base::form::excerpt;
use crate::base::text::Msg;

/// The years 1990 to 2099, in days as Windows counts them.
const DAYS: std::ops::Range<f64> = 32_874.0..73_051.0;
const DAY: f64 = 86_400.0;

/// How a log is to be scanned.
pub struct Plan {
    pub layout: Layout,
    pub names: Vec<String>,
    pub torque_column: String,
    pub header_line: usize,
    pub has_speed: bool,
    /// A line speed weighs the cubic mean as well, but is no rpm.
    pub speed_is_rpm: bool,
    pub problems: Vec<Problem>,
}

impl Columns<'_> {
    fn refusal(&self, key: &'static str, among: &[Signal]) -> Msg {
        let names: Vec<_> = among.iter().take(12).map(|one| excerpt(&one.name)).collect();
        Msg::new(key).with("line", self.table.header_line).with("columns", names)
    }

    /// By its name as the file has it, in any case and with or without its unit, or by iba's channel.
    fn named<'s>(&self, name: &str, among: &'s [Signal]) -> Result<&'s Signal, Msg> {
        let is_alike = |one: &&Signal| {
            let (own, name) = (one.name.to_lowercase(), name.trim().to_lowercase());
            own.strip_prefix(&name)
                .is_some_and(|rest| unbracketed(rest) == one.unit.to_lowercase() || rest.is_empty())
                || self.table.channels.get(one.place).is_some_and(|channel| *channel == name)
        };
        let found =
            among.iter().find(|one| one.name == name).or_else(|| among.iter().find(is_alike));
        found.ok_or_else(|| self.refusal("log.noSuchColumn", among).with("column", excerpt(name)))
    }

    /// What the cells hold decides before the unit does, since iba writes `sec` above dates too.
    fn clock(&self, time: &Signal, chosen: Option<&str>) -> Result<Time, Msg> {
        if self.sort(time) == Sort::Stamp {
            let has_own = self
                .table
                .column(time.place)
                .any(|cell| !Stamps::split(cell.as_bytes()).0.is_empty());
            let date = self.table.sorts.iter().position(|sort| *sort == Sort::Date);
            return Ok(Time::Stamp { place: time.place, date: date.filter(|_| !has_own) });
        }
        let numbers = self.numbers(time.place);
        let first = numbers.first().copied().unwrap_or(0.0);
        let step = numbers.iter().find(|next| **next > first).map_or(1.0, |next| next - first);
        let unit = match (chosen, time_size(&time.unit)) {
            (Some(unit), _) => {
                time_size(unit).ok_or(Msg::new("log.timeUnit").with("unit", excerpt(unit)))?
            }
            // WinCC's `Time_ms` counts millionths of a day.
            (_, Some(1e-3)) if DAYS.contains(&(first / 1e6)) => DAY / 1e6,
            // Only milliseconds since 1970 are of this size.
            _ if (1e11..1e13).contains(&first) => 1e-3,
            (_, Some(size)) => size,
            _ if DAYS.contains(&first) && step < 1e-4 => DAY,
            _ => 1.0,
        };
        Ok(Time::Number(self.column(time.place), unit))
    }

    /// The kNm in one of the column's units.
    fn torque_scale(&self, torque: &Signal, choice: &Choice) -> Result<f64, Msg> {
        let unit = choice.torque_unit.as_deref().unwrap_or(&torque.unit);
        let refusal = |key| {
            self.refusal(key, &[]).with("column", excerpt(&torque.name)).with("unit", excerpt(unit))
        };
        if is_per_cent(unit) {
            let rated = choice.rated_torque_knm.filter(|rated| (1e-6..1e7).contains(rated));
            return rated.map(|rated| rated / 100.0).ok_or_else(|| refusal("log.needsRated"));
        }
        torque_size(unit)
            .or(unit.is_empty().then_some(1.0))
            .ok_or_else(|| refusal("log.torqueUnit"))
    }

    fn last_decimals(&self) -> Option<usize> {
        let place = self.all.len().checked_sub(1)?;
        let cells = self.table.column(place).filter(|cell| number(cell.as_bytes(), None).is_some());
        let mut decimals: Vec<_> =
            cells.map(|cell| cell.bytes().rev().position(|byte| b".,".contains(&byte))).collect();
        // The last of them may be the one that is cut off.
        decimals.pop();
        decimals
            .first()
            .copied()
            .flatten()
            .filter(|first| decimals.len() > 2 && decimals.iter().all(|own| *own == Some(*first)))
    }

    pub fn plan(&self, choice: &Choice) -> Result<Plan, Msg> {
        let (Self { table, all: columns, signals, .. }, line) = (self, self.table.header_line);
        let time = match &choice.time_column {
            Some(name) => self.named(name, columns)?,
            None => self.time().ok_or_else(|| self.refusal("log.noTime", columns))?,
        };
        let torque = match &choice.torque_column {
            Some(name) => self.named(name, signals)?,
            None => self
                .torques()
                .first()
                .copied()
                .ok_or_else(|| self.refusal("log.noTorque", signals))?,
        };
        let speed = match choice.speed_column.as_deref() {
            Some("") => None,
            Some(name) => Some(self.named(name, signals)?),
            None => self.speed().filter(|speed| speed.name != torque.name),
        };
        if torque.place == time.place {
            return Err(self.refusal("log.noTorque", signals));
        }
        let rpm =
            speed.and_then(|one| speed_size(&one.unit).or(one.unit.is_empty().then_some(1.0)));
        let column = excerpt(&torque.name);
        let doubtful = |one: &Signal| Problem::DoubtfulMark { line, column: excerpt(&one.name) };
        let problems = [
            (torque.unit.is_empty() && choice.torque_unit.is_none())
                .then(|| Problem::NoUnit { line, column: column.clone() }),
            (choice.torque_column.is_none() && self.torques().len() > 1)
                .then_some(Problem::SeveralTorques { line, column }),
            self.has_doubtful_mark(torque.place).then(|| doubtful(torque)),
            speed.filter(|one| self.has_doubtful_mark(one.place)).map(doubtful),
            (speed.is_some() && rpm.is_none()).then_some(Problem::SpeedUnit { line }),
        ];
        let layout = Layout {
            delimiter: table.delimiter,
            newline: table.newline,
            skipped_lines: table.skipped_lines,
            width: columns.len(),
            last_decimals: self.last_decimals(),
            time: self.clock(time, choice.time_unit.as_deref())?,
            signals: match self.tagged {
                Some(Tagged { name, value, validity }) => Signals::Tags {
                    name,
                    value: self.column(value),
                    validity,
                    torque: torque.name.clone(),
                    speed: speed.map(|one| one.name.clone()),
                },
                None => Signals::Columns {
                    torque: self.column(torque.place),
                    speed: speed.map(|one| self.column(one.place)),
                },
            },
            scales: [self.torque_scale(torque, choice)?, rpm.unwrap_or(1.0)],
        };
        Ok(Plan {
            layout,
            names: signals.iter().map(|one| one.name.clone()).collect(),
            torque_column: torque.name.clone(),
            header_line: line,
            has_speed: speed.is_some(),
            speed_is_rpm: rpm.is_some(),
            problems: problems.into_iter().flatten().collect(),
        })
    }
}
