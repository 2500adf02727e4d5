//! What a stand already knows of a calculator's fields.

use std::f64::consts::PI;

use super::Calculator;
use crate::form::{Changes, Entries, Known, unambiguous};
use crate::product::product_of;
use crate::{gear, universal};

/// Torques are in kNm, speeds in rpm and lengths in millimetres.
struct Drive {
    torque: Known,
    peak: Known,
    angle: Known,
    top_speed: Known,
    /// Overall, which overstates the span between the joints and so errs on the safe side.
    length: Known,
    /// The shaft that carries the hub at the drive end.
    shaft_end: Known,
    roll: Option<Known>,
    reversing: Option<bool>,
}

fn gear_drive(entries: &Entries) -> Drive {
    let design = gear::Design::new(entries);
    let (values, stand) = (&design.values, &design.stand);
    Drive {
        torque: stand.td(),
        peak: stand.t_max(),
        angle: design.angle(),
        top_speed: stand.max_speed,
        length: values.number("dbseMm"),
        shaft_end: values.number("pinionShaftDiameterMm"),
        roll: Some(values.number("minRollDiameterMm")),
        reversing: values.text("millType").map(|mill| mill.starts_with("reversing")),
    }
}

fn universal_drive(entries: &Entries) -> Drive {
    let values = universal::Duty::read(entries);
    let duty = universal::Duty::new(&values);
    Drive {
        torque: duty.td,
        peak: duty.t_max(),
        angle: duty.angle,
        top_speed: duty.max_speed,
        length: values.number("maxLengthMm"),
        shaft_end: values.number("driveShaftMm"),
        roll: None,
        reversing: values.text("load").map(|load| load == "alternating"),
    }
}

impl Calculator {
    /// Entries for the fields that the stand's own data settles.
    pub fn taken_from(&self, stand: &Entries) -> Changes {
        let is_gear = product_of(stand).name() == "gear";
        let drive = if is_gear { gear_drive(stand) } else { universal_drive(stand) };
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
