//! The usual range of each figure, and which end of it asks more of a spindle. An unusual figure is
//! imported, and pointed out first.

use std::sync::LazyLock;

use serde::Deserialize;

use super::{Problem, Remedy, Row};
use crate::base::prelude::*;
use crate::features::stand_list::words::{records, spellings};
use crate::products::sizer_of;
use crate::sizing::fields::{MAX_ROLL_DIAMETER_MM, MIN_ROLL_DIAMETER_MM, MOTOR_POWER_KW};

/// A main drive has at least a kilowatt for so many square millimetres of its roll's diameter squared.
const MM2_PER_KW: f64 = 10_000.0;
const LARGEST_ROLL: f64 = 2500.0;

/// A row of `usual.csv`.
#[derive(Deserialize)]
struct Usual {
    key: String,
    min: f64,
    max: f64,
}

static USUAL: LazyLock<Vec<Usual>> =
    LazyLock::new(|| records(include_str!("../../../../data/sheet/usual.csv")));

static DEMANDING: LazyLock<Vec<(String, String)>> =
    LazyLock::new(|| spellings(include_str!("../../../../data/sheet/demanding.csv")));

/// The same digits in the units that they may have been meant in, where that makes them usual.
fn meant(figure: Quantity, (least, most): (f64, f64)) -> Vec<String> {
    let scales: &[f64] = match figure.kind {
        Kind::Length => &[25.4, 1000.0],
        Kind::Power | Kind::Torque => &[1000.0, 0.001],
        _ => &[],
    };
    let values = scales
        .iter()
        .map(|scale| decimal::tidy(figure.value * scale))
        .filter(|value| (least..=most).contains(value));
    values.map(|value| format!("{} {}", unambiguous(value), figure.kind.symbol())).collect()
}

/// The least power for a stand's rolls, with their diameter.
fn least_power(row: &Row) -> Option<(Quantity, f64)> {
    let roll =
        figure(row, MIN_ROLL_DIAMETER_MM.key).or_else(|| figure(row, MAX_ROLL_DIAMETER_MM.key))?.1;
    (roll.value <= LARGEST_ROLL).then(|| (roll, roll.value * roll.value / MM2_PER_KW))
}

fn figure(row: &Row, key: &str) -> Option<(&'static Field, Quantity)> {
    let field = sizer_of(&row.entries).form().find(key)?;
    Some((field, field.quantity(row.entries.get(field))?))
}

/// Whether a stand's motor is far too small for its rolls.
pub(crate) fn is_weak(row: &Row) -> bool {
    let both = figure(row, MOTOR_POWER_KW.key).zip(least_power(row));
    both.is_some_and(|((_, power), (_, least))| power.value < least)
}

/// Each unusual figure of a stand, at its cell.
pub(crate) fn unusual(row: &Row) -> Vec<Problem> {
    let remark = |Usual { key, min, max }: &Usual| {
        let (place, (field, figure)) = (row.source(key)?, figure(row, key)?);
        let (message, least) = match (field == MOTOR_POWER_KW).then(|| least_power(row)).flatten() {
            Some((roll, least)) if figure.value < least => {
                (Phrase::SHEET_WEAK_MOTOR.with_roll(roll), least)
            }
            _ if (*min..=*max).contains(&figure.value) => return None,
            _ => {
                let ends = [
                    (Slot::MIN, (*min).into(), figure.kind),
                    (Slot::MAX, (*max).into(), figure.kind),
                ];
                (Phrase::SHEET_UNUSUAL.msg().with_known_figures(&ends), *min)
            }
        };
        let message = message.with_label(field.label()).with_value(figure);
        Some(Problem { place, message, remedy: Remedy::Retype(meant(figure, (least, *max))) })
    };
    USUAL.iter().filter_map(remark).collect()
}

/// Which of two figures for a field asks more of a spindle. `None` where that depends on the design.
pub(crate) fn more_demanding(field: &Field, first: f64, second: f64) -> Option<f64> {
    let (end, _) = DEMANDING.iter().find(|row| row.1 == field.key)?;
    Some(if end == "highest" { first.max(second) } else { first.min(second) })
}

pub(crate) fn has_demanding_end(field: &Field) -> bool {
    more_demanding(field, 0.0, 0.0).is_some()
}
