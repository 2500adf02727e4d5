//! Figures that can be, but are far from usual. They are imported, and questioned first.

use std::sync::LazyLock;

use serde::Deserialize;

use super::cell::Fault;
use super::names::records;
use super::row::Row;
use crate::base::form::{Field, unambiguous};
use crate::base::quantity::{Kind, Quantity, decimal};
use crate::base::text::Msg;
use crate::formats::spreadsheet::grid::Place;
use crate::products::sizer_of;

/// A main drive has at least a kilowatt for so many square millimetres of its roll's diameter squared.
const MM2_PER_KW: f64 = 10_000.0;

/// A row of `usual.csv`.
#[derive(Deserialize)]
struct Usual {
    key: String,
    min: f64,
    max: f64,
}

static USUAL: LazyLock<Vec<Usual>> =
    LazyLock::new(|| records(include_str!("../../../data/sheet/usual.csv")));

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

/// Each question about a stand, at its cell.
pub fn questions(row: &Row) -> Vec<(Place, Fault)> {
    let form = sizer_of(&row.entries).form();
    let figure = |key: &str| -> Option<(&Field, Quantity)> {
        let field = form.iter().find(|field| field.key == key)?;
        Some((field, field.quantity(row.entries.get(key))?))
    };
    let roll =
        figure("minRollDiameterMm").or_else(|| figure("maxRollDiameterMm")).map(|roll| roll.1);
    let question = |Usual { key, min: least, max: most }: &Usual| {
        let (place, (field, figure)) = (row.source(key)?, figure(key)?);
        let for_roll = roll
            .filter(|roll| key == "motorPowerKw" && roll.value <= 2500.0)
            .map(|roll| (roll, roll.value * roll.value / MM2_PER_KW));
        let (message, least) = match for_roll {
            Some((roll, needed)) if figure.value < needed => {
                (Msg::new("sheet.weakMotor").with("roll", roll), needed)
            }
            _ if (*least..=*most).contains(&figure.value) => return None,
            _ => (
                Msg::new("sheet.unusual").with_figures(&[
                    ("min", (*least).into(), figure.kind),
                    ("max", (*most).into(), figure.kind),
                ]),
                *least,
            ),
        };
        let message = message.with("label", field.label()).with("value", figure);
        Some((place, Fault { message, choices: meant(figure, (least, *most)) }))
    };
    USUAL.iter().filter_map(question).collect()
}
