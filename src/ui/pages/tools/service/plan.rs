//! What every tab of the service plan is given, and the settings and notes that they share.

use leptos::prelude::*;

use crate::base::form::{Entries, Field};
use crate::base::text::Msg;
use crate::features::service::{FORM, Plan, START, date};
use crate::project::Project;
use crate::ui::widgets::field::FormField;
use crate::ui::widgets::form::Form;
use crate::ui::widgets::layout::{Group, Points};
use crate::ui::words::{say, t};

#[derive(Clone, Copy)]
pub struct Service {
    pub form: Form,
    pub stand: u32,
    pub plan: Memo<Plan>,
}

impl Service {
    /// Changes the stand's entries as one step of undo. A change that takes something is told as `loss`.
    pub fn change(self, loss: Option<Msg>, change: &mut dyn FnMut(&mut Entries)) {
        let in_stand = &mut |project: &mut Project| {
            project.fields_mut(self.stand).into_iter().for_each(&mut *change);
        };
        match loss {
            Some(loss) => self.form.app.act(loss, in_stand),
            None => self.form.app.edit(None, in_stand),
        }
    }

    pub fn regime_key(self) -> &'static str {
        self.plan.read_untracked().regime_key()
    }
}

/// A text field with the browser's calendar beside it. A date input alone would drop an
/// impossible date without a word.
#[component]
pub fn DateField(form: Form, field: &'static Field) -> impl IntoView {
    let day = move || date::read(form.entries.read().get(field.key));
    view! {
        <div class="dated">
            <FormField form field />
            <input
                type="date"
                class="date-picker"
                aria-label=say(&Msg::new("service.pick").with("label", field.label()))
                prop:value=move || day().map(|day| day.to_string()).unwrap_or_default()
                on:change=move |event| form.apply(&vec![(field.key, event_target_value(&event))])
            />
        </div>
    }
}

#[component]
pub fn Settings(service: Service, keys: Vec<&'static str>) -> impl IntoView {
    let form = service.form;
    let draw = |field: &'static Field| match field.key {
        START => view! { <DateField form field /> }.into_any(),
        _ => view! { <FormField form field /> }.into_any(),
    };
    let fields = FORM.iter().filter(|field| keys.contains(&field.key)).map(draw).collect_view();
    view! { <Group title=t("service.settings")><div class="fields">{fields}</div></Group> }
}

#[component]
pub fn Notes(service: Service, part: &'static str) -> impl IntoView {
    view! { <Group title=t("service.notes")>{move || view! { <Points sentences=service.plan.read().notes(part) /> }}</Group> }
}
