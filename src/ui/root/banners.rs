//! The messages at the top of every screen.

use leptos::prelude::*;

use super::offline::Offline;
use super::site;
use crate::base::text::Msg;
use crate::browser::files::outside_target;
use crate::browser::shell::announce;
use crate::project::{Fault, Project};
use crate::ui::state::{App, library};
use crate::ui::widgets::documents;
use crate::ui::widgets::element::el;
use crate::ui::widgets::markup::{banner, button, live, nothing, progress};
use crate::ui::words::{say, t};

fn unsaved_titles(app: App) -> String {
    let title = |id: &String| {
        let project = Project::from_json(&library(|library| library.raw(id))?).ok()?;
        Some(say(&project.title()))
    };
    // A project may have been renamed by the time that another screen opens.
    app.route.track();
    app.unsaved.read().iter().filter_map(title).collect::<Vec<_>>().join(", ")
}

/// That work is not saved, or else that an update waits: it reloads the page.
fn saving(app: App, offline: ReadSignal<Offline>) -> AnyView {
    let words = match app.fault.get() {
        Some(Fault::Full) => say(&Msg::new("storage.full").with("names", unsaved_titles(app))),
        Some(Fault::Denied) => t("storage.denied"),
        None if offline.read().update => {
            let apply = move || {
                app.flush();
                announce("apply-update");
            };
            let update = button("button small", t("app.update"), apply);
            return banner("banner", t("app.updateReady"), vec![update]);
        }
        None => return nothing(),
    };
    let export =
        button("button small", t("storage.export"), move || documents::export_unsaved(app));
    banner("banner warning", words, vec![export])
}

fn deleted(app: App) -> AnyView {
    if !(app.deleted_elsewhere.get() && app.is_editing()) {
        return nothing();
    }
    let keep = button("button small", t("notice.keep"), move || app.save());
    banner("banner warning", t("notice.deleted"), vec![keep])
}

fn notice(app: App, notice: &Msg) -> AnyView {
    let mut actions = Vec::new();
    // A browser may have blocked the e-mail, which opened some time after the click.
    if notice.key == "mail.attach" {
        let link = el("a", "button small").attr("href", app.mailto.get_value());
        actions.push(link.attr("target", outside_target()).text(t("mail.open")).into_any());
    }
    actions.push(button("button small", t("app.dismiss"), move || app.notice.set(None)));
    let is_good_news = notice.key == "outbox.wasSent";
    banner(if is_good_news { "banner" } else { "banner warning" }, say(notice), actions)
}

pub fn banners(app: App, offline: ReadSignal<Offline>) -> AnyView {
    let busy =
        |done| banner("banner", t("documents.busy"), vec![progress(t("documents.busy"), done)]);
    view! {
        <div class="banners" role="status">
            {site::fault()}
            {live(move || saving(app, offline))}
            {live(move || deleted(app))}
            {live(move || app.busy.get().map_or_else(nothing, busy))}
            {live(move || app.notice.read().as_ref().map_or_else(nothing, |one| notice(app, one)))}
        </div>
    }
    .into_any()
}
