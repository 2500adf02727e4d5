//! The options of the choices in [`super::fields`].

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

choice! {
    /// Where the torque was measured.
    pub enum Place {
        Spindle = "spindle",
        Motor = "motor",
    }
}

choice! {
    /// The order in which designs are recommended.
    pub enum Preference {
        Suited = "suited",
        /// The cheapest steel that passes, whatever the duty.
        LowestGrade = "lowestGrade",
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
