//! A stand's chapter of a report.

use super::{enquiry, installed};
use crate::base::prelude::*;
use crate::formats::document::{Badge, Block, Cell, Table, TableColumn, Worked};
use crate::formats::qr::Qr;
use crate::products::product_of;
use crate::project::{Stand, link};
use crate::sizing::{Assessment, Likely, Sheet};

/// The chapter's sections, in order. A new section is one more entry here.
pub(super) fn chapter(
    stand: &Stand,
    details: &Entries,
    address: &str,
    locale: &Locale,
) -> Vec<Block> {
    let product = product_of(&stand.fields);
    let assessment = product.assess(&stand.fields);
    let notes: Vec<_> = assessment.notes.iter().map(|note| note.message.clone()).collect();
    let sections = [
        // The first page stands alone as a data sheet.
        installed::whose_verdict(&stand.fields, locale).into_iter().collect(),
        summary(&assessment, stand.likely(&stand.line()).as_ref(), locale),
        ratings(&assessment, locale),
        data(&assessment, locale),
        vec![Block::PageBreak],
        points(Phrase::REVIEW_NOTHING_FITS, assessment.way_out(), locale),
        code(&assessment, locale),
        checks(&assessment, locale),
        sheets(&assessment, locale),
        points(Phrase::REVIEW_ASSUMPTIONS, &assessment.assumptions, locale),
        points(Phrase::REVIEW_MAKER, &assessment.for_the_maker(), locale),
        points(Phrase::REVIEW_NOTES, &notes, locale),
        installed::sections(&stand.fields, &assessment, locale),
        enquiry::form(&product.enquiry(&stand.fields), details, locale),
        reopen([address, &link::fragment_for_qr(&stand.fields)].concat(), locale),
        super::driveline::sections(&stand.fields, locale),
    ];
    sections.into_iter().flatten().collect()
}

fn percent(used: f64, locale: &Locale) -> String {
    locale.quantity(Quantity::utilisation(used))
}

fn summary(assessment: &Assessment, likely: Option<&Likely>, locale: &Locale) -> Vec<Block> {
    let verdict = assessment.verdict;
    let limit = assessment.limit().map(|one| {
        let named = if verdict == Verdict::Pass {
            Phrase::REVIEW_LIMIT.with_check(one.title())
        } else {
            Phrase::LABELLED.with_label(one.title())
        };
        named.with_text(one.message.clone())
    });
    let cautions = assessment.cautions.iter().map(|caution| caution.message.clone());
    let first = likely.map(|likely| Msg::verbatim(likely.in_words(locale))).into_iter();
    let sentences = first.chain([Prefix::REVIEW.at(verdict.name())]).chain(limit).chain(cautions);
    let outcome = Block::Outcome {
        code: assessment.code_text(),
        badge: Badge::of_verdict(verdict, locale),
        text: sentences.map(|sentence| locale.say(&sentence)).collect::<Vec<_>>().join(" "),
    };
    vec![outcome, Block::Drawing(assessment.picture.draw(locale))]
}

fn ratings(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let Some(sheet) = &assessment.data_sheet else { return Vec::new() };
    let rows =
        sheet.rows.iter().map(|(label, value)| (locale.say(label), Cell::Text(locale.say(value))));
    vec![Block::Heading(locale.text(Phrase::RATING_TITLE)), Block::Facts(rows.collect())]
}

fn code(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let rows = assessment.code.iter().map(|segment| {
        vec![
            Cell::Text(locale.say(&segment.name.title())),
            Cell::Strong(segment.text.trim_matches('.').into()),
            Cell::Text(locale.say(&segment.meaning)),
        ]
    });
    let columns = [16.0, 10.0, 74.0].map(|share| TableColumn::new("", share)).into();
    let table = Table { columns, rows: rows.collect() };
    vec![Block::Heading(locale.text(Phrase::REVIEW_CODE)), Block::Table(table)]
}

fn data(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let inputs = assessment.inputs().into_iter();
    let inputs = inputs.map(|(label, value)| (locale.say(&label), Cell::Text(locale.say(&value))));
    let loads = assessment.figures.iter().filter_map(|figure| {
        let label = locale.text(figure.name);
        Some((label, Cell::Strong(locale.quantity(figure.value?))))
    });
    let facts: Vec<_> = loads.chain(inputs).collect();
    if facts.is_empty() {
        return Vec::new();
    }
    vec![Block::Heading(locale.text(Phrase::REVIEW_STAND)), Block::Facts(facts)]
}

fn checks(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let checks = assessment.worst_first().into_iter().map(|finding| worked(finding, locale));
    [Block::Heading(locale.text(Phrase::REVIEW_CHECKS))].into_iter().chain(checks).collect()
}

fn sheets(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let sheet = |sheet: &Sheet| {
        let said: Vec<_> =
            sheet.rows.iter().map(|row| [&row.0, &row.1].map(|m| locale.say(m))).collect();
        // Rows that follow each other under one label are one row.
        let row = |same: &[[String; 2]]| {
            let values: Vec<_> = same.iter().map(|row| row[1].as_str()).collect();
            vec![Cell::Text(same[0][0].clone()), Cell::Text(values.join("; "))]
        };
        let columns = [32.0, 68.0].map(|share| TableColumn::new("", share)).into();
        let table = Table { columns, rows: said.chunk_by(|a, b| a[0] == b[0]).map(row).collect() };
        [Block::Heading(locale.say(&sheet.title)), Block::Table(table)]
    };
    assessment.sheets.iter().flat_map(sheet).collect()
}

pub(super) fn worked(finding: &Finding, locale: &Locale) -> Block {
    let utilisation = finding.check.utilisation().zip(finding.figures()).map(|(used, sides)| {
        let words = Phrase::REPORT_SIDES.with_demand(sides.0).with_capacity(sides.1);
        (used, locale.say(&words.with_used(percent(used, locale))))
    });
    let sources: Vec<_> = finding.sources.iter().map(|one| locale.say(&one.citation())).collect();
    Block::Check(Worked {
        title: locale.say(&finding.title()),
        badge: Badge::of_status(finding.check.status, locale),
        utilisation,
        message: locale.say(&finding.message),
        working: finding.working.iter().map(|line| locale.say(line)).collect(),
        sources: sources.join(" · "),
    })
}

fn points(title: Phrase, messages: &[Msg], locale: &Locale) -> Vec<Block> {
    if messages.is_empty() {
        return Vec::new();
    }
    let points = messages.iter().map(|message| locale.say(message));
    vec![Block::Heading(locale.text(title)), Block::Bullets(points.collect())]
}

fn reopen(url: String, locale: &Locale) -> Vec<Block> {
    let text = locale.text(if Qr::new(&url).is_ok() {
        Phrase::REPORT_LINK_ABOUT
    } else {
        Phrase::REPORT_LINK_NO_QR
    });
    vec![Block::Link { url, label: locale.text(Phrase::REPORT_LINK), text }]
}
