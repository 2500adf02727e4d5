//! Checks, notes and their fixes on screen.

use std::sync::Arc;

use super::status::{Badge, status_class, usage};
use super::{Button, Form, Glyph, Icon};
use crate::base::check::Source;
use crate::sizing::Assessment;
use crate::ui::prelude::*;

/// The button goes with what it mends, so the focus moves on to the element `focus`.
#[component]
pub(crate) fn FixButton(
    form: Form,
    fix: Fix,
    #[prop(default = "button small fix")] class: &'static str,
    #[prop(default = "verdict")] focus: &'static str,
) -> impl IntoView {
    let Fix { label, changes } = fix;
    let words = say(&label);
    let apply = move || {
        form.apply_and_say(&changes, label.clone());
        focus_soon(focus.into());
    };
    view! { <Button class label=words on_press=apply /> }
}

#[component]
pub(crate) fn NoteView(form: Form, note: Note) -> impl IntoView {
    view! { <div class="note"><p>{say(&note.message)}</p>{note.fix.map(|fix| view! { <FixButton form fix /> })}</div> }
}

/// Why a check fails or goes to the maker, and any way to mend it.
#[component]
pub(crate) fn Alert(form: Form, finding: Finding) -> impl IntoView {
    let Check { id, status, .. } = finding.check;
    view! {
        <div class=status_class("alert", status) data-check=id.name()>
            <Glyph icon=Icon::of(status) />
            <span class="visually-hidden">{say(&status.label())}</span>
            <div><p>{say(&finding.message)}</p>{finding.fix.map(|fix| view! { <FixButton form fix /> })}</div>
        </div>
    }
}

/// Draws each finding, and keeps its element for as long as its check is in the list.
#[component]
pub(crate) fn EachFinding(
    findings: Memo<Vec<Finding>>,
    draw: Callback<Finding, AnyView>,
) -> impl IntoView {
    let ids = move || findings.read().iter().map(|finding| finding.check.id).collect::<Vec<_>>();
    let row = move |id| {
        let own = Memo::new(move |_| {
            findings.read().iter().find(|finding| finding.check.id == id).cloned()
        });
        move || own.get().map(|finding| draw.run(finding))
    };
    view! { <For each=ids key=|id| *id children=row /> }
}

/// That no design fits, and up to which limit one would.
#[component]
fn NoFit(assessment: Memo<Arc<Assessment>>) -> impl IntoView {
    let sentences = screen_memo(move || assessment.read().no_fit.clone());
    move || {
        let sentences = sentences.get();
        let (first, limits) = sentences.split_first()?;
        let limits = limits.iter().map(|limit| view! { <p>{say(limit)}</p> }).collect_view();
        Some(view! {
            <div class=status_class("alert no-fit", Status::Fail)>
                <Glyph icon=Icon::of(Status::Fail) />
                <div><p><strong>{say(first)}</strong></p>{limits}</div>
            </div>
        })
    }
}

/// What stands beside the verdict without changing it.
#[component]
fn Cautions(form: Form, assessment: Memo<Arc<Assessment>>) -> impl IntoView {
    let cautions = screen_memo(move || assessment.read().cautions.clone());
    move || {
        let notes = Some(cautions.get()).filter(|notes| !notes.is_empty())?.into_iter();
        Some(
            view! { <div class="cautions">{notes.map(|note| view! { <NoteView form note /> }).collect_view()}</div> },
        )
    }
}

/// The failures, doubts and mendable referrals among the checks `only`. Without that, all that
/// bears on the verdict.
#[component]
pub(crate) fn Alerts(
    form: Form,
    assessment: Memo<Arc<Assessment>>,
    #[prop(optional)] only: Option<Callback<Finding, bool>>,
) -> impl IntoView {
    let findings = screen_memo(move || {
        let assessment = assessment.read();
        let urgent = assessment.worst_first().into_iter().filter(|one| one.is_urgent()).cloned();
        urgent.filter(|one| only.is_none_or(|only| only.run(one.clone()))).collect()
    });
    let draw = Callback::new(move |finding| view! { <Alert form finding /> }.into_any());
    view! {
        <div class="alerts">
            <NoFit assessment />
            <EachFinding findings draw />
            {only.is_none().then(|| view! { <Cautions form assessment /> })}
        </div>
    }
}

/// A link to the table's row, with this stand's selection marked.
#[component]
fn SourceLink(form: Form, source: Source) -> impl IntoView {
    let (row, stand) = (source.row.as_deref().unwrap_or("-"), form.stand.unwrap_or_default());
    let topic = format!("{}/{row}/{}/{stand}", source.table, form.app.id.get_untracked());
    view! { <a href=Route::Catalogue(topic).href()>{say(&source.citation())}</a> }
}

/// A check in one line, which opens into its sentence, working and tables. Its children follow the sentence.
#[component]
pub(crate) fn CheckLine(
    form: Form,
    finding: Finding,
    #[prop(optional)] open: bool,
    /// A neutral word to show in place of its status.
    #[prop(optional_no_strip)]
    unearned: Option<String>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let check = finding.check;
    let sides = finding
        .figures()
        .map(|(demand, capacity)| format!("{} / {}", figure(demand), figure(capacity)));
    let status = if unearned.is_some() { Status::Missing } else { check.status };
    let word = unearned.unwrap_or_else(|| say(&status.label()));
    view! {
        <details class=status_class("check", status) data-check=check.id.name() open=open>
            <summary>
                <span class="title">{say(&finding.title())}</span>
                <Badge status word />
                <span class="sides">{sides}</span>
                <span class="used">{usage(&check)}</span>
            </summary>
            <p>{say(&finding.message)}</p>
            {finding.fix.map(|fix| view! { <FixButton form fix /> })}
            {children.map(|children| children())}
            <div class="working">{finding.working.iter().map(|line| view! { <p>{say(line)}</p> }).collect_view()}</div>
            <div class="sources">{finding.sources.into_iter().map(|source| view! { <SourceLink form source /> }).collect_view()}</div>
        </details>
    }
}
