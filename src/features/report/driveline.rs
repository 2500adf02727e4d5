//! The drive-line checks that the user has added to a stand's chapter.

use super::stand::worked;
use crate::base::prelude::*;
use crate::features::driveline::{CALCULATORS, Calculator};
use crate::formats::document::{Badge, Block, Cell, Worked};

pub(super) fn sections(stand: &Entries, locale: &Locale) -> Vec<Block> {
    let joined = CALCULATORS.into_iter().filter(|one| one.joins_report(stand));
    let mut blocks: Vec<_> = joined.flat_map(|one| section(one, stand, locale)).collect();
    if !blocks.is_empty() {
        blocks.insert(0, Block::PageBreak);
    }
    blocks
}

fn section(calculator: &Calculator, stand: &Entries, locale: &Locale) -> Vec<Block> {
    let outcome = calculator.assess(stand);
    let input = |field: &'static Field| {
        let value = outcome.values.value(field);
        let mut shown = value.map_or(Msg::verbatim("?"), |value| field.show(value));
        if outcome.examples.contains(&field) {
            shown = Phrase::DRIVELINE_EXAMPLE_VALUE.with_value(shown);
        }
        (locale.say(&field.label()), Cell::Text(locale.say(&shown)))
    };
    let given = calculator.form.iter().filter(|field| !outcome.values.is_empty(field));
    let check = |finding: &Finding| match (worked(finding, locale), outcome.unearned(finding)) {
        (Block::Check(check), Some(word)) => {
            let badge = Badge { status: Status::Missing, word: locale.say(&word) };
            Block::Check(Worked { badge, ..check })
        }
        (block, _) => block,
    };
    let (status, word) = outcome.badge();
    let mut blocks = vec![
        Block::Heading(locale.say(&Phrase::DRIVELINE_CHAPTER.with_part(calculator.title()))),
        Block::Outcome {
            code: locale.say(&calculator.title()),
            badge: Badge { status, word: locale.say(&word) },
            text: locale.say(&outcome.summary()),
        },
        Block::Paragraph(locale.say(&outcome.origin())),
        Block::Drawing(calculator.sketch(&outcome, locale)),
        Block::Facts(given.map(input).collect()),
    ];
    blocks.extend(outcome.findings.iter().map(check));
    blocks.push(Block::SmallPrint(locale.say(&calculator.about())));
    blocks
}
