//! The figures by which a universal shaft's headroom is found.

use std::rc::Rc;

use super::catalogue::{catalogue, constant};
use super::code::Code;
use super::design::Design;
use super::duty::Duty;
use super::form::STAGES;
use super::graphs;
use super::length::fitted;
use super::rules::check;
use super::side::Side;
use super::trial::Trial;
use crate::base::form::{Choice, Known, Values};
use crate::sizing::headroom::{Figure, Lever, Subject, centres_follow, torques_follow};
use crate::sizing::installed::{Installed, LogTerms};

const TORQUES: &[&str] = &["staticTorque", "fatigueTorque", "peakTorque"];
const OF_MOTOR: &[&str] = &["powerKw", "motorPowerKw", "motorKnm", "motorContinuousKnm"];
const OF_LOG: &[&str] = &["logTorqueKnm", "logPeakKnm", "logMeanKnm", "logSustainedKnm"];
const PEAKS: &[&str] = &["peakTorqueKnm", "cutOutKnm", "motorCutOutKnm"];

/// A known or logged peak keeps its ratio to Td, where that is more than Ks.
fn peak_follows_torque(values: &mut Values) {
    let duty = Duty::new(values);
    let ratio = duty.t_max() / duty.td();
    let ks = duty.cases.typed.factors.ks.value;
    if ratio.get().is_some() && !ks.exceeds(ratio) {
        values.set("overloadFactor", ratio.get());
        values.clear(PEAKS);
    }
}

/// The rolls still open as far as they do now, wherever the drive's centres lie.
fn keep_widest_centres(values: &mut Values) {
    let keys = ["maxRollCentresMm", "maxRollDiameterMm", "minCentresMm", "minRollDiameterMm"];
    let widest = keys.iter().filter_map(|key| values.number(key).get()).reduce(f64::max);
    values.set("maxRollCentresMm", widest);
}

static LEVERS: [Lever; 6] = [
    Lever {
        prepare: |values| values.clear(&["motorPowerKw"]),
        follow: |values, start, to| torques_follow(values, start, "powerKw", to),
        ..Lever::new(Figure::Power, "powerKw", TORQUES)
    },
    Lever {
        // A motor that is left, however small, keeps the peak following the torque.
        prepare: |values| {
            peak_follows_torque(values);
            values.clear(OF_LOG);
            values.ease(OF_MOTOR);
            values.ease(&["normalKnm"]);
        },
        ..Lever::new(Figure::Torque, "torqueKnm", TORQUES)
    },
    Lever {
        prepare: |values| {
            for keys in [OF_LOG, OF_MOTOR, PEAKS, &["normalKnm"]] {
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
    Lever {
        // A graph's figures stay with the angle that they were read at.
        prepare: |values| {
            let read_at = Duty::new(values).graphs.angle;
            values.set(graphs::ANGLE, read_at.and_then(Known::get));
        },
        ..Lever::new(Figure::Angle, "angleDeg", &["angle", "fatigueTorque"])
    },
    Lever {
        prepare: keep_widest_centres,
        follow: |values, start, to| centres_follow(values, start, "minCentresMm", to),
        ..Lever::new(Figure::Roll, "minRollDiameterMm", &["swing"])
    },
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
        // The flanges that were found for it stay on it.
        let (mut values, styles) = (design.values.clone(), Trial::new(code, &design.duty).styles);
        for end in Side::BOTH {
            values.preset(end.keys().style, styles[end].name());
        }
        (code.shaft.size.to_string(), subject(code, values, Duty::for_wizard))
    };
    Some(Installed {
        designs: [own].into_iter().chain(larger).map(named).collect(),
        rated_angle: own.shaft.angle.map(|(rated, _)| rated),
    })
}

pub(super) fn log_terms(design: &Design) -> LogTerms {
    let (values, trial, code) = (&design.values, design.trial(), design.code());
    let ratio = design.duty.model.ratio.of_torques.value;
    let power = values.optional("motorPowerKw").unwrap_or(values.number("powerKw"));
    let speed = values.optional("motorBaseRpm").unwrap_or(values.number("speedRpm") * ratio);
    let factors = trial.case.factors;
    let continuous = code.and_then(|Code { shaft, .. }| {
        (trial.fatigue_rating() / trial.kl())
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
