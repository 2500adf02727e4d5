//! The screens that only the full app has. Nothing that the first load reaches refers to them, so
//! the linker leaves them out of it.

use js_sys::Array;
use leptos::prelude::*;

use super::frame::{self, Screens};
use super::handover;
use crate::base::text::Locale;
use crate::browser::shell::{focus_soon, mount};
use crate::ui::pages::{catalogue, import, overview, tools};
use crate::ui::state::{App, ProjectPage};
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{div, link, main, span};
use crate::ui::widgets::outbox;
use crate::ui::words::t;

static SCREENS: Screens = Screens {
    locale: Locale::of,
    project,
    catalogue: catalogue::page,
    tool: tools::page,
    outbox: outbox::outbox,
};

fn project(app: App, page: ProjectPage) -> AnyView {
    match page {
        ProjectPage::Overview => overview::overview(app),
        ProjectPage::Import => {
            let words = vec![icon(Icon::Back), span("", t("overview.back"))];
            let back = link("", app.page(ProjectPage::Overview).href(), words);
            main("page", vec![div("trail", vec![back]), import::page(app)])
        }
    }
}

/// Takes over the page from the first load.
pub fn start_full(state: &Array) {
    let state = state.clone();
    mount(Box::new(move || {
        let app = App::new(true);
        outbox::provide();
        let notice = handover::unpack(app, &state);
        let view = frame::app(app, Some(&SCREENS));
        if notice.is_some() {
            app.notice.set(notice);
        }
        focus_soon(app.next_focus.write_value().take().unwrap_or("heading".into()));
        view
    }));
}
