//! The kinds of mill that a gear spindle's stand tells apart.

use crate::base::form::{Choice, choice};

choice! {
    pub enum MillType {
        OneWayHot = "oneWayHot",
        ReversingHot = "reversingHot",
        OneWayCold = "oneWayCold",
        ReversingCold = "reversingCold",
    }
}

choice! {
    pub enum DriveType {
        PinionBox = "pinionBox",
        /// A motor for each roll.
        Twin = "twin",
    }
}

choice! {
    pub enum Rolled {
        Flat = "flat",
        Long = "long",
    }
}

impl MillType {
    pub fn reverses(self) -> bool {
        matches!(self, Self::ReversingHot | Self::ReversingCold)
    }

    pub fn is_hot(self) -> bool {
        matches!(self, Self::OneWayHot | Self::ReversingHot)
    }
}
