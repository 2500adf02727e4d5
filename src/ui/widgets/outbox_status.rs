//! What every screen says about the enquiries that were posted.

use crate::browser::outbox::{counts, supply_pdfs};
use crate::browser::shell::{detail, element, listen};
use crate::ui::prelude::*;

/// The id of the list's element.
pub(crate) const LIST: &str = "outbox";

/// Keeps `app.outbox` up to date, and tells by a notice what the screen does not show.
pub(crate) fn watch(app: App) {
    supply_pdfs();
    listen("mill-spindle:outbox", Box::new(move |_| app.outbox.set(counts())));
    for (event, phrase, shows_in_list) in [
        ("mill-spindle:enquiry-sent", Phrase::OUTBOX_WAS_SENT, true),
        ("mill-spindle:enquiry-refused", Phrase::OUTBOX_WAS_REFUSED, true),
        ("mill-spindle:enquiry-repeated", Phrase::OUTBOX_WAS_SENT_BEFORE, false),
        ("mill-spindle:enquiry-not-removed", Phrase::OUTBOX_WAS_NOT_REMOVED, false),
    ] {
        let tell = move |event: &web_sys::Event| {
            if !shows_in_list || element(LIST).is_none() {
                let title = detail(event).as_string().unwrap_or_default();
                app.notice.set(Some(phrase.with_name(title)));
            }
        };
        listen(event, Box::new(tell));
    }
}

/// For the footer: a link to the list, while any enquiry has not arrived.
#[component]
pub(crate) fn Unsent() -> impl IntoView {
    let app = use_app();
    move || {
        let count = app.outbox.get().unsent;
        (count > 0).then(|| view! { <a class="unsent" href=Route::Start.href()>{say(&Phrase::OUTBOX_OPEN.with_count(count))}</a> })
    }
}
