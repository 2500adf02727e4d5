//! Forms: the fields of a product, the text typed into them, and what that text means.

mod choice;
mod entries;
mod field;
mod known;
mod list;
mod notation;
mod several;
mod show;
mod symbol;
mod traced;
mod typing;
mod values;

pub(crate) use choice::Choice;
pub(crate) use choice::choice;
pub use entries::Entries;
pub(crate) use entries::{Changes, Fix, NO, YES};
pub(crate) use field::excerpt;
pub(crate) use field::{Field, Input, Problem, Reach, Style, Value, unambiguous};
pub use known::Known;
pub(crate) use known::Needs;
pub(crate) use list::FieldList;
pub(crate) use list::fields;
pub(crate) use notation::{Notation, Readings};
pub(crate) use traced::Traced;
pub use values::Values;
