//! A wizard's steps, described as data.

use crate::base::check::Status;
use crate::base::form::Changes;
use crate::base::text::Msg;
use crate::formats::drawing::Drawing;

/// The id of every product's last step, at which a code or a link opens.
pub const REVIEW: &str = "review";

#[derive(Debug, PartialEq)]
pub struct Step {
    /// Its name in the URL; its title is the phrase `step.<id>`.
    pub id: &'static str,
    pub blocks: &'static [Block],
}

/// A part of a step. A name is that of its heading, the phrase `group.<name>`.
#[derive(Debug, PartialEq)]
pub enum Block {
    Fields(&'static str, &'static [&'static str]),
    /// Fields that most users leave alone.
    Folded(&'static str, &'static [&'static str]),
    /// The loads, live.
    Figures,
    /// The stand, with the dimension in focus lit.
    Sketch,
    Cards(&'static str),
    /// The failures of these checks, with their fixes.
    Failures(&'static [&'static str]),
    Map,
    /// The further results and the parts list.
    Sheets,
    Review,
}

/// An option with a picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    /// What it puts in the code.
    pub symbol: String,
    pub name: Msg,
    pub detail: Option<Msg>,
    pub picture: Drawing,
    pub chosen: bool,
    pub changes: Changes,
    /// Why it would fail or go to the maker.
    pub warning: Option<(Status, Msg)>,
}

impl Step {
    /// The keys of its fields.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        self.blocks.iter().flat_map(|block| match *block {
            Block::Fields(_, keys) | Block::Folded(_, keys) => keys.iter().copied(),
            _ => [].iter().copied(),
        })
    }

    pub fn holds(&self, key: &str) -> bool {
        self.keys().any(|own| own == key)
    }
}
