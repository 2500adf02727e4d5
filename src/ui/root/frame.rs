//! What surrounds every screen: the header, the banners and the footer.

use super::banners::Banners;
use super::framed::{self, FrameNotice};
use super::offline;
use super::settings::{self, Settings};
use super::site::Brand;
use super::window::listen_to_window;
use crate::ui::pages::start::Start;
use crate::ui::pages::wizard::StandScreen;
use crate::ui::prelude::*;
use crate::ui::state::LazyPart;
use crate::ui::widgets::{
    Fresh, Glyph, Icon, LazyScreen, PartStatus, Screens, Unsent, outbox_status,
};

#[component]
fn HistoryButton(
    icon: Icon,
    label: String,
    is_possible: fn(App) -> bool,
    act: fn(App),
) -> impl IntoView {
    let app = use_app();
    let is_possible = screen_memo(move || is_possible(app));
    view! {
        <button type="button" class="button quiet" data-repeats="" aria-disabled=move || (!is_possible.get()).then_some("true") on:click=move |_| act(app)>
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
            <Brand />
            <Settings is_open=settings_open />
            <Show when=move || is_editing.get()>
                <div class="actions">
                    <HistoryButton icon=Icon::Undo label=t(Phrase::APP_UNDO) is_possible=App::can_undo act=App::undo />
                    <HistoryButton icon=Icon::Redo label=t(Phrase::APP_REDO) is_possible=App::can_redo act=App::redo />
                </div>
            </Show>
        </header>
    }
}

/// The page that the address names.
#[component]
fn Page() -> impl IntoView {
    let app = use_app();
    let key = screen_memo(move || match &*app.route.read() {
        Route::Stand { stand, .. } => format!("{}/{stand}", app.openings.get()),
        Route::Project { page, .. } => format!("{}/{page}", app.openings.get()),
        Route::Waiting => String::new(),
        route => route.href(),
    });
    let draw = move || match app.route.get() {
        Route::Start => view! { <Start /> }.into_any(),
        Route::Stand { stand, .. } => view! { <StandScreen stand /> }.into_any(),
        Route::Waiting => {
            on_cleanup(move || app.focus_screen());
            view! { <main class="page"><PartStatus part=LazyPart::Products /></main> }.into_any()
        }
        route => {
            let draw = Callback::new(move |screens: &Screens| (screens.page)(route.clone()));
            view! { <LazyScreen draw is_page=true /> }.into_any()
        }
    };
    view! { <Fresh key>{draw()}</Fresh> }
}

#[component]
pub(crate) fn Root() -> impl IntoView {
    let app = use_app();
    listen_to_window(app);
    outbox_status::watch(app);
    framed::offer_work(app);
    let (offline, settings_open) = (offline::watch(), RwSignal::new(false));
    // The state lives outside the view, so a change of locale can simply draw everything again.
    let changes = settings::changes(app);
    view! {
        <Fresh key=screen_memo(move || changes.get().to_string())>
            <Masthead settings_open />
            <FrameNotice />
            <Banners offline />
            <Page />
            <footer class="colophon">
                <p>{t(Phrase::APP_DISCLAIMER)}</p>
                <a href=Route::Catalogue(String::new()).href()>{t(Phrase::APP_CATALOGUE)}</a>
                <Unsent />
                <p class="offline">{move || offline.read().sentence()}</p>
            </footer>
        </Fresh>
    }
}
