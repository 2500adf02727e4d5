//! What the wizard needs from a product. The screens know only these types.

mod assessment;
pub(crate) mod spelling;
mod steps;

pub use assessment::{Assessment, Cell, Echo, Figure, Picture, Segment, SizeMap, Summary};
pub use steps::{Block, Card, Step};

use crate::enquiry::Enquiry;
use crate::form::{Changes, Entries, Field, Values};
use crate::gear::{self, GearSpindle};
use crate::text::Msg;

pub trait Product: Sync {
    fn name(&self) -> &'static str;

    /// The fields that the checks read.
    fn form(&self) -> &'static [Field];

    /// Those fields, read and checked against each other.
    fn values(&self, entries: &Entries) -> Values;

    fn steps(&self) -> &'static [Step];

    /// Everything there is to show about a stand and its design.
    fn assess(&self, entries: &Entries) -> Assessment;

    /// The little that an overview shows, worked out quickly.
    fn summary(&self, entries: &Entries) -> Summary;

    /// The codes of the best other designs for a stand, best first.
    fn alternatives(&self, entries: &Entries) -> Vec<String>;

    /// The maker's enquiry form.
    fn enquiry(&self, entries: &Entries) -> Enquiry;

    /// "Size 28, material C"
    fn cell_name(&self, cell: usize) -> Msg;

    /// The options of a [`Block::Cards`], each tried against the stand.
    fn cards(&self, picker: &'static str, entries: &Entries) -> Vec<Card>;

    /// The changes that pick a cell of the map, or with `None` return to the recommendation.
    fn pick(&self, cell: Option<usize>) -> Changes;
}

/// Every product. Stand lists take their columns from these.
pub static PRODUCTS: &[&dyn Product] = &[&GearSpindle];

/// The product that a stand is designed with.
pub fn product_of(_entries: &Entries) -> &'static dyn Product {
    &GearSpindle
}

/// A new stand that holds exactly what a code says.
pub fn open_code(text: &str) -> Result<Entries, Msg> {
    gear::Code::parse(text).map(|code| gear::entries_of(&code))
}

/// The changes that give a stand the design in a code. The stand keeps its own length.
pub fn design_of(code: &str) -> Result<Changes, Msg> {
    gear::Code::parse(code).map(|code| gear::pin(&code))
}
