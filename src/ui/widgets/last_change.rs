//! What has just been changed, undone or redone, with the way back.

use leptos::prelude::*;

use super::controls::Button;
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::ui::state::{App, Told, Turn, screen_memo, use_app};
use crate::ui::words::{say, t};

/// The focus goes to the element `focus` after the button is pressed, since that is then gone.
#[component]
pub fn LastChange(focus: &'static str) -> impl IntoView {
    let app = use_app();
    let change = screen_memo(move || app.last_change.get());
    let told = move |Told { turn, what, overwritten }| {
        let (sentence, label, reverse): (_, _, fn(App)) = match turn {
            Turn::Made => ("change.made", "change.undo", App::undo),
            Turn::Redone => ("change.redone", "change.undo", App::undo),
            Turn::Undone => ("change.undone", "change.redo", App::redo),
        };
        let press = move || {
            reverse(app);
            focus_soon(focus.into());
        };
        let overwritten =
            overwritten.map(|names| Msg::new("change.overwritten").with("names", names));
        view! {
            <div class="last-change">
                <div>
                    <p>{say(&Msg::new(sentence).with("what", what))}</p>
                    {overwritten.map(|words| view! { <p>{say(&words)}</p> })}
                </div>
                <Button class="button small" label=t(label) on_press=press />
            </div>
        }
    };
    view! { <div class="changes" role="status">{move || change.get().map(told)}</div> }
}
