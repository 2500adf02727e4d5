//! The fields of a gear spindle's stand. `docs/fields.md` says which check reads each.

use super::loads::Method;
use super::mill::{DriveType, MillType, Rolled};
use crate::base::form::{Choice, Entries, Field, Style};
use crate::base::quantity::Kind;
use crate::sizing::logged;
use crate::sizing::stand::fields;

/// Percentages start at 10, so that a factor such as 1.5 is refused rather than read as 1.5 %.
pub static FORM: &[Field] = &[
    Field::text("name"),
    Field::choice("millType", MillType::NAMES),
    Field::choice("drive", DriveType::NAMES),
    Field::number("motorPowerKw", Kind::Power, 0.001, 1e6),
    Field::speed("motorBaseRpm"),
    Field::speed("motorMaxRpm"),
    Field::styled("gearRatio", Kind::Factor, 0.001, 10_000.0, Style::Ratio),
    Field::number("torqueSharePct", Kind::Percent, 10.0, 100.0),
    Field::styled("continuousOverloadPct", Kind::Percent, 10.0, 10_000.0, Style::Overload),
    Field::styled("peakOverloadPct", Kind::Percent, 10.0, 10_000.0, Style::Overload),
    Field::styled("tafPct", Kind::Percent, 0.1, 10_000.0, Style::Overload),
    Field::number("serviceFactor", Kind::Factor, 0.1, 100.0),
    Field::angle("loadAngleDeg"),
    Field::length("minRollDiameterMm"),
    Field::length("pinionCentresMm"),
    Field::length("rollNeckDiameterMm"),
    Field::length("rollNeckFlatsMm"),
    Field::length("pinionShaftDiameterMm"),
    Field::length("dbseMm"),
    Field::distance("shiftingMm"),
    Field::length("minRollCentresMm"),
    fields::OUTSIDE_LIMIT,
    fields::TOP_OFFSET,
    fields::BOTTOM_OFFSET,
    fields::ROLL_CHANGE_ANGLE,
    Field::flag("groundTeeth"),
    fields::OVERLOAD_PROTECTION,
    fields::HIGH_STIFFNESS,
    fields::VERTICAL,
    fields::CIRCULATING_OIL,
    Field::choice("method", Method::NAMES),
    Field::styled("motorCount", Kind::Factor, 1.0, 100.0, Style::Count),
    Field::torque("rollingTorqueKnm"),
    Field::torque("peakTorqueKnm"),
    Field::speed("spindleMaxRpm"),
    Field::choice("rolled", Rolled::NAMES),
    fields::DISENGAGING,
    fields::LEAST_STIFFNESS,
    fields::YIELD_SAFETY,
    Field::length("maxRollDiameterMm"),
    fields::WIDEST_CENTRES,
    fields::LEAST_TOP_OFFSET,
    fields::LEAST_BOTTOM_OFFSET,
    fields::ROLL_CHANGE_OFFSET,
    fields::BENDING,
    fields::CROSSING,
    Field::length("neckLengthMm"),
    Field::length("neckEngagementMm"),
    Field::length("pilotDiameterMm"),
    Field::length("pilotEngagementMm"),
    Field::length("pinionEngagementMm"),
    fields::PREFER,
    fields::RESERVE,
    logged::PLACE,
    logged::TORQUE,
    logged::PEAK,
    logged::STEP,
    logged::TOP_SPEED,
    logged::REVERSES,
    logged::LOWERS,
    logged::DOUBTFUL,
];

/// Stand 5 of a wire-rod mill. The drive, rolls and centres are published; the rest is assumed.
pub fn example() -> Entries {
    Entries::of(&[
        ("millType", "oneWayHot"),
        ("motorPowerKw", "600"),
        ("motorBaseRpm", "896"),
        ("motorMaxRpm", "1600"),
        ("gearRatio", "27"),
        ("loadAngleDeg", "1.5"),
        ("minRollDiameterMm", "385"),
        ("pinionCentresMm", "430"),
        ("rollNeckDiameterMm", "220"),
        ("rollNeckFlatsMm", "165"),
        ("pinionShaftDiameterMm", "220"),
        ("dbseMm", "2300"),
    ])
}
