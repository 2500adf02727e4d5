//! A guess at how a file is to be read. It may guess freely, since it asks about all that is not certain.

mod answers;
mod choices;
mod column;
mod columns;
mod encoding;
mod header;
mod kinds;
mod meanings;
mod notations;
mod notes;
mod options;
mod physics;
mod rivals;
mod table;
mod tables;

use std::collections::{BTreeMap, BTreeSet};

use super::mapping::Draft;
use super::question::{Proposal, Question};
use super::settings::Settings;
use super::sheets;
use crate::base::limits::MOST_STANDS;
use crate::base::prelude::*;
use crate::formats::spreadsheet::Opened;
use crate::formats::spreadsheet::grid::Grid;
use crate::products::ProductKind;
use answers::Answers;
use table::Guess;

pub(crate) use choices::{meaning_id, reading_words};
pub(crate) use meanings::other_bases;

const MOST_TABLES: usize = 500;

pub(crate) struct Proposed {
    pub proposal: Proposal,
    /// Each table's name in the settings.
    pub ids: Vec<String>,
    /// The kinds of spindle in the list.
    pub kinds: BTreeSet<ProductKind>,
    /// Settings that give the next list with the same headers the same answers.
    pub to_remember: String,
    /// Whether it has a known header, or at least some lines of figures.
    pub is_a_list: bool,
    /// The bytes of the headers that the encoding leaves in doubt.
    in_doubt: Vec<u8>,
}

pub(crate) fn open(
    bytes: &[u8],
    encoding: Option<&str>,
    settings: &Settings,
) -> Result<Opened, Msg> {
    sheets::open(bytes, encoding, tables::best_score, settings)
}

/// Every table of the chosen sheet, or of all.
fn guesses<'a>(grids: &'a [Grid], settings: &'a Settings) -> Result<Vec<Guess<'a>>, Msg> {
    let is_filled = |sheet: &usize| grids.get(*sheet).is_some_and(|grid| !grid.cells.is_empty());
    let chosen = settings.get("sheet").and_then(|sheet| sheet.parse().ok()).filter(is_filled);
    let across = settings.get("layout").map(|layout| layout == "columns");
    let (mut all, effort) = (Vec::new(), tables::Effort::default());
    let sheets =
        (0..grids.len()).filter(|sheet| is_filled(sheet) && chosen.is_none_or(|own| own == *sheet));
    for sheet in sheets {
        let found = tables::find(&grids[sheet], across, &effort)?;
        if all.len() + found.len() > MOST_TABLES {
            return Err(Phrase::SHEET_TOO_MANY_TABLES.with_most(MOST_TABLES));
        }
        for (at, found) in found.into_iter().enumerate() {
            // The answers about one direction say nothing of the other.
            let turned = if found.across { "t" } else { "" };
            let id =
                if at == 0 { format!("{sheet}{turned}") } else { format!("{sheet}.{at}{turned}") };
            all.push(Guess::new(&grids[sheet], sheet, id, found, settings)?);
        }
    }
    Ok(all)
}

/// Keeps the tables that list stands, and the others beside them. Says of each whether it is read.
fn select(guesses: &mut Vec<Guess>) -> Vec<bool> {
    let is_of_stands =
        |own: &Guess| own.has_header() && own.columns.is_of_stands() && !own.table.lines.is_empty();
    let rank = |own: &&Guess| {
        (
            own.has_header() && !own.table.lines.is_empty(),
            !own.table.grid.hidden,
            is_of_stands(own),
            own.score,
        )
    };
    let best = guesses.iter().rev().max_by_key(rank).map(|own| own.id.clone());
    let is_list = |own: &Guess| {
        own.is_mapped_by_hand() || is_of_stands(own) || Some(&own.id) == best.as_ref()
    };
    // Another sheet without stands is a cover or a legend. Another table beside stands may be more of them.
    let listing: BTreeSet<_> =
        guesses.iter().filter(|own| is_list(own)).map(|own| own.map.sheet).collect();
    let has_figures = |own: &Guess| own.table.lines.iter().any(|line| line.figures() > 1);
    guesses.retain(|own| is_list(own) || listing.contains(&own.map.sheet) && has_figures(own));
    guesses.iter().map(is_list).collect()
}

fn of_sheets(opened: &Opened, settings: &Settings) -> Result<Proposed, Msg> {
    let mut guesses = guesses(&opened.grids, settings)?;
    let are_read = select(&mut guesses);
    let lines =
        guesses.iter().zip(&are_read).filter(|own| *own.1).flat_map(|own| &own.0.table.lines);
    let of_figures = lines.filter(|line| line.figures() > 0).count();
    if of_figures > 4 * MOST_STANDS {
        return Err(super::read::too_many());
    }
    let mark = settings.get("mark").map(|mark| if mark == "comma" { ',' } else { '.' });
    let (mut questions, mut notes) = (Vec::new(), BTreeMap::new());
    for (at, guess) in guesses.iter_mut().enumerate().filter(|(at, _)| are_read[*at]) {
        let notes =
            notes.entry(guess.map.sheet).or_insert_with(|| notes::Notes::of(guess.table.grid));
        questions
            .extend(guess.ask(notes, mark).into_iter().map(|own| Question { table: at, ..own }));
    }
    let tables = guesses.iter().map(|guess| guess.map.clone()).collect();
    let draft = Draft { encoding: opened.encoding.map(|own| own.name().to_lowercase()), tables };
    Ok(Proposed {
        proposal: Proposal { draft, questions },
        ids: guesses.iter().map(|guess| guess.id.clone()).collect(),
        kinds: guesses.iter().flat_map(|guess| guess.columns.kinds.clone()).collect(),
        to_remember: guesses.iter().map(|guess| &*guess.answers.to_remember).collect(),
        is_a_list: of_figures > 1 || guesses.iter().any(Guess::has_header),
        in_doubt: opened
            .encoding
            .map(|own| encoding::headers_in_doubt(&guesses, own))
            .unwrap_or_default(),
    })
}

pub(crate) fn propose(bytes: &[u8], settings: &Settings) -> Result<(Opened, Proposed), Msg> {
    let chosen = settings.get("encoding");
    let mut opened = open(bytes, chosen, settings)?;
    let mut proposed = of_sheets(&opened, settings)?;
    let in_doubt = std::mem::take(&mut proposed.in_doubt);
    if let Some(guess) = opened.encoding.filter(|_| chosen.is_none() && !in_doubt.is_empty()) {
        let (mut question, mut answers) =
            (encoding::question(&in_doubt, guess), Answers::new(settings, &in_doubt));
        answers.settle("file", &mut question);
        let other =
            question.chosen().filter(|_| question.answer > Some(0)).map(|own| own.value.clone());
        if other.is_some() {
            opened = open(bytes, other.as_deref(), settings)?;
            proposed = of_sheets(&opened, settings)?;
        }
        proposed.proposal.questions.insert(0, question);
        proposed.to_remember += &answers.to_remember;
    }
    Ok((opened, proposed))
}
