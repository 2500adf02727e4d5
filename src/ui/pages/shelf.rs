//! The projects on this device.

use web_sys::{File, HtmlElement, HtmlInputElement};

use super::bin::{Bin, JustDeleted, SHELF};
use crate::browser::calendar::moment;
use crate::browser::files;
use crate::browser::frame::is_foreign;
use crate::browser::shell::element;
use crate::browser::storage::time_of;
use crate::products::awaits_products;
use crate::project::{Listing, Project, calendar_id};
use crate::sizing::enquiry::PROJECT_NAME;
use crate::ui::prelude::*;
use crate::ui::state::{LazyPart, ProjectPage, library};
use crate::ui::widgets::export::export;
use crate::ui::widgets::{Action, ActionButton, Button, Gaps, PartStatus, RowOrGap, VerdictBadge};

/// A project of one stand opens at that stand, and any other at its overview.
#[component]
fn ProjectLink(id: String, project: Project) -> impl IntoView {
    let saved =
        library(|library| library.usage(&id)).map(|usage| usage.saved).or_else(|| time_of(&id));
    let saved = saved.map(|time| view! { <span class="muted when">{moment(time)}</span> });
    let (route, about) = if let [only] = &project.stands[..] {
        let line = only.line();
        let likely = only
            .likely(&line)
            .map(|likely| view! { <span class="muted">{say(&likely.label())}</span> });
        let about = view! { {likely}<span class="code">{line.summary.code}</span><VerdictBadge verdict=line.summary.outcome.verdict /> };
        (
            Route::Stand { project: id, stand: only.id, step: StepId::REVIEW.name().into() },
            about.into_any(),
        )
    } else {
        let count = Phrase::SHELF_STANDS.with_count(project.stands.len());
        (
            ProjectPage::Overview.of(id),
            view! { <span class="muted">{say(&count)}</span> }.into_any(),
        )
    };
    view! { <a class="saved" href=route.href()><span class="name">{say(&project.title())}</span>{about}{saved}</a> }
}

/// The projects that hold anything, in the user's order.
fn listed() -> Vec<Listing> {
    let mut all = library(|library| library.list());
    all.retain(|one| !one.project.as_ref().is_ok_and(Project::is_blank));
    all
}

/// Swaps a project with the one before (-1) or after (1) it.
fn shift(app: App, id: &str, by: isize) {
    let all = listed();
    let place = all.iter().position(|one| one.id == id);
    if let Some(other) = place.and_then(|place| all.get(place.checked_add_signed(by)?)) {
        if library(|library| library.swap(id, &other.id)).is_err() {
            app.notice.set(Some(Phrase::SHELF_NOT_MOVED.msg()));
        }
        app.shelf.notify();
    }
}

fn act(app: App, id: &str, action: Action) {
    let shift_by = |by| {
        shift(app, id, by);
        // The rows are redrawn in place, so the focus has to follow its project.
        focus_soon(action.button_id(id));
    };
    match action {
        Action::Up => shift_by(-1),
        Action::Down => shift_by(1),
        Action::Edit | Action::Rename => {
            app.next_focus.set_value(Some(PROJECT_NAME.key.into()));
            ProjectPage::Overview.of(id.into()).visit();
        }
        Action::Duplicate => {
            if let Some(Ok(mut copy)) =
                library(|library| library.raw(id)).map(|raw| Project::from_json(&raw))
            {
                copy.details.set(PROJECT_NAME, &say(&Phrase::COPY_OF.with_name(copy.title())));
                calendar_id::forget(&mut copy);
                app.create(copy);
            }
        }
        Action::Export => export(app, &[id.into()]),
        Action::Delete => app.delete(id),
    }
}

