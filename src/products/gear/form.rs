//! The fields of a stand with a gear spindle.

use super::loads::Method;
use crate::base::prelude::*;
use crate::sizing::fields as shared;
use crate::sizing::{MillType, Rolled};

fields! {
    /// What the checks read, and the API's `Stand`.
    pub const FORM in Link = [
        NAME,
        /// Required.
        MILL_TYPE,
        /// `pinionBox` if left out.
        DRIVE,
        /// Of one motor. Required, unless `rollingTorqueKnm` is given.
        MOTOR_POWER_KW,
        /// Required, unless `rollingTorqueKnm` is given.
        MOTOR_BASE_RPM,
        /// At least the base speed. Required, unless `spindleMaxRpm` is given.
        MOTOR_MAX_RPM,
        /// Motor speed over spindle speed. Required where the motor's figures are used.
        GEAR_RATIO,
        /// 60 if left out. A twin drive uses it only for the rolling torque.
        TORQUE_SHARE_PCT = Field::number("torqueSharePct", Kind::Percent, 10.0, 100.0),
        /// 100 if left out.
        CONTINUOUS_OVERLOAD_PCT,
        /// 200 if left out.
        PEAK_OVERLOAD_PCT,
        /// Up to 10, it is a factor. 170 if left out.
        TAF_PCT,
        /// The top of the mill type's range if left out.
        SERVICE_FACTOR = Field::number("serviceFactor", Kind::Factor, 0.1, 100.0).written("k sf"),
        /// Rated up to 3°. Required, unless both offsets are given.
        LOAD_ANGLE_DEG = Field::angle("loadAngleDeg"),
        /// Required.
        MIN_ROLL_DIAMETER_MM,
        /// Required, except for a twin drive.
        PINION_CENTRES_MM = Field::length("pinionCentresMm"),
        /// Required.
        ROLL_NECK_DIAMETER_MM = Field::length("rollNeckDiameterMm"),
        ROLL_NECK_FLATS_MM,
        /// Required.
        PINION_SHAFT_DIAMETER_MM = Field::length("pinionShaftDiameterMm"),
        /// The code's if left out.
        DBSE_MM,
        SHIFTING_MM,
        /// If left out, the smallest roll's diameter. It is asked for where the result depends on it.
        MIN_ROLL_CENTRES_MM,
        MAX_OUTSIDE_DIAMETER_MM, TOP_OFFSET_MM, BOTTOM_OFFSET_MM, ROLL_CHANGE_ANGLE_DEG,
        GROUND_TEETH = Field::flag("groundTeeth"),
        OVERLOAD_PROTECTION, HIGH_STIFFNESS, VERTICAL, CIRCULATING_OIL,
        /// `full` if left out.
        METHOD = Field::choice("method", Method::NAMES),
        /// The motors on one drive shaft. 1 if left out.
        MOTOR_COUNT,
        /// Of both rolls together.
        ROLLING_TORQUE_KNM,
        PEAK_TORQUE_KNM, SPINDLE_MAX_RPM,
        /// `flat` if left out. `long` adds a design in the heads for long products, and rules none out.
        ROLLED = Field::choice("rolled", Rolled::NAMES),
        DISENGAGING, MIN_STIFFNESS, YIELD_SAFETY, MAX_ROLL_DIAMETER_MM, MAX_ROLL_CENTRES_MM,
        TOP_OFFSET_MIN_MM, BOTTOM_OFFSET_MIN_MM, TOP_OFFSET_CHANGE_MM, BENDING_MM, CROSSING_MM,
        NECK_LENGTH_MM, NECK_ENGAGEMENT_MM, PILOT_DIAMETER_MM, PILOT_ENGAGEMENT_MM,
        PINION_ENGAGEMENT_MM, PREFER, RESERVE_PCT, LOG_PLACE, LOG_TORQUE_KNM, LOG_PEAK_KNM,
        LOG_STEP_S, LOG_MAX_RPM, LOG_REVERSES, LOG_LOWERS, LOG_DOUBTFUL,
    ];

    /// The parts of the design that the user has chosen. The others are recommended.
    pub(super) const CHOICES in Link = [
        /// Its letter or digit in the code, as for the next five.
        ROLL_HEAD = Field::unlabelled("rollHead"),
        ROLL_BORE = Field::unlabelled("rollBore"),
        SHAFT = Field::unlabelled("shaft"),
        PINION_HEAD = Field::unlabelled("pinionHead"),
        PINION_BORE = Field::unlabelled("pinionBore"),
        MATERIAL = Field::unlabelled("material"),
        /// It counts only together with a material.
        SIZE = Field::unlabelled("size"),
        /// Never stored: its cards set both heads and the shaft.
        ARRANGEMENT = Field::unlabelled("arrangement"),
        /// `yes` keeps the chosen heads even where the material needs others. A pasted code sets it.
        EXACT_HEADS = Field::unlabelled("exactHeads"),
        /// The length in a pasted code, in mm. Without it the code follows the stand.
        CODE_DBSE = Field::unlabelled("codeDbse"),
        /// Only in format 1: the material that stood in for one that could not be measured.
        UNKNOWN_MATERIAL = Field::unlabelled("unknownMaterial"),
    ];
}

/// Stand 5 of a wire-rod mill. The drive, rolls and centres are published; the rest is assumed.
pub fn example() -> Entries {
    Entries::of(&[
        (MILL_TYPE, MillType::OneWayHot.name()),
        (MOTOR_POWER_KW, "600"),
        (MOTOR_BASE_RPM, "896"),
        (MOTOR_MAX_RPM, "1600"),
        (GEAR_RATIO, "27"),
        (LOAD_ANGLE_DEG, "1.5"),
        (MIN_ROLL_DIAMETER_MM, "385"),
        (PINION_CENTRES_MM, "430"),
        (ROLL_NECK_DIAMETER_MM, "220"),
        (ROLL_NECK_FLATS_MM, "165"),
        (PINION_SHAFT_DIAMETER_MM, "220"),
        (DBSE_MM, "2300"),
    ])
}
