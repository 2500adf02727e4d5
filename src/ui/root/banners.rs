//! The messages at the top of every screen.

use super::offline::Offline;
use super::ready::ReadyBanner;
use super::site::ConfigFault;
use crate::browser::frame::is_foreign;
use crate::browser::shell::announce;
use crate::project::{Fault, Project};
use crate::ui::prelude::*;
use crate::ui::state::{Task, library};
use crate::ui::widgets::export::export;
use crate::ui::widgets::{Banner, Button, PartStatus, Progress};

fn unsaved_titles(app: App) -> String {
    let title = |id: &String| {
        let project = Project::from_json(&library(|library| library.raw(id))?).ok()?;
        Some(say(&project.title()))
    };
    // A project may have been renamed by the time that another screen opens.
    app.route.track();
    app.unsaved.read().iter().filter_map(title).collect::<Vec<_>>().join(", ")
}

/// A banner with one button.
struct Prompt {
    words: String,
    is_warning: bool,
    button: Phrase,
    act: fn(App),
}

/// That work is not saved, or else that an update waits: it reloads the page.
fn saving(app: App, offline: ReadSignal<Offline>) -> Option<Prompt> {
    let export_unsaved = |app: App| {
        app.flush();
        export(app, &app.unsaved.get_untracked());
    };
    let unsaved = |words| Prompt {
        words,
        is_warning: true,
        button: Phrase::STORAGE_EXPORT,
        act: export_unsaved,
    };
    let update = |app: App| {
        app.flush();
        announce("apply-update");
    };
    match app.fault.get() {
        Some(Fault::Full) => {
            Some(unsaved(say(&Phrase::STORAGE_FULL.with_names(unsaved_titles(app)))))
        }
        Some(Fault::Denied) => Some(unsaved(t(Phrase::STORAGE_DENIED))),
        None => offline.read().update.then(|| Prompt {
            words: t(if is_foreign() {
                Phrase::FRAME_UPDATE_READY
            } else {
                Phrase::APP_UPDATE_READY
            }),
            is_warning: false,
            button: Phrase::APP_UPDATE,
            act: update,
        }),
    }
}

fn deleted(app: App) -> Option<Prompt> {
    (app.deleted_elsewhere.get() && app.is_editing()).then(|| Prompt {
        words: t(Phrase::NOTICE_DELETED),
        is_warning: true,
        button: Phrase::NOTICE_KEEP,
        act: App::save,
    })
}

#[component]
fn PromptBanner(prompt: Prompt) -> impl IntoView {
    let (app, Prompt { words, is_warning, button, act }) = (use_app(), prompt);
    view! {
        <Banner words warning=is_warning>
            <Button class="button small" label=t(button) on_press=move || act(app) />
        </Banner>
    }
}

#[component]
fn Notice(notice: Msg) -> impl IntoView {
    let app = use_app();
    let is_good_news =
        [Phrase::OUTBOX_WAS_SENT, Phrase::NOTICE_DONE].into_iter().any(|good| notice.is(good));
    view! {
        <Banner words=say(&notice) warning=!is_good_news>
            <Button class="button small" label=t(Phrase::APP_DISMISS) on_press=move || app.notice.set(None) />
        </Banner>
    }
}

#[component]
pub(crate) fn Banners(offline: ReadSignal<Offline>) -> impl IntoView {
    let app = use_app();
    let prompts = move || [saving(app, offline), deleted(app)].into_iter().flatten();
    // A page that waits says so itself.
    let awaited = move || app.parts.awaited.get().filter(|_| app.route.get() != Route::Waiting);
    let task = |Task { what, done, .. }| {
        done.map(|done| view! { <p class="task"><span>{say(&what)}</span><Progress label=say(&what) done /></p> })
    };
    view! {
        <div class="banners" role="status">
            <ConfigFault />
            {move || awaited().map(|part| view! { <PartStatus part /> })}
            {move || prompts().map(|prompt| view! { <PromptBanner prompt /> }).collect_view()}
            {move || app.ready.get().into_iter().map(|ready| view! { <ReadyBanner ready /> }).collect_view()}
            {move || app.notice.get().map(|notice| view! { <Notice notice /> })}
            <div class="tasks">{move || app.tasks.get().into_iter().map(task).collect_view()}</div>
        </div>
    }
}
