//! A product's catalogue as pages to read: its tables, plots and explanations.

mod article;
mod pages;
mod selection;
mod table;

pub(crate) use article::{Article, Passage, Topic, Writer, figure};
pub(crate) use pages::{FactorPlot, Reference};
pub(crate) use selection::Selection;
pub(crate) use table::{
    Cell, ColumnWords, Entry, Grid, GridColumn, Group, Line, Sort, printed_symbol, split_column,
};
