//! The figures by which a gear spindle's headroom is found.

use std::f64::consts::PI;
use std::rc::Rc;

use super::catalogue::catalogue;
use super::form::*;
use super::loads::Factor;
use super::rating::rated_angles;
use super::rules::check;
use super::{Code, Design, Stand, Trial};
use crate::base::prelude::*;
use crate::sizing::headroom::{Figure, Lever, Subject, centres_follow, torques_follow};
use crate::sizing::{Installed, LogTerms};

const TORQUES: &[CheckId] = &[CheckId::FATIGUE_TORQUE, CheckId::PEAK_TORQUE];

/// A known or logged peak keeps its ratio to Td, where that is more than the factors give.
fn peak_follows_torque(values: &mut Values) {
    let stand = Stand::new(values);
    let factors = stand.case().factors;
    let factored = stand.td() * stand.drive.multipliers(&factors, stand.method).peak.value;
    if stand.t_max().exceeds(factored) {
        values.set(TAF_PCT, (factors[Factor::Taf] * stand.t_max() / factored).get());
        values.clear(&[PEAK_TORQUE_KNM]);
    }
}

static LEVERS: [Lever; 6] = [
    Lever {
        follow: |values, start, to| torques_follow(values, start, MOTOR_POWER_KW, to),
        ..Lever::new(Figure::Power, MOTOR_POWER_KW, TORQUES)
    },
    Lever {
        // A motor that is left, however small, keeps the peak following the torque.
        prepare: |values| {
            peak_follows_torque(values);
            values.clear(&[LOG_TORQUE_KNM, LOG_PEAK_KNM]);
            values.ease(&[MOTOR_POWER_KW]);
        },
        read_from: Some(CheckId::FATIGUE_TORQUE),
        ..Lever::new(Figure::Torque, ROLLING_TORQUE_KNM, TORQUES)
    },
    Lever {
        prepare: |values| {
            values.clear(&[LOG_TORQUE_KNM, LOG_PEAK_KNM, MOTOR_POWER_KW]);
            values.set(ROLLING_TORQUE_KNM, Some(0.001));
        },
        ..Lever::new(Figure::Peak, PEAK_TORQUE_KNM, &[CheckId::PEAK_TORQUE])
    },
    Lever {
        prepare: |values| values.clear(&[MOTOR_MAX_RPM, LOG_MAX_RPM]),
        ..Lever::new(Figure::Speed, SPINDLE_MAX_RPM, &[CheckId::SPEED, CheckId::CRITICAL_SPEED])
    },
    Lever {
        rated_up_to: Some(|| rated_angles().1),
        ..Lever::new(
            Figure::Angle,
            LOAD_ANGLE_DEG,
            &[CheckId::FATIGUE_TORQUE, CheckId::PEAK_TORQUE, CheckId::SPEED],
        )
    },
    Lever {
        follow: |values, start, to| centres_follow(values, start, MIN_ROLL_CENTRES_MM, to),
        ..Lever::new(Figure::Roll, MIN_ROLL_DIAMETER_MM, &[CheckId::ROLL_DIAMETER])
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
        larger: larger.map(named).collect(),
        own: named(own),
        rated_angle: Some(rated_angles().1),
    })
}

pub(super) fn log_terms(design: &Design) -> LogTerms {
    let (values, drive, factors) =
        (&design.values, &design.stand.drive, design.stand.case().factors);
    let power = values.number(MOTOR_POWER_KW) * values.or(MOTOR_COUNT, 1.0);
    let steady = values.number(GEAR_RATIO) * drive.motor_share(&factors) / 100.0;
    let fatigue = design.checks().into_iter().find(|check| check.id == CheckId::FATIGUE_TORQUE);
    LogTerms {
        rated_at_motor: power * 30.0 / (values.number(MOTOR_BASE_RPM) * PI),
        steady_to_spindle: steady,
        peak_to_spindle: steady * factors[Factor::Taf] / 100.0,
        continuous_limit: fatigue.and_then(|check| check.sides?.capacity),
        overload_level: None,
    }
}
