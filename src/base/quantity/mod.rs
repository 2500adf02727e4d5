//! Figures with their units, and numbers as people type them.

pub(crate) mod decimal;
pub(crate) mod notation;
mod read;
mod units;
mod us;

pub(crate) use read::{ReadError, Reading, read, read_ratio};
pub(crate) use units::Kind;
pub(crate) use us::UsUnit;

/// A figure in the base unit of its kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub value: f64,
    pub kind: Kind,
    /// The most decimals to print; trailing zeros are dropped.
    pub decimals: usize,
}

impl Quantity {
    pub fn new(value: f64, kind: Kind) -> Self {
        Self { value, kind, decimals: kind.decimals() }
    }

    pub fn mm(value: f64) -> Self {
        Self::new(value, Kind::Length)
    }

    pub fn deg(value: f64) -> Self {
        Self::new(value, Kind::Angle)
    }

    pub fn kw(value: f64) -> Self {
        Self::new(value, Kind::Power)
    }

    pub fn rpm(value: f64) -> Self {
        Self::new(value, Kind::Speed)
    }

    pub fn knm(value: f64) -> Self {
        Self::new(value, Kind::Torque)
    }

    pub fn percent(value: f64) -> Self {
        Self::new(value, Kind::Percent)
    }

    /// Demand over capacity as a whole percentage. An excess is rounded up, so that only what is
    /// within its limit ever reads 100 %.
    pub fn utilisation(used: f64) -> Self {
        Self::percent(if used > 1.0 { (used * 100.0).ceil() } else { (used * 100.0).round() })
    }

    pub fn factor(value: f64) -> Self {
        Self::new(value, Kind::Factor)
    }

    pub fn to_decimals(self, decimals: usize) -> Self {
        Self { decimals, ..self }
    }

    /// For a limit that must not be rounded past what works.
    pub(crate) fn in_full(self) -> Self {
        self.to_decimals(self.kind.decimals() + 1)
    }

    /// Whether it may be cut to its significant figures.
    pub(crate) fn is_result(self) -> bool {
        self.kind != Kind::Length && self.decimals == self.kind.decimals()
    }

    /// Both sides of a comparison, with enough decimals that unequal values print unequal.
    pub fn told_apart(a: f64, b: f64, kind: Kind) -> (Self, Self) {
        let mut decimals = kind.decimals();
        let mut scale = (0..decimals).fold(1.0, |scale, _| scale * 10.0);
        while a != b && decimals < 6 && (a * scale).round() == (b * scale).round() {
            decimals += 1;
            scale *= 10.0;
        }
        // In any unit, four significant figures tell apart what differs by a thousandth.
        let may_read_alike = a != b && (a - b).abs() <= a.abs().max(b.abs()) / 1000.0;
        if may_read_alike && kind != Kind::Length {
            decimals = decimals.max(kind.decimals() + 1);
        }
        (Self { value: a, kind, decimals }, Self { value: b, kind, decimals })
    }
}
