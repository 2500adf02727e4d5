//! US customary units. They change how a figure is shown and typed, never the figure.

use super::decimal::tidy;
use super::{Kind, Quantity};

pub struct UsUnit {
    /// One of the spellings that the kind reads.
    pub symbol: &'static str,
    decimals: usize,
}

impl Kind {
    /// `None` where US practice uses the metric unit too.
    pub fn us_unit(self) -> Option<UsUnit> {
        let (symbol, decimals) = match self {
            Self::Length => ("in", 3),
            Self::Power => ("hp", 1),
            Self::Torque | Self::BoltTorque => ("lbf·ft", 0),
            Self::Temperature | Self::TemperatureRise => ("°F", 1),
            Self::Tonnage => ("ton", 0),
            Self::Stiffness => ("lbf·ft/rad", 0),
            Self::Mass => ("lb", 1),
            Self::Inertia => ("lb·ft²", 3),
            Self::Force => ("lbf", 0),
            Self::Stress => ("ksi", 3),
            Self::Pressure => ("psi", 0),
            Self::Micron => ("mil", 3),
            Self::Velocity => ("ft/min", 0),
            Self::Twist => ("°/ft", 4),
            _ => return None,
        };
        Some(UsUnit { symbol, decimals })
    }
}

impl Quantity {
    /// The value in its US unit, and the decimals that are about as fine as its own.
    pub fn in_us_unit(self) -> Option<(f64, usize)> {
        let unit = self.kind.us_unit()?;
        let value = match self.kind {
            Kind::Temperature => self.value * 1.8 + 32.0,
            kind => self.value / kind.unit_size(unit.symbol)?,
        };
        Some((value, (self.decimals + unit.decimals).saturating_sub(self.kind.decimals())))
    }
}

pub(super) fn celsius(fahrenheit: f64) -> f64 {
    tidy((fahrenheit - 32.0) / 1.8)
}
