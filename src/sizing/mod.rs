//! What a product is, and what all products share: the assessment of a design, its ranking among
//! others and the search for a fix. Nothing here knows which products exist.

pub(crate) mod assessment;
pub(crate) mod cautions;
mod code;
pub(crate) mod data_sheet;
mod drive;
pub(crate) mod enquiry;
pub(crate) mod fields;
pub(crate) mod fixes;
pub(crate) mod headroom;
pub(crate) mod identify;
mod installed;
mod line;
pub(crate) mod list;
pub(crate) mod logged;
pub(crate) mod margins;
mod options;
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

pub(crate) use assessment::{
    Advice, Assessment, Cell, Echo, Figure, Segment, Sheet, SizeMap, Summary,
};
pub(crate) use code::{Fact, Facts, OrderCode, Ordered, PartPage};
pub(crate) use data_sheet::{Curve, DataSheet};
pub(crate) use drive::DriveFigures;
pub(crate) use enquiry::{Enquiry, Item, Section};
pub(crate) use fixes::Bench;
pub(crate) use identify::{Match, Tabulated};
pub(crate) use installed::{Installed, LogTerms};
pub(crate) use line::Line;
pub(crate) use list::{ListColumns, ListFormat, StandIn, Template};
pub(crate) use logged::Logged;
pub(crate) use margins::{Margins, Measure};
pub(crate) use options::{DriveType, MillType, Place, Preference, Rolled};
pub(crate) use picture::{Picture, View};
pub(crate) use product::{
    Forms, Given, Judged, Nameplate, Offered, Product, Sizer, Substitute, Wording, validate,
};
pub(crate) use provisional::Likely;
pub(crate) use ranking::{Merit, Ranked, Standing};
pub(crate) use service::{Lubrication, Service};
pub(crate) use steps::{Block, Card, Spot, Step};
