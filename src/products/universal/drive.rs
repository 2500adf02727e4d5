//! What the drive-line calculators take from a stand.

use super::duty::Duty;
use crate::base::form::Entries;
use crate::sizing::drive::DriveFigures;

pub(super) fn figures(entries: &Entries) -> DriveFigures {
    let values = Duty::read(entries);
    let duty = Duty::new(&values);
    DriveFigures {
        torque: duty.td,
        peak: duty.t_max(),
        angle: duty.angle,
        top_speed: duty.max_speed,
        length: values.number("maxLengthMm"),
        shaft_end: values.number("driveShaftMm"),
        solid_shaft: None,
        roll: None,
        reversing: values.text("load").map(|load| load == "alternating"),
    }
}