#[component]
fn ProjectRow(
    listing: Listing,
    is_alone: bool,
    shows_all: RwSignal<bool>,
    gaps: Gaps,
) -> impl IntoView {
    let (app, Listing { id, project }) = (use_app(), listing);
    let (name, actions, about): (_, &[Action], _) = match project {
        Ok(project) => (
            project.title(),
            &[Action::Rename, Action::Duplicate, Action::Export, Action::Delete],
            view! { <ProjectLink id=id.clone() project /> }.into_any(),
        ),
        Err(cause) if awaits_products(&cause) => {
            app.load(LazyPart::Products);
            return view! { <li><PartStatus part=LazyPart::Products /></li> }.into_any();
        }
        Err(cause) => (
            Phrase::SHELF_UNREADABLE_FILE.msg(),
            &[Action::Export, Action::Delete],
            view! { <p class="saved">{say(&Phrase::START_UNREADABLE.with_cause(cause))}</p> }
                .into_any(),
        ),
    };
    let moves: &[_] = if is_alone { &[] } else { &[Action::Up, Action::Down] };
    let button = |&action: &Action| {
        let own = id.clone();
        let press = move || {
            match action {
                // A project must not move out of sight.
                Action::Down | Action::Duplicate => shows_all.set(true),
                Action::Delete => gaps.leave(&own),
                _ => {}
            }
            act(app, &own, action);
        };
        view! { <ActionButton action row=id.clone() subject=say(&name) on_press=press /> }
    };
    view! { <li><div class="project">{about}<div class="actions">{moves.iter().chain(actions).map(button).collect_view()}</div></div></li> }.into_any()
}

async fn open_file(app: App, file: File) {
    match files::read(&file).await.and_then(|bytes| Project::from_file(&bytes.to_vec())) {
        Ok(project) => {
            // A second copy of a saved project is kept only once it is edited.
            let is_saved = library(|library| library.holds(&project));
            ProjectPage::Overview
                .of(if is_saved { app.visit(project) } else { app.create(project) })
                .visit();
        }
        Err(cause) => {
            let refusal = Phrase::SHELF_CANNOT_OPEN.with_file(file.name());
            app.notice.set(Some(refusal.with_cause(cause)));
        }
    }
}

/// The button that opens a project file.
#[component]
pub(crate) fn OpenFile(class: &'static str) -> impl IntoView {
    let app = use_app();
    let choose = || element("project-file").iter().for_each(HtmlElement::click);
    let picked = move |event| {
        let input: HtmlInputElement = event_target(&event);
        let Some(file) = input.files().and_then(|chosen| chosen.get(0)) else { return };
        input.set_value("");
        app.once_loaded(LazyPart::Screens, Box::new(move || spawn_local(open_file(app, file))));
    };
    view! {
        <Button class label=t(Phrase::SHELF_OPEN_FILE) on_press=choose />
        <input id="project-file" type="file" accept=".json,application/json" hidden on:change=picked />
    }
}

/// The list. It shows nothing until there is a project.
#[component]
pub(crate) fn Shelf() -> impl IntoView {
    /// More would push the ways in off a tablet's screen.
    const SHOWN_AT_FIRST: usize = 3;
    let (app, gaps) = (use_app(), Gaps::new());
    let shows_all = RwSignal::new(false);
    let listings = screen_memo(move || {
        app.shelf.track();
        listed()
    });
    let slots = Memo::new(move |_| gaps.among(listings.get(), |listing| listing.id.clone()));
    let has_deleted = screen_memo(move || {
        app.shelf.track();
        library(|library| !library.deleted().is_empty())
    });
    let shown = move || if shows_all.get() { usize::MAX } else { SHOWN_AT_FIRST };
    let rows = move || {
        let is_alone = slots.read().len() == 1;
        let row = |slot| match slot {
            RowOrGap::Row(listing) => {
                view! { <ProjectRow listing is_alone shows_all gaps /> }.into_any()
            }
            RowOrGap::Gap(gap) => view! { <JustDeleted gap /> }.into_any(),
        };
        slots.get().into_iter().take(shown()).map(row).collect_view()
    };
    let more = move || {
        let label = say(&Phrase::SHELF_SHOW_ALL.with_count(listings.read().len()));
        let unfold = move || {
            shows_all.set(true);
            focus_soon(SHELF.into());
        };
        (slots.read().len() > shown())
            .then(|| view! { <Button class="button link" label on_press=unfold /> })
    };
    view! {
        <section class="shelf" hidden=move || listings.read().is_empty() && !has_deleted.get()>
            <h2 id=SHELF tabindex="-1">{t(if is_foreign() { Phrase::FRAME_PROJECTS } else { Phrase::START_SAVED })}</h2>
            <ul>{rows}</ul>
            {more}
            <Bin />
        </section>
    }
}
