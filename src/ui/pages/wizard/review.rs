//! The review: the code explained, every check with its working, and what is left to ask.

use leptos::prelude::*;

use super::panel::{drawing, field_links};
use super::results::{figures, sheets};
use super::stand::Wizard;
use super::substitute::offer;
use crate::base::check::{Status, Verdict};
use crate::base::text::Msg;
use crate::entry::job::Document;
use crate::sizing::Assessment;
use crate::ui::state::{StandPage, Tool};
use crate::ui::widgets::documents::download_button;
use crate::ui::widgets::findings::{note, worked};
use crate::ui::widgets::markup::{
    button, div, explained, link, list, live, nothing, pairs, paragraph, section, span, text,
    verdict_badge,
};
use crate::ui::words::{at, say, t};

fn sentences(title: &str, messages: &[Msg]) -> AnyView {
    if messages.is_empty() {
        return nothing();
    }
    section(
        "group",
        t(title),
        vec![list("points", messages.iter().map(|m| text(say(m))).collect())],
    )
}

fn outcome(wizard: Wizard, assessment: &Assessment) -> AnyView {
    let verdict = assessment.verdict;
    let start = (verdict == Verdict::Incomplete).then(|| {
        let first =
            assessment.with_status(Status::Missing).flat_map(|finding| &finding.needs).next();
        let key = first.map_or("", |field| field.key);
        button("button primary", t("review.enterData"), move || wizard.go_to_field(key))
    });
    let downloads = [Document::Report, Document::Envelope]
        .map(|document| download_button(wizard.form.app, document, Some(wizard.stand)));
    let print = button("button", t("review.print"), || _ = window().print());
    div(
        "outcome",
        vec![
            div("headline", vec![span("code", assessment.code_text()), verdict_badge(verdict)]),
            paragraph("", at(&["review", verdict.name()])),
            div("actions", start.into_iter().chain(downloads).chain([print]).collect()),
        ],
    )
}

fn details(wizard: Wizard, assessment: &Assessment) -> AnyView {
    let inputs: Vec<_> =
        assessment.inputs().iter().map(|row| (say(&row.0), text(say(&row.1)))).collect();
    let stand = if inputs.is_empty() {
        nothing()
    } else {
        section(
            "group",
            t("review.stand"),
            vec![pairs("facts", inputs), figures(&assessment.figures)],
        )
    };
    let checks = assessment.worst_first().into_iter().map(|finding| {
        let needs = if finding.check.reason == "unsized" { &[] } else { &finding.needs[..] };
        worked(wizard.form, finding, field_links(wizard, needs))
    });
    let advice = if assessment.map.recommended.is_none() && assessment.verdict == Verdict::Fail {
        &assessment.map.advice[..]
    } else {
        &[]
    };
    let notes = assessment.notes.iter().map(|one| note(wizard.form, one)).collect::<Vec<_>>();
    let notes = if notes.is_empty() {
        nothing()
    } else {
        section("group", t("review.notes"), vec![list("points", notes)])
    };
    div(
        "",
        vec![
            section("group", t("review.code"), vec![explained(&assessment.code)]),
            stand,
            sentences("review.nothingFits", advice),
            section("group", t("review.checks"), checks.collect()),
            sheets(&assessment.sheets),
            sentences("review.assumptions", &assessment.assumptions),
            sentences("review.maker", &assessment.for_the_maker()),
            notes,
        ],
    )
}

pub fn review(wizard: Wizard) -> AnyView {
    let parts = vec![
        live(move || outcome(wizard, &wizard.assessment.read())),
        div("narrow-only", vec![offer(wizard)]),
        drawing(wizard),
        live(move || details(wizard, &wizard.assessment.read())),
        live(move || {
            let tool = |tool| {
                link(
                    "button",
                    wizard.tool_route(tool).href(),
                    vec![text(say(&StandPage::Tool(tool).title()))],
                )
            };
            section(
                "group afterwards",
                t("review.afterwards"),
                vec![div("actions", vec![tool(Tool::Service), tool(Tool::Driveline)])],
            )
        }),
    ];
    div("review", parts)
}
