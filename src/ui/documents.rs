//! Making documents, and handing them to the user or to the maker.

use crate::job::Order;
use crate::project::{Project, Stand, link};
use crate::text::Msg;
use js_sys::{Array, Date, Uint8Array, encode_uri_component};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::File;

use super::parts::button;
use super::state::{App, library};
use super::words::{at, say, t};
use crate::browser::files::{self, Shared};
use crate::browser::{route, shell, worker};

/// Mail programs cut off a long `mailto:` address, so the e-mail lists only this many stands.
const LISTED_IN_MAIL: usize = 15;

pub fn today() -> String {
    let now = Date::new_0();
    format!("{}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

/// The project, or the stand, as a name for a file or an e-mail.
fn title(project: &Project, stand: Option<u32>) -> String {
    say(&stand.and_then(|id| project.stand(id)).map_or_else(|| project.title(), Stand::title))
}

/// Has the worker make a document of the open project. A refusal is shown as a notice.
async fn make(app: App, kind: &str, stand: Option<u32>) -> Option<File> {
    if app.busy.get_untracked().is_some() {
        return None;
    }
    let project = app.work.read_untracked().present().clone();
    let order = Order { stand, address: route::address(), date: today() }.to_json();
    app.notice.set(None);
    app.busy.set(Some(0.0));
    let json = Uint8Array::from(project.to_json().as_bytes());
    let reply =
        worker::run(kind, &order, &json, Box::new(move |done| app.busy.set(Some(done)))).await;
    app.busy.set(None);
    match reply {
        Ok(reply) => files::make(&title(&project, stand), kind.rsplit('.').next()?, &reply.bytes),
        Err(cause) => {
            app.notice.set(Some(Msg::verbatim(cause)));
            None
        }
    }
}

/// `kind` names the worker's job, and ends in the file's extension.
pub fn download_button(app: App, kind: &'static str, stand: Option<u32>) -> AnyView {
    button("button", at(&["documents", kind]), move || {
        spawn_local(async move {
            if let Some(file) = make(app, kind, stand).await {
                files::deliver(&file).await;
            }
        });
    })
}

/// Hands over a project's saved text exactly as it is, readable or not.
pub fn export(title: &str, json: &str) {
    if let Some(file) = files::make(title, "json", &Uint8Array::from(json.as_bytes())) {
        spawn_local(async move { files::deliver(&file).await });
    }
}

pub fn export_stored(app: App, id: &str) {
    app.flush();
    let json = library(|library| library.raw(id)).unwrap_or_default();
    let title =
        Project::from_json(&json).map_or_else(|_| t("shelf.unreadableFile"), |p| say(&p.title()));
    export(&title, &json);
}

/// Exports every project that the storage refused.
pub fn export_unsaved(app: App) {
    app.flush();
    for id in library(|library| library.unsaved()) {
        export_stored(app, &id);
    }
}

fn letter(project: &Project, stand: Option<u32>) -> String {
    let asked = project.stands.iter().filter(|one| stand.is_none_or(|id| id == one.id));
    let mut lines = vec![t("mail.opening"), String::new()];
    for one in asked.clone().take(LISTED_IN_MAIL) {
        lines.push(say(&Msg::new("labelled")
            .with("label", one.title())
            .with("text", one.summary().code)));
    }
    if asked.count() > LISTED_IN_MAIL {
        lines.push(t("mail.more"));
    }
    if let Some(only) = stand.and_then(|id| project.stand(id)) {
        lines.push(route::address() + &link::fragment_for_qr(&only.fields));
    }
    lines.push(String::new());
    let contact =
        ["contactName", "customer", "phone"].map(|key| project.details.get(key).to_owned());
    lines.extend(contact.into_iter().filter(|line| !line.is_empty()));
    lines.join("\r\n")
}

/// Hands an enquiry to the page's own script, for a host page. Other stands stay out of it.
fn announce_enquiry(mut project: Project, stand: Option<u32>, pdf: &File) {
    project.stands.retain(|one| stand.is_none_or(|id| id == one.id));
    let codes: Array = project.stands.iter().map(|one| JsValue::from(one.summary().code)).collect();
    shell::tell("enquiry", &Array::of3(&codes, &project.to_json().into(), pdf));
}

/// The share sheet with the PDF where the device has one, else a download and a prepared e-mail.
pub fn send_button(app: App, stand: Option<u32>) -> AnyView {
    let send = move || async move {
        let Some(file) = make(app, "pdf", stand).await else { return };
        let project = app.work.read_untracked().present().clone();
        let subject = say(&Msg::new("mail.subject").with("title", title(&project, stand)));
        let body = letter(&project, stand);
        let typed = project.details.get("makerEmail").trim();
        let to = if typed.is_empty() { shell::state("enquiry") } else { typed.to_owned() };
        announce_enquiry(project, stand, &file);
        if files::share(&file, &subject, &body).await == Shared::Unavailable {
            files::download(&file);
            let [to, subject, body] =
                [&to, &subject, &body].map(|part| String::from(encode_uri_component(part)));
            let mail = format!("mailto:{}?subject={subject}&body={body}", to.replace("%40", "@"));
            app.notice.set(Some(Msg::new("mail.attach").with("file", file.name())));
            files::follow(&mail, None);
        }
    };
    button("button primary", t("documents.send"), move || spawn_local(send()))
}
