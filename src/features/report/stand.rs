//! A stand's chapter of a report.

use super::enquiry;
use crate::base::check::{Finding, Verdict};
use crate::base::form::Entries;
use crate::base::quantity::Quantity;
use crate::base::text::{Locale, Msg};
use crate::formats::document::{Badge, Block, Cell, Column, Table, Worked};
use crate::formats::qr::Qr;
use crate::products::product_of;
use crate::project::{Stand, link};
use crate::sizing::{Assessment, Sheet};

/// The chapter's sections, in order. A new section is one more entry here.
pub(super) fn chapter(
    stand: &Stand,
    details: &Entries,
    address: &str,
    locale: &Locale,
) -> Vec<Block> {
    let product = product_of(&stand.fields);
    let assessment = product.assess(&stand.fields);
    let nothing_fits = assessment.verdict == Verdict::Fail && assessment.map.recommended.is_none();
    let advice = if nothing_fits { &assessment.map.advice[..] } else { &[] };
    let notes: Vec<_> = assessment.notes.iter().map(|note| note.message.clone()).collect();
    let sections = [
        vec![Block::Chapter(locale.say(&stand.title()))],
        summary(&assessment, locale),
        code(&assessment, locale),
        data(&assessment, locale),
        points("review.nothingFits", advice, locale),
        checks(&assessment, locale),
        sheets(&assessment, locale),
        points("review.assumptions", &assessment.assumptions, locale),
        points("review.maker", &assessment.for_the_maker(), locale),
        points("review.notes", &notes, locale),
        enquiry::form(&product.enquiry(&stand.fields), details, locale),
        reopen([address, &link::fragment_for_qr(&stand.fields)].concat(), locale),
        super::driveline::sections(&stand.fields, locale),
    ];
    sections.into_iter().flatten().collect()
}

pub(super) fn percent(used: f64, locale: &Locale) -> String {
    locale.quantity(Quantity::utilisation(used))
}

fn summary(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let verdict = assessment.verdict;
    let outcome = Block::Outcome {
        code: assessment.code_text(),
        badge: Badge::of_verdict(verdict, locale),
        text: locale.say(&Msg::at(&["review", verdict.name()])),
    };
    vec![outcome, Block::Drawing(assessment.picture.draw(locale))]
}

fn code(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let rows = assessment.code.iter().map(|segment| {
        vec![
            Cell::Text(locale.say(&Msg::at(&["segment", segment.name]))),
            Cell::Strong(segment.text.trim_matches('.').into()),
            Cell::Text(locale.say(&segment.meaning)),
        ]
    });
    let columns = [16.0, 10.0, 74.0].map(|share| Column::new("", share)).into();
    let table = Table { columns, rows: rows.collect() };
    vec![Block::Heading(locale.text("review.code")), Block::Table(table)]
}

fn data(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let inputs = assessment.inputs().into_iter();
    let inputs = inputs.map(|(label, value)| (locale.say(&label), Cell::Text(locale.say(&value))));
    let loads = assessment.figures.iter().filter_map(|figure| {
        let label = locale.say(&Msg::at(&["figure", figure.name]));
        Some((label, Cell::Strong(locale.quantity(figure.value?))))
    });
    let parts: [(_, Vec<_>); 2] =
        [("review.stand", inputs.collect()), ("report.loads", loads.collect())];
    let known = parts.into_iter().filter(|part| !part.1.is_empty());
    known.flat_map(|(key, facts)| [Block::Heading(locale.text(key)), Block::Facts(facts)]).collect()
}

fn checks(assessment: &Assessment, locale: &Locale) -> Vec<Block> {
    let checks = assessment.worst_first().into_iter().map(|finding| worked(finding, locale));
    [Block::Heading(locale.text("review.checks"))].into_iter().chain(checks).collect()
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
        let columns = [32.0, 68.0].map(|share| Column::new("", share)).into();
        let table = Table { columns, rows: said.chunk_by(|a, b| a[0] == b[0]).map(row).collect() };
        [Block::Heading(locale.say(&sheet.title)), Block::Table(table)]
    };
    assessment.sheets.iter().flat_map(sheet).collect()
}

pub(super) fn worked(finding: &Finding, locale: &Locale) -> Block {
    let utilisation = finding.check.utilisation().zip(finding.figures()).map(|(used, sides)| {
        let words = Msg::new("report.sides").with("demand", sides.0).with("capacity", sides.1);
        (used, locale.say(&words.with("used", percent(used, locale))))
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

fn points(title: &str, messages: &[Msg], locale: &Locale) -> Vec<Block> {
    if messages.is_empty() {
        return Vec::new();
    }
    let points = messages.iter().map(|message| locale.say(message));
    vec![Block::Heading(locale.text(title)), Block::Bullets(points.collect())]
}

fn reopen(url: String, locale: &Locale) -> Vec<Block> {
    let text =
        locale.text(if Qr::new(&url).is_ok() { "report.link.about" } else { "report.link.noQr" });
    vec![Block::Link { url, label: locale.text("report.link"), text }]
}
