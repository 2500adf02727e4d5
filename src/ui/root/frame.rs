//! What surrounds every screen: the header, the banners and the footer.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::banners::banners;
use super::offline::{self, Offline};
use super::settings;
use crate::base::text::Locale;
use crate::browser::route::Route;
use crate::browser::shell::{self, listen};
use crate::ui::pages::{part, start, wizard};
use crate::ui::state::{App, ProjectPage};
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{div, link, live, main, nothing, paragraph, screen, span};
use crate::ui::widgets::outbox_status;
use crate::ui::words::t;

/// What the full app adds to the first load.
pub struct Screens {
    /// Every phrase of a language.
    pub locale: fn(&str) -> Locale,
    pub project: fn(App, ProjectPage) -> AnyView,
    pub catalogue: fn(App, &str) -> AnyView,
    pub tool: wizard::DrawTool,
    /// The posted enquiries, under a heading of this level.
    pub outbox: fn(App, &'static str) -> AnyView,
}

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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Travel {
    Undo,
    Redo,
}

fn history_button(app: App, travel: Travel) -> AnyView {
    let undo = travel == Travel::Undo;
    let (picture, label) = if undo { (Icon::Undo, "app.undo") } else { (Icon::Redo, "app.redo") };
    let possible =
        move || app.work.with(|work| if undo { work.can_undo() } else { work.can_redo() });
    view! {
        <button
            type="button"
            class="button quiet"
            aria-disabled=move || (!possible()).then_some("true")
            on:click=move |_| if undo { app.undo() } else { app.redo() }
        >
            {icon(picture)}
            {span("wide-only", t(label))}
        </button>
    }
    .into_any()
}

pub fn app(app: App, full: Option<&'static Screens>) -> AnyView {
    let phrases = full.map(|full| full.locale);
    settings::apply_locale(phrases);
    app.follow_address();
    listen_to_window(app);
    outbox_status::watch(app);
    let offline = offline::watch();
    // The state lives outside the view, so a change of locale can simply draw everything again.
    let locale = settings::changes(app, phrases);
    screen(move || locale.get().to_string(), move || frame(app, full, offline))
}

fn frame(app: App, full: Option<&'static Screens>, offline: ReadSignal<Offline>) -> AnyView {
    let editing = Memo::new(move |_| app.is_editing());
    let key = move || match &*app.route.read() {
        route if app.awaits_full(route) => "…".into(),
        Route::Stand { stand, .. } => stand.to_string(),
        Route::Project { page, .. } => page.clone(),
        route => route.href(),
    };
    let draw = move || match (app.route.get(), full) {
        (route, _) if app.awaits_full(&route) => {
            main("page", vec![paragraph("muted", t("app.loading"))])
        }
        (Route::Stand { stand, .. }, _) => wizard::wizard(app, stand, full.map(|full| full.tool)),
        (Route::Code(code), _) => part::page(app, &code),
        (Route::Project { page, .. }, Some(full)) => (full.project)(app, ProjectPage::at(&page)),
        (Route::Catalogue(topic), Some(full)) => (full.catalogue)(app, &topic),
        _ => start::start(app, full.map_or_else(nothing, |full| (full.outbox)(app, "h2"))),
    };
    let mark = view! { <img src=shell::state("logo") alt="" width="32" height="32" /> }.into_any();
    view! {
        <header class="masthead">
            {link("brand", Route::Start.href(), vec![mark, span("", t("app.name"))])}
            {settings::settings()}
            {live(move || if editing.get() {
                div("actions", vec![history_button(app, Travel::Undo), history_button(app, Travel::Redo)])
            } else {
                nothing()
            })}
        </header>
        {banners(app, offline)}
        {screen(key, draw)}
        <footer class="colophon">
            {paragraph("", t("app.disclaimer"))}
            {link("", Route::Catalogue(String::new()).href(), vec![span("", t("app.catalogue"))])}
            {live(move || outbox_status::waiting(app))}
            {live(move || paragraph("offline", offline.read().sentence()))}
        </footer>
    }
    .into_any()
}
