//! From the first load to the full app. The two are separate wasm modules, so what is only in
//! memory crosses as lists of text: the undo history, unsaved work and deleted projects.

use js_sys::{Array, Function};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::CustomEvent;

use super::state::{App, library};
use super::tabs::Adopted;
use super::wizard::is_tool;
use super::words::say;
use crate::browser::route::Route;
use crate::browser::shell::{announce, later, listen, stop_listening};
use crate::project::{History, Project};
use crate::text::Msg;

/// Beyond this many stands in all its steps together, the undo history stays behind.
const MOST_STANDS_CARRIED: usize = 20_000;

impl App {
    /// Whether a route needs a screen that this app lacks.
    pub fn awaits_full(self, route: &Route) -> bool {
        self.full.is_none()
            && match route {
                Route::Project { .. } | Route::Catalogue(_) => true,
                Route::Stand { step, .. } => is_tool(step),
                _ => false,
            }
    }
}

fn texts(items: &mut dyn Iterator<Item = &String>) -> JsValue {
    items.map(JsValue::from).collect::<Array>().into()
}

fn pack(app: App) -> Array {
    app.flush();
    let work = app.work.read_untracked();
    let (mut states, mut place) = work.states();
    if states.iter().map(|state| state.stands.len()).sum::<usize>() > MOST_STANDS_CARRIED {
        (states, place) = (vec![work.present()], 0);
    }
    let states: Vec<_> = states.into_iter().map(Project::to_json).collect();
    let notice = app.notice.get_untracked().as_ref().map(say).unwrap_or_default();
    let about = [
        app.id.get_untracked(),
        place.to_string(),
        notice,
        app.next_focus.get_value().unwrap_or_default(),
        match app.adopted.get_value() {
            Some(Adopted::Created) => "created".into(),
            Some(Adopted::Found) => "found".into(),
            None => String::new(),
        },
    ];
    let packed = Array::of2(&texts(&mut about.iter()), &texts(&mut states.iter()));
    packed.push(&texts(&mut app.deleted.read_untracked().iter().flat_map(|(id, raw)| [id, raw])));
    library(|library| {
        for map in library.memory() {
            packed.push(&texts(&mut map.iter().flat_map(|(id, raw)| [id, raw])));
        }
    });
    packed
}

/// Restores what [`pack`] wrote, and returns the notice that was showing.
pub fn unpack(app: App, packed: &Array) -> Option<Msg> {
    let list = |at| {
        Array::from(&packed.get(at)).iter().filter_map(|text| text.as_string()).collect::<Vec<_>>()
    };
    let pairs = |at| {
        list(at).chunks_exact(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect::<Vec<_>>()
    };
    library(|library| {
        for (map, at) in library.memory().into_iter().zip(3..) {
            map.extend(pairs(at));
        }
    });
    app.retry_unsaved();
    app.deleted.set(pairs(2));
    let [id, place, notice, focus, adopted] = list(0).try_into().ok()?;
    let states = list(1).iter().map(|json| Project::from_json(json).ok()).collect::<Option<_>>()?;
    app.work.set(History::from_states(states, place.parse().ok()?)?);
    app.id.set(id);
    let ways = [("created", Adopted::Created), ("found", Adopted::Found)];
    app.adopted.set_value(ways.iter().find(|way| way.0 == adopted).map(|way| way.1));
    app.follow_other_tab();
    app.next_focus.set_value(Some(focus).filter(|focus| !focus.is_empty()));
    (!notice.is_empty()).then(|| Msg::verbatim(notice))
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
