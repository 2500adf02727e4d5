//! What the frame shows of the site's `config.json`: the name, the logo and the notice of faults.
//! The page's own script checks that file, and leaves the result on the root element.

use gloo::utils::document_element;

use crate::browser::locale::follow_page;
use crate::ui::prelude::*;
use crate::ui::widgets::{Banner, Button};

/// Takes up settings that were applied after the start. Every page's title ends with the name.
pub(crate) fn follow_site(app: App) {
    let earlier_name = t(Phrase::APP_NAME);
    follow_page();
    if let Some(page) = document().title().strip_suffix(&earlier_name) {
        document().set_title(&[page, &t(Phrase::APP_NAME)].concat());
    }
    app.site_applied.notify();
}

#[component]
pub(crate) fn Brand() -> impl IntoView {
    let app = use_app();
    let logo = screen_memo(move || app.site("logo"));
    let name = screen_memo(move || {
        app.site_applied.track();
        t(Phrase::APP_NAME)
    });
    view! {
        <a class="brand" href=Route::Start.href()>
            <img src=move || logo.get() alt="" width="32" height="32" />
            <span>{move || name.get()}</span>
        </a>
    }
}

/// `faults` has a line for each fault: its cause, a space and what was found.
fn notice(faults: &str) -> String {
    let faults = faults.lines().filter_map(|line| line.split_once(' '));
    let is_unreadable = faults.clone().any(|(cause, _)| matches!(cause, "json" | "object"));
    let opening =
        t(if is_unreadable { Phrase::SITE_UNREADABLE } else { Phrase::SITE_PARTLY_FAULTY });
    faults.fold(opening, |words, (cause, found)| {
        words + "\n" + &say(&Prefix::SITE_FAULT.at(cause).with_found(found.to_owned()))
    })
}

/// Names every fault until the user dismisses it, and again if the faults change.
#[component]
pub(crate) fn ConfigFault() -> impl IntoView {
    let app = use_app();
    let faults = screen_memo(move || {
        Some(app.site("faults")).filter(|all| *all != app.site("dismissed")).unwrap_or_default()
    });
    let dismiss = move || {
        _ = document_element().set_attribute("data-dismissed", &faults.get_untracked());
        app.site_applied.notify();
    };
    move || {
        Some(faults.get()).filter(|all| !all.is_empty()).map(|all| {
            view! {
                <Banner warning=true words=notice(&all)>
                    <Button class="button small" label=t(Phrase::APP_DISMISS) on_press=dismiss />
                </Banner>
            }
        })
    }
}
