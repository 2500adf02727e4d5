//! What surrounds every screen: the header, the banners and the footer.

use leptos::prelude::*;

use super::banners::Banners;
use super::offline;
use super::settings::{self, Settings};
use super::window::listen_to_window;
use crate::base::text::Locale;
use crate::browser::route::Route;
use crate::browser::shell;
use crate::project::{History, Project};
use crate::ui::pages::answer::FirstAnswer;
use crate::ui::pages::start::Start;
use crate::ui::state::{App, screen_memo, use_app};
use crate::ui::widgets::icon::{Glyph, Icon};
use crate::ui::widgets::layout::Fresh;
use crate::ui::widgets::outbox_status::{self, Unsent};
use crate::ui::words::t;

/// What the full app adds to the first load.
pub struct Screens {
    /// Every phrase of a language.
    pub locale: fn(&str) -> Locale,
    /// The page of any route but the start screen's.
    pub page: fn(Route) -> AnyView,
    pub outbox: fn() -> AnyView,
}

#[component]
fn HistoryButton(
    icon: Icon,
    label: String,
    is_possible: fn(&History<Project>) -> bool,
    act: fn(App),
) -> impl IntoView {
    let app = use_app();
    let is_possible = screen_memo(move || is_possible(&app.work.read()));
    view! {
        <button type="button" class="button quiet" aria-disabled=move || (!is_possible.get()).then_some("true") on:click=move |_| act(app)>
            <Glyph icon />
            <span class="wide-only">{label}</span>
        </button>
    }
}

#[component]
fn Masthead(settings_open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let is_editing = screen_memo(move || app.is_editing());
    view! {
        <header class="masthead">
            <a class="brand" href=Route::Start.href()>
                <img src=shell::state("logo") alt="" width="32" height="32" />
                <span>{t("app.name")}</span>
            </a>
            <Settings is_open=settings_open />
            <Show when=move || is_editing.get()>
                <div class="actions">
                    <HistoryButton icon=Icon::Undo label=t("app.undo") is_possible=History::can_undo act=App::undo />
                    <HistoryButton icon=Icon::Redo label=t("app.redo") is_possible=History::can_redo act=App::redo />
                </div>
            </Show>
        </header>
    }
}

/// The page that the address names.
#[component]
fn Page(full: Option<&'static Screens>) -> impl IntoView {
    let app = use_app();
    let key = screen_memo(move || match &*app.route.read() {
        route if app.awaits_full(route) => route.href(),
        Route::Stand { stand, .. } => format!("{}/{stand}", app.openings.get()),
        Route::Project { page, .. } => format!("{}/{page}", app.openings.get()),
        route => route.href(),
    });
    let draw = move || match (app.route.get(), full) {
        (Route::Start, _) => view! { <Start outbox=full.map(|full| (full.outbox)()) /> }.into_any(),
        (route, None) => view! { <FirstAnswer route /> }.into_any(),
        (route, Some(full)) => (full.page)(route),
    };
    view! { <Fresh key>{draw()}</Fresh> }
}

#[component]
pub fn Root(full: Option<&'static Screens>) -> impl IntoView {
    let (app, phrases) = (use_app(), full.map(|full| full.locale));
    settings::apply_locale(phrases);
    listen_to_window(app);
    outbox_status::watch(app);
    let (offline, settings_open) = (offline::watch(), RwSignal::new(false));
    // The state lives outside the view, so a change of locale can simply draw everything again.
    let changes = settings::changes(app, phrases);
    view! {
        <Fresh key=screen_memo(move || changes.get().to_string())>
            <Masthead settings_open />
            <Banners offline />
            <Page full />
            <footer class="colophon">
                <p>{t("app.disclaimer")}</p>
                <a href=Route::Catalogue(String::new()).href()>{t("app.catalogue")}</a>
                <Unsent />
                <p class="offline">{move || offline.read().sentence()}</p>
            </footer>
        </Fresh>
    }
}
