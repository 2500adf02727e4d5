//! Spreadsheets: one grid model, read from every format that a plant saves, and written as XLSX or CSV.

mod archive;
pub(crate) mod block;
mod delimited;
pub(crate) mod grid;
mod html;
mod looks;
mod number_format;
mod ods;
mod ods_styles;
mod open;
mod record;
mod refusals;
mod tabbed;
#[cfg(test)]
mod tests;
mod workbook;
pub(crate) mod write;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

pub(crate) use open::{Opened, open};
