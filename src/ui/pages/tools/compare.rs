//! Designs for one stand, side by side.

use leptos::prelude::*;

use crate::base::check::Verdict;
use crate::base::form::{Changes, Entries, Field};
use crate::base::text::Msg;
use crate::products::{ProductKind, design_of, sizer_of};
use crate::sizing::{Assessment, REVIEW, Substitute};
use crate::ui::pages::wizard::{Wizard, substitute_links};
use crate::ui::widgets::field::{field, fields};
use crate::ui::widgets::findings::meter;
use crate::ui::widgets::form::Remarks;
use crate::ui::widgets::markup::{
    button, div, live, paragraph, picture, span, status_badge, table, text, verdict_badge,
};
use crate::ui::words::{at, figure, locale, percent, say, t};

const MOST_SUBSTITUTES: usize = 3;

static CANDIDATES: &[Field] = &[Field::text("compareB"), Field::text("compareC")];

/// A design with the stand that it would make.
struct Column {
    title: String,
    entries: Entries,
    assessment: Assessment,
    choice: Choice,
}

/// What choosing a design does.
#[derive(Clone)]
enum Choice {
    InUse,
    /// These changes make it the stand's own.
    Use(Changes),
    /// Another product's design becomes a stand of its own, so that this one loses nothing.
    Add(&'static Substitute),
}

impl Column {
    fn new(title: String, entries: Entries, choice: Choice) -> Self {
        Self { title, assessment: sizer_of(&entries).assess(&entries), entries, choice }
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
    let choose = |column: &Column| match column.choice.clone() {
        Choice::InUse => span("muted", t("compare.inUse")),
        Choice::Use(changes) => button("button small", t("compare.use"), move || {
            wizard.form.apply(&changes);
            wizard.route(REVIEW).visit();
        }),
        Choice::Add(offer) => {
            let name = say(&Msg::new(offer.stand_name).with("name", wizard.title()));
            let fields = column.entries.changed(&vec![("name", name)]);
            button("button small", t("compare.add"), move || {
                wizard.form.app.add_stand(&fields, Some(REVIEW));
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
    let mut columns = vec![Column::new(t("compare.current"), entries.clone(), Choice::InUse)];
    for field in CANDIDATES {
        let (title, code) = match entries.get(field.key).trim() {
            "" => (t("compare.suggested"), suggestions.next()),
            typed => (say(&field.label()), Some(typed.to_owned())),
        };
        let changes = code.and_then(|code| design_of(&code, &entries).ok());
        columns
            .extend(changes.map(|changes| {
                Column::new(title, entries.changed(&changes), Choice::Use(changes))
            }));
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
    let candidates = CANDIDATES.iter().map(|one| field(form, one)).collect();
    let boxes =
        div("group", vec![div("fields", candidates), div("actions", substitute_links(wizard))]);
    div("", vec![boxes, live(move || side_by_side(wizard, &columns(wizard)))])
}

/// The stand's own design beside another product's for the same drive and space.
pub fn substitutes(wizard: Wizard, kind: ProductKind, offer: &'static Substitute) -> AnyView {
    let form = kind.sizer().form();
    let asked = fields(wizard.form.reading(form), form, offer.asks);
    div("", vec![div("group", vec![asked]), both_answers(wizard, kind, offer)])
}

fn both_answers(wizard: Wizard, kind: ProductKind, offer: &'static Substitute) -> AnyView {
    live(move || {
        let entries = wizard.form.entries.get();
        let others = kind.product().substitutes_for(&entries, MOST_SUBSTITUTES).into_iter();
        let others: Vec<_> = others
            .map(|other| Column::new(say(&kind.title()), other, Choice::Add(offer)))
            .collect();
        let Some(first) = others.first().map(|column| &column.assessment) else {
            return paragraph("advice", t("advice.needsLoads"));
        };
        let mut lines = Vec::new();
        if first.verdict == Verdict::Fail {
            lines.push(Msg::new(offer.none_fits));
            lines.extend(first.map.advice.iter().skip(1).cloned());
        }
        lines.push(Msg::new(offer.assumed));
        lines.extend(first.assumptions.iter().cloned());
        let about = div("advice", lines.iter().map(|line| paragraph("", say(line))).collect());
        let own = Column::new(say(&wizard.kind.title()), entries, Choice::InUse);
        let columns: Vec<_> = std::iter::once(own).chain(others).collect();
        div("", vec![about, side_by_side(wizard, &columns)])
    })
}
