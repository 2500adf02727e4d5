//! Making documents, and handing them to the user.

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::controls::Button;
use crate::base::text::Msg;
use crate::browser::calendar::today;
use crate::browser::files::{self, Shared};
use crate::browser::outbox::About;
use crate::browser::{jobs, route};
use crate::entry::job::{Document, Job, Order};
use crate::features::model::Arranged;
use crate::project::{Project, Stand, calendar_id};
use crate::sizing::list::ListFormat;
use crate::ui::state::{App, library, use_app};
use crate::ui::words::{say, t};

/// The project, or the stand, as a name for a file or an e-mail.
pub fn title(project: &Project, stand: Option<u32>) -> String {
    say(&stand.and_then(|id| project.stand(id)).map_or_else(|| project.title(), Stand::title))
}

/// Has the worker make a document. A refusal is shown as a notice.
pub async fn make(
    app: App,
    project: &Project,
    document: Document,
    stand: Option<u32>,
) -> Option<File> {
    if app.busy.get_untracked().is_some() {
        return None;
    }
    let order = Order { stand, address: route::address(), date: today() };
    app.notice.set(None);
    app.busy.set(Some(0.0));
    let json = Uint8Array::from(project.to_json().as_bytes());
    let reply = jobs::run(
        Job::Write(document, order),
        &json,
        Box::new(move |done| app.busy.set(Some(done))),
    )
    .await;
    app.busy.set(None);
    match reply {
        Ok(reply) => {
            let title = document.file_title(&title(project, stand), &crate::ui::words::locale());
            files::make(&title, document.extension(), &reply.bytes)
        }
        Err(cause) => {
            app.notice.set(Some(Msg::verbatim(cause)));
            None
        }
    }
}

fn download(app: App, document: Document, stand: Option<u32>) {
    let project = app.work.read_untracked().present().clone();
    spawn_local(async move {
        if let Some(file) = make(app, &project, document, stand).await {
            files::deliver(&file).await;
        }
    });
}

fn label(document: Document) -> String {
    t(match document {
        Document::Report => "documents.pdf",
        Document::Envelope => "documents.dxf",
        Document::Model(Arranged::Straight) => "documents.step",
        Document::Model(Arranged::Installed(_)) => "documents.stepInstalled",
        Document::CadArchive => "documents.zip",
        Document::StandList(ListFormat::Xlsx) => "documents.xlsx",
        Document::StandList(ListFormat::Csv) => "documents.csv",
        Document::ServicePlan => "documents.service.pdf",
        Document::ServiceCalendar => "documents.service.ics",
    })
}

#[component]
pub fn DownloadButton(document: Document, stand: Option<u32>) -> impl IntoView {
    let app = use_app();
    view! { <Button label=label(document) on_press=move || download(app, document, stand) /> }
}

/// Downloads a stand's service plan for a calendar, once its events have an identity of their own.
#[component]
pub fn CalendarButton(stand: u32) -> impl IntoView {
    let app = use_app();
    let export = move || {
        let (id, mut project) =
            (app.id.get_untracked(), app.work.read_untracked().present().clone());
        let name = project.details.get("projectName");
        let has_namesake = library(|library| library.list()).into_iter().any(|other| {
            other.id != id && other.project.is_ok_and(|one| one.details.get("projectName") == name)
        });
        calendar_id::assign(&mut project, stand, &id, has_namesake);
        app.edit(None, &mut |open| *open = project.clone());
        download(app, Document::ServiceCalendar, Some(stand));
    };
    view! { <Button label=label(Document::ServiceCalendar) on_press=export /> }
}

fn export(title: &str, json: &str) {
    if let Some(file) = files::make(title, "json", &Uint8Array::from(json.as_bytes())) {
        spawn_local(async move { files::deliver(&file).await });
    }
}

/// Exports a project as files that open again. Text that cannot be read goes out exactly as it is.
pub fn export_stored(app: App, id: &str) {
    app.flush();
    // The open project may be one that another tab has deleted.
    let on_screen = || app.work.read_untracked().present().to_json();
    let json = library(|library| library.raw(id)).unwrap_or_else(on_screen);
    let Ok(project) = Project::from_json(&json) else {
        return export(&t("shelf.unreadableFile"), &json);
    };
    let title = say(&project.title());
    match project.to_files().as_deref() {
        Ok([only]) => export(&title, only),
        Ok(parts) => {
            for (part, number) in parts.iter().zip(1..) {
                export(&format!("{number}-{} {title}", parts.len()), part);
            }
            app.notice.set(Some(Msg::new("format.split").with("count", parts.len())));
        }
        Err(cause) => app.notice.set(Some(cause.clone())),
    }
}

/// Exports every project that the storage refused.
pub fn export_unsaved(app: App) {
    app.flush();
    for id in library(|library| library.unsaved()) {
        export_stored(app, &id);
    }
}

/// The share sheet with the PDF where the device has one, else a download and a prepared e-mail.
pub async fn hand_over(app: App, pdf: &File, about: &About) {
    if files::share(pdf, &about.subject, &about.body).await == Shared::Unavailable {
        files::download(pdf);
        app.mailto.set_value(about.mailto.clone());
        app.notice.set(Some(Msg::new("mail.attach").with("file", pdf.name())));
        files::follow(&about.mailto, None);
    }
}
