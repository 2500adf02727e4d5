//! Designs for one stand, side by side.

use leptos::prelude::*;
use mill_spindle::form::{Changes, Entries, Field};
use mill_spindle::product::{Assessment, design_of, product_of};
use mill_spindle::text::Msg;

use super::Wizard;
use crate::ui::field::{Remarks, fields};
use crate::ui::findings::meter;
use crate::ui::parts::{
    button, div, live, paragraph, picture, span, status_badge, table, text, verdict_badge,
};
use crate::ui::words::{at, figure, locale, percent, say, t};

static CANDIDATES: &[Field] = &[Field::text("compareB"), Field::text("compareC")];

/// A design, and the changes that would make it the stand's own; `None` for the one that is.
pub struct Column {
    pub title: String,
    pub assessment: Assessment,
    pub changes: Option<Changes>,
}

impl Column {
    pub fn new(title: String, entries: &Entries, changes: Option<Changes>) -> Self {
        let entries = entries.changed(changes.as_ref().unwrap_or(&Vec::new()));
        Self { title, assessment: product_of(&entries).assess(&entries), changes }
    }
}

fn outcome(assessment: &Assessment, id: &str) -> AnyView {
    let Some(finding) = assessment.findings.iter().find(|finding| finding.check.id == id) else {
        return span("muted", "–".into());
    };
    let mut parts = vec![status_badge(finding.check.status)];
    match finding.figures().zip(finding.check.utilisation()) {
        Some(((demand, capacity), used)) => parts.extend([
            div("usage", vec![meter(Some(used)), span("used", percent(used))]),
            paragraph("small-print", format!("{} / {}", locale().number(demand), figure(capacity))),
        ]),
        None => parts.push(paragraph("small-print", say(&finding.message))),
    }
    div(finding.check.status.name(), parts)
}

pub fn side_by_side(wizard: Wizard, columns: &[Column]) -> AnyView {
    let row = |label: String, cell: &dyn Fn(&Column) -> AnyView| {
        std::iter::once(text(label)).chain(columns.iter().map(cell)).collect::<Vec<_>>()
    };
    let choose = |column: &Column| match column.changes.clone() {
        Some(changes) => button("button small", t("compare.use"), move || {
            wizard.form.apply(&changes);
            wizard.route("review").visit();
        }),
        None => span("muted", t("compare.inUse")),
    };
    let mut rows = vec![
        row(t("wizard.code"), &|column| span("code", column.assessment.code_text())),
        row(t("overview.column.verdict"), &|column| verdict_badge(column.assessment.verdict)),
        row(t("compare.choice"), &choose),
        row(t("compare.drawing"), &|column| {
            picture(
                "picture",
                &column.assessment.picture.draw(&locale()),
                Some(&t("wizard.drawing")),
            )
        }),
    ];
    let mut listed = Vec::new();
    for finding in columns.iter().flat_map(|column| &column.assessment.findings) {
        let id = finding.check.id;
        // A rule that every design keeps tells nothing about them.
        if finding.is_telling() && !listed.contains(&id) {
            listed.push(id);
            rows.push(row(at(&["check", id]), &|column| outcome(&column.assessment, id)));
        }
    }
    let head = row(t("compare.aspect"), &|column| text(column.title.clone()));
    table("compare", t("step.compare"), head, rows)
}

fn columns(wizard: Wizard) -> Vec<Column> {
    let entries = wizard.form.entries.get();
    let mut suggestions = wizard.product.alternatives(&entries).into_iter();
    let mut columns = vec![Column::new(t("compare.current"), &entries, None)];
    for field in CANDIDATES {
        let (title, code) = match entries.get(field.key).trim() {
            "" => (t("compare.suggested"), suggestions.next()),
            typed => (say(&field.label()), Some(typed.to_owned())),
        };
        let changes = code.and_then(|code| design_of(&code).ok());
        columns.extend(changes.map(|changes| Column::new(title, &entries, Some(changes))));
    }
    columns
}

pub fn compare(wizard: Wizard) -> AnyView {
    let form = wizard.form.remarking(Box::new(move || {
        let problem = |field: &Field| {
            let typed = wizard.form.entries.read().get(field.key).trim().to_owned();
            let cause = design_of(&typed).err().filter(|_| !typed.is_empty())?;
            Some((
                field.key,
                Msg::new("labelled").with("label", field.label()).with("text", cause).into(),
            ))
        };
        Remarks { problems: CANDIDATES.iter().filter_map(problem).collect(), echoes: Vec::new() }
    }));
    let boxes = div("group", vec![fields(form, CANDIDATES, &["compareB", "compareC"])]);
    div("", vec![boxes, live(move || side_by_side(wizard, &columns(wizard)))])
}
