//! The fields of a universal shaft's duty.

use super::kinds::{FlangeStyle, InertiaAt, Layout, Load, Use};
use crate::base::prelude::*;
use crate::sizing::fields as shared;

/// A stage of a duty cycle: its fields, or their values.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stage<T> {
    pub torque: T,
    pub speed: T,
    /// Of the time, in percent.
    pub share: T,
}

pub(super) const STAGES: [Stage<&Field>; 4] = [
    Stage { torque: STAGE1_KNM, speed: STAGE1_RPM, share: STAGE1_PCT },
    Stage { torque: STAGE2_KNM, speed: STAGE2_RPM, share: STAGE2_PCT },
    Stage { torque: STAGE3_KNM, speed: STAGE3_RPM, share: STAGE3_PCT },
    Stage { torque: STAGE4_KNM, speed: STAGE4_RPM, share: STAGE4_PCT },
];

/// The choices that an application presets.
pub(super) const PRESET: [&Field; 6] = [LOAD, USE, OVERLOADS, SHOCKS, DRIVE_CLASS, SERVICE];

const fn factor(key: &'static str, min: f64, max: f64) -> Field {
    Field::number(key, Kind::Factor, min, max)
}

const fn share(key: &'static str) -> Field {
    Field::number(key, Kind::Percent, 0.001, 100.0)
}

