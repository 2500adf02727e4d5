//! A product's catalogue as pages to read: its tables, plots and explanations.

mod article;
mod pages;
mod selection;
mod table;

pub use article::{Article, Passage, Topic, Writer, figure};
pub use pages::{FactorPlot, Reference};
pub use selection::Selection;
pub use table::{
    Cell, Column, ColumnWords, Entry, Grid, Group, Line, Sort, printed_symbol, split_column,
};
