//! What stays in view on every step: the code, the verdict, the drawing and the checks.

use leptos::prelude::*;

use super::stand::Wizard;
use super::substitute::offer;
use crate::base::check::Status;
use crate::base::form::Field;
use crate::sizing::{Segment, Step};
use crate::ui::widgets::element::{El, el};
use crate::ui::widgets::findings::{alerts, bar};
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{
    button, div, live, nothing, picture, pressable, span, verdict_badge,
};
use crate::ui::words::{at, locale, say, t};

fn segments(wizard: Wizard) -> AnyView {
    let segment = |segment: &Segment| {
        el("a", "")
            .attr("href", wizard.route(segment.step).href())
            .attr("title", say(&segment.meaning))
            .attr("data-segment", segment.name)
            .view(span("code", segment.text.replace('.', "")))
            .view(span("name", at(&["segment", segment.name])))
    };
    el("div", "segments").children(wizard.assessment.read().code.iter().map(segment)).into_any()
}

/// The drawing, redrawn only when what it shows changes.
pub fn drawing(wizard: Wizard) -> AnyView {
    let shown = Memo::new(move |_| wizard.assessment.read().picture.clone());
    live(move || picture("sheet", &shown.read().draw(&locale()), Some(&t("wizard.drawing"))))
}

/// Buttons that lead to fields.
pub fn field_links(wizard: Wizard, fields: &[&'static Field]) -> AnyView {
    let link = |field: &&'static Field| {
        let key = field.key;
        button("button small", say(&field.label()), move || wizard.go_to_field(key))
    };
    div("actions", fields.iter().map(link).collect())
}

fn next_needed(wizard: Wizard) -> Option<&'static Field> {
    let assessment = wizard.assessment.read();
    let needs = |key| {
        assessment
            .with_status(Status::Missing)
            .flat_map(|f| &f.needs)
            .find(|field| field.key == key)
    };
    wizard.product.steps().iter().flat_map(Step::keys).find_map(needs).copied()
}

fn checks(wizard: Wizard) -> AnyView {
    let Wizard { form, assessment, .. } = wizard;
    let needed = move || {
        next_needed(wizard).map_or_else(nothing, |field| {
            div("needed", vec![span("muted", t("wizard.needed")), field_links(wizard, &[field])])
        })
    };
    let bars = move || {
        let assessment = assessment.read();
        let telling = assessment.findings.iter().filter(|finding| finding.is_telling());
        el("div", "bars").children(telling.map(|finding| bar(&finding.check))).into_any()
    };
    let failures = alerts(form, assessment, Box::new(|_| true));
    div("checks", vec![failures, offer(wizard), live(needed), live(bars)])
}

fn summary(wizard: Wizard, open: RwSignal<bool>) -> El {
    let assessment = wizard.assessment.read();
    let code = el("strong", "")
        .attr("id", "order-code")
        .attr("data-verdict", assessment.verdict.name())
        .text(assessment.code_text());
    let verdict = el("div", "")
        .attr("id", "verdict")
        .attr("role", "status")
        .attr("tabindex", "-1")
        .view(verdict_badge(assessment.verdict));
    let toggle = pressable("button quiet toggle", Box::new(move || open.set(!open.get())))
        .attr("aria-label", t("wizard.details"))
        .attr("aria-controls", "panel-details")
        .attr("aria-expanded", open.get().to_string())
        .view(icon(Icon::Up));
    el("div", "summary")
        .child(el("div", "").view(span("eyebrow", t("wizard.code"))).child(code))
        .child(verdict)
        .child(toggle)
}

pub fn panel(wizard: Wizard) -> AnyView {
    let open = RwSignal::new(false);
    view! {
        <section
            class="panel"
            class:open=open
            aria-label=t("wizard.result")
            on:keydown=move |event| if event.key() == "Escape" { open.set(false) }
        >
            {live(move || summary(wizard, open).into_any())}
            {live(move || segments(wizard))}
            <div id="panel-details" tabindex="0" role="group" aria-label=t("wizard.details")>
                {drawing(wizard)}
                {checks(wizard)}
            </div>
        </section>
    }
    .into_any()
}
