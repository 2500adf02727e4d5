//! What stays in view: the code and the verdict and, while designing, the drawing and the checks.

use super::results::{FieldLinks, Outlook, SideView};
use super::stand::{Wizard, use_wizard};
use super::subject::{OtherSpindle, SubjectLabel};
use super::substitute::Offer;
use crate::sizing::assessment::code_text;
use crate::sizing::{Likely, Segment, Spot, Step};
use crate::ui::prelude::*;
use crate::ui::widgets::status::{sign, usage};
use crate::ui::widgets::{
    Alerts, Button, Glyph, Icon, LastChange, Meter, VerdictBadge, status_class,
};

/// A part of the code. It leads to its step, and opens its picker if it has one.
#[component]
fn SegmentLink(segment: Segment) -> impl IntoView {
    let wizard = use_wizard();
    let mut pickers = wizard.product.steps().iter().flat_map(Step::pickers);
    let path = Spot(segment.step, pickers.find(|picker| picker.key == segment.name.name())).path();
    view! {
        <a href=wizard.route(&path).href() title=say(&segment.meaning) data-segment=segment.name.name()>
            <span class="code">{segment.text.replace('.', "")}</span>
            <span class="name">{say(&segment.name.title())}</span>
        </a>
    }
}

/// A check in one line, with how much of its capacity is used.
#[component]
fn Bar(check: Check) -> impl IntoView {
    let Check { id, status, .. } = check;
    view! {
        <div class=status_class("bar", status) data-check=id.name()>
            <span>{say(&id.title())}</span>
            <Meter used=check.utilisation() />
            <span class="used">{usage(&check)}</span>
            <span class="sign" aria-hidden="true">{sign(status)}</span>
            <span class="mark-word">{say(&status.label())}</span>
        </div>
    }
}

#[component]
fn Checks() -> impl IntoView {
    let wizard @ Wizard { form, assessment, .. } = use_wizard();
    let needed =
        Memo::new(move |_| wizard.next_needed().filter(|_| wizard.likely.read().is_none()));
    let bars = move || {
        let assessment = assessment.read();
        let telling = assessment.findings.iter().filter(|finding| finding.is_telling());
        telling.map(|finding| view! { <Bar check=finding.check /> }).collect_view()
    };
    view! {
        <div class="checks">
            <OtherSpindle />
            <Alerts form assessment />
            <Offer />
            <Outlook />
            {move || needed.get().map(|field| view! {
                <div class="needed"><span class="muted">{t(Phrase::WIZARD_NEEDED)}</span><FieldLinks fields=vec![field] /></div>
            })}
            <div class="bars">{bars}</div>
        </div>
    }
}

/// The likely size and material, and the way to the figure that would narrow them most.
#[component]
fn Provisional() -> impl IntoView {
    let wizard @ Wizard { likely, .. } = use_wizard();
    let narrowing = Memo::new(move |_| likely.read().as_ref()?.narrowing);
    let narrow = move || {
        let field = narrowing.get()?;
        let label = say(&Phrase::PROVISIONAL_NARROW.with_field(field.label()));
        Some(
            view! { <Button class="button link" label on_press=move || wizard.go_to_field(field) /> },
        )
    };
    view! {
        <div class="likely" hidden=move || likely.read().is_none()>
            <p id="provisional" role="status">
                <strong>{move || likely.read().as_ref().map(|likely| say(&likely.label())).unwrap_or_default()}</strong>
                " "
                <small>{move || likely.read().as_ref().and_then(Likely::assumption).as_ref().map(say).unwrap_or_default()}</small>
            </p>
            {narrow}
        </div>
    }
}

#[component]
fn DetailsToggle(is_open: RwSignal<bool>) -> impl IntoView {
    view! {
        <button
            type="button"
            class="button quiet toggle"
            aria-label=t(Phrase::WIZARD_DETAILS)
            aria-controls="panel-details"
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.set(!is_open.get())
        >
            <Glyph icon=Icon::Up />
        </button>
    }
}

#[component]
pub(crate) fn Panel() -> impl IntoView {
    let wizard @ Wizard { assessment, is_checking, .. } = use_wizard();
    let is_open = RwSignal::new(false);
    let verdict = Memo::new(move |_| assessment.read().verdict);
    let code = Memo::new(move |_| assessment.read().code.clone());
    let details = move || {
        view! {
            <div class="segments">{move || code.get().into_iter().map(|segment| view! { <SegmentLink segment /> }).collect_view()}</div>
            <div id="panel-details" tabindex="0" role="group" aria-label=t(Phrase::WIZARD_DETAILS)>
                <SideView />
                <Checks />
            </div>
        }
    };
    view! {
        <section class="panel" class:open=is_open aria-label=t(Phrase::WIZARD_RESULT) on:keydown=move |event| if event.key() == "Escape" { is_open.set(false) }>
            <div class="summary">
                <div>
                    <SubjectLabel />
                    <strong id="order-code" data-verdict=move || if is_checking.get() { "checking" } else { verdict.get().name() }>
                        {move || code_text(&code.read())}
                    </strong>
                </div>
                <div id="verdict" role="status" tabindex="-1">
                    {move || view! { <VerdictBadge verdict=verdict.get() is_checking=is_checking.get() /> }}
                </div>
                {wizard.is_designing().then(|| view! { <DetailsToggle is_open /> })}
            </div>
            <Provisional />
            {(!wizard.is_designing()).then(|| view! { <OtherSpindle /> })}
            {wizard.is_designing().then(details)}
            <LastChange focus="verdict" />
        </section>
    }
}
