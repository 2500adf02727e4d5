//! Forms: the fields of a product, the text typed into them, and what that text means.

mod entries;
mod field;
mod known;
mod several;
mod show;
mod typing;
mod values;

pub use entries::{Changes, Entries, Fix, YES};
pub(crate) use field::excerpt;
pub use field::{Field, Input, Problem, Range, Style, Value, unambiguous};
pub use known::{Known, Needs};
pub(crate) use several::on_one_shaft;
pub use values::Values;
