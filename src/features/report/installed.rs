//! A stand's installed spindle, its torque log and its headroom, in its chapter.

use super::stand::worked;
use crate::base::prelude::*;
use crate::features::installed::{Headroom, InstalledSpindle, Row};
use crate::features::torque_log::{LogView, Record, plots};
use crate::formats::document::{Badge, Block, Cell, Table, TableColumn};
use crate::sizing::Assessment;

fn said(messages: &[Msg], locale: &Locale) -> Vec<String> {
    messages.iter().map(|message| locale.say(message)).collect()
}

/// For the first page, where a second spindle or a log could be mistaken for the verdict's subject.
pub(super) fn whose_verdict(stand: &Entries, locale: &Locale) -> Option<Block> {
    let sentence = match InstalledSpindle::of(stand) {
        Some(spindle) => {
            let assessment = spindle.assess();
            Phrase::INSTALLED_REPORT_BOTH
                .with_code(assessment.code_text())
                .with_verdict(assessment.verdict.label())
        }
        None => LogView::of(stand, None).map(|_| Phrase::INSTALLED_REPORT_PROPOSED.msg())?,
    };
    let doubts = LogView::of(stand, None).map(|log| log.doubts).unwrap_or_default();
    let lead = (!doubts.is_empty()).then(|| Phrase::LOG_DOUBTS.msg());
    let sentences: Vec<_> = [sentence].into_iter().chain(lead).chain(doubts).collect();
    Some(Block::Paragraph(said(&sentences, locale).join(" ")))
}

/// Without an installed spindle the log has no limits, and the headroom is the proposed design's.
pub(super) fn sections(stand: &Entries, proposed: &Assessment, locale: &Locale) -> Vec<Block> {
    let Some(spindle) = InstalledSpindle::of(stand) else {
        let subject = Phrase::HEADROOM_OF_PROPOSED.with_code(proposed.code_text());
        return [torque_log(stand, None, locale), headroom(stand, &subject, locale)]
            .into_iter()
            .flatten()
            .collect();
    };
    let assessment = spindle.assess();
    let subject = Phrase::HEADROOM_OF_INSTALLED.with_code(assessment.code_text());
    let sections = [
        verdict(&spindle, &assessment, locale),
        torque_log(&spindle.stand, Some(&assessment), locale),
        headroom(&spindle.stand, &subject, locale),
    ];
    sections.into_iter().flatten().collect()
}

fn verdict(spindle: &InstalledSpindle, assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let sentences = [vec![Prefix::REVIEW.at(assessment.verdict.name())], spindle.assumptions()];
    let mut blocks = vec![
        Block::PageBreak,
        Block::Heading(locale.text(Phrase::STEP_INSTALLED)),
        Block::Outcome {
            code: assessment.code_text(),
            badge: Badge::of_verdict(assessment.verdict, locale),
            text: said(&sentences.concat(), locale).join(" "),
        },
    ];
    let telling = assessment.worst_first().into_iter().filter(|finding| finding.is_telling());
    blocks.extend(telling.map(|finding| worked(finding, locale)));
    blocks
}

/// Nothing for a stand without any limit. `subject` says which design it is about.
fn headroom(stand: &Entries, subject: &Msg, locale: &Locale) -> Vec<Block> {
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
        (Phrase::HEADROOM_FIGURE, 26.0),
        (Phrase::HEADROOM_NOW, 17.0),
        (Phrase::HEADROOM_LIMIT, 17.0),
        (Phrase::HEADROOM_SET_BY, 40.0),
    ];
    let columns = columns.map(|(title, share)| TableColumn::new(locale.text(title), share)).into();
    let mut blocks = vec![
        Block::Heading(locale.text(Phrase::HEADROOM_TITLE)),
        Block::Paragraph(locale.say(subject)),
        Block::Table(Table { columns, rows: headroom.rows.iter().map(row).collect() }),
        Block::SmallPrint(locale.text(Phrase::HEADROOM_ABOUT)),
        Block::Paragraph(locale.say(&headroom.overload_device)),
    ];
    if let Some(plot) = headroom.plot(locale) {
        let caption =
            [vec![locale.text(Phrase::HEADROOM_PLOT)], said(&headroom.larger, locale)].concat();
        blocks.extend([Block::Drawing(plot), Block::SmallPrint(caption.join(" "))]);
    }
    blocks
}

fn bites(record: &Record, locale: &Locale) -> Vec<Block> {
    let columns =
        Record::BITE_COLUMNS.map(|title| TableColumn::new(locale.text(title), 25.0)).into();
    let row = |row: &[Msg; 4]| said(row, locale).into_iter().map(Cell::Text).collect();
    let rows: Vec<_> = record.bite_rows().iter().map(row).collect();
    if rows.is_empty() {
        return Vec::new();
    }
    vec![
        Block::Heading(locale.text(Phrase::LOG_BITES)),
        Block::Table(Table { columns, rows }),
        Block::SmallPrint(locale.text(Phrase::LOG_BITES_ABOUT)),
    ]
}

fn torque_log(stand: &Entries, checked: Option<&Assessment>, locale: &Locale) -> Vec<Block> {
    let Some(LogView { record, facts, levels, remarks, doubts }) = LogView::of(stand, checked)
    else {
        return Vec::new();
    };
    let mut blocks = vec![Block::Heading(locale.text(Phrase::LOG_TITLE))];
    blocks.extend(
        checked.is_none().then(|| Block::Paragraph(locale.text(Phrase::INSTALLED_UNKNOWN))),
    );
    if !doubts.is_empty() {
        blocks.extend([
            Block::Paragraph(locale.text(Phrase::LOG_DOUBTS)),
            Block::Bullets(said(&doubts, locale)),
        ]);
    }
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
    blocks.push(Block::SmallPrint(locale.text(Phrase::LOG_METHOD)));
    if let Some(record) = &record {
        blocks.extend(bites(record, locale));
        blocks.extend([
            Block::Heading(locale.text(Phrase::LOG_RAINFLOW)),
            Block::Drawing(plots::histogram(record, [plots::WIDE[0], 200.0], locale)),
            Block::SmallPrint(locale.text(Phrase::LOG_RAINFLOW_ABOUT)),
        ]);
    }
    blocks
}
