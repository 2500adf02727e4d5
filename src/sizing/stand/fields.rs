//! The fields that mean the same in every product's form, so that a stand can change its product.

use super::wishes::Preference;
use crate::base::form::{Choice, Field};
use crate::base::quantity::Kind;

pub const PREFER: Field = Field::choice("prefer", Preference::NAMES);
pub const RESERVE: Field = Field::number("reservePct", Kind::Percent, 0.0, 90.0);

pub const WIDEST_CENTRES: Field = Field::length("maxRollCentresMm");
pub const OUTSIDE_LIMIT: Field = Field::length("maxOutsideDiameterMm");
pub const TOP_OFFSET: Field = Field::distance("topOffsetMm");
pub const BOTTOM_OFFSET: Field = Field::distance("bottomOffsetMm");
pub const LEAST_TOP_OFFSET: Field = Field::distance("topOffsetMinMm");
pub const LEAST_BOTTOM_OFFSET: Field = Field::distance("bottomOffsetMinMm");
pub const BENDING: Field = Field::distance("bendingMm");
pub const CROSSING: Field = Field::distance("crossingMm");
pub const ROLL_CHANGE_ANGLE: Field = Field::angle("rollChangeAngleDeg");
pub const ROLL_CHANGE_OFFSET: Field = Field::distance("topOffsetChangeMm");

pub const VERTICAL: Field = Field::flag("vertical");
pub const OVERLOAD_PROTECTION: Field = Field::flag("overloadProtection");
pub const HIGH_STIFFNESS: Field = Field::flag("highStiffness");
pub const CIRCULATING_OIL: Field = Field::flag("circulatingOil");
pub const DISENGAGING: Field = Field::flag("disengaging");
pub const LEAST_STIFFNESS: Field = Field::number("minStiffness", Kind::Stiffness, 0.0, 1e9);
pub const YIELD_SAFETY: Field = Field::number("yieldSafety", Kind::Factor, 0.1, 100.0);

pub static ALL: &[Field] = &[
    PREFER,
    RESERVE,
    WIDEST_CENTRES,
    OUTSIDE_LIMIT,
    TOP_OFFSET,
    BOTTOM_OFFSET,
    LEAST_TOP_OFFSET,
    LEAST_BOTTOM_OFFSET,
    BENDING,
    CROSSING,
    ROLL_CHANGE_ANGLE,
    ROLL_CHANGE_OFFSET,
    VERTICAL,
    OVERLOAD_PROTECTION,
    HIGH_STIFFNESS,
    CIRCULATING_OIL,
    DISENGAGING,
    LEAST_STIFFNESS,
    YIELD_SAFETY,
];
