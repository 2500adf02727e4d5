//! What stands in for a lazy part of the app until it has come.

use std::sync::OnceLock;

use super::{Banner, Button};
use crate::ui::prelude::*;
use crate::ui::state::{Arrival, LazyPart, Tool};

/// What [`Part::Screens`] draws.
pub(crate) struct Screens {
    pub page: fn(Route) -> AnyView,
    pub tool: fn(Tool) -> AnyView,
    pub outbox: fn() -> AnyView,
}

pub(crate) static SCREENS: OnceLock<Screens> = OnceLock::new();

/// That a part is loading, or that it failed, with a button to try again.
#[component]
pub(crate) fn PartStatus(part: LazyPart) -> impl IntoView {
    let app = use_app();
    let has_failed = screen_memo(move || app.parts.arrival(part).get() == Arrival::Failed);
    let status = move || {
        if has_failed.get() {
            view! {
                <Banner words=t(Phrase::APP_NOT_LOADED) warning=true>
                    <Button class="button small" label=t(Phrase::APP_RETRY) on_press=move || app.load(part) />
                </Banner>
            }
            .into_any()
        } else {
            view! { <p class="muted">{t(Phrase::APP_LOADING)}</p> }.into_any()
        }
    };
    view! { <div class="part-status" role="status">{status}</div> }
}

/// Loads the other screens, and then draws one of them. With `is_page`, it stands for the whole page.
#[component]
pub(crate) fn LazyScreen(
    draw: Callback<&'static Screens, AnyView>,
    #[prop(optional)] is_page: bool,
) -> impl IntoView {
    let app = use_app();
    app.load(LazyPart::Screens);
    let is_ready =
        screen_memo(move || app.parts.arrival(LazyPart::Screens).get() == Arrival::Ready);
    move || match is_ready.get().then(|| SCREENS.get()).flatten() {
        Some(screens) => {
            app.focus_screen();
            untrack(|| draw.run(screens))
        }
        None if is_page => {
            view! { <main class="page"><PartStatus part=LazyPart::Screens /></main> }.into_any()
        }
        None => view! { <PartStatus part=LazyPart::Screens /> }.into_any(),
    }
}
