//! The only place that knows which products exist. Each is one folder.

mod bores;
pub mod gear;
mod registry;
#[cfg(test)]
#[path = "../../tests/toy/product.rs"]
pub(crate) mod toy;
pub mod universal;

pub use registry::load_products;
pub(crate) use registry::{
    PerKind, ProductKind, awaits_products, design_of, exact_design_of, linked_field, open_code,
    product_of, read_code, references, sizer_of,
};
