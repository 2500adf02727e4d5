//! Making documents, and handing them to the user.

use std::cell::RefCell;

use js_sys::Uint8Array;
use web_sys::File;

use super::controls::Button;
use crate::browser::calendar::today;
use crate::browser::{files, jobs, route};
use crate::entry::job::{Document, Job, Order};
use crate::features::model::Arranged;
use crate::project::{Project, Stand, calendar_id};
use crate::sizing::ListFormat;
use crate::sizing::enquiry::PROJECT_NAME;
use crate::ui::prelude::*;
use crate::ui::state::library;

/// The project, or the stand, as a name for a file or an e-mail.
pub(crate) fn title(project: &Project, stand: Option<u32>) -> String {
    say(&stand.and_then(|id| project.stand(id)).map_or_else(|| project.title(), Stand::title))
}

/// Has the worker make a document, beside any others that it is making. A refusal is shown as a notice.
pub(crate) async fn make(
    app: App,
    project: &Project,
    document: Document,
    stand: Option<u32>,
) -> Option<File> {
    thread_local! {
        /// What is being made: each file's name, locale and project.
        static UNDER_WAY: RefCell<Vec<[String; 3]>> = const { RefCell::new(Vec::new()) };
    }
    let title = document.file_title(&title(project, stand), &locale());
    let (name, json) = (files::name(&title, document.extension()), project.to_json());
    let bytes = Uint8Array::from(json.as_bytes());
    let wanted = [format!("{} {name}", stand.unwrap_or(0)), locale().settings(), json];
    // The first request brings that file.
    if UNDER_WAY.with_borrow(|all| all.contains(&wanted)) {
        return None;
    }
    UNDER_WAY.with_borrow_mut(|all| all.push(wanted.clone()));
    let task = app.begin_task(Phrase::DOCUMENTS_BUSY.with_file(name), Some(0.0));
    let reply =
        jobs::run(Job::Write(document, order(stand)), &bytes, Box::new(task.progress())).await;
    UNDER_WAY.with_borrow_mut(|all| all.retain(|other| *other != wanted));
    let reply = reply.map_err(|cause| app.notice.set(Some(Msg::verbatim(cause)))).ok()?;
    files::make(&title, document.extension(), &reply.bytes)
}

pub(crate) fn order(stand: Option<u32>) -> Order {
    Order { stand, address: route::address(), date: today() }
}

fn download(app: App, document: Document, stand: Option<u32>) {
    let project = app.work.read_untracked().present().clone();
    app.notice.set(None);
    spawn_local(
        async move { app.deliver(Vec::from_iter(make(app, &project, document, stand).await)) },
    );
}

fn label(document: Document) -> String {
    t(match document {
        Document::Report => Phrase::DOCUMENTS_PDF,
        Document::Envelope => Phrase::DOCUMENTS_DXF,
        Document::Model(Arranged::Straight) => Phrase::DOCUMENTS_STEP,
        Document::Model(Arranged::Installed(_)) => Phrase::DOCUMENTS_STEP_INSTALLED,
        Document::CadArchive => Phrase::DOCUMENTS_ZIP,
        Document::StandList(ListFormat::Xlsx) => Phrase::DOCUMENTS_XLSX,
        Document::StandList(ListFormat::Csv) => Phrase::DOCUMENTS_CSV,
        Document::ServicePlan => Phrase::DOCUMENTS_SERVICE_PDF,
        Document::ServiceCalendar => Phrase::DOCUMENTS_SERVICE_ICS,
    })
}

#[component]
pub(crate) fn DownloadButton(document: Document, stand: Option<u32>) -> impl IntoView {
    let app = use_app();
    view! { <Button label=label(document) on_press=move || download(app, document, stand) /> }
}

/// Downloads a stand's service plan for a calendar, once its events have an identity of their own.
#[component]
pub(crate) fn CalendarButton(stand: u32) -> impl IntoView {
    let app = use_app();
    let export = move || {
        let (id, mut project) =
            (app.id.get_untracked(), app.work.read_untracked().present().clone());
        let name = project.details.get(PROJECT_NAME);
        let has_namesake = library(|library| library.list()).into_iter().any(|other| {
            other.id != id && other.project.is_ok_and(|one| one.details.get(PROJECT_NAME) == name)
        });
        calendar_id::assign(&mut project, stand, &id, has_namesake);
        app.edit(None, &mut |open| *open = project.clone());
        download(app, Document::ServiceCalendar, Some(stand));
    };
    view! { <Button label=label(Document::ServiceCalendar) on_press=export /> }
}
