//! How near a design is to its limits: strength and fit apart.

use crate::base::prelude::*;

/// What a check measures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Measure {
    /// A torque against a rating.
    Strength,
    /// The room for a head, a joint or a shaft end.
    Fit,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Margins {
    /// The largest share of a torque rating that is used.
    pub torque: Option<f64>,
    /// The least room that is left, in millimetres.
    pub room: Option<f64>,
}

/// The millimetres by which a check's capacity exceeds its demand, if it compares lengths.
pub(crate) fn room(check: &Check) -> Option<f64> {
    let sides = check.sides.filter(|sides| sides.kind == Kind::Length)?;
    Some(sides.capacity? - sides.demand?)
}

impl Margins {
    pub(crate) fn of(checks: &[Check], measure: fn(&Check) -> Option<Measure>) -> Self {
        let of = |wanted, figure: fn(&Check) -> Option<f64>| {
            checks
                .iter()
                .filter_map(move |check| figure(check).filter(|_| measure(check) == Some(wanted)))
        };
        Self {
            torque: of(Measure::Strength, Check::utilisation).reduce(f64::max),
            room: of(Measure::Fit, room).reduce(f64::min),
        }
    }

    pub(crate) fn torque_used(self) -> Option<Quantity> {
        self.torque.map(Quantity::utilisation)
    }

    pub(crate) fn room_left(self) -> Option<Quantity> {
        self.room.map(Quantity::mm)
    }
}
