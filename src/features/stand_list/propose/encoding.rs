//! The question about an encoding that leaves a header in doubt.

use encoding_rs::{Encoding, UTF_8};

use super::table::Guess;
use crate::base::prelude::*;
use crate::features::stand_list::question::{Choice, Question};
use crate::formats::encoding::ENCODINGS;

const MOST_CHOICES: usize = 4;

/// The bytes of the headers that have letters beyond ASCII and are not understood. Unicode leaves none in doubt.
pub(crate) fn headers_in_doubt(guesses: &[Guess], encoding: &'static Encoding) -> Vec<u8> {
    let columns = guesses.iter().flat_map(|guess| &guess.columns.all);
    let unknown =
        columns.filter(|column| !column.heading.is_all_known).map(|column| column.map.header());
    let doubtful: Vec<_> = unknown.filter(|header| !header.is_ascii()).take(3).collect();
    if encoding.output_encoding() == UTF_8 {
        Vec::new()
    } else {
        encoding.encode(&doubtful.join(", ")).0.into()
    }
}

/// Each choice shows those headers as it reads them. The guess is the first.
pub(crate) fn question(headers: &[u8], guess: &'static Encoding) -> Question {
    let others = ENCODINGS.iter().filter_map(|label| Encoding::for_label(label.as_bytes()));
    let (mut choices, mut texts) = (Vec::new(), Vec::new());
    for encoding in [guess].into_iter().chain(others.filter(|own| own.output_encoding() != UTF_8)) {
        let (text, _) = encoding.decode_without_bom_handling(headers);
        if !texts.contains(&text) && choices.len() < MOST_CHOICES {
            let label =
                Phrase::SHEET_READS_AS.with_text(excerpt(&text)).with_encoding(encoding.name());
            choices.push(Choice::new(encoding.name().to_lowercase(), label, Vec::new()));
            texts.push(text);
        }
    }
    Question {
        id: "encoding".into(),
        why: Some(Phrase::SHEET_WHY_ENCODING.msg()),
        choices,
        ..Question::default()
    }
}
