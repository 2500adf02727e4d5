//! Reads a recorder's export in two steps. [`propose`] looks at its head and may guess.
//! A [`Reader`] takes the [`Mapping`] that a confirmed proposal gives, and guesses nothing.

mod clock;
mod columns;
mod doubt;
mod mapping;
mod names;
mod preamble;
mod problem;
mod propose;
mod reader;
mod table;

use encoding_rs::Encoding;

pub(super) use columns::{Columns, Signal};
pub(crate) use doubt::{Doubt, DoubtKind};
pub(crate) use mapping::{Mapping, Proposal};
pub(super) use names::share_size;
pub(crate) use names::{TIME_UNITS, TORQUE_UNITS};
pub(crate) use problem::Problem;
pub(crate) use propose::Answers;
pub(super) use propose::Draft;
pub(crate) use reader::{Log, Reader};
pub(super) use table::Sort;
use table::Table;

use crate::base::prelude::*;
use crate::formats::encoding::encoding_of;

/// The header and the first rows must lie within this many bytes.
pub(crate) const HEAD_BYTES: usize = 1 << 20;

/// Gives `act` a new draft for a log's head, and the name of its encoding.
pub(super) fn with_draft<T>(
    head: &[u8],
    answers: &Answers,
    act: impl FnOnce(Draft, &str) -> Result<T, Msg>,
) -> Result<T, Msg> {
    if answers
        .encoding
        .as_ref()
        .is_some_and(|label| Encoding::for_label(label.as_bytes()).is_none())
    {
        return Err(Phrase::LOG_BAD_OPTION.with_name("encoding"));
    }
    let (text, encoding, _) = encoding_of(head, answers.encoding.as_deref()).decode(head);
    let columns = Columns::of(Table::find(&text, head.len() < HEAD_BYTES, answers.header_row)?);
    act(Draft::new(&columns, answers), encoding.name())
}

/// How a log could be read. `head` is its first [`HEAD_BYTES`].
pub(crate) fn propose(head: &[u8], answers: &Answers) -> Result<Proposal, Msg> {
    with_draft(head, answers, |mut draft, encoding| draft.propose(encoding))
}
