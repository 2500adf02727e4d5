//! What surrounds every screen: the header, the banners and the footer.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::banners::banners;
use super::offline::{self, Offline};
use super::parts::{div, icon, link, live, main, nothing, paragraph, screen, span};
use super::state::App;
use super::words::t;
use super::{outbox, part, settings, start, wizard};
use crate::browser::route::Route;
use crate::browser::shell::{self, listen};

/// The Latin letter of a shortcut. A layout of another script has it at its place on a US keyboard.
fn letter(key: &KeyboardEvent) -> String {
    let typed = key.key();
    let by_place = !typed.is_ascii() || typed == "Process" || typed == "Dead";
    if by_place { key.code().replace("Key", "") } else { typed }.to_ascii_lowercase()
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
    // A tab that was frozen in the background has heard no `storage` event.
    listen("visibilitychange", Box::new(move |_| app.follow_other_tab()));
    listen("pageshow", Box::new(move |_| app.follow_other_tab()));
    listen(
        "keydown",
        Box::new(move |event| {
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            if (key.ctrl_key() || key.meta_key()) && !key.alt_key() && untrack(|| app.is_editing())
            {
                match (letter(key).as_str(), key.shift_key()) {
                    ("z", false) => app.undo(),
                    ("z", true) | ("y", false) => app.redo(),
                    _ => return,
                }
                event.prevent_default();
            }
        }),
    );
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

pub fn app(app: App) -> AnyView {
    settings::adopt(app);
    app.follow_address();
    listen_to_window(app);
    outbox::watch(app);
    let offline = offline::watch();
    // The state lives outside the view, so a change of locale can simply draw everything again.
    let locale = settings::changes(app);
    screen(move || locale.get().to_string(), move || frame(app, offline))
}

fn frame(app: App, offline: ReadSignal<Offline>) -> AnyView {
    let editing = Memo::new(move |_| app.is_editing());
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
        {banners(app, offline)}
        {screen(key, draw)}
        <footer class="colophon">
            {paragraph("", t("app.disclaimer"))}
            {link("", Route::Catalogue(String::new()).href(), vec![span("", t("app.catalogue"))])}
            {live(move || outbox::waiting(app))}
            {live(move || paragraph("offline", offline.read().sentence()))}
        </footer>
    }
    .into_any()
}
