//! What a product is, and what all products share: the assessment of a design, its ranking among
//! others and the search for a fix. Nothing here knows which products exist.

pub mod assessment;
pub mod cautions;
pub mod code;
pub mod data_sheet;
pub mod drive;
pub mod enquiry;
pub mod fields;
pub mod fixes;
pub mod headroom;
pub mod identify;
pub mod installed;
mod line;
pub mod list;
pub mod logged;
pub mod margins;
pub mod options;
mod picture;
mod product;
pub mod provisional;
pub mod ranking;
pub mod reference;
pub mod rules;
pub mod service;
pub mod solid;
pub mod spelling;
pub mod spread;
pub mod stand;
mod steps;

pub use assessment::{Assessment, Cell, Echo, Figure, Segment, Sheet, SizeMap, Summary};
pub use line::Line;
pub use picture::{Picture, View};
pub use product::{
    Forms, Given, Judged, Nameplate, Offered, Product, Sizer, Substitute, Wording, validate,
};
pub use steps::{Block, Card, Spot, Step};
