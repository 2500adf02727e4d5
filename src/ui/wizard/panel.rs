//! What stays in view on every step: the code, the verdict, the drawing and the checks.

use crate::check::Status;
use crate::form::Field;
use crate::product::{Assessment, Segment, Step};
use leptos::prelude::*;

use super::Wizard;
use crate::ui::findings::{alert, bar};
use crate::ui::parts::{button, div, icon, live, nothing, picture, span, verdict_badge};
use crate::ui::words::{at, locale, say, t};

fn segment(wizard: Wizard, segment: &Segment) -> AnyView {
    view! {
        <a href=wizard.route(segment.step).href() title=say(&segment.meaning) data-segment=segment.name>
            {span("code", segment.text.replace('.', ""))}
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

fn next_needed(wizard: Wizard, assessment: &Assessment) -> AnyView {
    let needs =
        |key| assessment.findings.iter().flat_map(|f| &f.needs).find(|field| field.key == key);
    match wizard.product.steps().iter().flat_map(Step::keys).find_map(needs) {
        Some(field) => {
            div("needed", vec![span("muted", t("wizard.needed")), field_links(wizard, &[field])])
        }
        None => nothing(),
    }
}

/// The way to the universal shafts, where no gear spindle is rated or fits.
pub fn offer(wizard: Wizard, assessment: &Assessment) -> AnyView {
    if assessment.suggests_universal {
        div("needed", vec![super::compare::universal_link(wizard)])
    } else {
        nothing()
    }
}

fn checks(wizard: Wizard) -> AnyView {
    let assessment = wizard.assessment.read();
    let shown = assessment.findings.iter().filter(|finding| finding.is_telling());
    let failing = assessment.with_status(Status::Fail).map(|finding| alert(wizard.form, finding));
    let parts = vec![
        div("alerts", failing.collect()),
        offer(wizard, &assessment),
        next_needed(wizard, &assessment),
        div("bars", shown.map(bar).collect()),
    ];
    div("checks", parts)
}

pub fn panel(wizard: Wizard) -> AnyView {
    let open = RwSignal::new(false);
    let code = Memo::new(move |_| wizard.assessment.read().code.clone());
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
                    <strong id="order-code">{move || wizard.assessment.read().code_text()}</strong>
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
            {live(move || div("segments", code.read().iter().map(|one| segment(wizard, one)).collect()))}
            <div id="panel-details" tabindex="0" role="group" aria-label=t("wizard.details")>
                {drawing(wizard)}
                {live(move || checks(wizard))}
            </div>
        </section>
    }
    .into_any()
}
