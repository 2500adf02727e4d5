//! The screens that only the full app has. Nothing that the first load reaches refers to them, so
//! the linker leaves them out of it.

use js_sys::Array;
use leptos::prelude::*;

use super::outbox::list::{self, outbox};
use super::parts::{div, icon, link, main, nothing, span};
use super::state::App;
use super::wizard::{Wizard, compare, enquiry, share};
use super::words::t;
use super::{frame, handover, import, overview};
use crate::browser::route::Route;
use crate::browser::shell::{focus_soon, mount};
use crate::text::Locale;

pub struct Screens {
    /// Every phrase of a language.
    pub locale: fn(&str) -> Locale,
    pub page: fn(App, &Route) -> AnyView,
    /// A stand's page by its id, and the rest of its address.
    pub tool: fn(Wizard, &str, &str) -> AnyView,
    /// The posted enquiries, under a heading of this level.
    pub outbox: fn(App, &'static str) -> AnyView,
}

fn page(app: App, route: &Route) -> AnyView {
    match route {
        Route::Project { page, .. } if page == "import" => {
            let back = link(
                "",
                app.page("overview").href(),
                vec![icon("back"), span("", t("overview.back"))],
            );
            main("page", vec![div("trail", vec![back]), import::page(app)])
        }

        Route::Catalogue(topic) => super::catalogue::page(app, topic),

        Route::Project { .. } => overview::overview(app),
        _ => nothing(),
    }
}

fn tool(wizard: Wizard, id: &str, rest: &str) -> AnyView {
    match id {
        "compare" => compare::compare(wizard),

        "driveline" => super::driveline::driveline(wizard, rest),

        "enquiry" => enquiry::enquiry(wizard),
        "share" => share::share(wizard),

        "service" => super::service::service(wizard, rest),

        "universal" => compare::universal(wizard),
        _ => nothing(),
    }
}

/// Takes over the page from the first load.
pub fn start_full(state: &Array) {
    let state = state.clone();
    mount(Box::new(move || {
        let app = App::new(Some(&Screens { locale: Locale::of, page, tool, outbox }));
        list::provide();
        let notice = handover::unpack(app, &state);
        let view = frame::app(app);
        if notice.is_some() {
            app.notice.set(notice);
        }
        focus_soon(app.next_focus.write_value().take().unwrap_or("heading".into()));
        view
    }));
}
