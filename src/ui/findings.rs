//! Checks, notes and their fixes on screen.

use crate::check::{Finding, Fix, Note};
use crate::quantity::decimal;
use leptos::prelude::*;

use super::field::Form;
use super::parts::{button, div, icon, nothing, paragraph, span, status_badge};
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

/// A check that does not pass: why, and what to do.
pub fn alert(form: Form, finding: &Finding) -> AnyView {
    let status = finding.check.status.name();
    let body = vec![paragraph("", say(&finding.message)), fix_button(form, finding.fix.as_ref())];
    view! {
        <div class=format!("alert {status}") data-check=finding.check.id>
            {icon(status)}
            {span("visually-hidden", at(&["status", status]))}
            {div("", body)}
        </div>
    }
    .into_any()
}

pub fn meter(used: Option<f64>) -> AnyView {
    let width = used.map_or(0.0, |used| (used * 100.0).min(100.0));
    view! { <span class="meter" aria-hidden="true"><span style:width=decimal::write(width, 0) + "%"></span></span> }
        .into_any()
}

/// A check in one line, with how much of its capacity is used.
pub fn bar(finding: &Finding) -> AnyView {
    let status = finding.check.status.name();
    let used = finding.check.utilisation().map(percent).unwrap_or_default();
    view! {
        <div class=format!("bar {status}") data-check=finding.check.id>
            {span("", say(&finding.title()))}
            {meter(finding.check.utilisation())}
            {span("used", used)}
            {status_badge(finding.check.status)}
        </div>
    }
    .into_any()
}

/// A check in full: its sentence, formula, numbers and tables. `extra` follows the sentence.
pub fn worked(form: Form, finding: &Finding, extra: AnyView) -> AnyView {
    let sides = finding.figures().map(|(demand, capacity)| {
        let used = finding.check.utilisation().map(percent).unwrap_or_default();
        let sides = format!("{} / {}", figure(demand), figure(capacity));
        div("sides", vec![span("", sides), meter(finding.check.utilisation()), span("used", used)])
    });
    let working = finding.working.iter().map(|line| paragraph("", say(line)));
    let sources = finding.sources.iter().map(|source| span("", say(&source.citation())));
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
