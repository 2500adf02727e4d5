//! The wizard's steps for a universal shaft.

use std::sync::LazyLock;

use super::form::*;
use super::rules::Universal;
use crate::base::prelude::*;
use crate::sizing::Block::{Cards, Failures, Fields, Figures, Folded, Map, Review, Sheets};
use crate::sizing::Step;
use crate::sizing::rules::{Rules, Topic};

/// The checks that the step of angles and lengths can break.
fn about_geometry() -> &'static [CheckId] {
    Universal::ids_about(&[Topic::Angle, Topic::Space, Topic::Length, Topic::Whirl]).leak()
}

#[rustfmt::skip]
pub(super) static STEPS: LazyLock<[Step; 6]> = LazyLock::new(|| [
    Step { id: StepId::DUTY, blocks: &[
        Fields(Phrase::GROUP_SHAFT_DRIVE, &[NAME, APPLICATION_TYPE, POWER_KW, SPEED_RPM, MAX_SPEED_RPM]),
        Figures,
        Folded(Phrase::GROUP_DUTY_FACTORS, &[LOAD, USE, DISTRIBUTION_FACTOR, OVERLOADS, OVERLOAD_FACTOR,
            LONG_PEAKS, SHOCKS, DRIVE_CLASS, SERVICE_FACTOR, SERVICE, LIFE_FACTOR]),
        Folded(Phrase::GROUP_KNOWN_TORQUES, &[TORQUE_KNM, PEAK_TORQUE_KNM, NORMAL_KNM, CUT_OUT_KNM]),
        Folded(Phrase::GROUP_CYCLE, &[STAGE1_KNM, STAGE1_RPM, STAGE1_PCT, STAGE2_KNM, STAGE2_RPM, STAGE2_PCT,
            STAGE3_KNM, STAGE3_RPM, STAGE3_PCT, STAGE4_KNM, STAGE4_RPM, STAGE4_PCT, DRIVER]),
        Folded(Phrase::GROUP_MOTOR, &[MOTOR_POWER_KW, MOTOR_BASE_RPM, MOTOR_MAX_RPM, GEAR_RATIO, MOTOR_KNM,
            MOTOR_CONTINUOUS_KNM, MOTOR_CUT_OUT_KNM]),
        Folded(Phrase::GROUP_LOGGED, &[LOG_PLACE, LOG_TORQUE_KNM, LOG_PEAK_KNM, LOG_STEP_S, LOG_MAX_RPM,
            LOG_MEAN_KNM, LOG_MEAN_RPM, LOG_SUSTAINED_KNM, LOG_REVERSES, LOG_LOWERS, LOG_DOUBTFUL]),
        Folded(Phrase::GROUP_WHEELS, &[WHEEL_LOAD_KG, WHEEL_FRICTION, WHEEL_DIAMETER_MM, DRIVEN_WHEELS]),
        Folded(Phrase::GROUP_TWIST, &[FREQUENCY_HZ, MOTOR_INERTIA, MOTOR_INERTIA_AT, ROLL_INERTIA,
            SHAFT_STIFFNESS, GRAPH_SIZE]),
    ] },
    Step { id: StepId::ANGLES, blocks: vec![
        Fields(Phrase::GROUP_ANGLE, &[ANGLE_DEG, REQUIRED_LIFE_H]),
        Folded(Phrase::GROUP_PLANES, &[HORIZONTAL_ANGLE_DEG, VERTICAL_ANGLE_DEG, SECOND_ANGLE_DEG, MIN_ANGLE_DEG]),
        Fields(Phrase::GROUP_LENGTHS, &[MIN_LENGTH_MM, MAX_LENGTH_MM]),
        Fields(Phrase::GROUP_ROOM, &[MIN_CENTRES_MM, DRIVE_CENTRES_MM]),
        Folded(Phrase::GROUP_SURROUNDINGS, &[MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM, MAX_ROLL_CENTRES_MM,
            MAX_OUTSIDE_DIAMETER_MM, AMBIENT_C]),
        Folded(Phrase::GROUP_OFFSETS, &[TOP_OFFSET_MM, BOTTOM_OFFSET_MM, TOP_OFFSET_MIN_MM, BOTTOM_OFFSET_MIN_MM,
            BENDING_MM, CROSSING_MM, ROLL_CHANGE_ANGLE_DEG, TOP_OFFSET_CHANGE_MM]),
        Folded(Phrase::GROUP_WISHES, &[VERTICAL, OVERLOAD_PROTECTION, HIGH_STIFFNESS, MIN_STIFFNESS,
            YIELD_SAFETY, CIRCULATING_OIL, DISENGAGING]),
        Folded(Phrase::GROUP_BEARINGS, &[LAYOUT, BEARING_SPAN_MM, OVERHANG_MM]),
        Failures(about_geometry()),
    ].leak() },
    Step { id: StepId::SERIES, blocks: &[Cards(&[SERIES, EXECUTION])] },
    Step { id: StepId::SHAFT_SIZE, blocks: &[
        Folded(Phrase::GROUP_WHAT_IF, &[POWER_KW, ANGLE_DEG, MIN_CENTRES_MM]),
        Folded(Phrase::GROUP_GRAPHS, &[GRAPH_SIZE, LIFE_CONSTANT, SPEED_LIMIT_RPM, GRAPH_ANGLE_DEG]),
        Map,
        Fields(Phrase::GROUP_CHOOSING, &[PREFER, RESERVE_PCT]),
    ] },
    Step { id: StepId::FLANGES, blocks: &[
        Fields(Phrase::GROUP_SHAFT_ENDS, &[DRIVEN_SHAFT_MM, DRIVE_SHAFT_MM, DRIVEN_FLANGE_LENGTH_MM, DRIVE_FLANGE_LENGTH_MM]),
        Cards(&[DRIVEN_FLANGE, DRIVEN_BORE, DRIVE_FLANGE, DRIVE_BORE]),
        Sheets,
    ] },
    Step { id: StepId::REVIEW, blocks: &[Review] },
]);
