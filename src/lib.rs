//! The engine: plain Rust, with no knowledge of the browser.
