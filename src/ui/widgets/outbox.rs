//! The list of the enquiries that were posted: waiting, sent or refused.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::File;

use super::by_hand::hand_over;
use super::outbox_status::LIST;
use super::{Badge, Button, ErrorLine};
use crate::browser::frame::is_foreign;
use crate::browser::outbox::{self, Entry, State};
use crate::ui::prelude::*;

/// What the outbox holds, the oldest first.
#[derive(Clone, Default)]
struct Posted {
    entries: ArcRwSignal<Vec<Entry>>,
    pdfs: Rc<RefCell<Vec<Option<File>>>>,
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

fn by_hand(app: App, entry: Entry, is_waiting: bool) {
    let posted = POSTED.with(Posted::clone);
    let place = posted.entries.read_untracked().iter().position(|one| one.id == entry.id);
    if let Some(pdf) = place.and_then(|place| posted.pdfs.borrow().get(place)?.clone()) {
        spawn_local(async move { hand_over(app, &entry.id, &entry.about, pdf, is_waiting).await });
    }
}

/// Removing an enquiry that has not arrived loses it, so that is asked twice.
#[component]
fn Removal(entry: Entry, doubted: RwSignal<bool>) -> impl IntoView {
    let question = match entry.state {
        State::Sent => None,
        _ if entry.may_have_arrived || entry.state == State::ByHand => {
            Some(Phrase::OUTBOX_REMOVE_UNCONFIRMED)
        }
        _ => Some(Phrase::OUTBOX_REMOVE_UNSENT),
    };
    let label = move || t(question.filter(|_| doubted.get()).unwrap_or(Phrase::OUTBOX_REMOVE));
    let remove = move |_| {
        let is_sure = question.is_none() || doubted.get_untracked();
        doubted.set(!is_sure);
        if is_sure {
            outbox::remove(&entry.id);
            focus_soon(LIST.into());
        }
    };
    view! { <button type="button" class="button small" on:click=remove>{label}</button> }
}

/// An entry's badge, the phrase for that, and the phrase for its cause.
fn standing(entry: &Entry) -> (Status, Phrase, Option<Phrase>) {
    let waiting = |cause| (Status::Refer, Phrase::OUTBOX_WAITING, Some(cause));
    let refused = |cause| (Status::Fail, Phrase::OUTBOX_REFUSED, Some(cause));
    match entry.state {
        State::Sending | State::Removed => (Status::Missing, Phrase::OUTBOX_SENDING, None),
        State::Sent => (Status::Pass, Phrase::OUTBOX_SENT, None),
        State::ByHand => {
            (Status::Missing, Phrase::OUTBOX_NOT_POSTED, Some(Phrase::OUTBOX_HANDED_OVER))
        }
        State::NoPdf => waiting(Phrase::OUTBOX_NO_PDF),
        State::NoSettings => waiting(Phrase::OUTBOX_NO_SETTINGS),
        State::Unreachable => waiting(Phrase::OUTBOX_UNREACHABLE),
        State::Busy => waiting(Phrase::OUTBOX_BUSY),
        State::NoReceiver => refused(Phrase::OUTBOX_NO_RECEIVER),
        State::Refused if entry.status == 413 => refused(Phrase::OUTBOX_TOO_LARGE),
        State::Refused => refused(Phrase::OUTBOX_STATUS),
        State::Redirected => refused(Phrase::OUTBOX_REDIRECTED),
        State::FallbackPage => refused(Phrase::OUTBOX_FALLBACK_PAGE),
    }
}

#[component]
fn Enquiry(entry: Entry, doubted: RwSignal<bool>) -> impl IntoView {
    let (app, (status, word, cause)) = (use_app(), standing(&entry));
    let is_sending = entry.state == State::Sending;
    let is_waiting = is_sending || status == Status::Refer;
    let outlook = match status {
        Status::Pass | Status::Missing => None,
        _ if !entry.stored => Some(Phrase::OUTBOX_IN_MEMORY),
        _ if is_foreign() => Some(Phrase::OUTBOX_IN_FRAME),
        Status::Fail => Some(Phrase::OUTBOX_KEPT),
        Status::Refer => Some(Phrase::OUTBOX_LATER),
    };
    let why = cause.map(|cause| {
        let sentences = [cause.with_status(entry.status.to_string())]
            .into_iter()
            .chain(outlook.map(Phrase::msg));
        sentences.map(|sentence| say(&sentence)).collect::<Vec<_>>().join(" ")
    });
    let (id, own) = (entry.id.clone(), entry.clone());
    let again =
        if entry.state == State::ByHand { Phrase::OUTBOX_POST_TOO } else { Phrase::OUTBOX_RETRY };
    let retry = cause.map(|_| view! { <Button class="button small" label=t(again) on_press=move || outbox::retry(&id) /> });
    let share = entry.has_pdf.then(|| view! { <Button class="button small" label=t(Phrase::OUTBOX_BY_HAND) on_press=move || by_hand(app, own.clone(), is_waiting) /> });
    // What is on its way cannot be called back.
    let removal = (!is_sending).then(|| view! { <Removal entry=entry.clone() doubted /> });
    view! {
        <div class="posted">
            <div class="what">
                <Badge status word=t(word) />
                <span class="name">{entry.about.title}</span>
                <span class="muted">{entry.about.made}</span>
            </div>
            {why.map(|why| view! { <p>{why}</p> })}
            <div class="actions">{retry}{share}{removal}</div>
        </div>
    }
}

#[component]
fn Removed(entry: Entry) -> impl IntoView {
    let restore = move || {
        outbox::restore(&entry.id);
        focus_soon(LIST.into());
    };
    view! {
        <div class="posted">
            <p class="muted">{say(&Phrase::OUTBOX_WAS_REMOVED.with_name(entry.about.title))}</p>
            <div class="actions"><Button class="button small" label=t(Phrase::CHANGE_UNDO) on_press=restore /></div>
        </div>
    }
}

/// The list, the newest first. It shows nothing until there is an enquiry.
#[component]
pub(crate) fn Outbox(#[prop(optional)] is_nested: bool) -> impl IntoView {
    let posted = POSTED.with(|posted| posted.entries.clone());
    let entries = screen_memo(move || posted.get());
    let ids = move || entries.read().iter().rev().map(|entry| entry.id.clone()).collect::<Vec<_>>();
    let row = move |id: String| {
        let own = Memo::new(move |_| entries.read().iter().find(|entry| entry.id == id).cloned());
        let doubted = RwSignal::new(false);
        view! { <li>{move || own.get().map(|entry| if entry.state == State::Removed { view! { <Removed entry /> }.into_any() } else { view! { <Enquiry entry doubted /> }.into_any() })}</li> }
    };
    let title = move || {
        if is_nested {
            view! { <h3>{t(Phrase::OUTBOX_TITLE)}</h3> }.into_any()
        } else {
            view! { <h2>{t(Phrase::OUTBOX_TITLE)}</h2> }.into_any()
        }
    };
    let app = use_app();
    let is_unreadable = screen_memo(move || app.outbox.get().is_unreadable);
    view! {
        <div id=LIST tabindex="-1" aria-live="polite">
            <Show when=move || is_unreadable.get()><ErrorLine words=t(Phrase::OUTBOX_UNREADABLE) /></Show>
            <Show when=move || !entries.read().is_empty()>
                <div class="outbox">{title()}<ul><For each=ids key=String::clone children=row /></ul></div>
            </Show>
        </div>
    }
}
