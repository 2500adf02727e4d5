//! The tabs for installation, lubricant and spares.

use super::plan::{Notes, Service, Settings};
use crate::features::service::installation::Step;
use crate::features::service::lubricant::{FORM, NAME, Property};
use crate::sizing::Sheet;
use crate::sizing::service::{DUTY, SPINDLES};
use crate::ui::prelude::*;
use crate::ui::widgets::{Alert, FormField, Fresh, Group, Labelled, StatusBadge, Table};

#[component]
fn TickedStep(service: Service, step: Step) -> impl IntoView {
    let key = StoredValue::new(step.key.clone());
    let tick = move |ticked| {
        service.change(None, &mut |entries| {
            entries.set_by_key(&key.read_value(), if ticked { YES } else { "" });
        });
    };
    view! {
        <div class="field flag">
            <label for=step.key.clone()><span>{say(&step.text)}</span><span class="cited">{say(&step.source)}</span></label>
            <input
                id=step.key.clone()
                type="checkbox"
                prop:checked=move || service.form.entries.read().get_by_key(&key.read_value()) == YES
                on:change=move |event| tick(event_target_checked(&event))
            />
        </div>
    }
}

#[component]
pub(crate) fn Installation(service: Service) -> impl IntoView {
    let steps = Memo::new(move |_| service.plan.read().steps());
    let tally = move || {
        let (steps, entries) = (steps.read(), service.form.entries.read());
        let done = steps.iter().filter(|step| entries.get_by_key(&step.key) == YES).count();
        say(&Phrase::SERVICE_DONE.with_done(done).with_all(steps.len()))
    };
    let group = move |same: &[Step]| {
        let boxes = same
            .iter()
            .map(|step| view! { <TickedStep service step=step.clone() /> })
            .collect_view();
        view! { <Group class="group checklist" title=say(&Prefix::SERVICE_GROUP.at(same[0].group))>{boxes}</Group> }
    };
    view! {
        <Settings service fields=vec![service.regime_field()] />
        <p class="steps-done">{tally}</p>
        <Fresh key=screen_memo(move || steps.read().iter().map(|step| say(&step.text)).collect())>
            {steps.read().chunk_by(|a, b| a.group == b.group).map(group).collect_view()}
        </Fresh>
    }
}

#[component]
fn Specification(properties: Memo<Vec<Property>>) -> impl IntoView {
    let head =
        [Phrase::SERVICE_PROPERTY, Phrase::SERVICE_REQUIRED, Phrase::SERVICE_RESULT].map(t).into();
    let row = |one: &Property| {
        view! {
            <tr>
                <th scope="row">{say(&one.field.label())}</th>
                <td>{say(&one.required)}</td>
                <td><StatusBadge status=one.finding.check.status /></td>
            </tr>
        }
    };
    view! { <Table label=t(Phrase::SERVICE_SPECIFICATION) head>{move || properties.read().iter().map(row).collect_view()}</Table> }
}

#[component]
pub(crate) fn Lubricant(service: Service) -> impl IntoView {
    let form = service.form.reading(FORM);
    let properties = Memo::new(move |_| {
        service.plan.read().lubricant(&Values::read(FORM, &form.entries.read()))
    });
    let fields = move || {
        [NAME].into_iter().chain(properties.read().iter().map(|one| one.field)).collect::<Vec<_>>()
    };
    let alerts = move || {
        let telling =
            properties.get().into_iter().map(|one| one.finding).filter(Finding::is_telling);
        telling.map(|finding| view! { <Alert form finding /> }).collect_view()
    };
    view! {
        <Settings service fields=vec![service.regime_field()] />
        <Group title=t(Phrase::SERVICE_SPECIFICATION)><Specification properties /></Group>
        <Group title=t(Phrase::SERVICE_DATA_SHEET)>
            <div class="fields">
                <For each=fields key=|field| field.key let:field><FormField form field as_question=true /></For>
            </div>
            <div>{alerts}</div>
        </Group>
        <Notes service part="lubricant" />
    }
}

#[component]
pub(crate) fn Spares(service: Service) -> impl IntoView {
    let class = if service.regime_field() == DUTY { "group" } else { "group counts" };
    let sheet = move |Sheet { title, rows }| view! { <Group class title=say(&title)><Labelled rows /></Group> };
    view! {
        <Settings service fields=vec![SPINDLES] />
        {move || service.plan.read().spares().into_iter().map(sheet).collect_view()}
        <Notes service part="spares" />
    }
}
