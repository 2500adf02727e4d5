//! Designs for one stand, side by side.

use crate::check::Verdict;
use crate::form::{Changes, Entries, Field};
use crate::product::{Assessment, design_of, product_of};
use crate::text::Msg;
use crate::universal::answers_for;
use leptos::prelude::*;

use super::Wizard;
use crate::ui::field::{Remarks, fields};
use crate::ui::findings::meter;
use crate::ui::overview::add_stand;
use crate::ui::parts::{
    button, div, link, live, nothing, paragraph, picture, span, status_badge, table, text,
    verdict_badge,
};
use crate::ui::site::offers;
use crate::ui::words::{at, figure, locale, percent, say, t};

static CANDIDATES: &[Field] = &[Field::text("compareB"), Field::text("compareC")];

/// A design with the stand that it would make.
struct Column {
    title: String,
    entries: Entries,
    assessment: Assessment,
    /// The changes that make it the stand's own, where it is of the stand's kind.
    changes: Option<Changes>,
}

impl Column {
    fn new(title: String, entries: Entries, changes: Option<Changes>) -> Self {
        Self { title, assessment: product_of(&entries).assess(&entries), entries, changes }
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

fn side_by_side(wizard: Wizard, columns: &[Column]) -> AnyView {
    let row = |label: String, cell: &dyn Fn(&Column) -> AnyView| {
        std::iter::once(text(label)).chain(columns.iter().map(cell)).collect::<Vec<_>>()
    };
    let choose = |column: &Column| match column.changes.clone() {
        Some(changes) => button("button small", t("compare.use"), move || {
            wizard.form.apply(&changes);
            wizard.route("review").visit();
        }),
        None if product_of(&column.entries).name() == wizard.product.name() => {
            span("muted", t("compare.inUse"))
        }
        // The other kind of spindle becomes a stand of its own, so that this one loses nothing.
        None => {
            let name = say(&Msg::new("compare.universalName").with("name", wizard.title()));
            let fields = column.entries.changed(&vec![("name", name)]);
            button("button small", t("compare.add"), move || {
                add_stand(wizard.form.app, &fields, Some("review"));
            })
        }
    };
    let mut rows = vec![
        row(t("wizard.code"), &|column| span("code", column.assessment.code_text())),
        row(t("overview.column.verdict"), &|column| verdict_badge(column.assessment.verdict)),
        row(t("compare.choice"), &choose),
        row(t("compare.diameter"), &|column| {
            text(column.assessment.diameter.map_or("–".into(), figure))
        }),
        row(t("compare.angle"), &|column| {
            text(column.assessment.rated_angle.map_or("–".into(), figure))
        }),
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
    let mut columns = vec![Column::new(t("compare.current"), entries.clone(), None)];
    for field in CANDIDATES {
        let (title, code) = match entries.get(field.key).trim() {
            "" => (t("compare.suggested"), suggestions.next()),
            typed => (say(&field.label()), Some(typed.to_owned())),
        };
        let changes = code.and_then(|code| design_of(&code, &entries).ok());
        columns.extend(
            changes.map(|changes| Column::new(title, entries.changed(&changes), Some(changes))),
        );
    }
    columns
}

pub fn compare(wizard: Wizard) -> AnyView {
    let form = wizard.form.remarking(Box::new(move || {
        let problem = |field: &Field| {
            let typed = wizard.form.entries.read().get(field.key).trim().to_owned();
            let cause = design_of(&typed, &wizard.form.entries.read())
                .err()
                .filter(|_| !typed.is_empty())?;
            Some((
                field.key,
                Msg::new("labelled").with("label", field.label()).with("text", cause).into(),
            ))
        };
        Remarks { problems: CANDIDATES.iter().filter_map(problem).collect(), echoes: Vec::new() }
    }));
    let offered = wizard.product.name() == "gear" && offers("universal");
    let other = if offered { universal_link(wizard) } else { nothing() };
    let boxes = div(
        "group",
        vec![fields(form, CANDIDATES, &["compareB", "compareC"]), div("actions", vec![other])],
    );
    div("", vec![boxes, live(move || side_by_side(wizard, &columns(wizard)))])
}

pub fn universal_link(wizard: Wizard) -> AnyView {
    live(move || {
        link(
            "button small",
            wizard.route("universal").href(),
            vec![text(t("compare.showUniversal"))],
        )
    })
}

/// The gear spindle beside the universal shafts for the same drive and space.
pub fn universal(wizard: Wizard) -> AnyView {
    let life = fields(
        wizard.form.reading(crate::universal::FORM),
        crate::universal::FORM,
        &["requiredLifeH"],
    );
    div("", vec![div("group", vec![life]), both_answers(wizard)])
}

fn both_answers(wizard: Wizard) -> AnyView {
    live(move || {
        let entries = wizard.form.entries.get();
        let mut columns = vec![Column::new(t("product.gear"), entries.clone(), None)];
        columns.extend(
            answers_for(&entries, 3)
                .into_iter()
                .map(|shaft| Column::new(t("product.universal"), shaft, None)),
        );
        let Some(first) = columns.get(1).map(|column| &column.assessment) else {
            return paragraph("advice", t("advice.needsLoads"));
        };
        let mut lines = Vec::new();
        if first.verdict == Verdict::Fail {
            lines.push(Msg::new("compare.noneFits"));
            lines.extend(first.map.advice.iter().skip(1).cloned());
        }
        lines.push(Msg::new("compare.assumed"));
        lines.extend(first.assumptions.iter().cloned());
        let about = div("advice", lines.iter().map(|line| paragraph("", say(line))).collect());
        div("", vec![about, side_by_side(wizard, &columns)])
    })
}
