//! The report on a stand or a project: its title block, its overview and its stands.

use super::{enquiry, stand};
use crate::base::prelude::*;
use crate::features::mill::order::{OrderLine, OrderList, names};
use crate::features::mill::reason::reason;
use crate::formats::document::{Badge, Block, Cell, Report, Table, TableColumn};
use crate::products::sizer_of;
use crate::project::sharing::{Choices, share};
use crate::project::{Project, Stand};
use crate::sizing::Line;

/// A larger project gets its overview alone: its stands would fill thousands of pages.
pub(crate) const MOST_IN_FULL: usize = 300;

/// The report on one stand, or with `None` on all. Its links lead to the app at `address`.
pub(crate) fn report(
    project: &Project,
    only: Option<&Stand>,
    address: &str,
    date: &str,
    locale: &Locale,
) -> Report {
    let title = locale.say(&project.title());
    let mut facts = enquiry::contact(&project.details, locale);
    facts.retain(|fact| fact.1 != Cell::Blank);
    facts.push((locale.text(Phrase::REPORT_DATE), Cell::Text(locale.date(date))));
    // Every result is worked out afresh, so the edition is this release's.
    facts.push((locale.text(Phrase::REPORT_CATALOGUE), Cell::Text(Project::new().catalogue)));
    let mut blocks = vec![Block::Facts(facts)];
    blocks.extend(enquiry::message(&project.details, locale));
    let chapter = |stand: &Stand| {
        let heading =
            Some(locale.say(&stand.title())).filter(|own| only.is_none() || *own != title);
        heading.map(Block::Chapter).into_iter().chain(stand::chapter(
            stand,
            &project.details,
            address,
            locale,
        ))
    };
    if let Some(stand) = only {
        blocks.extend(chapter(stand));
    } else if project.stands.is_empty() {
        blocks.push(Block::Paragraph(locale.text(Phrase::REPORT_NO_STANDS)));
    } else {
        let lines: Vec<_> = project.stands.iter().map(|stand| stand.line()).collect();
        let in_full = project.stands.len() <= MOST_IN_FULL;
        if !in_full {
            let why = Phrase::REPORT_OVERVIEW_ONLY.with_most(MOST_IN_FULL);
            blocks.push(Block::Paragraph(locale.say(&why)));
        }
        let stands = project.stands.iter().map(AsRef::as_ref);
        let list = OrderList::of(stands.zip(lines.iter().map(|line| &line.summary)));
        blocks.extend(order_list(&list, locale));
        blocks.extend(overview(project, &lines, locale));
        blocks.extend(shared_spares(project, &lines, locale));
        if in_full {
            blocks.extend(recommended_spares(&list, locale));
            for stand in &project.stands {
                blocks.push(Block::PageBreak);
                blocks.extend(chapter(stand));
            }
        }
    }
    let (kind, statement) = (locale.text(Phrase::REPORT_KIND), locale.text(Phrase::APP_DISCLAIMER));
    Report { kind, title, statement, blocks }
}

fn figures(title: String, share: f64) -> TableColumn {
    TableColumn { figures: true, ..TableColumn::new(title, share) }
}

fn order_list(list: &OrderList, locale: &Locale) -> Vec<Block> {
    let columns = vec![
        TableColumn::new(locale.text(Phrase::REPORT_COLUMN_CODE), 24.0),
        figures(locale.text(Phrase::ORDER_QUANTITY), 12.0),
        TableColumn::new(locale.text(Phrase::OVERVIEW_STANDS), 40.0),
        TableColumn::new(locale.text(Phrase::REPORT_COLUMN_VERDICT), 24.0),
    ];
    let row = |line: &OrderLine| {
        vec![
            Cell::Strong(line.code.into()),
            Cell::Strong(locale.say(&line.quantity())),
            Cell::Text(locale.say(&names(line.stands.iter().copied()))),
            Cell::Badge(Badge::of_verdict(line.verdict, locale)),
        ]
    };
    let mut blocks = vec![Block::Chapter(locale.text(Phrase::ORDER_TITLE))];
    if !list.lines.is_empty() {
        blocks.push(Block::Table(Table { columns, rows: list.lines.iter().map(row).collect() }));
    }
    blocks.extend(list.remark().map(|remark| Block::Paragraph(locale.say(&remark))));
    blocks
}

