//! Questions about the words in a column's cells: one for each text that names no option.

use std::collections::BTreeSet;

use crate::base::prelude::*;
use crate::features::stand_list::mapping::ColumnMap;
use crate::features::stand_list::question::{Choice, Question, Subject};
use crate::features::stand_list::words::{self, folded, means, mentions};
use crate::formats::spreadsheet::grid::Content;

/// The most texts of one column that are asked about. Each cell with another is a problem.
const MOST_ASKED: usize = 12;

/// The option that shares most words with a text, by the rows `<option>.words` of `cells.csv`.
/// It is empty where the text is about something else, as "DC" is under "Drive".
pub(crate) fn likely(field: &Field, text: &str) -> Option<&'static str> {
    let plain = folded(&excerpt(text));
    let shared = |option: &&str| {
        let row = format!("{option}.words");
        plain.split_whitespace().filter(|word| means(word, &row)).count()
    };
    let options = words::options(field).into_iter().map(|option| option.0);
    let closest = || options.rev().max_by_key(shared).filter(|option| shared(option) > 0);
    words::option(field, text).or_else(closest).or(mentions(text, "otherType").then_some(""))
}

/// Whether a text names an option in words that few other columns have, unlike "yes".
pub(crate) fn names(field: &Field, text: &str) -> bool {
    let is_plain_answer = ["yes", "no"].iter().any(|answer| words::is_spelling(text, answer));
    !is_plain_answer && words::option(field, text).is_some()
}

/// The distinct texts that name no option.
pub(crate) fn unknown<'a>(field: &Field, cells: &[&'a Content]) -> Vec<&'a str> {
    if words::options(field).is_empty() {
        return Vec::new();
    }
    let mut seen = BTreeSet::new();
    let texts = cells.iter().filter_map(|cell| cell.text()).filter(|text| seen.insert(*text));
    let is_unknown = |text: &&str| {
        words::option(field, text).is_none() && !mentions(text, "total") && !means(text, "ditto")
    };
    texts.filter(is_unknown).take(MOST_ASKED).collect()
}

pub(crate) fn question(field: &Field, column: &ColumnMap, text: &str) -> Question {
    let likely = likely(field, text);
    let mut options = words::options(field);
    options.push(("", Phrase::SHEET_CLEAR.msg()));
    options.sort_by_key(|option| Some(option.0) != likely);
    let choice = |(option, label): (&str, Msg)| {
        let mut column = column.clone();
        column.options.insert(text.into(), option.into());
        Choice::new(if option.is_empty() { "empty" } else { option }, label, vec![column])
    };
    Question {
        id: format!("option-{}-{:x}", column.at, crc32fast::hash(folded(text).as_bytes())),
        subjects: vec![Subject { at: column.at, samples: vec![excerpt(text)], offers: Vec::new() }],
        why: Some(Phrase::SHEET_WHY_OPTION.with_text(excerpt(text)).with_label(field.label())),
        choices: options.into_iter().map(choice).collect(),
        has_no_proposal: likely.is_none(),
        ..Question::default()
    }
}
