//! The engine: plain Rust, with no knowledge of the browser.
//!
//! Data flows one way: typed text → stand → loads → checks → assessment → screen or file.

pub mod drawing;
pub mod quantity;
pub mod text;
