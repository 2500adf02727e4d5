//! What the drive-line calculators take from a stand.

use super::form::*;
use super::{Code, Design};
use crate::base::prelude::*;
use crate::sizing::{DriveFigures, MillType};

/// The smaller of the heads' D; `None` where a head has no table.
fn shaft_diameter(code: Code) -> Option<f64> {
    let [roll, pinion] = code.heads().map(|head| head.dimensions(code.size));
    Some(roll?.d.min(pinion?.d))
}

pub(super) fn figures(entries: &Entries) -> DriveFigures {
    let design = Design::new(entries);
    let (values, stand) = (&design.values, &design.stand);
    DriveFigures {
        torque: stand.td(),
        peak: stand.t_max(),
        angle: design.angle(),
        top_speed: stand.max_speed(),
        length: values.number(DBSE_MM),
        shaft_end: values.number(PINION_SHAFT_DIAMETER_MM),
        solid_shaft: design.code().and_then(shaft_diameter),
        roll: Some(values.number(MIN_ROLL_DIAMETER_MM)),
        reversing: stand.mill.map(MillType::reverses),
    }
}
