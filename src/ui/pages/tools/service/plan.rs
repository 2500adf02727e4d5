//! What every tab of the service plan is given, and the settings and notes that they share.

use crate::features::service::{Plan, date};
use crate::project::Project;
use crate::sizing::service::{SETTINGS, START};
use crate::ui::prelude::*;
use crate::ui::widgets::{Form, FormField, Group, Points};

#[derive(Clone, Copy)]
pub(crate) struct Service {
    pub form: Form,
    pub stand: u32,
    pub plan: Memo<Plan>,
}

impl Service {
    /// Changes the stand's entries as one step of undo. A change that takes something is told as `loss`.
    pub(crate) fn change(self, loss: Option<Msg>, change: &mut dyn FnMut(&mut Entries)) {
        let in_stand = &mut |project: &mut Project| {
            project.fields_mut(self.stand).into_iter().for_each(&mut *change);
        };
        match loss {
            Some(loss) => self.form.app.act(loss, in_stand),
            None => self.form.app.edit(None, in_stand),
        }
    }

    pub(crate) fn regime_field(self) -> &'static Field {
        self.plan.read_untracked().regime_field()
    }
}

/// A text field with the browser's calendar beside it. A date input alone would drop an
/// impossible date without a word.
#[component]
pub(crate) fn DateField(form: Form, field: &'static Field) -> impl IntoView {
    let day = move || date::read(form.entries.read().get(field));
    view! {
        <div class="dated">
            <FormField form field />
            <input
                type="date"
                class="date-picker"
                aria-label=say(&Phrase::SERVICE_PICK.with_label(field.label()))
                prop:value=move || day().map(|day| day.to_string()).unwrap_or_default()
                on:change=move |event| form.apply(&vec![(field, event_target_value(&event))])
            />
        </div>
    }
}

#[component]
pub(crate) fn Settings(service: Service, fields: Vec<&'static Field>) -> impl IntoView {
    let form = service.form;
    let draw = |field: &'static Field| match field {
        START => view! { <DateField form field /> }.into_any(),
        _ => view! { <FormField form field /> }.into_any(),
    };
    let boxes = SETTINGS.iter().filter(|field| fields.contains(field)).map(draw).collect_view();
    view! { <Group title=t(Phrase::SERVICE_SETTINGS)><div class="fields">{boxes}</div></Group> }
}

#[component]
pub(crate) fn Notes(service: Service, part: &'static str) -> impl IntoView {
    view! { <Group title=t(Phrase::SERVICE_NOTES)>{move || view! { <Points sentences=service.plan.read().notes(part) /> }}</Group> }
}
