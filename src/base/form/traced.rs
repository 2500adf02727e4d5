//! A figure that remembers which fields it comes from.

use std::ops::{Div, Mul};

use super::{Field, FieldList, Known, Needs, Values};
use crate::base::text::Msg;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Traced {
    pub value: Known,
    pub from: Needs,
}

impl Values {
    /// A field's figure, which waits for the field while that is empty.
    pub fn required(&self, field: &Field) -> Traced {
        Traced { value: self.number(field), from: self.lacking(field).needs }
    }

    /// `None` where the field is empty, or this form has no such field.
    pub fn given(&self, field: &Field) -> Option<Traced> {
        self.is_filled(field).then(|| self.required(field))
    }
}

impl Traced {
    pub fn get(self) -> Option<f64> {
        self.value.get()
    }

    pub fn map(self, formula: impl FnOnce(f64) -> f64) -> Self {
        Self { value: self.value.map(formula), ..self }
    }

    pub fn zip(self, other: Self, formula: impl FnOnce(f64, f64) -> f64) -> Self {
        Self { value: self.value.zip(other.value, formula), from: self.from | other.from }
    }

    pub fn needing(self, needs: Needs) -> Self {
        Self { value: self.value.needing(needs), ..self }
    }

    pub fn labels(self, form: FieldList) -> Vec<Msg> {
        self.from.fields(form).into_iter().map(Field::label).collect()
    }
}

/// A figure that no field is named for: a constant, a factor or a table's.
impl<T: Into<Known>> From<T> for Traced {
    fn from(value: T) -> Self {
        Self { value: value.into(), from: Needs::default() }
    }
}

impl<T: Into<Traced>> Mul<T> for Traced {
    type Output = Self;
    fn mul(self, other: T) -> Self {
        self.zip(other.into(), f64::mul)
    }
}

impl<T: Into<Traced>> Div<T> for Traced {
    type Output = Self;
    fn div(self, other: T) -> Self {
        self.zip(other.into(), f64::div)
    }
}
