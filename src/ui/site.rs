//! What the site's `config.json` sets. The page's own script checks that file, and leaves the
//! result on the root element.

use gloo::utils::document_element;
use leptos::prelude::*;

use super::banners::banner;
use super::parts::{button, live, nothing};
use super::words::{say, t};
use crate::browser::shell::state;
use crate::text::Msg;

/// Whether new work can be started with a product. Existing work opens either way.
pub fn offers(product: &str) -> bool {
    let only = state("only");
    only.is_empty() || only == product
}

/// A way into a product, if that is offered.
pub fn if_offered(product: &str, way: AnyView) -> AnyView {
    if offers(product) { way } else { nothing() }
}

/// Why the file was set aside, until the user dismisses it.
pub fn fault() -> AnyView {
    let shown = RwSignal::new(!state("fault").is_empty());
    let dismiss = move || {
        _ = document_element().set_attribute("data-fault", "");
        shown.set(false);
    };
    live(move || {
        if !shown.get() {
            return nothing();
        }
        let cause = Msg::at(&["site.fault", &state("fault")]).with("found", state("fault-found"));
        let words = say(&Msg::new("site.fault").with("cause", cause));
        banner("banner warning", words, vec![button("button small", t("app.dismiss"), dismiss)])
    })
}
