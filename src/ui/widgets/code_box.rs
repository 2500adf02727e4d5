//! A box for an order code, which is read only when it is submitted.

use leptos::prelude::*;
use web_sys::SubmitEvent;

use super::field::ErrorLine;
use crate::base::text::Msg;
use crate::ui::words::say;

/// `action` words its button, and `text` is what it opens with. An error of `on_submit` is shown below it.
#[component]
pub fn CodeBox(
    label: String,
    action: String,
    #[prop(optional)] text: String,
    on_submit: impl Fn(String) -> Result<(), Msg> + 'static,
) -> impl IntoView {
    let (typed, problem) = (RwSignal::new(text.clone()), RwSignal::new(None::<Msg>));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Err(cause) = on_submit(typed.get()) {
            problem.set(Some(cause));
        }
    };
    let changed = move |event| {
        typed.set(event_target_value(&event));
        problem.set(None);
    };
    view! {
        <form class="code-box" on:submit=submit>
            <label for="code">{label}</label>
            <div class="control">
                <input
                    id="code"
                    type="text"
                    value=text
                    autocomplete="off"
                    autocapitalize="characters"
                    spellcheck="false"
                    aria-describedby="code-problem"
                    aria-invalid=move || problem.read().is_some().then_some("true")
                    on:input=changed
                />
            </div>
            <button class="button" data-way="code">{action}</button>
            <div id="code-problem" aria-live="polite">
                {move || problem.get().map(|cause| view! { <ErrorLine words=say(&cause) /> })}
            </div>
        </form>
    }
}
