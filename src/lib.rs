//! Chooses and checks rolling-mill spindles. `docs/architecture.md` is the map.
//!
//! Data flows one way: typed text → stand → loads → checks → assessment → screen or file.

// Much of the engine is used by the screens alone, so only a build for wasm can tell what is dead.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

// The layers. Each imports only those above it, and only the last two know Leptos or the web.
mod base;

mod formats;

mod sizing;

mod products;

pub mod project;

mod features;

mod entry;

#[cfg(target_arch = "wasm32")]
pub mod browser;

#[cfg(target_arch = "wasm32")]
pub mod ui;

mod released;

pub use products::load_products;
pub use released::paths::*;
