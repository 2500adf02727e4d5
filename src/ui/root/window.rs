//! The window's events: the address, other tabs, leaving, the lazy parts, and the shortcuts for undo.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event, InputEvent, KeyboardEvent};

use super::site::follow_site;
use crate::browser::shell::listen;
use crate::ui::prelude::*;
use crate::ui::state::LazyPart;

/// The Latin letter of a shortcut. A layout of another script has it at its place on a US keyboard.
fn letter(key: &KeyboardEvent) -> String {
    let typed = key.key();
    let by_place = !typed.is_ascii() || typed == "Process" || typed == "Dead";
    if by_place { key.code().replace("Key", "") } else { typed }.to_ascii_lowercase()
}

/// Whether the event is in a box whose text is no part of the project. Such a box has the browser's own undo.
fn is_in_loose_box(event: &Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| {
        target.matches(":is(textarea, [type=text]):not([data-undo])") == Ok(true)
    })
}

/// The browser's undo goes on to the box that was typed in before, which may be out of sight.
fn keep_undo_in_its_box(event: &Event) {
    if event.target().map(JsValue::from) != document().active_element().map(JsValue::from)
        && event.unchecked_ref::<InputEvent>().input_type().starts_with("history")
    {
        event.prevent_default();
    }
}

pub(crate) fn listen_to_window(app: App) {
    listen("hashchange", Box::new(move |_| app.navigate()));
    listen("mill-spindle:idle", Box::new(move |_| app.load_every_part()));
    listen("mill-spindle:need-api", Box::new(move |_| app.load(LazyPart::Api)));
    listen("mill-spindle:reconnect", Box::new(move |_| app.retry_failed_parts()));
    listen("mill-spindle:site", Box::new(move |_| follow_site(app)));
    listen("storage", Box::new(move |_| app.follow_other_tab()));
    listen(
        "beforeunload",
        Box::new(move |event| {
            app.flush();
            // The browser then asks before it drops work that is only in memory.
            if app.fault.get_untracked().is_some() {
                event.prevent_default();
            }
        }),
    );
    listen("pagehide", Box::new(move |_| app.flush()));
    // A tab that was frozen in the background has heard no `storage` event.
    listen("visibilitychange", Box::new(move |_| app.follow_other_tab()));
    listen("pageshow", Box::new(move |_| app.follow_other_tab()));
    listen("beforeinput", Box::new(keep_undo_in_its_box));
    listen(
        "keydown",
        Box::new(move |event| {
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            let is_shortcut = (key.ctrl_key() || key.meta_key()) && !key.alt_key();
            if is_shortcut && untrack(|| app.is_editing()) && !is_in_loose_box(event) {
                match (letter(key).as_str(), key.shift_key()) {
                    ("z", false) => app.undo(),
                    ("z", true) | ("y", false) => app.redo(),
                    _ => return,
                }
                event.prevent_default();
            }
        }),
    );
}
