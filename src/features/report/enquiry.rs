//! The enquiry form on paper.

use crate::base::prelude::*;
use crate::formats::document::{Block, Cell, Table, TableColumn};
use crate::sizing::enquiry::{CONTACT, MESSAGE, sorted_contact};
use crate::sizing::{Enquiry, Item};

/// The contact block, as typed.
pub(super) fn contact(details: &Entries, locale: &Locale) -> Vec<(String, Cell)> {
    let details = sorted_contact(details);
    let value = |key| match details.get(key).trim() {
        "" => Cell::Blank,
        text => Cell::Text(text.into()),
    };
    CONTACT.iter().map(|field| (locale.say(&field.label()), value(field))).collect()
}

/// The customer's own words, under their heading.
pub(super) fn message(details: &Entries, locale: &Locale) -> Vec<Block> {
    let lines = details.get(MESSAGE).lines().map(str::trim).filter(|line| !line.is_empty());
    let mut blocks: Vec<_> = lines.map(|line| Block::Paragraph(line.into())).collect();
    if !blocks.is_empty() {
        blocks.insert(0, Block::Heading(locale.say(&MESSAGE.label())));
    }
    blocks
}

pub(super) fn form(enquiry: &Enquiry, details: &Entries, locale: &Locale) -> Vec<Block> {
    let mut blocks = vec![
        Block::PageBreak,
        Block::Heading(locale.text(Phrase::REPORT_ENQUIRY)),
        Block::Facts(contact(details, locale)),
    ];
    blocks.extend(budget(enquiry).map(|budget| Block::Paragraph(locale.say(&budget))));
    // A form without item numbers has no marks either, so both columns go.
    let is_numbered = enquiry.sections.iter().flat_map(|s| &s.items).any(|i| !i.number.is_empty());
    let first = if is_numbered { 0 } else { 2 };
    for section in &enquiry.sections {
        let mut columns = vec![
            TableColumn::new(locale.text(Phrase::REPORT_COLUMN_NUMBER), 6.0),
            TableColumn::new("", 4.0),
            TableColumn::new(locale.say(&section.title), 44.0),
            TableColumn::new(locale.text(Phrase::REPORT_COLUMN_ANSWER), 46.0),
        ];
        let rows = section.items.iter().map(|item| row(item, locale).split_off(first)).collect();
        blocks.push(Block::Table(Table { columns: columns.split_off(first), rows }));
    }
    blocks
}

/// What a budget price still needs, where the form marks that.
fn budget(enquiry: &Enquiry) -> Option<Msg> {
    let (open, all) = enquiry.budget();
    let name = |item: &&Item| match item.number {
        "" => item.label.clone(),
        number => Msg::verbatim(number),
    };
    let phrase =
        if open.is_empty() { Phrase::REPORT_BUDGET_COMPLETE } else { Phrase::REPORT_BUDGET_OPEN };
    let message = phrase.with_known(all - open.len()).with_all(all);
    (all > 0).then(|| message.with_items(open.iter().map(name).collect::<Vec<_>>()))
}

fn row(item: &Item, locale: &Locale) -> Vec<Cell> {
    let label = locale.say(&item.label);
    vec![
        Cell::Text(item.number.into()),
        Cell::Text(if item.budget {
            locale.text(Phrase::REPORT_BUDGET_MARK)
        } else {
            String::new()
        }),
        if item.budget && !item.complete { Cell::Strong(label) } else { Cell::Text(label) },
        item.value.as_ref().map_or(Cell::Blank, |value| Cell::Text(locale.say(value))),
    ]
}
