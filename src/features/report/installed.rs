//! A stand's headroom and its torque log, in its chapter.

use crate::base::form::Entries;
use crate::base::quantity::Quantity;
use crate::base::text::{Locale, Msg};
use crate::features::installed::{Headroom, Row};
use crate::features::torque_log::{LogView, Record, plots};
use crate::formats::document::{Block, Cell, Column, Table};
use crate::sizing::Assessment;

fn said(messages: &[Msg], locale: &Locale) -> Vec<String> {
    messages.iter().map(|message| locale.say(message)).collect()
}

/// Nothing for a stand without any limit.
pub(super) fn headroom(stand: &Entries, locale: &Locale) -> Vec<Block> {
    let headroom = Headroom::of(stand).ok();
    let Some(headroom) = headroom.filter(|own| own.rows.iter().any(|row| row.limit.is_some()))
    else {
        return Vec::new();
    };
    let figure =
        |figure: Option<Quantity>| figure.map(|one| locale.quantity(one)).unwrap_or_default();
    let row = |row: &Row| {
        vec![
            Cell::Text(locale.say(&row.figure.label())),
            Cell::Text(figure(row.now)),
            Cell::Strong(figure(row.limit)),
            Cell::Text(said(&row.remarks, locale).join(". ")),
        ]
    };
    let columns = [
        ("headroom.figure", 26.0),
        ("headroom.now", 17.0),
        ("headroom.limit", 17.0),
        ("headroom.setBy", 40.0),
    ];
    let columns = columns.map(|(title, share)| Column::new(locale.text(title), share)).into();
    let mut blocks = vec![
        Block::Heading(locale.text("headroom.title")),
        Block::Table(Table { columns, rows: headroom.rows.iter().map(row).collect() }),
        Block::SmallPrint(locale.text("headroom.about")),
        Block::Paragraph(locale.say(&headroom.overload_device)),
    ];
    if let Some(plot) = headroom.plot(locale) {
        let caption = [vec![locale.text("headroom.plot")], said(&headroom.larger, locale)].concat();
        blocks.extend([Block::Drawing(plot), Block::SmallPrint(caption.join(" "))]);
    }
    blocks
}

fn bites(record: &Record, locale: &Locale) -> Vec<Block> {
    let columns = Record::BITE_COLUMNS.map(|title| Column::new(locale.text(title), 25.0)).into();
    let row = |row: &[Msg; 4]| said(row, locale).into_iter().map(Cell::Text).collect();
    let rows: Vec<_> = record.bite_rows().iter().map(row).collect();
    if rows.is_empty() {
        return Vec::new();
    }
    vec![
        Block::Heading(locale.text("log.bites")),
        Block::Table(Table { columns, rows }),
        Block::SmallPrint(locale.text("log.bites.about")),
    ]
}

pub(super) fn torque_log(stand: &Entries, assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let Some(LogView { record, facts, levels, remarks }) = LogView::of(stand, assessment) else {
        return Vec::new();
    };
    let mut blocks = vec![Block::Heading(locale.text("log.title"))];
    if let Some(record) = &record {
        blocks.push(Block::Paragraph(locale.say(&record.title())));
        blocks.push(Block::Drawing(plots::trace(
            &record.trace,
            [0.0, 1.0],
            &levels,
            plots::WIDE,
            locale,
        )));
    }
    let fact = |(label, value): &(Msg, Msg)| (locale.say(label), Cell::Text(locale.say(value)));
    blocks.push(Block::Facts(facts.iter().map(fact).collect()));
    blocks.extend((!remarks.is_empty()).then(|| Block::Bullets(said(&remarks, locale))));
    blocks.push(Block::SmallPrint(locale.text("log.method")));
    if let Some(record) = &record {
        blocks.extend(bites(record, locale));
        blocks.extend([
            Block::Heading(locale.text("log.rainflow")),
            Block::Drawing(plots::histogram(record, [plots::WIDE[0], 200.0], locale)),
            Block::SmallPrint(locale.text("log.rainflow.about")),
        ]);
    }
    blocks
}
