//! The figures by which a universal shaft's headroom is found.

use std::rc::Rc;

use super::catalogue::{catalogue, constant};
use super::form::*;
use super::length::fitted;
use super::rules::check;
use super::{Code, Design, Duty, Side, Trial};
use crate::base::prelude::*;
use crate::sizing::headroom::{Figure, Lever, Subject, centres_follow, torques_follow};
use crate::sizing::{Installed, LogTerms};

const TORQUES: &[CheckId] =
    &[CheckId::STATIC_TORQUE, CheckId::FATIGUE_TORQUE, CheckId::PEAK_TORQUE];
const OF_MOTOR: &[&Field] = &[POWER_KW, MOTOR_POWER_KW, MOTOR_KNM, MOTOR_CONTINUOUS_KNM];
const OF_LOG: &[&Field] = &[LOG_TORQUE_KNM, LOG_PEAK_KNM, LOG_MEAN_KNM, LOG_SUSTAINED_KNM];
const PEAKS: &[&Field] = &[PEAK_TORQUE_KNM, CUT_OUT_KNM, MOTOR_CUT_OUT_KNM];

/// A known or logged peak keeps its ratio to Td, where that is more than Ks.
fn peak_follows_torque(values: &mut Values) {
    let duty = Duty::new(values);
    let ratio = duty.t_max() / duty.td();
    let ks = duty.cases.typed.factors.ks.value;
    if ratio.get().is_some() && !ks.exceeds(ratio) {
        values.set(OVERLOAD_FACTOR, ratio.get());
        values.clear(PEAKS);
    }
}

/// The rolls still open as far as they do now, wherever the drive's centres lie.
fn keep_widest_centres(values: &mut Values) {
    let fields = [MAX_ROLL_CENTRES_MM, MAX_ROLL_DIAMETER_MM, MIN_CENTRES_MM, MIN_ROLL_DIAMETER_MM];
    let widest = fields.iter().filter_map(|field| values.number(field).get()).reduce(f64::max);
    values.set(MAX_ROLL_CENTRES_MM, widest);
}

static LEVERS: [Lever; 6] = [
    Lever {
        prepare: |values| values.clear(&[MOTOR_POWER_KW]),
        follow: |values, start, to| torques_follow(values, start, POWER_KW, to),
        ..Lever::new(Figure::Power, POWER_KW, TORQUES)
    },
    Lever {
        // A motor that is left, however small, keeps the peak following the torque.
        prepare: |values| {
            peak_follows_torque(values);
            values.clear(OF_LOG);
            values.ease(OF_MOTOR);
            values.ease(&[NORMAL_KNM]);
        },
        ..Lever::new(Figure::Torque, TORQUE_KNM, TORQUES)
    },
    Lever {
        prepare: |values| {
            for fields in [OF_LOG, OF_MOTOR, PEAKS, &[NORMAL_KNM]] {
                values.clear(fields);
            }
            values.ease(&STAGES.map(|fields| fields.torque));
            values.set(TORQUE_KNM, Some(0.001));
        },
        ..Lever::new(Figure::Peak, PEAK_TORQUE_KNM, &[CheckId::PEAK_TORQUE])
    },
    Lever {
        prepare: |values| values.clear(&[MOTOR_MAX_RPM, LOG_MAX_RPM]),
        ..Lever::new(
            Figure::Speed,
            MAX_SPEED_RPM,
            &[CheckId::CRITICAL_SPEED, CheckId::SPEED_AT_ANGLE],
        )
    },
    Lever {
        // A graph's figures stay with the angle that they were read at.
        prepare: |values| {
            let read_at = Duty::new(values).graphs.angle;
            values.set(GRAPH_ANGLE_DEG, read_at.and_then(Known::get));
        },
        ..Lever::new(Figure::Angle, ANGLE_DEG, &[CheckId::ANGLE, CheckId::FATIGUE_TORQUE])
    },
    Lever {
        prepare: keep_widest_centres,
        follow: |values, start, to| centres_follow(values, start, MIN_CENTRES_MM, to),
        ..Lever::new(Figure::Roll, MIN_ROLL_DIAMETER_MM, &[CheckId::SWING])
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
            values.preset(end.fields().style, styles[end].name());
        }
        (code.shaft.size.to_string(), subject(code, values, Duty::for_wizard))
    };
    Some(Installed {
        larger: larger.map(named).collect(),
        own: named(own),
        rated_angle: own.shaft.angle.map(|(rated, _)| rated),
    })
}

pub(super) fn log_terms(design: &Design) -> LogTerms {
    let (values, trial, code) = (&design.values, design.trial(), design.code());
    let ratio = design.duty.model.ratio.of_torques.value;
    let power = values.optional(MOTOR_POWER_KW).unwrap_or(values.number(POWER_KW));
    let speed = values.optional(MOTOR_BASE_RPM).unwrap_or(values.number(SPEED_RPM) * ratio);
    let factors = trial.case.factors;
    let continuous = code.and_then(|Code { shaft, .. }| {
        (trial.fatigue_rating() / trial.kl())
            .zip(Known::from(shaft.mk) / factors.sf, f64::min)
            .get()
    });
    LogTerms {
        rated_at_motor: values
            .optional(MOTOR_KNM)
            .unwrap_or(power / speed * constant("torqueConstant")),
        steady_to_spindle: ratio * factors.z,
        peak_to_spindle: ratio * factors.z,
        continuous_limit: continuous,
        overload_level: code.map(|code| code.shaft.mk),
    }
}
