//! What a product is, and what all products share: the assessment of a design, its ranking among
//! others and the search for a fix. Nothing here knows which products exist.

mod assessment;
pub mod code;
pub mod drive;
pub mod enquiry;
pub mod fixes;
pub mod list;
mod picture;
mod product;
pub mod ranking;
pub mod reference;
pub mod service;
pub mod spelling;
mod steps;

pub use assessment::{Assessment, Cell, Echo, Figure, Segment, Sheet, SizeMap, Summary};
pub use picture::{Picture, View};
pub use product::{Given, Judged, Offered, PRODUCT, Product, Sizer, Substitute, Wording, validate};
pub use steps::{Block, Card, REVIEW, Step};