fields! {
    /// What the checks read, and the API's `Duty`.
    pub(crate) const FORM in Link = [
        NAME,
        /// Required, unless `torqueKnm` is given.
        POWER_KW = Field::number("powerKw", Kind::Power, 0.001, 1e6),
        /// Required.
        SPEED_RPM,
        /// Required. At least the rated speed.
        MAX_SPEED_RPM,
        /// Required.
        LOAD = Field::choice("load", Load::NAMES),
        USE = Field::choice("use", Use::NAMES),
        /// Required, unless `use` gives it.
        DISTRIBUTION_FACTOR = factor("distributionFactor", 0.01, 10.0),
        OVERLOADS,
        /// Required, unless `overloads` gives it.
        OVERLOAD_FACTOR,
        LONG_PEAKS = Field::flag("longPeaks"),
        /// The duty began as a gear spindle's stand.
        CARRIED_OVER = Field::flag("carriedOver"),
        SHOCKS = Field::choice("shocks", &["CT", "LS", "MS", "HS", "VHS"]),
        DRIVE_CLASS = Field::choice("driveClass", &["U", "M", "H"]),
        /// Required, unless `shocks` and `driveClass` give it.
        SERVICE_FACTOR = factor("serviceFactor", 0.1, 100.0).named("shaftServiceFactor").written("k sf"),
        SERVICE = Field::choice("service", &["general", "light", "moderate", "heavy", "veryHeavy", "continuous"]),
        /// Required, unless `service` gives it.
        LIFE_FACTOR = factor("lifeFactor", 0.1, 100.0),
        /// Required from 3°.
        REQUIRED_LIFE_H = Field::number("requiredLifeH", Kind::Hours, 0.001, 1e9),
        /// `electric` if left out.
        DRIVER = Field::choice("driver", &["electric", "engine"]),
        /// A stage of a duty cycle needs its torque, its speed and its share of the time.
        STAGE1_KNM, STAGE1_RPM, STAGE1_PCT = share("stage1Pct"),
        STAGE2_KNM, STAGE2_RPM, STAGE2_PCT = share("stage2Pct"),
        STAGE3_KNM, STAGE3_RPM, STAGE3_PCT = share("stage3Pct"),
        STAGE4_KNM, STAGE4_RPM, STAGE4_PCT = share("stage4Pct"),
        /// Required, unless the angles in both planes are given.
        ANGLE_DEG = Field::angle("angleDeg"),
        /// Give it together with `verticalAngleDeg`.
        HORIZONTAL_ANGLE_DEG, VERTICAL_ANGLE_DEG, SECOND_ANGLE_DEG,
        /// Between the flanges' faces. Required.
        MIN_LENGTH_MM,
        /// Required. At least the shortest length.
        MAX_LENGTH_MM,
        /// At the driven end. If left out, the smallest roll's diameter. A mill drive needs one of the two.
        MIN_CENTRES_MM = Field::length("minCentresMm"),
        /// `minCentresMm` if left out.
        DRIVE_CENTRES_MM = Field::length("driveCentresMm"),
        /// The size that `lifeConstant`, `speedLimitRpm` and `shaftStiffness` are for. The code's if left out.
        GRAPH_SIZE = Field::count("graphSize", 255.0),
        /// The angle that the graphs were read at. The typed angle if left out.
        GRAPH_ANGLE_DEG = Field::angle("graphAngleDeg"),
        /// From the maker's graph. If left out, the check is referred where it matters.
        LIFE_CONSTANT = factor("lifeConstant", 0.001, 1e15),
        /// From the maker's graph. If left out, the check is referred where it matters.
        SPEED_LIMIT_RPM = Field::speed("speedLimitRpm"),
        /// Give it together with the next three.
        WHEEL_LOAD_KG = Field::number("wheelLoadKg", Kind::Mass, 0.001, 1e8),
        WHEEL_FRICTION = factor("wheelFriction", 0.01, 1.0),
        WHEEL_DIAMETER_MM = Field::length("wheelDiameterMm"),
        DRIVEN_WHEELS = Field::count("drivenWheels", 100.0),
        /// Give it together with both inertias.
        FREQUENCY_HZ = Field::number("frequencyHz", Kind::Frequency, 0.001, 10_000.0),
        MOTOR_INERTIA = Field::number("motorInertia", Kind::Inertia, 0.001, 1e9),
        /// The speed at which `motorInertia` counts. Required where there is a ratio, else `shaft`.
        MOTOR_INERTIA_AT = Field::choice("motorInertiaAt", InertiaAt::NAMES),
        ROLL_INERTIA = Field::number("rollInertia", Kind::Inertia, 0.001, 1e9),
        /// It needs the frequency and both inertias. If it alone is left out, the check is referred.
        SHAFT_STIFFNESS = Field::number("shaftStiffness", Kind::Stiffness, 0.001, 1e9),
        /// For the loads on the machines' bearings, whose ratings we do not have.
        LAYOUT = Field::choice("layout", Layout::NAMES),
        /// For the same loads.
        BEARING_SPAN_MM = Field::length("bearingSpanMm"),
        /// For the same loads.
        OVERHANG_MM = Field::distance("overhangMm"),
        /// `hubInner` if left out. `recommendShaft` then tries them all.
        DRIVEN_FLANGE = Field::choice("drivenFlange", FlangeStyle::NAMES),
        DRIVEN_SHAFT_MM = Field::length("drivenShaftMm"),
        /// The standard length if left out.
        DRIVEN_FLANGE_LENGTH_MM = Field::length("drivenFlangeLengthMm"),
        /// `hubInner` if left out. `recommendShaft` then tries them all.
        DRIVE_FLANGE = Field::choice("driveFlange", FlangeStyle::NAMES),
        DRIVE_SHAFT_MM = Field::length("driveShaftMm"),
        /// The standard length if left out.
        DRIVE_FLANGE_LENGTH_MM = Field::length("driveFlangeLengthMm"),
        /// The highest working torque in the shaft.
        TORQUE_KNM, PEAK_TORQUE_KNM,
        /// The usual working torque in the shaft.
        NORMAL_KNM, CUT_OUT_KNM,
        /// It counts where it gives more than the shaft's own figures, as do the next six.
        MOTOR_POWER_KW, MOTOR_BASE_RPM, MOTOR_MAX_RPM, GEAR_RATIO, MOTOR_KNM, MOTOR_CONTINUOUS_KNM,
        MOTOR_CUT_OUT_KNM, MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM, MIN_ANGLE_DEG, AMBIENT_C,
        /// Presets `load`, `use`, `overloads`, `shocks`, `driveClass` and `service`, where they are left out.
        APPLICATION_TYPE = Field::choice("applicationType", &[
            "lightMill", "longMill", "rougher", "reversingRougher", "coldMill", "reversingColdMill",
            "flattener", "rollTable", "reversingTable", "reel", "shear", "pump",
        ]),
        MAX_ROLL_CENTRES_MM, MAX_OUTSIDE_DIAMETER_MM, TOP_OFFSET_MM, BOTTOM_OFFSET_MM,
        TOP_OFFSET_MIN_MM, BOTTOM_OFFSET_MIN_MM, BENDING_MM, CROSSING_MM, ROLL_CHANGE_ANGLE_DEG,
        TOP_OFFSET_CHANGE_MM, VERTICAL, OVERLOAD_PROTECTION, HIGH_STIFFNESS, CIRCULATING_OIL,
        DISENGAGING, MIN_STIFFNESS, YIELD_SAFETY, PREFER, RESERVE_PCT, LOG_PLACE, LOG_TORQUE_KNM,
        LOG_PEAK_KNM, LOG_STEP_S, LOG_MAX_RPM, LOG_REVERSES, LOG_LOWERS, LOG_DOUBTFUL, LOG_MEAN_KNM,
        LOG_MEAN_RPM, LOG_SUSTAINED_KNM,
    ];

    /// The parts of the design that the user has chosen. The others are recommended.
    pub(super) const CHOICES in Link = [
        /// The letter of the only series to look in.
        SERIES = Field::unlabelled("series"),
        /// The picked series and size, such as `C18`.
        SHAFT_SIZE = Field::unlabelled("shaftSize"),
        /// The chosen execution with its series, such as `BC`.
        SHAFT_TYPE = Field::unlabelled("shaftType"),
        /// Never stored: its cards set `shaftType` and `series`.
        EXECUTION = Field::unlabelled("execution"),
        /// The length and compensation in a pasted code, such as `795.140`. Without it the code follows the duty.
        CODE_LENGTHS = Field::unlabelled("codeLengths"),
        /// The driven flange's bore design, from 1 to 14.
        DRIVEN_BORE = Field::unlabelled("drivenBore"),
        /// The same for the drive flange.
        DRIVE_BORE = Field::unlabelled("driveBore"),
    ];
}
