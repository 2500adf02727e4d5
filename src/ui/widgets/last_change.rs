//! What the app has just changed, with the way back.

use leptos::prelude::*;

use super::controls::Button;
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::ui::state::{screen_memo, use_app};
use crate::ui::words::{say, t};

/// After an undo the focus goes to the element `focus`, since the button is gone.
#[component]
pub fn LastChange(focus: &'static str) -> impl IntoView {
    let app = use_app();
    let change = screen_memo(move || app.last_change.get());
    let undo = move || {
        app.undo();
        focus_soon(focus.into());
    };
    let told = move |what: Msg| {
        view! {
            <div class="last-change">
                <p>{say(&Msg::new("change.made").with("what", what))}</p>
                <Button class="button small" label=t("change.undo") on_press=undo />
            </div>
        }
    };
    view! { <div class="changes" role="status">{move || change.get().map(told)}</div> }
}
