//! The screens that only the full app has. Nothing that the first load reaches refers to them, so
//! the linker leaves them out of it.

use js_sys::Array;
use leptos::prelude::*;

use super::frame::{Root, Screens};
use super::handover;
use crate::base::text::Locale;
use crate::browser::route::Route;
use crate::browser::shell::mount;
use crate::ui::pages::catalogue::Catalogue;
use crate::ui::pages::import::ImportPage;
use crate::ui::pages::overview::Overview;
use crate::ui::pages::part::PartScreen;
use crate::ui::pages::tools;
use crate::ui::pages::wizard::StandScreen;
use crate::ui::state::{App, ProjectPage};
use crate::ui::widgets::outbox::{self, Outbox};

static SCREENS: Screens =
    Screens { locale: Locale::of, page, outbox: || view! { <Outbox /> }.into_any() };

fn page(route: Route) -> AnyView {
    match route {
        Route::Project { page, .. } => match ProjectPage::at(&page) {
            ProjectPage::Overview => view! { <Overview /> }.into_any(),
            ProjectPage::Import => view! { <ImportPage /> }.into_any(),
        },
        Route::Catalogue(path) => view! { <Catalogue path /> }.into_any(),
        Route::Code(code) => view! { <PartScreen code /> }.into_any(),
        Route::Stand { stand, .. } => {
            view! { <StandScreen stand draw_tool=tools::page /> }.into_any()
        }
        Route::Start | Route::Shared(..) | Route::Unknown => ().into_any(),
    }
}

/// Takes over the page from the first load.
pub fn start_full(state: &Array) {
    let state = state.clone();
    mount(Box::new(move || {
        let app = App::new(true);
        provide_context(app);
        outbox::provide();
        if handover::unpack(app, &state).is_none() {
            app.follow_address();
        }
        let view = view! { <Root full=Some(&SCREENS) /> }.into_any();
        // A page that was opened by its address takes no focus, which in a frame would be the host's.
        if app.next_focus.read_value().is_some() {
            app.focus_screen();
        }
        view
    }));
}
