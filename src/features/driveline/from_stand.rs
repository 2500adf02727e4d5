//! What a stand already knows of a calculator's fields.

use std::f64::consts::PI;

use super::calculator::Calculator;
use crate::base::form::{Changes, Entries, Known, unambiguous};
use crate::products::product_of;

impl Calculator {
    /// Entries for the fields that the stand's own data settles.
    pub fn taken_from(&self, stand: &Entries) -> Changes {
        let drive = product_of(stand).drive(stand);
        let overload = (drive.peak / drive.torque).map(|ratio| ratio.max(1.0));
        let mut figures = vec![
            ("shaft.torqueKnm", drive.torque),
            ("shaft.overload", overload),
            // The stand's angle is already the resultant of both planes.
            ("shaft.verticalDeg", drive.angle),
            ("shaft.horizontalDeg", drive.angle * 0.0),
            ("shaft.speedRpm", drive.top_speed),
            ("shaft.lengthMm", drive.length),
            ("pressFit.torqueKnm", drive.torque),
            ("pressFit.overload", overload),
            ("pressFit.angleDeg", drive.angle),
            ("pressFit.diameterMm", drive.shaft_end),
        ];
        if let Some(roll) = drive.roll {
            let velocity = roll * drive.top_speed * (PI / 60_000.0);
            figures.extend([("bearing.rollMm", roll), ("bearing.velocity", velocity)]);
        }
        let typed = |(key, figure): (_, Known)| {
            Some((key, unambiguous((figure.get()? * 1e4).round() / 1e4)))
        };
        let mut changes: Changes = figures.into_iter().filter_map(typed).collect();
        let direction = |reversing| if reversing { "reversing" } else { "oneWay" };
        changes.extend(drive.reversing.map(|both| ("shaft.drive", direction(both).into())));
        changes.retain(|change| self.form.iter().any(|field| field.key == change.0));
        changes
    }
}
