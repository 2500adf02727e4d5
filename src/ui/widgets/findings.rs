//! Checks, notes and their fixes on screen.

use leptos::prelude::*;

use super::element::{El, el};
use super::form::Form;
use super::icon::{Icon, icon};
use super::markup::{
    button, div, link, live, nothing, paragraph, span, status_badge, status_class,
};
use crate::base::check::{Check, Finding, Fix, Note, Source, Status};
use crate::base::quantity::decimal;
use crate::browser::shell::focus_soon;
use crate::sizing::Assessment;
use crate::ui::words::{at, figure, percent, say};

pub fn fix_button(form: Form, fix: Option<&Fix>) -> AnyView {
    let Some(Fix { label, changes }) = fix.cloned() else { return nothing() };
    button("button small fix", say(&label), move || {
        form.apply(&changes);
        // The button goes with the failure, so the focus moves to the outcome.
        focus_soon("verdict".into());
    })
}

pub fn note(form: Form, note: &Note) -> AnyView {
    div("note", vec![paragraph("", say(&note.message)), fix_button(form, note.fix.as_ref())])
}

/// Why a check fails or goes to the maker, and any way to mend it.
pub fn alert(finding: &Finding, action: AnyView) -> El {
    let Check { id, status, .. } = finding.check;
    el("div", status_class("alert", status)).key(id).attr("data-check", id).views(vec![
        icon(Icon::of(status)),
        span("visually-hidden", at(&["status", status.name()])),
        div("", vec![paragraph("", say(&finding.message)), action]),
    ])
}

/// The failures, doubts and mendable referrals among an assessment's checks that `wanted` lets through.
pub fn alerts(
    form: Form,
    assessment: Memo<Assessment>,
    wanted: Box<dyn Fn(&Finding) -> bool + Send + Sync>,
) -> AnyView {
    live(move || {
        let assessment = assessment.read();
        let urgent =
            assessment.worst_first().into_iter().filter(|one| one.is_urgent() && wanted(one));
        let shown = urgent.map(|finding| alert(finding, fix_button(form, finding.fix.as_ref())));
        el("div", "alerts").children(shown).into_any()
    })
}

pub fn meter(used: Option<f64>) -> AnyView {
    let filled = decimal::write(used.map_or(0.0, |used| (used * 100.0).min(100.0)), 0) + "%";
    el("span", "meter").child(el("span", "").attr("style:width", filled)).into_any()
}

/// Where many statuses change on every keystroke, their icons are characters: those paint faster.
pub fn sign(status: Status) -> &'static str {
    match status {
        Status::Pass => "✓",
        Status::Refer => "!",
        Status::Missing => "–",
        Status::Fail => "×",
    }
}

/// A check in one line, with how much of its capacity is used.
pub fn bar(check: &Check) -> El {
    let (id, status, used) = (check.id, check.status, check.utilisation());
    el("div", status_class("bar", status))
        .key(id)
        .attr("data-check", id)
        .view(span("", at(&["check", id])))
        .view(meter(used))
        .view(span("used", used.map(percent).unwrap_or_default()))
        .child(el("span", "sign").attr("aria-hidden", "true").text(sign(status).into()))
        .view(span("mark-word", at(&["status", status.name()])))
}

/// A link to the table's row, with this stand's selection marked.
fn source_link(form: Form, source: &Source) -> AnyView {
    let (row, stand) = (source.row.as_deref().unwrap_or("-"), form.stand.unwrap_or_default());
    let href =
        format!("#/catalogue/{}/{row}/{}/{stand}", source.table, form.app.id.get_untracked());
    link("", href, vec![span("", say(&source.citation()))])
}

/// A check in full: its sentence, formula, numbers and tables. `extra` follows the sentence.
pub fn worked(form: Form, finding: &Finding, extra: AnyView) -> AnyView {
    let sides = finding.figures().map(|(demand, capacity)| {
        let used = finding.check.utilisation().map(percent).unwrap_or_default();
        let sides = format!("{} / {}", figure(demand), figure(capacity));
        div("sides", vec![span("", sides), meter(finding.check.utilisation()), span("used", used)])
    });
    let working = finding.working.iter().map(|line| paragraph("", say(line)));
    let sources = finding.sources.iter().map(|source| source_link(form, source));
    let Check { id, status, .. } = finding.check;
    let title = el("h3", "").text(say(&finding.title()));
    el("article", status_class("check", status))
        .attr("data-check", id)
        .child(el("header", "").child(title).view(status_badge(status)))
        .views(vec![
            sides.unwrap_or_else(nothing),
            paragraph("", say(&finding.message)),
            fix_button(form, finding.fix.as_ref()),
            extra,
            div("working", working.collect()),
            div("sources", sources.collect()),
        ])
        .into_any()
}
