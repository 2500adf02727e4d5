//! What the wizard needs from a product.

mod assessment;
pub(crate) mod spelling;
mod steps;

use std::fmt;

pub use assessment::{Assessment, Cell, Echo, Figure, Picture, Segment, Sheet, SizeMap, Summary};
pub use steps::{Block, Card, Step};

use crate::check::Note;
use crate::enquiry::Enquiry;
use crate::form::{Changes, Entries, Field, Values};
use crate::gear::{self, GearSpindle};
use crate::text::Msg;
use crate::universal::{self, UniversalShaft};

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

    /// "Size 28, material C"
    fn cell_name(&self, cell: usize) -> Msg;

    /// The options of a [`Block::Cards`], each tried against the stand.
    fn cards(&self, picker: &'static str, entries: &Entries) -> Vec<Card>;

    /// What to say above those options: why one is recommended, or how to return to that.
    fn guidance(&self, _picker: &str, _entries: &Entries) -> Vec<Note> {
        Vec::new()
    }

    /// Whether a design fails this check by being too large.
    fn limits_size(&self, _check: &str) -> bool {
        false
    }

    /// The changes that pick a cell of the map, or with `None` return to the recommendation.
    fn pick(&self, cell: Option<usize>) -> Changes;
}

impl dyn Product + '_ {
    /// The maker's enquiry form. It is no method of the trait, so that the first load can drop it.
    pub fn enquiry(&self, entries: &Entries) -> Enquiry {
        if self.name() == UniversalShaft.name() {
            universal::enquiry(entries)
        } else {
            gear::enquiry(entries)
        }
    }
}

/// The key that names a stand's product. Without it the stand has a gear spindle.
pub const PRODUCT: &str = "product";

/// Every product. Stand lists take their columns from these.
pub static PRODUCTS: &[&dyn Product] = &[&GearSpindle, &UniversalShaft];

/// The product that a stand is designed with.
pub fn product_of(entries: &Entries) -> &'static dyn Product {
    let named = PRODUCTS.iter().find(|product| product.name() == entries.get(PRODUCT));
    *named.unwrap_or(&PRODUCTS[0])
}

/// A code of any kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnyCode {
    Gear(gear::Code),
    Universal(universal::Code),
    Part(universal::Part),
}

impl AnyCode {
    pub fn parse(text: &str) -> Result<Self, Msg> {
        if !universal::is_universal(text) {
            gear::Code::parse(text).map(Self::Gear)
        } else if universal::is_part(text) {
            universal::Part::parse(text).map(Self::Part)
        } else {
            universal::Code::parse(text).map(Self::Universal)
        }
    }
}

impl fmt::Display for AnyCode {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Gear(code) => code.fmt(out),
            Self::Universal(code) => code.fmt(out),
            Self::Part(part) => part.fmt(out),
        }
    }
}

/// A new stand that holds exactly what a spindle's code says.
pub fn open_code(text: &str) -> Result<Entries, Msg> {
    match AnyCode::parse(text)? {
        AnyCode::Gear(code) => Ok(gear::entries_of(&code)),
        AnyCode::Universal(code) => Ok(universal::entries_of(&code)),
        AnyCode::Part(_) => Err(Msg::new("code.onlyAPart")),
    }
}

/// The changes that give a stand the design in a code. The stand keeps its own length.
pub fn design_of(code: &str, stand: &Entries) -> Result<Changes, Msg> {
    match (AnyCode::parse(code)?, product_of(stand).name()) {
        (AnyCode::Gear(code), "gear") => Ok(gear::pin(&code)),
        (AnyCode::Universal(code), "universal") => Ok(universal::pin(&code)),
        _ => Err(Msg::new("code.otherKind")),
    }
}

/// The length of the API's list of recommendations.
pub(crate) const MOST_RECOMMENDED: usize = 20;

/// How a design ranks among others; lower is better.
pub(crate) type Rank = (u64, usize, usize, usize);

/// The places of some ranks, best first. Every product sorts here, so the wasm holds one sort.
pub(crate) fn order(ranks: &[Rank]) -> Vec<usize> {
    let mut places: Vec<_> = (0..ranks.len()).collect();
    places.sort_unstable_by_key(|place| ranks[*place]);
    places
}
