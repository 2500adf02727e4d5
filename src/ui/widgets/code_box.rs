//! A box for an order code, which is read only when it is submitted.

use web_sys::SubmitEvent;

use super::field::ErrorLine;
use crate::products::awaits_products;
use crate::ui::prelude::*;
use crate::ui::state::LazyPart;

/// `action` words its button, and `text` is what it opens with. An error of `on_submit` is shown below it.
#[component]
pub(crate) fn CodeBox(
    label: String,
    action: String,
    #[prop(optional)] text: String,
    on_submit: Callback<String, Result<(), Msg>>,
) -> impl IntoView {
    let app = use_app();
    let (typed, problem) =
        (app.text_in_hand(&["code ", &text].concat(), &text), RwSignal::new(None::<Msg>));
    let at_first = StoredValue::new(text);
    let read = move || {
        let outcome = on_submit.try_run(typed.get_untracked());
        if let (Some(Ok(())), Some(text)) = (&outcome, at_first.try_get_value()) {
            typed.set(text);
        }
        problem.try_set(outcome.and_then(Result::err));
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        read();
        if problem.write().take_if(|cause| awaits_products(cause)).is_some() {
            app.once_loaded(LazyPart::Products, Box::new(read));
        }
    };
    let changed = move |event| {
        typed.set(event_target_value(&event));
        problem.set(None);
        app.stop_waiting();
    };
    view! {
        <form class="code-box" on:submit=submit>
            <label for="code">{label}</label>
            <div class="control">
                <input
                    id="code"
                    type="text"
                    value=typed.get_untracked()
                    autocomplete="off"
                    autocapitalize="characters"
                    spellcheck="false"
                    aria-describedby="code-problem"
                    aria-invalid=move || problem.read().is_some().then_some("true")
                    on:input=changed
                />
            </div>
            <button class="button">{action}</button>
            <div id="code-problem" aria-live="polite">
                {move || problem.get().map(|cause| view! { <ErrorLine words=say(&cause) /> })}
            </div>
        </form>
    }
}
