//! From the first load to the full app. The two are separate wasm modules, so what is only in
//! memory crosses as JSON.

use js_sys::{Array, Function};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::CustomEvent;

use crate::base::text::Msg;
use crate::browser::route::Route;
use crate::browser::shell::{announce, later, listen, stop_listening};
use crate::project::{History, Memory, Project};
use crate::ui::state::{Adopted, App, Deleted, library};
use crate::ui::words::say;

/// Beyond this many stands in all its steps together, the undo history stays behind.
const MOST_STANDS_CARRIED: usize = 20_000;

#[derive(Serialize, Deserialize)]
struct Handover {
    /// What is on screen, which for a link is the stand that it made.
    route: Route,
    /// The open project's id.
    id: String,
    /// Its undo history from the oldest state on, and the place of the present one.
    states: Vec<Project>,
    present: usize,
    adopted: Option<Adopted>,
    deleted: Vec<Deleted>,
    memory: Memory,
    notice: Option<String>,
    next_focus: Option<String>,
}

fn pack(app: App) -> Array {
    app.flush();
    let work = app.work.read_untracked();
    let (mut states, mut present) = work.states();
    if states.iter().map(|state| state.stands.len()).sum::<usize>() > MOST_STANDS_CARRIED {
        (states, present) = (vec![work.present()], 0);
    }
    let handover = Handover {
        route: app.route.get_untracked(),
        id: app.id.get_untracked(),
        states: states.into_iter().cloned().collect(),
        present,
        adopted: app.adopted.get_value(),
        deleted: app.deleted.get_untracked(),
        memory: library(|library| library.memory.clone()),
        notice: app.notice.get_untracked().as_ref().map(say),
        next_focus: app.next_focus.get_value(),
    };
    Array::of1(&serde_json::to_string(&handover).expect("a handover is plain data").into())
}

/// Restores what [`pack`] wrote, if it can be read.
pub fn unpack(app: App, packed: &Array) -> Option<()> {
    let handover: Handover = serde_json::from_str(&packed.pop().as_string()?).ok()?;
    library(|library| library.memory = handover.memory);
    app.retry_unsaved();
    app.deleted.set(handover.deleted);
    app.work.set(History::from_states(handover.states, handover.present)?);
    app.id.set(handover.id);
    app.adopted.set_value(handover.adopted);
    app.route.set(handover.route);
    app.notice.set(handover.notice.map(Msg::verbatim));
    app.follow_other_tab();
    app.next_focus.set_value(handover.next_focus);
    Some(())
}

/// Asks for the full app whenever the route needs it, and hands over once it has come.
pub fn offer(app: App) {
    let awaited = move || {
        let route = app.route.read();
        // The start screen shows meanwhile, without its list of enquiries.
        app.awaits_full(&route) || (*route == Route::Start && app.outbox.get().posted > 0)
    };
    Effect::new(move || {
        if awaited() {
            announce("need-full");
        }
    });
    let handed_over = StoredValue::new(false);
    let arrived = move |event: &web_sys::Event| {
        let take_over = event.unchecked_ref::<CustomEvent>().detail().dyn_into::<Function>();
        // The listeners go, this one among them, so not while it runs.
        let act = move || match take_over {
            _ if handed_over.get_value() || !untrack(awaited) => {}
            Ok(take_over) => {
                handed_over.set_value(true);
                stop_listening();
                _ = take_over.call1(&JsValue::NULL, &pack(app));
            }
            Err(_) => app.notice.set(Some(Msg::new("app.notLoaded"))),
        };
        later(0, Box::new(act));
    };
    listen("mill-spindle:full", Box::new(arrived));
}
