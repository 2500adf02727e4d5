//! The figures by which a universal shaft's headroom is found.

use std::rc::Rc;

use super::catalogue::{catalogue, constant};
use super::code::Code;
use super::design::Design;
use super::duty::Duty;
use super::form::STAGES;
use super::length::fitted;
use super::loads::Drive;
use super::rules::check;
use crate::base::form::{Known, Values};
use crate::sizing::headroom::{Figure, Lever, Subject};
use crate::sizing::installed::{Installed, LogTerms};

const TORQUES: &[&str] = &["staticTorque", "fatigueTorque", "peakTorque"];
const OF_MOTOR: &[&str] = &["powerKw", "motorPowerKw", "motorKnm", "motorContinuousKnm"];
const OF_LOG: &[&str] = &["logTorqueKnm", "logPeakKnm"];

static LEVERS: [Lever; 6] = [
    Lever {
        prepare: |values| values.clear(&["motorPowerKw"]),
        ..Lever::new(Figure::Power, "powerKw", TORQUES)
    },
    Lever {
        // A motor that is left, however small, keeps the peak following the torque.
        prepare: |values| {
            values.clear(OF_LOG);
            values.ease(OF_MOTOR);
            values.ease(&["normalKnm"]);
        },
        ..Lever::new(Figure::Torque, "torqueKnm", TORQUES)
    },
    Lever {
        prepare: |values| {
            for keys in [OF_LOG, OF_MOTOR, &["normalKnm", "cutOutKnm", "motorCutOutKnm"]] {
                values.clear(keys);
            }
            values.ease(&STAGES.map(|keys| keys.torque));
            values.set("torqueKnm", Some(0.001));
        },
        ..Lever::new(Figure::Peak, "peakTorqueKnm", &["peakTorque"])
    },
    Lever {
        prepare: |values| values.clear(&["motorMaxRpm", "logMaxRpm"]),
        ..Lever::new(Figure::Speed, "maxSpeedRpm", &["criticalSpeed", "speedAtAngle"])
    },
    Lever::new(Figure::Angle, "angleDeg", &["angle", "fatigueTorque"]),
    Lever::new(Figure::Roll, "minRollDiameterMm", &["swing"]),
];

pub(super) fn subject(code: Code, values: Values, duty: fn(&Values) -> Duty) -> Subject {
    Subject { values, checker: Rc::new(move |values| check(&code, &duty(values))), levers: &LEVERS }
}

pub(super) fn installed(design: &Design) -> Option<Installed> {
    let own = design.code()?;
    let larger =
        catalogue().of_series(own.shaft.series).filter(|shaft| shaft.size > own.shaft.size);
    let larger = larger.take(2).map(|shaft| fitted(shaft, own.execution, &design.duty));
    let named = |code: Code| {
        (code.shaft.size.to_string(), subject(code, design.values.clone(), Duty::for_every_size))
    };
    Some(Installed {
        designs: [own].into_iter().chain(larger).map(named).collect(),
        rated_angle: own.shaft.angle.map(|(rated, _)| rated),
    })
}

pub(super) fn log_terms(design: &Design) -> LogTerms {
    let (values, duty, code) = (&design.values, &design.duty, design.code());
    let ratio = Drive(values).ratio().unwrap_or(values.lacking("gearRatio"));
    let power = values.optional("motorPowerKw").unwrap_or(values.number("powerKw"));
    let speed = values.optional("motorBaseRpm").unwrap_or(values.number("speedRpm") * ratio);
    let factors = duty.loads.factors;
    let continuous = code.and_then(|Code { shaft, .. }| {
        let fatigue =
            Known::from(if duty.alternating { shaft.alternating } else { shaft.pulsating });
        (fatigue.needing(duty.load_needs) / factors.kl)
            .zip(Known::from(shaft.mk) / factors.sf, f64::min)
            .get()
    });
    LogTerms {
        rated_at_motor: values
            .optional("motorKnm")
            .unwrap_or(power / speed * constant("torqueConstant")),
        motor_to_spindle: [ratio * factors.z; 2],
        continuous_limit: continuous,
        overload_level: code.map(|code| code.shaft.mk),
    }
}
