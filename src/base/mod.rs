//! Quantities, messages, tables, forms and checks: what every other layer is written in.

pub(crate) mod case;
pub(crate) mod check;
pub(crate) mod form;
pub(crate) mod limits;
pub(crate) mod prelude;
pub(crate) mod quantity;
pub(crate) mod table;
pub(crate) mod text;
