//! The four factors of a duty: as typed or chosen, and the least that each may be.

use super::catalogue::{catalogue, constant};
use crate::base::form::{Known, Values};
use crate::base::table::{Row, interpolate};

#[derive(Clone, Copy, Debug)]
pub(super) struct LoadFactors {
    pub z: Known,
    pub ks: Known,
    pub sf: Known,
    pub kl: Known,
}

fn distribution(values: &Values) -> Option<Row<'static>> {
    catalogue().tables.get("distribution").row(values.text("use")?)
}

/// The least SF in table 31 that the chosen classes allow. With both chosen it is their cell.
fn least_service_factor(values: &Values) -> f64 {
    let allows = |key, class: &str| values.text(key).is_none_or(|chosen| chosen == class);
    let table = catalogue().tables.get("table31");
    let cells = table.rows().filter(|row| allows("shocks", row.key())).flat_map(|row| {
        let classes = table.columns[1..].iter().filter(|class| allows("driveClass", class));
        classes.map(move |class| row.figure(class))
    });
    cells.fold(f64::INFINITY, f64::min)
}

/// KL from table 32, for the chosen service.
fn life_factor(values: &Values, angle: Known) -> Option<Known> {
    let curve = catalogue().tables.get("table32").curve("deg", values.text("service")?);
    let (first, last) = (curve.first()?.0, curve.last()?.0);
    // Past the last column no series has a rating, and the angle check says so.
    Some(
        angle.map(|angle| {
            interpolate(&curve, angle.max(first).min(last), |x| x).unwrap_or(f64::NAN)
        }),
    )
}

impl LoadFactors {
    /// Each as typed, else as its guided choices give it.
    pub fn new(values: &Values, angle: Known) -> Self {
        let given = |key, chosen: Option<Known>| {
            values.optional(key).or(chosen).unwrap_or(values.lacking(key))
        };
        let classes = values.text("shocks").and(values.text("driveClass"));
        Self {
            z: given(
                "distributionFactor",
                distribution(values).map(|row| row.figure("max").into()),
            ),
            ks: given("overloadFactor", values.text("overloads").map(|name| constant(name).into())),
            sf: given("serviceFactor", classes.map(|_| least_service_factor(values).into())),
            kl: given("lifeFactor", life_factor(values, angle)),
        }
    }

    /// The catalogue's least for the choices made, or for any choice where none is.
    pub fn least(values: &Values, angle: Known) -> Self {
        let of_any_use = || {
            let rows = catalogue().tables.get("distribution").rows();
            rows.map(|row| row.figure("min")).fold(f64::INFINITY, f64::min)
        };
        Self {
            z: distribution(values).map_or_else(of_any_use, |row| row.figure("min")).into(),
            ks: constant("ksMin").into(),
            sf: least_service_factor(values).into(),
            kl: life_factor(values, angle).filter(|kl| kl.get().is_some()).unwrap_or(1.0.into()),
        }
    }

    /// The lowest that each can be: no factor lessens a load, and a single shaft takes all of it.
    pub fn floor(values: &Values) -> Self {
        let z = if values.text("use") == Some("single") { 1.0 } else { 0.0 };
        let [z, ks, sf, kl] = [z, 1.0, 1.0, 1.0].map(Known::from);
        Self { z, ks, sf, kl }
    }

    /// Each with the key of its field.
    pub fn keyed(&self) -> [(&'static str, Known); 4] {
        [
            ("distributionFactor", self.z),
            ("overloadFactor", self.ks),
            ("serviceFactor", self.sf),
            ("lifeFactor", self.kl),
        ]
    }
}
