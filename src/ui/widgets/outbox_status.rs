//! What every screen says about the enquiries that were posted.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::CustomEvent;

use crate::base::text::Msg;
use crate::browser::outbox::counts;
use crate::browser::route::Route;
use crate::browser::shell::{element, listen};
use crate::ui::state::{App, use_app};
use crate::ui::words::say;

/// The id of the list's element.
pub const LIST: &str = "outbox";

/// Keeps `app.outbox` up to date. On a screen without the list, a notice tells how an enquiry ended.
pub fn watch(app: App) {
    listen("mill-spindle:outbox", Box::new(move |_| app.outbox.set(counts())));
    for (event, phrase) in [
        ("mill-spindle:enquiry-sent", "outbox.wasSent"),
        ("mill-spindle:enquiry-refused", "outbox.wasRefused"),
    ] {
        let ended = move |event: &web_sys::Event| {
            let title = event.unchecked_ref::<CustomEvent>().detail().as_string();
            if element(LIST).is_none() {
                app.notice.set(Some(Msg::new(phrase).with("name", title.unwrap_or_default())));
            }
        };
        listen(event, Box::new(ended));
    }
}

/// For the footer: a link to the list, while any enquiry has not arrived.
#[component]
pub fn Unsent() -> impl IntoView {
    let app = use_app();
    move || {
        let count = app.outbox.get().unsent;
        (count > 0).then(|| view! { <a class="unsent" href=Route::Start.href()>{say(&Msg::new("outbox.open").with("count", count))}</a> })
    }
}
