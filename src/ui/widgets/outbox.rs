//! The list of the enquiries that were posted: waiting, sent or refused. Only the full app has it.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::documents::hand_over;
use super::element::el;
use super::markup::{badge, button, div, list, live, nothing, paragraph, screen_memo, span};
use super::outbox_status::LIST;
use crate::base::check::Status;
use crate::base::text::Msg;
use crate::browser::outbox::{self, Entry, State};
use crate::browser::shell::focus_soon;
use crate::ui::state::App;
use crate::ui::words::{say, t};

/// What the outbox holds, the oldest first.
#[derive(Clone, Copy)]
struct Posted {
    entries: RwSignal<Vec<Entry>>,
    pdfs: StoredValue<Vec<File>, LocalStorage>,
}

/// Follows the outbox, for every list that the app will show.
pub fn provide() {
    let posted = Posted { entries: RwSignal::default(), pdfs: StoredValue::new_local(Vec::new()) };
    provide_context(posted);
    outbox::watch(move |all| {
        let (entries, pdfs) = all.into_iter().unzip();
        posted.pdfs.set_value(pdfs);
        if *posted.entries.read_untracked() != entries {
            posted.entries.set(entries);
        }
    });
}

fn by_hand(app: App, posted: Posted, entry: &Entry) {
    let place = posted.entries.read_untracked().iter().position(|one| one.id == entry.id);
    if let Some(pdf) = place.and_then(|place| posted.pdfs.read_value().get(place).cloned()) {
        let about = entry.about.clone();
        spawn_local(async move { hand_over(app, &pdf, &about).await });
    }
}

/// Removing an enquiry that has not arrived loses it, so that is asked twice.
fn removal(entry: &Entry, doubted: RwSignal<String>) -> AnyView {
    let id = entry.id.clone();
    let certain = entry.state == State::Sent || *doubted.read() == id;
    let label =
        if certain && entry.state != State::Sent { "outbox.removeUnsent" } else { "outbox.remove" };
    button("button small", t(label), move || {
        if certain {
            outbox::remove(&id);
            focus_soon(LIST.into());
        } else {
            doubted.set(id.clone());
        }
    })
}

fn row(app: App, posted: Posted, entry: &Entry, doubted: RwSignal<String>) -> AnyView {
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
    let name = vec![
        badge(status, t(word)),
        span("name", entry.about.title.clone()),
        span("muted", entry.about.made.clone()),
    ];
    let mut parts = vec![div("what", name)];
    if !cause.is_empty() {
        let mut words = say(&Msg::new(cause).with("status", entry.status.to_string()));
        words.push(' ');
        words += &t(match (entry.stored, status == Status::Fail) {
            (false, _) => "outbox.inMemory",
            (true, true) => "outbox.kept",
            (true, false) => "outbox.later",
        });
        parts.push(paragraph("", words));
    }
    let (id, own) = (entry.id.clone(), entry.clone());
    let retry = button("button small", t("outbox.retry"), move || outbox::retry(&id));
    let actions = vec![
        if cause.is_empty() { nothing() } else { retry },
        button("button small", t("outbox.byHand"), move || by_hand(app, posted, &own)),
        removal(entry, doubted),
    ];
    parts.push(div("actions", actions));
    div("posted", parts)
}

/// The list, the newest first. It shows nothing until there is an enquiry.
pub fn outbox(app: App, heading: &'static str) -> AnyView {
    let posted = expect_context::<Posted>();
    let (entries, doubted) =
        (screen_memo(move || posted.entries.get()), RwSignal::new(String::new()));
    let rows = move || {
        let rows: Vec<_> =
            entries.read().iter().rev().map(|entry| row(app, posted, entry, doubted)).collect();
        if rows.is_empty() {
            return nothing();
        }
        div("outbox", vec![el(heading, "").text(t("outbox.title")).into_any(), list("", rows)])
    };
    let holder = el("div", "").attr("id", LIST).attr("tabindex", "-1").attr("aria-live", "polite");
    holder.view(live(rows)).into_any()
}
