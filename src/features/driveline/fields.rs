//! Kinds of field that several calculators have. Their ranges keep every result finite.

use crate::base::form::Field;
use crate::base::quantity::Kind;
use crate::base::text::Slot;

pub const fn factor(key: &'static str) -> Field {
    Field::number(key, Kind::Factor, 0.01, 100.0)
}

/// A factor of at most one.
pub const fn fraction(key: &'static str, min: f64) -> Field {
    Field::number(key, Kind::Factor, min, 1.0)
}

/// A factor of at least one.
pub const fn multiple(key: &'static str) -> Field {
    Field::number(key, Kind::Factor, 1.0, 100.0)
}

pub const fn torque(key: &'static str) -> Field {
    Field::number(key, Kind::Torque, 0.001, 1e6).named("driveline.torque")
}

pub const fn force(key: &'static str) -> Field {
    Field::number(key, Kind::Force, 0.001, 1e6)
}

pub const fn strength(key: &'static str) -> Field {
    Field::number(key, Kind::Stress, 1.0, 5000.0)
}

pub const fn in_report(key: &'static str) -> Field {
    Field::flag(key).named("driveline.inReport")
}

/// A sentence or a sketch quotes the field `pressFit.hubMm` as `{hubMm}`.
pub fn slot(field: &Field) -> Slot {
    Slot::unchecked(field.key.rsplit('.').next().unwrap_or(field.key))
}
