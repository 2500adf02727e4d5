//! Kinds of field that several calculators have. Their ranges keep every result finite.

use crate::base::prelude::*;

pub(crate) const fn factor(key: &'static str) -> Field {
    Field::number(key, Kind::Factor, 0.01, 100.0)
}

/// A factor of at most one.
pub(crate) const fn fraction(key: &'static str, min: f64) -> Field {
    Field::number(key, Kind::Factor, min, 1.0)
}

/// A factor of at least one.
pub(crate) const fn multiple(key: &'static str) -> Field {
    Field::number(key, Kind::Factor, 1.0, 100.0)
}

pub(crate) const fn torque(key: &'static str) -> Field {
    Field::torque(key).named("driveline.torque")
}

pub(crate) const fn force(key: &'static str) -> Field {
    Field::number(key, Kind::Force, 0.001, 1e6)
}

pub(crate) const fn strength(key: &'static str) -> Field {
    Field::number(key, Kind::Stress, 1.0, 5000.0)
}

pub(crate) const fn in_report(key: &'static str) -> Field {
    Field::flag(key).named("driveline.inReport")
}

/// A sentence or a sketch quotes the field `pressFit.hubMm` as `{hubMm}`.
pub(crate) fn slot(field: &Field) -> Slot {
    Slot::unchecked(field.key.rsplit('.').next().unwrap_or(field.key))
}
