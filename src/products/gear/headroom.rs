//! The figures by which a gear spindle's headroom is found.

use std::f64::consts::PI;
use std::rc::Rc;

use super::catalogue::catalogue;
use super::code::Code;
use super::design::Design;
use super::loads::Factor;
use super::rating::rated_angles;
use super::rules::check;
use super::stand::Stand;
use super::trial::Trial;
use crate::base::form::Values;
use crate::sizing::headroom::{Figure, Lever, Subject, centres_follow, torques_follow};
use crate::sizing::installed::{Installed, LogTerms};

const TORQUES: &[&str] = &["fatigueTorque", "peakTorque"];

/// A known or logged peak keeps its ratio to Td, where that is more than the factors give.
fn peak_follows_torque(values: &mut Values) {
    let stand = Stand::new(values);
    let factors = stand.case().factors;
    let factored = stand.td() * stand.drive.multipliers(&factors, stand.method).peak.value;
    if stand.t_max().exceeds(factored) {
        values.set("tafPct", (factors[Factor::Taf] * stand.t_max() / factored).get());
        values.clear(&["peakTorqueKnm"]);
    }
}

static LEVERS: [Lever; 6] = [
    Lever {
        follow: |values, start, to| torques_follow(values, start, "motorPowerKw", to),
        ..Lever::new(Figure::Power, "motorPowerKw", TORQUES)
    },
    Lever {
        // A motor that is left, however small, keeps the peak following the torque.
        prepare: |values| {
            peak_follows_torque(values);
            values.clear(&["logTorqueKnm", "logPeakKnm"]);
            values.ease(&["motorPowerKw"]);
        },
        read_from: Some("fatigueTorque"),
        ..Lever::new(Figure::Torque, "rollingTorqueKnm", TORQUES)
    },
    Lever {
        prepare: |values| {
            values.clear(&["logTorqueKnm", "logPeakKnm", "motorPowerKw"]);
            values.set("rollingTorqueKnm", Some(0.001));
        },
        ..Lever::new(Figure::Peak, "peakTorqueKnm", &["peakTorque"])
    },
    Lever {
        prepare: |values| values.clear(&["motorMaxRpm", "logMaxRpm"]),
        ..Lever::new(Figure::Speed, "spindleMaxRpm", &["speed", "criticalSpeed"])
    },
    Lever {
        rated_up_to: Some(|| rated_angles().1),
        ..Lever::new(Figure::Angle, "loadAngleDeg", &["fatigueTorque", "peakTorque", "speed"])
    },
    Lever {
        follow: |values, start, to| centres_follow(values, start, "minRollCentresMm", to),
        ..Lever::new(Figure::Roll, "minRollDiameterMm", &["rollDiameter"])
    },
];

pub(super) fn subject(code: Code, values: Values) -> Subject {
    Subject {
        values,
        checker: Rc::new(move |values| check(&code, &Stand::new(values))),
        levers: &LEVERS,
    }
}

pub(super) fn installed(design: &Design) -> Option<Installed> {
    let own = design.code()?;
    let larger =
        catalogue().sizes.iter().filter(|size| **size > own.size).map(|&size| Code { size, ..own });
    let larger = larger.filter(|code| Trial::new(*code, &design.stand).is_made()).take(2);
    let named = |code: Code| (code.size.to_string(), subject(code, design.values.clone()));
    Some(Installed {
        designs: [own].into_iter().chain(larger).map(named).collect(),
        rated_angle: Some(rated_angles().1),
    })
}

pub(super) fn log_terms(design: &Design) -> LogTerms {
    let (values, drive, factors) =
        (&design.values, &design.stand.drive, design.stand.case().factors);
    let power = values.number("motorPowerKw") * values.or("motorCount", 1.0);
    let steady = values.number("gearRatio") * drive.motor_share(&factors) / 100.0;
    let fatigue = design.checks().into_iter().find(|check| check.id == "fatigueTorque");
    LogTerms {
        rated_at_motor: power * 30.0 / (values.number("motorBaseRpm") * PI),
        motor_to_spindle: [steady, steady * factors[Factor::Taf] / 100.0],
        continuous_limit: fatigue.and_then(|check| check.sides?.capacity),
        overload_level: None,
    }
}
