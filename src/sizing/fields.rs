//! The fields that are read outside their product's folder, or that several products have.

use super::options::{DriveType, MillType, Place, Preference};
use crate::base::form::Style;
use crate::base::prelude::*;

/// A torque that may be zero.
const fn load(key: &'static str) -> Field {
    Field::number(key, Kind::Torque, 0.0, 1e6)
}

/// A percentage of the rated torque. From 10, so that a factor such as 1.5 is refused.
const fn overload(key: &'static str) -> Field {
    Field::styled(key, Kind::Percent, 10.0, 10_000.0, Style::Overload)
}

fields! {
    /// They mean the same in every product's form, so that a stand can change its product.
    pub(crate) const COMMON in Link = [
        /// The order of the designs that work. `suited` if left out.
        PREFER = Field::choice("prefer", Preference::NAMES),
        /// The least share of each torque rating to leave unused. It only orders the designs that work.
        RESERVE_PCT = Field::number("reservePct", Kind::Percent, 0.0, 90.0),
        MAX_ROLL_CENTRES_MM = Field::length("maxRollCentresMm"),
        MAX_OUTSIDE_DIAMETER_MM = Field::length("maxOutsideDiameterMm"),
        TOP_OFFSET_MM = Field::distance("topOffsetMm"),
        BOTTOM_OFFSET_MM = Field::distance("bottomOffsetMm"),
        TOP_OFFSET_MIN_MM = Field::distance("topOffsetMinMm"),
        BOTTOM_OFFSET_MIN_MM = Field::distance("bottomOffsetMinMm"),
        BENDING_MM = Field::distance("bendingMm"),
        CROSSING_MM = Field::distance("crossingMm"),
        ROLL_CHANGE_ANGLE_DEG = Field::angle("rollChangeAngleDeg"),
        TOP_OFFSET_CHANGE_MM = Field::distance("topOffsetChangeMm"),
        VERTICAL = Field::flag("vertical"),
        OVERLOAD_PROTECTION = Field::flag("overloadProtection"),
        HIGH_STIFFNESS = Field::flag("highStiffness"),
        CIRCULATING_OIL = Field::flag("circulatingOil"),
        DISENGAGING = Field::flag("disengaging"),
        MIN_STIFFNESS = Field::number("minStiffness", Kind::Stiffness, 0.0, 1e9),
        YIELD_SAFETY = Field::number("yieldSafety", Kind::Factor, 0.1, 100.0),
    ];

    /// The figures of a torque log. They are fields, so that a link, a stand list and the API carry them.
    pub(crate) const OF_LOG in Link = [
        /// Where the log was measured. Every other figure of a log needs it.
        LOG_PLACE = Field::choice("logPlace", Place::NAMES),
        /// `continuousKnm` of `readLog`. Give it together with `logPeakKnm`.
        LOG_TORQUE_KNM = load("logTorqueKnm"),
        /// `peakKnm` of `readLog`.
        LOG_PEAK_KNM = load("logPeakKnm"),
        /// `stepS` of `readLog`. Without it the log counts as slow, and is referred.
        LOG_STEP_S = Field::number("logStepS", Kind::Time, 0.0, 1e9),
        /// `maxRpm` of `readLog`.
        LOG_MAX_RPM = Field::number("logMaxRpm", Kind::Speed, 0.0, 100_000.0),
        /// `reversing` of `readLog`.
        LOG_REVERSES = Field::flag("logReverses"),
        /// Lets the log lower the catalogue's loads. The verdict is then at best `refer`.
        LOG_LOWERS = Field::flag("logLowers"),
        /// The log has `doubts`. The verdict is then at best `refer`.
        LOG_DOUBTFUL = Field::flag("logDoubtful"),
        /// `cubicMeanKnm` of `readLog`. If left out, the continuous torque.
        LOG_MEAN_KNM = load("logMeanKnm"),
        /// `meanRpm` of `readLog`. If left out, the duty's speed.
        LOG_MEAN_RPM = Field::number("logMeanRpm", Kind::Speed, 0.0, 100_000.0),
        /// `sustainedKnm` of `readLog`: the highest torque that is reached over five times an hour, or for over a second.
        LOG_SUSTAINED_KNM = load("logSustainedKnm"),
    ];

    /// What the stand model and the reader of stand lists use, where a product's form has it.
    #[cfg(test)]
    pub(crate) const OF_STAND in Link = [
        /// It only identifies the stand.
        NAME = Field::text("name"),
        MILL_TYPE = Field::choice("millType", MillType::NAMES),
        DRIVE = Field::choice("drive", DriveType::NAMES),
        MOTOR_POWER_KW = Field::number("motorPowerKw", Kind::Power, 0.001, 1e6),
        MOTOR_COUNT = Field::count("motorCount", 100.0).written("n"),
        MOTOR_BASE_RPM = Field::speed("motorBaseRpm"),
        MOTOR_MAX_RPM = Field::speed("motorMaxRpm"),
        MOTOR_KNM = load("motorKnm"),
        MOTOR_CONTINUOUS_KNM = load("motorContinuousKnm"),
        MOTOR_CUT_OUT_KNM = load("motorCutOutKnm"),
        /// Motor speed over spindle speed.
        GEAR_RATIO = Field::styled("gearRatio", Kind::Factor, 0.001, 10_000.0, Style::Ratio).written("i u iges itot"),
        CONTINUOUS_OVERLOAD_PCT = overload("continuousOverloadPct").written("mo"),
        PEAK_OVERLOAD_PCT = overload("peakOverloadPct").written("po"),
        TAF_PCT = Field::styled("tafPct", Kind::Percent, 0.1, 10_000.0, Style::OverloadOrFactor).written("taf"),
        OVERLOADS = Field::choice("overloads", &["ksMin", "ksRollingMax", "ksMax"]),
        OVERLOAD_FACTOR = Field::number("overloadFactor", Kind::Factor, 0.1, 100.0),
        ROLLING_TORQUE_KNM = Field::torque("rollingTorqueKnm"),
        TORQUE_KNM = Field::torque("torqueKnm"),
        NORMAL_KNM = load("normalKnm"),
        /// A known peak in one spindle.
        PEAK_TORQUE_KNM = Field::torque("peakTorqueKnm").written("mmax tmax"),
        CUT_OUT_KNM = load("cutOutKnm"),
        STAGE1_KNM = load("stage1Knm"), STAGE1_RPM = Field::speed("stage1Rpm"),
        STAGE2_KNM = load("stage2Knm"), STAGE2_RPM = Field::speed("stage2Rpm"),
        STAGE3_KNM = load("stage3Knm"), STAGE3_RPM = Field::speed("stage3Rpm"),
        STAGE4_KNM = load("stage4Knm"), STAGE4_RPM = Field::speed("stage4Rpm"),
        SPEED_RPM = Field::speed("speedRpm"),
        MAX_SPEED_RPM = Field::speed("maxSpeedRpm"),
        SPINDLE_MAX_RPM = Field::speed("spindleMaxRpm"),
        HORIZONTAL_ANGLE_DEG = Field::angle("horizontalAngleDeg"),
        VERTICAL_ANGLE_DEG = Field::angle("verticalAngleDeg"),
        SECOND_ANGLE_DEG = Field::angle("secondAngleDeg"),
        MIN_ANGLE_DEG = Field::angle("minAngleDeg"),
        MIN_ROLL_DIAMETER_MM = Field::length("minRollDiameterMm"),
        MAX_ROLL_DIAMETER_MM = Field::length("maxRollDiameterMm"),
        MIN_ROLL_CENTRES_MM = Field::length("minRollCentresMm"),
        ROLL_NECK_FLATS_MM = Field::length("rollNeckFlatsMm"),
        NECK_LENGTH_MM = Field::length("neckLengthMm"),
        NECK_ENGAGEMENT_MM = Field::length("neckEngagementMm"),
        PILOT_DIAMETER_MM = Field::length("pilotDiameterMm"),
        PILOT_ENGAGEMENT_MM = Field::length("pilotEngagementMm"),
        PINION_ENGAGEMENT_MM = Field::length("pinionEngagementMm"),
        DBSE_MM = Field::length("dbseMm"),
        SHIFTING_MM = Field::distance("shiftingMm"),
        MIN_LENGTH_MM = Field::length("minLengthMm"),
        MAX_LENGTH_MM = Field::length("maxLengthMm"),
        AMBIENT_C = Field::number("ambientC", Kind::Temperature, -60.0, 200.0),
    ];

    /// What a stand of any product holds beside its form.
    pub(crate) const BESIDE_FORM in Link = [
        /// The name of the stand's product. Empty for the first that is offered.
        PRODUCT = Field::unlabelled("product"),
        /// The installed spindle's code. It ends after the size where the length is not known.
        INSTALLED_CODE = Field::unlabelled("installedCode"),
        /// Set while that code comes from measurements, which leave parts of it to a guess.
        INSTALLED_MEASURED = Field::unlabelled("installedMeasured"),
        /// Set until the user says which material a measured spindle has.
        INSTALLED_MATERIAL_ASSUMED = Field::unlabelled("installedMaterialAssumed"),
        /// A code to compare the design with.
        COMPARE_B = Field::text("compareB"),
        /// A second one.
        COMPARE_C = Field::text("compareC"),
    ];
}
