//! The page for the code of a part that is ordered on its own.

use leptos::prelude::*;

use crate::base::check::Verdict;
use crate::products::read_code;
use crate::sizing::code::{OrderCode, Ordered, PartPage};
use crate::ui::state::App;
use crate::ui::widgets::markup::{
    button, div, explained, heading, labelled, main, nothing, paragraph, picture, section,
    verdict_badge,
};
use crate::ui::words::{say, t};

pub fn page(app: App, code: &str) -> AnyView {
    let Ok(OrderCode { text, item: Ordered::Part(part), .. }) = read_code(code) else {
        return nothing();
    };
    let PartPage { title, segments, findings, figures: facts, pictures, stand } = part;
    let title = say(&title);
    document().set_title(&format!("{title} · {}", t("app.name")));
    let verdict = Verdict::of(&findings.iter().map(|finding| finding.check).collect::<Vec<_>>());
    let code =
        view! { <strong id="order-code" data-verdict=verdict.name()>{text}</strong> }.into_any();
    let mut outcome = vec![div("headline", vec![code, verdict_badge(verdict)])];
    outcome.extend(findings.iter().map(|finding| paragraph("", say(&finding.message))));
    let size = button("button primary", t("part.sizeShaft"), move || {
        app.begin(stand.clone(), None).visit();
    });
    outcome.push(div("actions", vec![size]));
    let pictures = pictures.iter().map(|one| picture("picture", one, None)).collect();
    let figures = if facts.is_empty() {
        nothing()
    } else {
        section("group", t("part.figures"), vec![labelled(&facts)])
    };
    let meaning =
        section("group", t("review.code"), vec![div("pictures", pictures), explained(&segments)]);
    main("page part", vec![heading(title), div("outcome", outcome), meaning, figures])
}