fn recommended_spares(list: &OrderList, locale: &Locale) -> Vec<Block> {
    let row = |line: &OrderLine| {
        let sheet = line.spares()?;
        let item =
            |(label, count): &(Msg, Msg)| format!("{}: {}", locale.say(label), locale.say(count));
        let items: Vec<_> = sheet.rows.iter().map(item).collect();
        Some(vec![
            Cell::Strong(line.code.into()),
            Cell::Text(format!("{}. {}", locale.say(&sheet.title), items.join("; "))),
        ])
    };
    let rows: Vec<_> = list.lines.iter().filter_map(row).collect();
    if rows.is_empty() {
        return Vec::new();
    }
    let columns = [24.0, 76.0].map(|share| TableColumn::new("", share)).into();
    vec![Block::Heading(locale.text(Phrase::ORDER_SPARES)), Block::Table(Table { columns, rows })]
}

fn overview(project: &Project, lines: &[Line], locale: &Locale) -> Vec<Block> {
    let columns = vec![
        TableColumn::new(locale.text(Phrase::REPORT_COLUMN_STAND), 16.0),
        TableColumn::new(locale.text(Phrase::REPORT_COLUMN_CODE), 21.0),
        figures(locale.text(Phrase::MARGIN_TORQUE), 11.0),
        TableColumn::new(locale.text(Phrase::REPORT_COLUMN_VERDICT), 22.0),
        TableColumn::new(locale.text(Phrase::REPORT_COLUMN_LIMIT), 30.0),
    ];
    let figure = |figure: Option<Quantity>| {
        Cell::Text(figure.map(|one| locale.quantity(one)).unwrap_or_default())
    };
    let rows = project.stands.iter().zip(lines).map(|(stand, line)| {
        let Line { summary, margins, .. } = line;
        let limit = reason(stand, line).map(|reason| locale.say(&reason));
        vec![
            Cell::Text(locale.say(&stand.title())),
            Cell::Strong(summary.code.clone()),
            figure(margins.torque_used()),
            Cell::Badge(Badge::of_verdict(summary.outcome.verdict, locale)),
            Cell::Text(limit.unwrap_or_default()),
        ]
    });
    vec![
        Block::Chapter(locale.text(Phrase::REPORT_OVERVIEW)),
        Block::Table(Table { columns, rows: rows.collect() }),
    ]
}

fn shared_spares(project: &Project, lines: &[Line], locale: &Locale) -> Vec<Block> {
    if lines.len() < 2 {
        return Vec::new();
    }
    let sharing = share(&lines.iter().map(Choices::from).collect::<Vec<_>>());
    let heading = Block::Heading(locale.text(Phrase::REPORT_SPARES));
    let points: Vec<_> = sharing
        .shared()
        .filter_map(|group| {
            let stands = || group.members.iter().map(|at| project.stands[*at].as_ref());
            let cell = sizer_of(&stands().next()?.fields).cell_name(group.cell);
            let phrase = if group.in_use {
                Phrase::REPORT_SPARES_IN_USE
            } else {
                Phrase::REPORT_SPARES_COULD
            };
            Some(locale.say(&phrase.with_cell(cell).with_stands(names(stands()))))
        })
        .collect();
    if points.is_empty() {
        return vec![heading, Block::Paragraph(locale.text(Phrase::SPARES_NONE))];
    }
    let caution = Block::SmallPrint(locale.text(Phrase::REPORT_SPARES_CAUTION));
    vec![
        heading,
        Block::Paragraph(locale.say(&sharing.sentence())),
        Block::Bullets(points),
        caution,
    ]
}
