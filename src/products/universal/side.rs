//! The two ends of a shaft.

use std::ops::{Index, IndexMut};

use super::form::*;
use crate::base::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// At the roll.
    Driven,
    Drive,
}

/// The fields about one end's companion flange.
pub struct EndFields {
    pub style: &'static Field,
    pub bore: &'static Field,
    /// The diameter of the shaft in it.
    pub shaft: &'static Field,
    pub length: &'static Field,
}

impl Side {
    /// In the order of every pair that a side indexes.
    pub const BOTH: [Self; 2] = [Self::Driven, Self::Drive];

    pub const fn fields(self) -> EndFields {
        match self {
            Self::Driven => EndFields {
                style: DRIVEN_FLANGE,
                bore: DRIVEN_BORE,
                shaft: DRIVEN_SHAFT_MM,
                length: DRIVEN_FLANGE_LENGTH_MM,
            },
            Self::Drive => EndFields {
                style: DRIVE_FLANGE,
                bore: DRIVE_BORE,
                shaft: DRIVE_SHAFT_MM,
                length: DRIVE_FLANGE_LENGTH_MM,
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
