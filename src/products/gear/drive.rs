//! What the drive-line calculators take from a stand.

use super::design::Design;
use super::mill::MillType;
use crate::base::form::Entries;
use crate::sizing::drive::DriveFigures;

pub(super) fn figures(entries: &Entries) -> DriveFigures {
    let design = Design::new(entries);
    let (values, stand) = (&design.values, &design.stand);
    DriveFigures {
        torque: stand.td(),
        peak: stand.t_max(),
        angle: design.angle(),
        top_speed: stand.max_speed(),
        length: values.number("dbseMm"),
        shaft_end: values.number("pinionShaftDiameterMm"),
        roll: Some(values.number("minRollDiameterMm")),
        reversing: stand.mill.map(MillType::reverses),
    }
}
