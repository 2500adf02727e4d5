//! The models of a drawing, a solid, a document and a spreadsheet, and the files that they are written to
//! and read from. Nothing here knows a product.

pub(crate) mod document;
pub(crate) mod drawing;
pub(crate) mod encoding;
pub(crate) mod file_name;
pub(crate) mod pdf;
pub(crate) mod qr;
pub(crate) mod solid;
pub(crate) mod spreadsheet;
