//! The engine: plain Rust, with no knowledge of the browser.
//!
//! Data flows one way: typed text → stand → loads → checks → assessment → screen or file.

pub mod api;
pub mod check;
pub mod drawing;
pub mod enquiry;
pub mod form;
pub mod gear;
pub mod job;
pub mod product;
pub mod project;
pub mod quantity;
pub mod report;
pub mod sheet;
pub mod table;
pub mod text;
pub mod universal;
