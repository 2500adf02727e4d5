//! What a design can carry at the stand's angle.

use super::catalogue::{Rating, catalogue};
use super::code::Code;
use super::loads::Method;
use crate::base::prelude::*;
use crate::base::table::interpolate;

/// The angles of the first and the last row of the factor tables.
pub(super) fn rated_angles() -> (f64, f64) {
    let rows = &catalogue().k3;
    (rows[0].0, rows[rows.len() - 1].0)
}

fn look_up(curve: &[(f64, f64)], angle: f64, scale: fn(f64) -> f64) -> Option<f64> {
    interpolate(curve, angle.max(curve[0].0), scale)
}

/// The misalignment factor (TAB.02), linear in the angle in degrees. Below the table its first row
/// holds; above it there is none.
///
/// ```
/// assert!((mill_spindle::gear::k2('C', 2.1).unwrap() - 0.754).abs() < 1e-9);
/// assert_eq!(mill_spindle::gear::k2('C', 3.1), None);
/// ```
pub fn k2(material: char, angle: f64) -> Option<f64> {
    let material = catalogue().materials.iter().find(|known| known.letter == material)?;
    look_up(&material.k2, angle, |angle| angle)
}

/// The speed factor (TAB.03), linear in 1/angle: the table is close to 1.5/angle, and a straight
/// chord would overrate the speed.
///
/// ```
/// assert!((mill_spindle::gear::k3(2.1).unwrap() - 0.7157).abs() < 5e-5);
/// ```
pub fn k3(angle: f64) -> Option<f64> {
    look_up(&catalogue().k3, angle, f64::recip)
}

/// A design's ratings and the factors on them.
#[derive(Clone)]
pub(super) struct Rated {
    pub base: Rating,
    pub k2: Known,
    pub k3: Known,
    /// Why the figures are only an indication, if they are.
    pub caveat: Option<Reason>,
}

impl Rated {
    /// The lower of both heads' ratings. `None` where a head's table lacks the size.
    pub(crate) fn of(code: &Code, angle: Known, method: Method) -> Option<Self> {
        let [roll, pinion] = code.heads();
        let (a, b) =
            (roll.rating(code.size, code.material)?, pinion.rating(code.size, code.material)?);
        let last_row = rated_angles().1;
        let too_steep = angle.exceeds(last_row);
        let angle = angle.map(|angle| angle.min(last_row));
        let misalignment = |angle| {
            if method == Method::Leaflet {
                look_up(&catalogue().leaflet_k2, angle, |angle| angle)
            } else {
                k2(code.material, angle)
            }
        };
        let special = roll.is_special() || pinion.is_special();
        Some(Self {
            base: Rating { tk: a.tk.min(b.tk), tf: a.tf.min(b.tf), nk: a.nk.min(b.nk) },
            k2: angle.map(|angle| misalignment(angle).unwrap_or(0.0)),
            k3: angle.map(|angle| k3(angle).unwrap_or(0.0)),
            caveat: too_steep
                .then_some(Reason::TOO_STEEP)
                .or(special.then_some(Reason::SPECIAL_RATING)),
        })
    }
}

/// Whether the leaflet covers a design's heads and material.
pub(super) fn in_leaflet(code: &Code) -> bool {
    code.heads().iter().all(|head| head.in_leaflet)
        && catalogue().material(code.material).in_leaflet
}
