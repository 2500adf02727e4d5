//! The fields of a universal shaft's duty. `docs/fields.md` says which check reads each.

use super::kinds::{FlangeStyle, InertiaAt, Load};
use crate::base::form::{Choice, Field, Style};
use crate::base::quantity::Kind;
use crate::base::text::Msg;
use crate::sizing::logged;
use crate::sizing::stand::fields;

/// A stage of a duty cycle: its fields' keys, or their values.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stage<T> {
    pub torque: T,
    pub speed: T,
    /// Of the time, in percent.
    pub share: T,
}

pub(super) const STAGES: [Stage<&str>; 4] = [
    Stage { torque: "stage1Knm", speed: "stage1Rpm", share: "stage1Pct" },
    Stage { torque: "stage2Knm", speed: "stage2Rpm", share: "stage2Pct" },
    Stage { torque: "stage3Knm", speed: "stage3Rpm", share: "stage3Pct" },
    Stage { torque: "stage4Knm", speed: "stage4Rpm", share: "stage4Pct" },
];

const fn factor(key: &'static str, min: f64, max: f64) -> Field {
    Field::number(key, Kind::Factor, min, max)
}

const fn torque(key: &'static str) -> Field {
    Field::number(key, Kind::Torque, 0.0, 1e6)
}

const fn share(key: &'static str) -> Field {
    Field::number(key, Kind::Percent, 0.001, 100.0)
}

#[rustfmt::skip]
pub static FORM: &[Field] = &[
    Field::text("name"),
    Field::number("powerKw", Kind::Power, 0.001, 1e6),
    Field::speed("speedRpm"),
    Field::speed("maxSpeedRpm"),
    Field::choice("load", Load::NAMES),
    Field::choice("use", &["single", "twoRolls", "threeRolls", "flattener", "feedRolls", "pinchRolls", "mixer"]),
    factor("distributionFactor", 0.01, 10.0),
    Field::choice("overloads", &["ksMin", "ksRollingMax", "ksMax"]),
    factor("overloadFactor", 0.1, 100.0),
    Field::flag("longPeaks"),
    Field::flag("carriedOver"),
    Field::choice("shocks", &["CT", "LS", "MS", "HS", "VHS"]),
    Field::choice("driveClass", &["U", "M", "H"]),
    factor("serviceFactor", 0.1, 100.0).named("shaftServiceFactor"),
    Field::choice("service", &["general", "light", "moderate", "heavy", "veryHeavy", "continuous"]),
    factor("lifeFactor", 0.1, 100.0),
    Field::number("requiredLifeH", Kind::Hours, 0.001, 1e9),
    Field::choice("driver", &["electric", "engine"]),
    torque("stage1Knm"), Field::speed("stage1Rpm"), share("stage1Pct"),
    torque("stage2Knm"), Field::speed("stage2Rpm"), share("stage2Pct"),
    torque("stage3Knm"), Field::speed("stage3Rpm"), share("stage3Pct"),
    torque("stage4Knm"), Field::speed("stage4Rpm"), share("stage4Pct"),
    Field::angle("angleDeg"),
    Field::angle("horizontalAngleDeg"),
    Field::angle("verticalAngleDeg"),
    Field::angle("secondAngleDeg"),
    Field::length("minLengthMm"),
    Field::length("maxLengthMm"),
    Field::length("minCentresMm"),
    Field::length("driveCentresMm"),
    Field::styled("graphSize", Kind::Factor, 1.0, 255.0, Style::Count),
    Field::angle("graphAngleDeg"),
    factor("lifeConstant", 0.001, 1e15),
    Field::speed("speedLimitRpm"),
    Field::number("wheelLoadKg", Kind::Mass, 0.001, 1e8),
    factor("wheelFriction", 0.01, 1.0),
    Field::length("wheelDiameterMm"),
    Field::styled("drivenWheels", Kind::Factor, 1.0, 100.0, Style::Count),
    Field::number("frequencyHz", Kind::Frequency, 0.001, 10_000.0),
    Field::number("motorInertia", Kind::Inertia, 0.001, 1e9),
    Field::choice("motorInertiaAt", InertiaAt::NAMES),
    Field::number("rollInertia", Kind::Inertia, 0.001, 1e9),
    Field::number("shaftStiffness", Kind::Stiffness, 0.001, 1e9),
    Field::choice("layout", &["Z", "W"]),
    Field::length("bearingSpanMm"),
    Field::distance("overhangMm"),
    Field::choice("drivenFlange", FlangeStyle::NAMES), Field::length("drivenShaftMm"), Field::length("drivenFlangeLengthMm"),
    Field::choice("driveFlange", FlangeStyle::NAMES), Field::length("driveShaftMm"), Field::length("driveFlangeLengthMm"),
    Field::torque("torqueKnm"),
    Field::torque("peakTorqueKnm"),
    torque("normalKnm"),
    torque("cutOutKnm"),
    Field::number("motorPowerKw", Kind::Power, 0.001, 1e6),
    Field::speed("motorBaseRpm"),
    Field::speed("motorMaxRpm"),
    Field::styled("gearRatio", Kind::Factor, 0.001, 10_000.0, Style::Ratio),
    torque("motorKnm"),
    torque("motorContinuousKnm"),
    torque("motorCutOutKnm"),
    Field::length("minRollDiameterMm"),
    Field::length("maxRollDiameterMm"),
    Field::angle("minAngleDeg"),
    Field::number("ambientC", Kind::Temperature, -60.0, 200.0),
    Field::choice("applicationType", &[
        "lightMill", "longMill", "rougher", "reversingRougher", "coldMill", "reversingColdMill",
        "flattener", "rollTable", "reversingTable", "reel", "shear", "pump",
    ]),
    fields::WIDEST_CENTRES, fields::OUTSIDE_LIMIT, fields::TOP_OFFSET, fields::BOTTOM_OFFSET,
    fields::LEAST_TOP_OFFSET, fields::LEAST_BOTTOM_OFFSET, fields::BENDING, fields::CROSSING,
    fields::ROLL_CHANGE_ANGLE, fields::ROLL_CHANGE_OFFSET,
    fields::VERTICAL, fields::OVERLOAD_PROTECTION, fields::HIGH_STIFFNESS, fields::CIRCULATING_OIL,
    fields::DISENGAGING, fields::LEAST_STIFFNESS, fields::YIELD_SAFETY,
    fields::PREFER, fields::RESERVE,
    logged::PLACE, logged::TORQUE, logged::PEAK, logged::STEP, logged::TOP_SPEED, logged::REVERSES,
    logged::LOWERS, logged::DOUBTFUL, logged::MEAN, logged::MEAN_SPEED, logged::SUSTAINED,
];

/// The choices that an application presets.
pub(super) const PRESET: [&str; 6] =
    ["load", "use", "overloads", "shocks", "driveClass", "service"];

pub(super) fn label(key: &str) -> Msg {
    FORM.iter().find(|field| field.key == key).map_or(Msg::verbatim(key), Field::label)
}
