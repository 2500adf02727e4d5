//! The notice that the site's `config.json` is faulty. The page's own script checks that file, and
//! leaves the result on the root element.

use gloo::utils::document_element;
use leptos::prelude::*;

use crate::base::text::Msg;
use crate::browser::shell::state;
use crate::ui::widgets::markup::{banner, button, live, nothing};
use crate::ui::words::{say, t};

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
