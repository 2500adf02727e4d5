//! An order code, read.

use serde::{Serialize, Serializer};

use super::assessment::Segment;
use crate::base::prelude::*;
use crate::formats::drawing::Drawing;

pub(crate) struct OrderCode {
    /// As the catalogue spells it.
    pub text: String,
    pub facts: Facts,
    pub item: Ordered,
}

/// What a code orders.
pub(crate) enum Ordered {
    Spindle {
        /// A new stand that holds exactly what the code says.
        stand: Entries,
        /// The changes that give any stand this design. The stand keeps its own length.
        design: Changes,
    },
    /// It has a [`PartPage`].
    Part,
}

/// A part that is ordered on its own.
pub(crate) struct PartPage {
    pub title: Msg,
    pub segments: Vec<Segment>,
    pub findings: Vec<Finding>,
    /// Each figure's label and value.
    pub figures: Vec<(Msg, Msg)>,
    pub pictures: Vec<Drawing>,
    /// A new stand with the spindle that it belongs to.
    pub stand: Entries,
}

/// The object that the API's `decode` returns, in the order of its keys.
pub(crate) struct Facts(pub Vec<(&'static str, Fact)>);

#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum Fact {
    Text(String),
    Letter(char),
    Whole(Option<u32>),
    Flag(bool),
}

impl Fact {
    pub(crate) fn whole(number: impl Into<u32>) -> Self {
        Self::Whole(Some(number.into()))
    }
}

impl Serialize for Facts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, fact)| (key, fact)))
    }
}
