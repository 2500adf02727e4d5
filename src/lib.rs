//! Chooses and checks rolling-mill spindles. `docs/architecture.md` is the map.
//!
//! Data flows one way: typed text → stand → loads → checks → assessment → screen or file.
//!
//! ```
//! use mill_spindle::gear::{Code, Stand, check, example};
//!
//! let stand = Stand::new(&Stand::read(&example()));
//! let checks = check(&Code::parse("A2FB1C2802300").unwrap(), &stand);
//! assert_eq!(mill_spindle::Verdict::of(&checks), mill_spindle::Verdict::Pass);
//! ```

// Much of the engine is used by the screens alone, so only a build for wasm can tell what is dead.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

// The layers, which `docs/architecture.md` lists in their order.
mod base;
#[cfg(target_arch = "wasm32")]
mod browser;
mod entry;
mod features;
mod formats;
mod products;
mod project;
mod sizing;
#[cfg(target_arch = "wasm32")]
#[expect(unreachable_pub, reason = "`#[component]` writes `pub` itself")]
mod ui;

#[cfg(test)]
#[path = "../tests/engine/mod.rs"]
mod tests;

pub use base::check::{Check, Finding, Status, Verdict};
pub use base::form::{Entries, Known, Values};
pub use base::text::{CheckId, Locale, Msg};
pub use entry::job;
pub use products::{gear, universal};

// For the app's and the worker's `main`.
pub use formats::pdf::{Lettering, Stencil, use_lettering};
pub use products::load_products;
#[cfg(target_arch = "wasm32")]
pub use {
    browser::api::install as install_api,
    browser::shell::report_panics,
    ui::{LazyPart, Loading, install_screens, start},
};
