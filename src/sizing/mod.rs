//! What a product is, and what all products share: the assessment of a design, its ranking among
//! others and the search for a fix. Nothing here knows which products exist.

pub(crate) mod assessment;
pub(crate) mod cautions;
pub(crate) mod code;
pub(crate) mod data_sheet;
pub(crate) mod drive;
pub(crate) mod enquiry;
pub(crate) mod fields;
pub(crate) mod fixes;
pub(crate) mod headroom;
pub(crate) mod identify;
pub(crate) mod installed;
mod line;
pub(crate) mod list;
pub(crate) mod logged;
pub(crate) mod margins;
pub(crate) mod options;
mod picture;
mod product;
pub(crate) mod provisional;
pub(crate) mod ranking;
pub(crate) mod reference;
pub(crate) mod rules;
pub(crate) mod service;
pub(crate) mod solid;
pub(crate) mod spelling;
pub(crate) mod spread;
pub(crate) mod stand;
mod steps;

pub(crate) use assessment::{Assessment, Cell, Echo, Figure, Segment, Sheet, SizeMap, Summary};
pub(crate) use line::Line;
pub(crate) use picture::{Picture, View};
pub(crate) use product::{
    Forms, Given, Judged, Nameplate, Offered, Product, Sizer, Substitute, Wording, validate,
};
pub(crate) use steps::{Block, Card, Spot, Step};
