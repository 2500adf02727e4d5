//! The models of a drawing, a solid, a document and a spreadsheet, and the files that they are written to
//! and read from. Nothing here knows a product.

pub mod document;
pub mod drawing;
pub mod encoding;
pub mod file_name;
pub mod pdf;
pub mod qr;
pub mod solid;
pub mod spreadsheet;
