//! What surrounds every screen: the header, the banners and the footer.

use crate::project::Fault;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::parts::{
    button, div, icon, link, live, main, nothing, paragraph, progress, screen, span,
};
use super::state::App;
use super::words::{say, t};
use super::{documents, part, settings, site, start, wizard};
use crate::browser::route::Route;
use crate::browser::shell::{self, announce, listen};

fn is_editing(app: App) -> bool {
    matches!(*app.route.read(), Route::Project { .. } | Route::Stand { .. })
}

fn listen_to_window(app: App) {
    listen("hashchange", Box::new(move |_| app.navigate()));
    listen("storage", Box::new(move |_| app.follow_other_tab()));
    listen(
        "beforeunload",
        Box::new(move |event| {
            app.flush();
            // The browser then asks before it drops work that is only in memory.
            if app.fault.get_untracked().is_some() {
                event.prevent_default();
            }
        }),
    );
    listen("pagehide", Box::new(move |_| app.flush()));
    listen("visibilitychange", Box::new(move |_| app.flush()));
    listen(
        "keydown",
        Box::new(move |event| {
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            if (key.ctrl_key() || key.meta_key()) && !key.alt_key() && untrack(|| is_editing(app)) {
                match (key.key().to_ascii_lowercase().as_str(), key.shift_key()) {
                    ("z", false) => app.undo(),
                    ("z", true) | ("y", false) => app.redo(),
                    _ => return,
                }
                event.prevent_default();
            }
        }),
    );
}

/// True once the page's own script has reported this state as ready.
fn shell_state(name: &str, event: &'static str) -> RwSignal<bool> {
    let ready = RwSignal::new(shell::state(name) == "ready");
    listen(event, Box::new(move |_| ready.set(true)));
    ready
}

fn history_button(app: App, name: &'static str) -> AnyView {
    let undo = name == "undo";
    let possible =
        move || app.work.with(|work| if undo { work.can_undo() } else { work.can_redo() });
    view! {
        <button
            type="button"
            class="button quiet"
            aria-disabled=move || (!possible()).then_some("true")
            on:click=move |_| if undo { app.undo() } else { app.redo() }
        >
            {icon(name)}
            {span("wide-only", t(&format!("app.{name}")))}
        </button>
    }
    .into_any()
}

pub fn banner(class: &'static str, words: String, actions: Vec<AnyView>) -> AnyView {
    div(class, vec![paragraph("", words), div("actions", actions)])
}

fn banners(app: App, update: RwSignal<bool>) -> AnyView {
    let apply = move || {
        app.flush();
        announce("apply-update");
    };
    let export =
        move || button("button small", t("storage.export"), move || documents::export_unsaved(app));
    view! {
        <div class="banners" role="status">
            {site::fault()}
            {live(move || match app.fault.get() {
                Some(Fault::Full) => banner("banner warning", t("storage.full"), vec![export()]),
                Some(Fault::Denied) => banner("banner warning", t("storage.denied"), vec![export()]),
                // Updating reloads the page, so it is offered only while the work is saved.
                None if update.get() => {
                    banner("banner", t("app.updateReady"), vec![button("button small", t("app.update"), apply)])
                }
                None => nothing(),
            })}
            {live(move || app.busy.get().map_or_else(nothing, |done| {
                banner("banner", t("documents.busy"), vec![progress(t("documents.busy"), done)])
            }))}
            {live(move || app.notice.get().map_or_else(nothing, |notice| {
                let dismiss = button("button small", t("app.dismiss"), move || app.notice.set(None));
                banner("banner warning", say(&notice), vec![dismiss])
            }))}
        </div>
    }
    .into_any()
}

pub fn app(app: App) -> AnyView {
    settings::adopt(app);
    app.follow_address();
    listen_to_window(app);
    let offline = shell_state("offline", "mill-spindle:offline-ready");
    let update = shell_state("update", "mill-spindle:update");
    // The state lives outside the view, so a change of locale can simply draw everything again.
    let locale = settings::changes(app);
    screen(move || locale.get().to_string(), move || frame(app, offline, update))
}

fn frame(app: App, offline: RwSignal<bool>, update: RwSignal<bool>) -> AnyView {
    let editing = Memo::new(move |_| is_editing(app));
    let key = move || match &*app.route.read() {
        route if app.awaits_full(route) => "…".into(),
        Route::Stand { stand, .. } => stand.to_string(),
        Route::Project { page, .. } => page.clone(),
        route => route.href(),
    };
    let draw = move || match (app.route.get(), app.full) {
        (route, _) if app.awaits_full(&route) => {
            main("page", vec![paragraph("muted", t("app.loading"))])
        }
        (Route::Stand { stand, .. }, _) => wizard::wizard(app, stand),
        (Route::Code(code), _) => part::page(app, &code),
        (Route::Start, _) | (_, None) => start::start(app),
        (route, Some(full)) => (full.page)(app, &route),
    };
    let mark = view! { <img src=shell::state("logo") alt="" width="32" height="32" /> }.into_any();
    view! {
        <header class="masthead">
            {link("brand", Route::Start.href(), vec![mark, span("", t("app.name"))])}
            {settings::settings()}
            {live(move || if editing.get() {
                div("actions", vec![history_button(app, "undo"), history_button(app, "redo")])
            } else {
                nothing()
            })}
        </header>
        {banners(app, update)}
        {screen(key, draw)}
        <footer class="colophon">
            {paragraph("", t("app.disclaimer"))}
            {link("", Route::Catalogue(String::new()).href(), vec![span("", t("app.catalogue"))])}
            {live(move || paragraph("offline", if offline.get() { t("app.offlineReady") } else { String::new() }))}
        </footer>
    }
    .into_any()
}
