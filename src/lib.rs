//! Chooses and checks rolling-mill spindles. Only `ui` and `browser` know Leptos or the web, and
//! they exist only in wasm; the rest is plain Rust.
//!
//! Data flows one way: typed text → stand → loads → checks → assessment → screen or file.

pub mod api;
pub mod browse;
#[cfg(target_arch = "wasm32")]
pub mod browser;
pub mod check;
pub mod drawing;
pub mod driveline;
pub mod enquiry;
pub mod form;
pub mod gear;
pub mod job;
pub mod product;
pub mod project;
pub mod quantity;
pub mod report;
pub mod service;
pub mod sheet;
pub mod table;
pub mod text;
#[cfg(target_arch = "wasm32")]
pub mod ui;
pub mod universal;
