//! Tests that read the source itself, so that they reach `ui/` and `browser/` too.

mod first_load;
mod imports;
mod layers;
mod source;
