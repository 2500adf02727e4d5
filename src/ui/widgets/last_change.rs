//! What has just been changed, undone or redone, with the way back.

use super::controls::Button;
use crate::ui::prelude::*;
use crate::ui::state::{Told, Turn};

/// The focus goes to the element `focus` after the button is pressed, since that is then gone.
#[component]
pub(crate) fn LastChange(focus: &'static str) -> impl IntoView {
    let app = use_app();
    let change = screen_memo(move || app.last_change.get());
    let told = move |Told { turn, what, overwritten }| {
        let (sentence, label, reverse): (_, _, fn(App)) = match turn {
            Turn::Made => (Phrase::CHANGE_MADE, Phrase::CHANGE_UNDO, App::undo),
            Turn::Redone => (Phrase::CHANGE_REDONE, Phrase::CHANGE_UNDO, App::undo),
            Turn::Undone => (Phrase::CHANGE_UNDONE, Phrase::CHANGE_REDO, App::redo),
        };
        let press = move || {
            reverse(app);
            focus_soon(focus.into());
        };
        let overwritten = overwritten.map(|names| Phrase::CHANGE_OVERWRITTEN.with_names(names));
        view! {
            <div class="last-change">
                <div>
                    <p>{say(&sentence.with_what(what))}</p>
                    {overwritten.map(|words| view! { <p>{say(&words)}</p> })}
                </div>
                <Button class="button small" label=t(label) on_press=press />
            </div>
        }
    };
    view! { <div class="changes" role="status">{move || change.get().map(told)}</div> }
}
