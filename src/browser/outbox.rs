//! The app's side of the outbox, which `public/shell/outbox.js` keeps and sends.

use js_sys::Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CustomEvent, File};

use super::shell::{announce, listen, state, tell};

/// What the app needs in order to show an enquiry, and to hand it over in another way.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct About {
    pub title: String,
    /// The local date and time of its making.
    pub made: String,
    pub subject: String,
    pub body: String,
    pub mailto: String,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum State {
    Sending,
    Sent,
    Unreachable,
    /// The server asked for another attempt.
    Busy,
    Refused,
    Redirected,
    /// The answer was a web page, such as a host gives for any address.
    FallbackPage,
}

#[derive(Clone, PartialEq, Eq, Deserialize)]
pub struct Entry {
    pub id: String,
    pub about: About,
    pub state: State,
    /// The server's last HTTP status.
    pub status: u16,
    /// Whether it would outlive the page.
    pub stored: bool,
}

/// The host that enquiries are posted to, if the site has an `enquiryUrl`.
pub fn receiver() -> Option<String> {
    Some(state("receiver")).filter(|host| !host.is_empty())
}

/// How many enquiries the outbox holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Counts {
    pub posted: usize,
    pub unsent: usize,
}

pub fn counts() -> Counts {
    let count = |name| state(name).parse().unwrap_or(0);
    Counts { posted: count("posted"), unsent: count("unsent") }
}

/// Reports every entry with its PDF, the oldest first: soon, and again at each change.
pub fn watch(changed: impl Fn(Vec<(Entry, File)>) + 'static) {
    let read = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        Some((serde_json::from_str(&pair.get(0).as_string()?).ok()?, pair.get(1).unchecked_into()))
    };
    let heard = move |event: &web_sys::Event| {
        let all: Array = event.unchecked_ref::<CustomEvent>().detail().unchecked_into();
        changed(all.iter().filter_map(read).collect());
    };
    listen("mill-spindle:outbox", Box::new(heard));
    announce("need-outbox");
}

pub fn post(codes: &Array, project: &str, pdf: &File, about: &About) {
    let about = serde_json::to_string(about).unwrap_or_default();
    tell("post-enquiry", &Array::of4(codes, &project.into(), pdf, &about.into()));
}

pub fn retry(id: &str) {
    tell("retry-enquiry", &id.into());
}

pub fn remove(id: &str) {
    tell("remove-enquiry", &id.into());
}
