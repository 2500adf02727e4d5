//! Checks, notes and their fixes on screen.

use crate::check::{Finding, Fix, Note, Source, Status};
use crate::product::Assessment;
use crate::quantity::decimal;
use leptos::prelude::*;

use super::field::Form;
use super::parts::{
    button, div, icon, link, live_text, nothing, paragraph, span, status_badge, watch,
};
use super::words::{at, figure, percent, say};
use crate::browser::shell::focus_soon;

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

/// What an alert shows: a check's id, why it fails, and what to do.
type Alert = (&'static str, String, Option<Fix>);

/// Why a check fails or goes to the maker, and any way to mend it.
pub fn alert(id: &'static str, status: Status, message: String, action: AnyView) -> AnyView {
    view! {
        <div class=format!("alert {}", status.name()) data-check=id>
            {icon(status.name())}
            {span("visually-hidden", at(&["status", status.name()]))}
            {div("", vec![paragraph("", message), action])}
        </div>
    }
    .into_any()
}

/// The failures among an assessment's checks that `wanted` lets through.
pub fn alerts(
    form: Form,
    assessment: Memo<Assessment>,
    wanted: Box<dyn Fn(&Finding) -> bool + Send + Sync>,
) -> AnyView {
    let shown = move || {
        let assessment = assessment.read();
        let failing = assessment.with_status(Status::Fail).filter(|finding| wanted(finding));
        failing.map(|f| (f.check.id, say(&f.message), f.fix.clone())).collect::<Vec<Alert>>()
    };
    let one = move |(id, message, fix): &Alert| {
        alert(id, Status::Fail, message.clone(), fix_button(form, fix.as_ref()))
    };
    watch(Box::new(shown), Box::new(move |all| div("alerts", all.iter().map(one).collect())))
}

fn width(used: Option<f64>) -> String {
    decimal::write(used.map_or(0.0, |used| (used * 100.0).min(100.0)), 0) + "%"
}

pub fn meter(used: Option<f64>) -> AnyView {
    view! { <span class="meter" aria-hidden="true"><span style:width=width(used)></span></span> }
        .into_any()
}

/// A check in one line, with how much of its capacity is used. Only what changes is written.
pub fn bar(id: &'static str, assessment: Memo<Assessment>) -> AnyView {
    let check =
        move || assessment.read().findings.iter().map(|f| f.check).find(|check| check.id == id);
    let status = Memo::new(move |_| check().map_or(Status::Missing, |check| check.status));
    let used = move || check().and_then(|check| check.utilisation());
    view! {
        <div class=move || format!("bar {}", status.get().name()) data-check=id>
            {span("", at(&["check", id]))}
            <span class="meter" aria-hidden="true"><span style:width=move || width(used())></span></span>
            <span class="used">{live_text(Box::new(move || used().map(percent).unwrap_or_default()))}</span>
            <span class="mark-word">{live_text(Box::new(move || at(&["status", status.get().name()])))}</span>
        </div>
    }
    .into_any()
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
    view! {
        <article class=format!("check {}", finding.check.status.name()) data-check=finding.check.id>
            <header>
                <h3>{say(&finding.title())}</h3>
                {status_badge(finding.check.status)}
            </header>
            {sides}
            {paragraph("", say(&finding.message))}
            {fix_button(form, finding.fix.as_ref())}
            {extra}
            {div("working", working.collect())}
            {div("sources", sources.collect())}
        </article>
    }
    .into_any()
}
