//! The page for the code of a companion flange or a spare.

use crate::check::Verdict;
use crate::universal::{Part, PartKind};
use leptos::prelude::*;

use super::parts::{
    button, div, explained, heading, labelled, main, nothing, paragraph, picture, section,
    verdict_badge,
};
use super::state::App;
use super::words::{say, t};

pub fn page(app: App, code: &str) -> AnyView {
    let Ok(part) = Part::parse(code) else { return nothing() };
    let title = t(if part.kind == PartKind::Flange { "part.Flange" } else { "part.Spare" });
    document().set_title(&format!("{title} · {}", t("app.name")));
    let (findings, facts) = (part.findings(), part.facts());
    let verdict = Verdict::of(&findings.iter().map(|finding| finding.check).collect::<Vec<_>>());
    let code =
        view! { <strong id="order-code" data-verdict=verdict.name()>{part.to_string()}</strong> }
            .into_any();
    let mut outcome = vec![div("headline", vec![code, verdict_badge(verdict)])];
    outcome.extend(findings.iter().map(|finding| paragraph("", say(&finding.message))));
    let size = button("button primary", t("part.sizeShaft"), move || {
        app.begin(part.stand(), None).visit();
    });
    outcome.push(div("actions", vec![size]));
    let pictures = part.pictures().iter().map(|one| picture("picture", one, None)).collect();
    let figures = if facts.is_empty() {
        nothing()
    } else {
        section("group", t("part.figures"), vec![labelled(&facts)])
    };
    let meaning = section(
        "group",
        t("review.code"),
        vec![div("pictures", pictures), explained(&part.segments())],
    );
    main("page part", vec![heading(title), div("outcome", outcome), meaning, figures])
}
