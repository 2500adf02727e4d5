//! Quantities, messages, tables, forms and checks: what every other layer is written in.

pub mod case;
pub mod check;
pub mod form;
pub mod limits;
pub mod quantity;
pub mod table;
pub mod text;
