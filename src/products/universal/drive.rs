//! What the drive-line calculators take from a stand.

use super::design::Design;
use super::form::*;
use super::kinds::Load;
use crate::base::prelude::*;
use crate::sizing::DriveFigures;

pub(super) fn figures(entries: &Entries) -> DriveFigures {
    let design = Design::new(entries);
    let Design { values, duty, .. } = &design;
    DriveFigures {
        torque: duty.td(),
        peak: duty.t_max(),
        angle: design.angle(),
        top_speed: duty.max_speed(),
        length: values.number(MAX_LENGTH_MM),
        shaft_end: values.number(DRIVE_SHAFT_MM),
        solid_shaft: None,
        roll: None,
        reversing: values.choice(LOAD).map(|load: Load| load == Load::Alternating),
    }
}
