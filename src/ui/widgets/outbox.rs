//! The list of the enquiries that were posted: waiting, sent or refused.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::controls::Button;
use super::documents::hand_over;
use super::outbox_status::LIST;
use super::status::Badge;
use crate::base::check::Status;
use crate::base::text::Msg;
use crate::browser::outbox::{self, Entry, State};
use crate::browser::shell::focus_soon;
use crate::ui::state::{App, screen_memo, use_app};
use crate::ui::words::{say, t};

/// What the outbox holds, the oldest first.
#[derive(Clone, Default)]
struct Posted {
    entries: ArcRwSignal<Vec<Entry>>,
    pdfs: Rc<RefCell<Vec<File>>>,
}

thread_local! {
    /// Follows the outbox from the first list on, and outlives every screen.
    static POSTED: Posted = watch();
}

fn watch() -> Posted {
    let posted = Posted::default();
    let followed = posted.clone();
    outbox::watch(move |all| {
        let (entries, pdfs) = all.into_iter().unzip();
        followed.pdfs.replace(pdfs);
        if *followed.entries.read_untracked() != entries {
            followed.entries.set(entries);
        }
    });
    posted
}

fn by_hand(app: App, entry: &Entry) {
    let posted = POSTED.with(Posted::clone);
    let place = posted.entries.read_untracked().iter().position(|one| one.id == entry.id);
    if let Some(pdf) = place.and_then(|place| posted.pdfs.borrow().get(place).cloned()) {
        let about = entry.about.clone();
        spawn_local(async move { hand_over(app, &pdf, &about).await });
    }
}

/// Removing an enquiry that has not arrived loses it, so that is asked twice.
#[component]
fn Removal(id: String, is_sent: bool, doubted: RwSignal<bool>) -> impl IntoView {
    let label =
        move || t(if doubted.get() && !is_sent { "outbox.removeUnsent" } else { "outbox.remove" });
    let remove = move |_| {
        if is_sent || doubted.get_untracked() {
            outbox::remove(&id);
            focus_soon(LIST.into());
        } else {
            doubted.set(true);
        }
    };
    view! { <button type="button" class="button small" on:click=remove>{label}</button> }
}

#[component]
fn Enquiry(entry: Entry, doubted: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let (status, word, cause) = match entry.state {
        State::Sending => (Status::Missing, "outbox.sending", ""),
        State::Sent => (Status::Pass, "outbox.sent", ""),
        State::Unreachable => (Status::Refer, "outbox.waiting", "outbox.unreachable"),
        State::Busy => (Status::Refer, "outbox.waiting", "outbox.busy"),
        State::Refused if entry.status == 413 => {
            (Status::Fail, "outbox.refused", "outbox.tooLarge")
        }
        State::Refused => (Status::Fail, "outbox.refused", "outbox.status"),
        State::Redirected => (Status::Fail, "outbox.refused", "outbox.redirected"),
        State::FallbackPage => (Status::Fail, "outbox.refused", "outbox.fallbackPage"),
    };
    let outlook = match (entry.stored, status == Status::Fail) {
        (false, _) => "outbox.inMemory",
        (true, true) => "outbox.kept",
        (true, false) => "outbox.later",
    };
    let why = (!cause.is_empty()).then(|| {
        [say(&Msg::new(cause).with("status", entry.status.to_string())), t(outlook)].join(" ")
    });
    let (id, own) = (entry.id.clone(), entry.clone());
    let retry = why.is_some().then(|| view! { <Button class="button small" label=t("outbox.retry") on_press=move || outbox::retry(&id) /> });
    view! {
        <div class="posted">
            <div class="what">
                <Badge status word=t(word) />
                <span class="name">{entry.about.title}</span>
                <span class="muted">{entry.about.made}</span>
            </div>
            {why.map(|why| view! { <p>{why}</p> })}
            <div class="actions">
                {retry}
                <Button class="button small" label=t("outbox.byHand") on_press=move || by_hand(app, &own) />
                <Removal id=entry.id is_sent={entry.state == State::Sent} doubted />
            </div>
        </div>
    }
}

/// The list, the newest first. It shows nothing until there is an enquiry.
#[component]
pub fn Outbox(#[prop(optional)] is_nested: bool) -> impl IntoView {
    let posted = POSTED.with(|posted| posted.entries.clone());
    let entries = screen_memo(move || posted.get());
    let ids = move || entries.read().iter().rev().map(|entry| entry.id.clone()).collect::<Vec<_>>();
    let row = move |id: String| {
        let own = Memo::new(move |_| entries.read().iter().find(|entry| entry.id == id).cloned());
        let doubted = RwSignal::new(false);
        view! { <li>{move || own.get().map(|entry| view! { <Enquiry entry doubted /> })}</li> }
    };
    let title = move || {
        if is_nested {
            view! { <h3>{t("outbox.title")}</h3> }.into_any()
        } else {
            view! { <h2>{t("outbox.title")}</h2> }.into_any()
        }
    };
    view! {
        <div id=LIST tabindex="-1" aria-live="polite">
            <Show when=move || !entries.read().is_empty()>
                <div class="outbox">{title()}<ul><For each=ids key=String::clone children=row /></ul></div>
            </Show>
        </div>
    }
}
