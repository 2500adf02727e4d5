//! A figure that remembers which inputs it still needs.

use std::ops::{Add, BitOr, Div, Mul, Sub};

use super::{Field, FieldList};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::{Arg, Msg, Slot};

/// A set of fields, by their places in a form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Needs(u128);

/// A figure, or the fields that it waits for. Arithmetic carries the needs along, so a formula is
/// written once and its result can never rest on an empty or unreadable field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Known {
    value: f64,
    pub needs: Needs,
}

impl Needs {
    /// [`FieldList`] refuses more.
    pub(super) const MOST_FIELDS: usize = u128::BITS as usize;

    pub(super) fn field(place: usize) -> Self {
        Self(1 << place)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn fields(self, form: FieldList) -> Vec<&'static Field> {
        form.iter().enumerate().filter(|(at, _)| self.0 >> at & 1 == 1).map(|f| f.1).collect()
    }
}

impl BitOr for Needs {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Known {
    pub fn get(self) -> Option<f64> {
        self.needs.is_empty().then_some(self.value)
    }

    /// The same figure, held back until these fields are given as well.
    pub fn needing(self, needs: Needs) -> Self {
        Self { needs: self.needs | needs, ..self }
    }

    pub fn map(self, formula: impl FnOnce(f64) -> f64) -> Self {
        Self { value: self.get().map_or(f64::NAN, formula), ..self }
    }

    /// The larger of this figure and another that may not be given at all.
    pub(crate) fn at_least(self, other: Option<Self>) -> Self {
        other.map_or(self, |other| self.zip(other, f64::max))
    }

    /// Whether both are known, and this one is the larger.
    pub(crate) fn exceeds(self, other: impl Into<Self>) -> bool {
        (self - other).get().is_some_and(|excess| excess > 0.0)
    }

    pub fn zip(self, other: Self, formula: impl FnOnce(f64, f64) -> f64) -> Self {
        self.needing(other.needs).map(|value| formula(value, other.value))
    }
}

impl Msg {
    /// Adds figures for a line of working; each is a question mark while it is unknown.
    pub fn with_known_figures(self, figures: &[(Slot, Known, Kind)]) -> Self {
        figures.iter().fold(self, |message, &(name, value, kind)| {
            message.with(
                name,
                value.get().map_or(Arg::from("?"), |value| Quantity::new(value, kind).into()),
            )
        })
    }
}

impl From<f64> for Known {
    fn from(value: f64) -> Self {
        Self { value, needs: Needs::default() }
    }
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident),*) => {$(
        impl<T: Into<Known>> $trait<T> for Known {
            type Output = Self;
            fn $method(self, other: T) -> Self {
                self.zip(other.into(), f64::$method)
            }
        }
    )*};
}
arithmetic!(Add add, Sub sub, Mul mul, Div div);
