//! The shaft's speeds, in rpm, and the ratio between the motor and the shaft.

use super::governed::{Governed, largest};
use super::log::Log;
use super::terms::Roles;
use crate::base::prelude::*;
use crate::sizing::fields::*;

const STAGES: [&Field; 4] = [STAGE1_RPM, STAGE2_RPM, STAGE3_RPM, STAGE4_RPM];

/// Motor speed over shaft speed. Each waits for its field where nothing gives it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    pub is_given: bool,
    /// As typed, else that of the two base speeds.
    pub of_speeds: Traced,
    /// The larger of those two.
    pub of_torques: Traced,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Speeds {
    /// n: the lowest at full power, which gives Td.
    pub base: Governed,
    /// The highest base speed, at which a stated torque wears most.
    pub highest_base: Known,
    /// The highest that is stated for the shaft or its motor.
    pub stated_top: Traced,
    /// n max: the highest given anywhere.
    pub top: Governed,
}

impl Ratio {
    pub(super) fn new(values: &Values, fields: &Roles) -> Self {
        let typed = values.given(GEAR_RATIO);
        let speeds =
            values.given(MOTOR_BASE_RPM).zip(fields.base_speed.and_then(|k| values.given(k)));
        let implied = speeds.map(|(motor, shaft)| motor / shaft);
        let lacking = values.required(GEAR_RATIO);
        Self {
            is_given: typed.or(implied).is_some(),
            of_speeds: typed.or(implied).unwrap_or(lacking),
            of_torques: largest(&[typed, implied]).unwrap_or(lacking),
        }
    }
}

impl Speeds {
    pub(super) fn new(values: &Values, fields: &Roles, ratio: &Ratio, log: Option<&Log>) -> Self {
        let at_shaft = |field| values.required(field) / ratio.of_speeds;
        let of_motor = |field| (ratio.is_given && values.is_filled(field)).then(|| at_shaft(field));
        let bases =
            [fields.base_speed.and_then(|field| values.given(field)), of_motor(MOTOR_BASE_RPM)];
        // With no speed at all, a form asks for the shaft's own where it has a base speed.
        let [asked_base, asked_top] = match fields.base_speed {
            Some(field) => [field, fields.top_speed].map(|field| values.required(field)),
            None => [MOTOR_BASE_RPM, MOTOR_MAX_RPM].map(at_shaft),
        };
        let tops = [values.given(fields.top_speed), of_motor(MOTOR_MAX_RPM)];
        let stated_top = largest(&tops).unwrap_or(asked_top);

        let mut all = vec![Some(tops[0].or(tops[1]).unwrap_or(asked_top)), tops[0].and(tops[1])];
        // These only matter above the stated top speed, and are no rivals to it below.
        let is_higher =
            |speed: &Traced| !stated_top.value.exceeds(speed.value) && speed.get().is_some();
        all.extend(bases.map(|base| base.filter(is_higher)));
        all.extend(STAGES.map(|field| values.given(field)));
        all.extend(log.map(|log| log.top_speed));
        Self {
            base: Governed::smallest(&bases).unwrap_or(asked_base.into()),
            highest_base: largest(&bases).unwrap_or(asked_base).value,
            stated_top,
            top: Governed::largest(&all).unwrap_or(asked_top.into()),
        }
    }
}
