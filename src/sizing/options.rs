//! The options of the choices in [`super::fields`].

use crate::base::prelude::*;

choice! {
    pub(crate) enum MillType {
        OneWayHot = "oneWayHot",
        ReversingHot = "reversingHot",
        OneWayCold = "oneWayCold",
        ReversingCold = "reversingCold",
    }
}

choice! {
    pub(crate) enum DriveType {
        PinionBox = "pinionBox",
        /// A motor for each roll.
        Twin = "twin",
    }
}

choice! {
    pub(crate) enum Rolled {
        Flat = "flat",
        Long = "long",
    }
}

choice! {
    /// Where the torque was measured.
    pub(crate) enum Place {
        Spindle = "spindle",
        Motor = "motor",
    }
}

choice! {
    /// The order in which designs are recommended.
    pub(crate) enum Preference {
        Suited = "suited",
        /// The cheapest steel that passes, whatever the duty.
        LowestGrade = "lowestGrade",
    }
}

impl MillType {
    pub(crate) fn reverses(self) -> bool {
        matches!(self, Self::ReversingHot | Self::ReversingCold)
    }

    pub(crate) fn is_hot(self) -> bool {
        matches!(self, Self::OneWayHot | Self::ReversingHot)
    }
}
