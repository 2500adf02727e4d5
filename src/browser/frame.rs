//! The app's side of `public/shell/handover.js`, by which a frame's work goes on in a tab of its own.

use gloo::utils::window;
use js_sys::Array;
use wasm_bindgen::JsCast;

use super::route::{Route, address};
use super::shell::{ask_for_rows, detail, listen, state};

/// Whether the app is in a frame of another origin, whose storage a browser may drop when it closes.
pub(crate) fn is_foreign() -> bool {
    !state("foreign").is_empty()
}

/// Answers a tab that this frame has opened, with each project's id and text.
pub(crate) fn offer_projects(projects: impl Fn() -> Vec<[String; 2]> + 'static) {
    let answer = move |event: &web_sys::Event| {
        let rows: Array = detail(event).unchecked_into();
        for [id, json] in projects() {
            rows.push(&Array::of2(&id.into(), &json.into()));
        }
    };
    listen("mill-spindle:need-projects", Box::new(answer));
}

/// Says whether the browser has opened a tab that can reach this frame.
pub(crate) fn open_tab(route: &Route) -> bool {
    window().open_with_url(&(address() + &route.href())).is_ok_and(|tab| tab.is_some())
}

/// The projects of the frame that opened this tab, each as its id and text.
pub(crate) fn handed_over() -> impl Iterator<Item = (String, String)> {
    ask_for_rows("need-handed-over").into_iter().map(|[id, json, _]| (id, json))
}
