//! The tabs for installation, lubricant and spares.

use leptos::prelude::*;

use super::plan::Service;
use crate::base::check::Finding;
use crate::base::form::{Values, YES};
use crate::base::text::Msg;
use crate::features::service::installation::Step;
use crate::features::service::lubricant::{FORM, NAME, Property};
use crate::sizing::Sheet;
use crate::sizing::service::{DUTY, SPINDLES};
use crate::ui::widgets::field::question;
use crate::ui::widgets::findings;
use crate::ui::widgets::markup::{
    div, labelled, live, nothing, paragraph, screen, section, span, status_badge, table, text,
};
use crate::ui::words::{at, say, t};

fn step(service: Service, step: &Step) -> AnyView {
    let key = StoredValue::new(step.key.clone());
    let tick = move |ticked| {
        service
            .change(&mut |entries| entries.set(&key.read_value(), if ticked { YES } else { "" }));
    };
    view! {
        <div class="field flag">
            <label for=step.key.clone()>{span("", say(&step.text))}{span("cited", say(&step.source))}</label>
            <input
                id=step.key.clone()
                type="checkbox"
                prop:checked=move || service.form.entries.read().get(&key.read_value()) == YES
                on:change=move |event| tick(event_target_checked(&event))
            />
        </div>
    }
    .into_any()
}

pub(super) fn installation(service: Service) -> Vec<AnyView> {
    let steps = Memo::new(move |_| service.plan.read().steps());
    let tally = move || {
        let (steps, entries) = (steps.read(), service.form.entries.read());
        let done = steps.iter().filter(|step| entries.get(&step.key) == YES).count();
        let words = Msg::new("service.done").with("done", done).with("all", steps.len());
        paragraph("steps-done", say(&words))
    };
    let group = move |same: &[Step]| {
        let boxes = same.iter().map(|one| step(service, one)).collect();
        section("group checklist", at(&["service.group", same[0].group]), boxes)
    };
    let groups = screen(
        move || steps.read().iter().map(|step| say(&step.text)).collect(),
        move || div("", steps.read().chunk_by(|a, b| a.group == b.group).map(group).collect()),
    );
    vec![service.settings(&[service.regime_key()]), live(tally), groups]
}

/// A value that fails, or that goes to the maker.
fn alert(finding: &Finding) -> AnyView {
    findings::alert(finding, nothing()).into_any()
}

fn specification(properties: &[Property]) -> AnyView {
    let head = ["service.property", "service.required", "service.result"].map(|key| text(t(key)));
    let row = |one: &Property| {
        let status = status_badge(one.finding.check.status);
        vec![text(say(&one.field.label())), text(say(&one.required)), status]
    };
    table("", t("service.specification"), head.into(), properties.iter().map(row).collect())
}

pub(super) fn lubricant(service: Service) -> Vec<AnyView> {
    let form = service.form.reading(FORM);
    let properties = Memo::new(move |_| {
        service.plan.read().lubricant(&Values::read(FORM, &form.entries.read()))
    });
    let fields = screen(
        move || properties.read().iter().map(|one| one.field.key).collect(),
        move || {
            let asked = properties.get().into_iter().map(|one| one.field);
            div("fields", [&NAME].into_iter().chain(asked).map(|one| question(form, one)).collect())
        },
    );
    let alerts = live(move || {
        let properties = properties.read();
        let telling = properties.iter().filter(|one| one.finding.is_telling());
        div("", telling.map(|one| alert(&one.finding)).collect())
    });
    let required = live(move || specification(&properties.read()));
    vec![
        service.settings(&[service.regime_key()]),
        section("group", t("service.specification"), vec![required]),
        section("group", t("service.dataSheet"), vec![fields, alerts]),
        service.notes("lubricant"),
    ]
}

pub(super) fn spares(service: Service) -> Vec<AnyView> {
    let class = if service.regime_key() == DUTY { "group" } else { "group counts" };
    let sheet = move |sheet: &Sheet| section(class, say(&sheet.title), vec![labelled(&sheet.rows)]);
    vec![
        service.settings(&[SPINDLES]),
        live(move || div("", service.plan.read().spares().iter().map(sheet).collect())),
        service.notes("spares"),
    ]
}
