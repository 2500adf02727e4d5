//! The wizard's steps for a gear spindle.

use std::sync::LazyLock;

use super::form::*;
use super::rules::Gear;
use crate::base::prelude::*;
use crate::sizing::Block::{
    Cards, Failures, Fields, Figures, Folded, Guidance, Map, Review, Sketch,
};
use crate::sizing::Step;
use crate::sizing::rules::{Rules, Topic};

/// The checks that the geometry step can break.
fn about_geometry() -> &'static [CheckId] {
    Gear::ids_about(&[Topic::Space, Topic::Bore, Topic::Length, Topic::Travel]).leak()
}

#[rustfmt::skip]
pub(super) static STEPS: LazyLock<[Step; 6]> = LazyLock::new(|| [
    Step { id: StepId::DRIVE, blocks: &[
        Fields(Phrase::GROUP_MILL, &[NAME, MILL_TYPE, DRIVE, ROLLED]),
        Fields(Phrase::GROUP_MOTOR, &[MOTOR_POWER_KW, MOTOR_BASE_RPM, MOTOR_MAX_RPM, GEAR_RATIO]),
        Folded(Phrase::GROUP_KNOWN_LOADS, &[MOTOR_COUNT, ROLLING_TORQUE_KNM, PEAK_TORQUE_KNM, SPINDLE_MAX_RPM]),
        Figures,
        Folded(Phrase::GROUP_FACTORS, &[TORQUE_SHARE_PCT, SERVICE_FACTOR, CONTINUOUS_OVERLOAD_PCT,
            PEAK_OVERLOAD_PCT, TAF_PCT, METHOD]),
        Folded(Phrase::GROUP_LOGGED, &[LOG_PLACE, LOG_TORQUE_KNM, LOG_PEAK_KNM, LOG_STEP_S, LOG_MAX_RPM,
            LOG_REVERSES, LOG_LOWERS, LOG_DOUBTFUL]),
    ] },
    Step { id: StepId::GEOMETRY, blocks: vec![
        Sketch,
        Fields(Phrase::GROUP_ROLLS, &[MIN_ROLL_DIAMETER_MM, ROLL_NECK_DIAMETER_MM, ROLL_NECK_FLATS_MM]),
        Fields(Phrase::GROUP_PINIONS, &[PINION_CENTRES_MM, PINION_SHAFT_DIAMETER_MM]),
        Fields(Phrase::GROUP_SPAN, &[DBSE_MM, LOAD_ANGLE_DEG]),
        Folded(Phrase::GROUP_MORE_GEOMETRY, &[TOP_OFFSET_MM, BOTTOM_OFFSET_MM, SHIFTING_MM,
            ROLL_CHANGE_ANGLE_DEG, MIN_ROLL_CENTRES_MM, MAX_OUTSIDE_DIAMETER_MM]),
        Folded(Phrase::GROUP_ROLL_TRAVEL, &[MAX_ROLL_DIAMETER_MM, MAX_ROLL_CENTRES_MM, TOP_OFFSET_MIN_MM,
            BOTTOM_OFFSET_MIN_MM, TOP_OFFSET_CHANGE_MM, BENDING_MM, CROSSING_MM]),
        Folded(Phrase::GROUP_ENGAGEMENTS, &[NECK_LENGTH_MM, NECK_ENGAGEMENT_MM, PILOT_DIAMETER_MM,
            PILOT_ENGAGEMENT_MM, PINION_ENGAGEMENT_MM]),
        Failures(about_geometry()),
    ].leak() },
    Step { id: StepId::ARRANGEMENT, blocks: &[
        Guidance,
        Fields(Phrase::GROUP_WISHES, &[OVERLOAD_PROTECTION, HIGH_STIFFNESS, VERTICAL, CIRCULATING_OIL,
            DISENGAGING, MIN_STIFFNESS, YIELD_SAFETY]),
        Cards(&[ARRANGEMENT, ROLL_HEAD, SHAFT, PINION_HEAD]),
    ] },
    Step { id: StepId::BORES, blocks: &[Cards(&[ROLL_BORE, PINION_BORE])] },
    Step { id: StepId::SIZE, blocks: &[
        Folded(Phrase::GROUP_WHAT_IF, &[MOTOR_POWER_KW, LOAD_ANGLE_DEG, MIN_ROLL_DIAMETER_MM, GROUND_TEETH]),
        Map,
        Fields(Phrase::GROUP_CHOOSING, &[PREFER, RESERVE_PCT]),
    ] },
    Step { id: StepId::REVIEW, blocks: &[Review] },
]);
