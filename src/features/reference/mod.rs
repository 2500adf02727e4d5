//! The catalogue as pages to read: its tables, plots and explanations, with a stand's selection
//! marked. Only the full app reaches it.

mod address;
pub mod articles;
pub mod contents;
pub mod grid;
mod selection;

pub use address::Address;
pub use selection::plot;
