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

pub use choice::Choice;
pub(crate) use choice::choice;
pub use entries::{Changes, Entries, Fix, NO, YES};
pub(crate) use field::excerpt;
pub use field::{Field, Input, Problem, Reach, Style, Value, unambiguous};
pub use known::{Known, Needs};
pub use list::FieldList;
pub(crate) use list::fields;
pub use notation::{Notation, Readings};
pub use traced::Traced;
pub use values::Values;
