//! The kinds of series, flange and load that the catalogue tells apart.

use crate::base::prelude::*;

choice! {
    /// Series that are built alike.
    pub enum Family {
        Medium = "medium",
        Hirth = "hirth",
        Heavy = "heavy",
        Vertical = "vertical",
    }
}

choice! {
    /// A companion flange's body and its centring, plainest first.
    pub enum FlangeStyle {
        HubInner = "hubInner",
        HubOuter = "hubOuter",
        CylinderInner = "cylinderInner",
        CylinderOuter = "cylinderOuter",
        DowelInner = "dowelInner",
        DowelOuter = "dowelOuter",
    }
}

choice! {
    pub(crate) enum Load {
        Pulsating = "pulsating",
        Alternating = "alternating",
        Uniform = "uniform",
    }
}

choice! {
    /// What the shaft drives: a row of `distribution.csv`.
    pub(crate) enum Use {
        Single = "single",
        TwoRolls = "twoRolls",
        ThreeRolls = "threeRolls",
        Flattener = "flattener",
        FeedRolls = "feedRolls",
        PinchRolls = "pinchRolls",
        Mixer = "mixer",
    }
}

choice! {
    /// How the two joints bend.
    pub(crate) enum Layout {
        Z = "Z",
        W = "W",
    }
}

choice! {
    /// The speed at which a typed inertia counts.
    pub(crate) enum InertiaAt {
        Shaft = "shaft",
        Motor = "motor",
    }
}

choice! {
    pub(crate) enum Mill {
        Hot = "hot",
        Cold = "cold",
    }
}

impl FlangeStyle {
    /// Until another is chosen or found.
    pub const USUAL: Self = Self::HubInner;

    pub fn has_dowels(self) -> bool {
        matches!(self, Self::DowelInner | Self::DowelOuter)
    }
}

impl Load {
    /// The harder of two on the joints.
    pub(crate) fn at_least(self, other: Self) -> Self {
        match (self, other) {
            (Self::Uniform, _) | (_, Self::Alternating) => other,
            _ => self,
        }
    }
}
