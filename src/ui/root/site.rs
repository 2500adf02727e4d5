//! The notice that the site's `config.json` is faulty. The page's own script checks that file, and
//! leaves the result on the root element.

use gloo::utils::document_element;
use leptos::prelude::*;

use crate::base::text::Msg;
use crate::browser::shell::state;
use crate::ui::widgets::controls::Button;
use crate::ui::widgets::layout::Banner;
use crate::ui::words::{say, t};

/// Why the file was set aside, until the user dismisses it.
#[component]
pub fn ConfigFault() -> impl IntoView {
    let shown = RwSignal::new(!state("fault").is_empty());
    let dismiss = move || {
        _ = document_element().set_attribute("data-fault", "");
        shown.set(false);
    };
    move || {
        shown.get().then(|| {
            let cause =
                Msg::at(&["site.fault", &state("fault")]).with("found", state("fault-found"));
            view! {
                <Banner warning=true words=say(&Msg::new("site.fault").with("cause", cause))>
                    <Button class="button small" label=t("app.dismiss") on_press=dismiss />
                </Banner>
            }
        })
    }
}
