//! The catalogue as pages to read: its tables, plots and explanations, with a stand's selection
//! marked. Only the full app reaches it.

mod address;
pub(crate) mod articles;
pub(crate) mod contents;
pub(crate) mod grid;
mod selection;

pub(crate) use address::Address;
pub(crate) use selection::plot;
