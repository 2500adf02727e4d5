//! What stays in view on every step: the code, the verdict, the drawing and the checks.

use crate::form::Field;
use crate::product::{Segment, Step};
use leptos::prelude::*;

use super::Wizard;
use crate::ui::findings::{alerts, bar};
use crate::ui::parts::{
    button, div, icon, keyed, live, live_text, nothing, picture, span, verdict_badge, watch,
};
use crate::ui::site::offers;
use crate::ui::words::{at, locale, say, t};

fn segment(wizard: Wizard, place: usize, segment: &Segment) -> AnyView {
    let own = move |part: fn(&Segment) -> String| part(&wizard.assessment.read().code[place]);
    let step = segment.step;
    view! {
        <a href=move || wizard.route(step).href() title=move || own(|one| say(&one.meaning)) data-segment=segment.name>
            <span class="code">{live_text(Box::new(move || own(|one| one.text.replace('.', ""))))}</span>
            {span("name", at(&["segment", segment.name]))}
        </a>
    }
    .into_any()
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
    let needs =
        |key| assessment.findings.iter().flat_map(|f| &f.needs).find(|field| field.key == key);
    wizard.product.steps().iter().flat_map(Step::keys).find_map(needs).copied()
}

/// The way to the universal shafts, where no gear spindle is rated or fits.
pub fn offer(wizard: Wizard) -> AnyView {
    let draw = move |offered: &bool| {
        if *offered && offers("universal") {
            div("needed", vec![super::compare::universal_link(wizard)])
        } else {
            nothing()
        }
    };
    watch(Box::new(move || wizard.assessment.read().suggests_universal), Box::new(draw))
}

fn checks(wizard: Wizard) -> AnyView {
    let Wizard { form, assessment, .. } = wizard;
    let needed = move |fields: &Vec<&'static Field>| {
        let parts = || vec![span("muted", t("wizard.needed")), field_links(wizard, fields)];
        if fields.is_empty() { nothing() } else { div("needed", parts()) }
    };
    let telling = move || {
        let assessment = assessment.read();
        assessment
            .findings
            .iter()
            .filter(|finding| finding.is_telling())
            .map(|f| f.check.id.to_owned())
            .collect::<Vec<_>>()
    };
    let row = move |id: String| {
        let own =
            assessment.read_untracked().findings.iter().map(|f| f.check.id).find(|own| *own == id);
        own.map_or_else(nothing, |id| bar(id, assessment))
    };
    let parts = vec![
        alerts(form, assessment, Box::new(|_| true)),
        offer(wizard),
        watch(Box::new(move || next_needed(wizard).into_iter().collect()), Box::new(needed)),
        div("bars", vec![keyed(Box::new(telling), Box::new(row))]),
    ];
    div("checks", parts)
}

pub fn panel(wizard: Wizard) -> AnyView {
    let open = RwSignal::new(false);
    let code = wizard.assessment.read_untracked().code.clone();
    let verdict = Memo::new(move |_| wizard.assessment.read().verdict);
    view! {
        <section
            class="panel"
            class:open=open
            aria-label=t("wizard.result")
            on:keydown=move |event| if event.key() == "Escape" { open.set(false) }
        >
            <div class="summary">
                <div>
                    {span("eyebrow", t("wizard.code"))}
                    <strong id="order-code" data-verdict=move || verdict.get().name()>{live_text(Box::new(move || wizard.assessment.read().code_text()))}</strong>
                </div>
                <div id="verdict" role="status" tabindex="-1">{live(move || verdict_badge(verdict.get()))}</div>
                <button
                    type="button"
                    class="button quiet toggle"
                    aria-label=t("wizard.details")
                    aria-controls="panel-details"
                    aria-expanded=move || open.get().to_string()
                    on:click=move |_| open.set(!open.get())
                >
                    {icon("up")}
                </button>
            </div>
            {div("segments", code.iter().enumerate().map(|(place, one)| segment(wizard, place, one)).collect())}
            <div id="panel-details" tabindex="0" role="group" aria-label=t("wizard.details")>
                {drawing(wizard)}
                {checks(wizard)}
            </div>
        </section>
    }
    .into_any()
}
