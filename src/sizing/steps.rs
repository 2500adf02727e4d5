//! A wizard's steps, described as data.

use crate::base::prelude::*;
use crate::formats::drawing::Drawing;

#[derive(Debug, PartialEq)]
pub(crate) struct Step {
    pub id: StepId,
    pub blocks: &'static [Block],
}

/// A part of a step. A phrase is its heading.
#[derive(Debug, PartialEq)]
pub(crate) enum Block {
    Fields(Phrase, &'static [&'static Field]),
    /// Fields that most users leave alone.
    Folded(Phrase, &'static [&'static Field]),
    /// The loads, live.
    Figures,
    /// The stand, with the dimension in focus lit.
    Sketch,
    /// Why the design is recommended.
    Guidance,
    /// A picker with cards for each of these choices.
    Cards(&'static [&'static Field]),
    /// The failures of these checks, with their fixes.
    Failures(&'static [CheckId]),
    Map,
    /// The further results and the parts list.
    Sheets,
    Review,
}

/// An option with a picture.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Card {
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
    pub(crate) fn fields(&self) -> impl Iterator<Item = &'static Field> {
        self.blocks.iter().flat_map(|block| match *block {
            Block::Fields(_, fields) | Block::Folded(_, fields) => fields.iter().copied(),
            _ => [].iter().copied(),
        })
    }

    pub(crate) fn holds(&self, field: &Field) -> bool {
        self.fields().any(|own| own.key == field.key)
    }

    pub(crate) fn pickers(&self) -> impl Iterator<Item = &'static Field> {
        self.blocks.iter().flat_map(|block| match *block {
            Block::Cards(pickers) => pickers.iter().copied(),
            _ => [].iter().copied(),
        })
    }
}

/// Where in the wizard something is decided: a step, and perhaps one of its pickers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spot(pub StepId, pub Option<&'static Field>);

impl Spot {
    /// The end of its address.
    pub(crate) fn path(self) -> String {
        let Self(step, picker) = self;
        picker.map_or(step.name().into(), |picker| [step.name(), picker.key].join("/"))
    }
}
