//! The report on a stand or a project: its title block, its overview and its stands.

use super::{enquiry, stand};
use crate::base::text::{Locale, Msg};
use crate::formats::document::{Badge, Block, Cell, Column, Report, Table};
use crate::products::sizer_of;
use crate::project::overview::groups;
use crate::project::{Project, Stand};
use crate::sizing::Summary;

/// A larger project gets its overview alone: its stands would fill thousands of pages.
pub const MOST_IN_FULL: usize = 300;

/// The report on one stand, or with `None` on all. Its links lead to the app at `address`.
pub fn report(
    project: &Project,
    only: Option<&Stand>,
    address: &str,
    date: &str,
    locale: &Locale,
) -> Report {
    let title = locale.say(&project.title());
    let mut facts = enquiry::contact(&project.details, locale);
    facts.retain(|fact| fact.1 != Cell::Blank);
    facts.push((locale.text("report.date"), Cell::Text(locale.date(date))));
    // Every result is worked out afresh, so the edition is this release's.
    facts.push((locale.text("report.catalogue"), Cell::Text(Project::new().catalogue)));
    let mut blocks = vec![Block::Facts(facts)];
    let chapter = |stand| stand::chapter(stand, &project.details, address, locale);
    if let Some(stand) = only {
        blocks.extend(chapter(stand));
    } else {
        blocks.extend(overview(project, locale));
        if project.stands.len() > MOST_IN_FULL {
            let why = Msg::new("report.overviewOnly").with("most", MOST_IN_FULL);
            blocks.insert(2, Block::Paragraph(locale.say(&why)));
        } else {
            for stand in &project.stands {
                blocks.push(Block::PageBreak);
                blocks.extend(chapter(stand));
            }
        }
    }
    let (kind, statement) = (locale.text("report.kind"), locale.text("app.disclaimer"));
    Report { kind, title, statement, blocks }
}

fn overview(project: &Project, locale: &Locale) -> Vec<Block> {
    let mut blocks = vec![Block::Chapter(locale.text("report.overview"))];
    if project.stands.is_empty() {
        blocks.push(Block::Paragraph(locale.text("report.noStands")));
        return blocks;
    }
    let summaries: Vec<_> = project.stands.iter().map(|stand| stand.summary()).collect();
    let column = |name, share| Column::new(locale.say(&Msg::at(&["report.column", name])), share);
    let columns = vec![
        column("stand", 21.0),
        column("code", 21.0),
        column("verdict", 22.0),
        column("limit", 24.0),
        Column { figures: true, ..column("used", 12.0) },
    ];
    let rows = project.stands.iter().zip(&summaries).map(|(stand, summary)| {
        let outcome = summary.outcome;
        let limit = outcome.limit.map(|id| locale.say(&Msg::at(&["check", id])));
        let used = outcome.utilisation.map(|used| stand::percent(used, locale));
        vec![
            Cell::Text(locale.say(&stand.title())),
            Cell::Strong(summary.code.clone()),
            Cell::Badge(Badge::of_verdict(outcome.verdict, locale)),
            Cell::Text(limit.unwrap_or_default()),
            Cell::Text(used.unwrap_or_default()),
        ]
    });
    blocks.push(Block::Table(Table { columns, rows: rows.collect() }));
    if summaries.len() > 1 {
        blocks.extend(spares(project, &summaries, locale));
    }
    blocks
}

fn spares(project: &Project, summaries: &[Summary], locale: &Locale) -> Vec<Block> {
    let groups = groups(&summaries.iter().collect::<Vec<_>>());
    let heading = Block::Heading(locale.text("report.spares"));
    if groups.is_empty() {
        return vec![heading, Block::Paragraph(locale.text("report.spares.none"))];
    }
    let points = groups.iter().map(|group| {
        let names: Vec<_> = group.members.iter().map(|&at| project.stands[at].title()).collect();
        let cell = sizer_of(&project.stands[group.members[0]].fields).cell_name(group.cell);
        let key = if group.in_use { "report.spares.inUse" } else { "report.spares.could" };
        locale.say(&Msg::new(key).with("cell", cell).with("stands", names))
    });
    let caution = Block::SmallPrint(locale.text("report.spares.caution"));
    vec![heading, Block::Bullets(points.collect()), caution]
}
