//! The app's side of the outbox, which `public/shell/outbox.js` keeps and sends.

use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::future_to_promise;
use web_sys::File;

use super::jobs;
use super::shell::{announce, detail, listen, state, tell};
use crate::entry::job::{Document, Job, Order, Request};

/// What the app needs in order to show an enquiry, and to hand it over in another way.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct About {
    pub title: String,
    /// The local date and time of its making.
    pub made: String,
    pub subject: String,
    pub body: String,
    pub mailto: String,
}

/// How an enquiry's PDF is made. It is stored with the enquiry, as lines of text.
pub(crate) struct PdfOrder {
    /// `Locale::settings`
    pub locale: String,
    pub order: Order,
}

impl PdfOrder {
    fn write(&self) -> String {
        let Order { stand, address, date } = &self.order;
        let stand = stand.map(|id| id.to_string()).unwrap_or_default();
        [stand.as_str(), address, date, &self.locale].join("\n")
    }

    fn read(text: &str) -> Self {
        let mut lines = text.lines().map(String::from);
        let mut next = || lines.next().unwrap_or_default();
        let order = Order { stand: next().parse().ok(), address: next(), date: next() };
        Self { order, locale: next() }
    }
}

/// An enquiry as it is at the tap, before its PDF is made.
pub(crate) struct Enquiry {
    pub id: String,
    pub codes: Vec<String>,
    /// A project file's text.
    pub project: String,
    pub file_name: String,
    pub about: About,
    pub pdf: PdfOrder,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum State {
    Sending,
    Sent,
    /// The worker has not made its PDF.
    NoPdf,
    /// The site's `config.json` has not come.
    NoSettings,
    /// That file has come, and has no `enquiryUrl`.
    NoReceiver,
    Unreachable,
    /// The server asked for another attempt.
    Busy,
    Refused,
    Redirected,
    /// The answer was a web page, such as a host gives for any address.
    FallbackPage,
    /// The user has chosen to share or e-mail it, so it is not posted.
    ByHand,
    /// It was removed on this screen, and can be put back.
    Removed,
}

#[derive(Clone, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Entry {
    pub id: String,
    pub about: About,
    pub state: State,
    /// The server's last HTTP status.
    pub status: u16,
    /// Whether it would outlive the page.
    pub stored: bool,
    pub has_pdf: bool,
    /// Whether an attempt was left without a clear answer.
    pub may_have_arrived: bool,
}

/// How many enquiries the outbox holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Counts {
    pub posted: usize,
    pub unsent: usize,
    /// Whether the browser fails to read the stored ones, so that there may be more.
    pub is_unreadable: bool,
}

pub(crate) fn counts() -> Counts {
    let count = |name| state(name).parse().unwrap_or(0);
    Counts {
        posted: count("posted"),
        unsent: count("unsent"),
        is_unreadable: state("outbox") == "unreadable",
    }
}

/// Reports every entry with its PDF, the oldest first: soon, and again at each change.
pub(crate) fn watch(changed: impl Fn(Vec<(Entry, Option<File>)>) + 'static) {
    let read = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        Some((serde_json::from_str(&pair.get(0).as_string()?).ok()?, pair.get(1).dyn_into().ok()))
    };
    let heard = move |event: &web_sys::Event| {
        changed(detail(event).unchecked_into::<Array>().iter().filter_map(read).collect());
    };
    listen("mill-spindle:outbox", Box::new(heard));
    announce("need-outbox");
}

/// Makes the PDF of any stored enquiry that the outbox asks for, also after a reload.
pub(crate) fn supply_pdfs() {
    let supply = |event: &web_sys::Event| {
        let asked: Array = detail(event).unchecked_into();
        let [order, project] = [0, 1].map(|at| asked.get(at).as_string().unwrap_or_default());
        let PdfOrder { locale, order } = PdfOrder::read(&order);
        asked.push(&future_to_promise(async move {
            let request = Request { locale, job: Job::Write(Document::Report, order) };
            let bytes = Uint8Array::from(project.as_bytes());
            let reply = jobs::serve(&request, &bytes, Box::new(|_| ())).await;
            Ok(reply.and_then(Result::ok).map_or(JsValue::UNDEFINED, |reply| reply.bytes.into()))
        }));
    };
    listen("mill-spindle:need-pdf", Box::new(supply));
}

/// Stores an enquiry at once. The outbox then asks for its PDF, and sends it.
pub(crate) fn post(enquiry: &Enquiry) {
    let entry = serde_json::json!({
        "id": enquiry.id,
        "codes": enquiry.codes,
        "project": enquiry.project,
        "fileName": enquiry.file_name,
        "about": serde_json::to_string(&enquiry.about).unwrap_or_default(),
        "order": enquiry.pdf.write(),
    });
    tell("post-enquiry", &entry.to_string().into());
}

/// The id of the outbox's enquiry with this project text, and whether it would go out by itself.
pub(crate) fn find(project: &str) -> Option<(String, bool)> {
    let answer = Array::of1(&project.into());
    tell("find-enquiry", &answer);
    Some((answer.get(1).as_string()?, answer.get(2).is_truthy()))
}

pub(crate) fn retry(id: &str) {
    tell("retry-enquiry", &id.into());
}

/// Stops a waiting enquiry from going out by itself.
pub(crate) fn hold(id: &str) {
    tell("hold-enquiry", &id.into());
}

pub(crate) fn remove(id: &str) {
    tell("remove-enquiry", &id.into());
}

pub(crate) fn restore(id: &str) {
    tell("restore-enquiry", &id.into());
}
