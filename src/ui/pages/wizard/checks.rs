//! The review's checks: a line for each that has something to say, and one for the rest.

use super::results::FieldLinks;
use super::stand::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{CheckLine, EachFinding, Group, StatusBadge, status_class};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Telling,
    /// It waits for an input or a size.
    Waiting,
    /// A rule that simply holds.
    Holding,
}

fn sort(finding: &Finding) -> Sort {
    match finding.check.status {
        Status::Missing if !finding.doubts_figures() => Sort::Waiting,
        Status::Pass if !finding.is_telling() => Sort::Holding,
        _ => Sort::Telling,
    }
}

fn findings(wanted: Sort) -> Memo<Vec<Finding>> {
    let assessment = use_wizard().assessment;
    screen_memo(move || {
        assessment
            .read()
            .worst_first()
            .into_iter()
            .filter(|one| sort(one) == wanted)
            .cloned()
            .collect()
    })
}

#[component]
fn Lines(findings: Memo<Vec<Finding>>) -> impl IntoView {
    let form = use_wizard().form;
    let draw = Callback::new(move |finding: Finding| {
        let fields = if finding.check.waiting == Some(Waiting::Size) {
            Vec::new()
        } else {
            finding.needs.clone()
        };
        view! { <CheckLine form finding><FieldLinks fields /></CheckLine> }.into_any()
    });
    view! { <EachFinding findings draw /> }
}

/// Several checks in one line. `phrase` takes their `{count}`.
#[component]
fn Together(wanted: Sort, status: Status, phrase: Phrase) -> impl IntoView {
    let findings = findings(wanted);
    view! {
        <details class=status_class("together", status) hidden=move || findings.read().is_empty()>
            <summary>
                <span class="title">{move || say(&phrase.with_count(findings.read().len()))}</span>
                <StatusBadge status />
            </summary>
            <Lines findings />
        </details>
    }
}

#[component]
pub(crate) fn CheckList() -> impl IntoView {
    view! {
        <Group class="group check-list" title=t(Phrase::REVIEW_CHECKS)>
            <Lines findings=findings(Sort::Telling) />
            <Together wanted=Sort::Waiting status=Status::Missing phrase=Phrase::REVIEW_WAITING />
            <Together wanted=Sort::Holding status=Status::Pass phrase=Phrase::REVIEW_HOLDING />
        </Group>
    }
}
