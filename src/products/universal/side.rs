//! The two ends of a shaft.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// At the roll.
    Driven,
    Drive,
}

/// The keys of the entries about one end's companion flange.
pub struct EndKeys {
    pub style: &'static str,
    pub bore: &'static str,
    /// The diameter of the shaft in it.
    pub shaft: &'static str,
    pub length: &'static str,
}

impl Side {
    /// In the order of every pair that a side indexes.
    pub const BOTH: [Self; 2] = [Self::Driven, Self::Drive];

    pub const fn keys(self) -> EndKeys {
        match self {
            Self::Driven => EndKeys {
                style: "drivenFlange",
                bore: "drivenBore",
                shaft: "drivenShaftMm",
                length: "drivenFlangeLengthMm",
            },
            Self::Drive => EndKeys {
                style: "driveFlange",
                bore: "driveBore",
                shaft: "driveShaftMm",
                length: "driveFlangeLengthMm",
            },
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        let [driven, drive] = self;
        match side {
            Side::Driven => driven,
            Side::Drive => drive,
        }
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    fn index_mut(&mut self, side: Side) -> &mut T {
        let [driven, drive] = self;
        match side {
            Side::Driven => driven,
            Side::Drive => drive,
        }
    }
}
