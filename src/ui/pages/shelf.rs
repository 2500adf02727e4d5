//! The projects on this device.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::HtmlInputElement;

use crate::base::text::Msg;
use crate::browser::files;
use crate::browser::route::Route;
use crate::browser::shell::{element, focus_soon};
use crate::project::{Listing, Project, calendar_id};
use crate::sizing::REVIEW;
use crate::ui::state::{App, ProjectPage, library};
use crate::ui::widgets::action::{Action, action_button};
use crate::ui::widgets::documents::export_stored;
use crate::ui::widgets::markup::{
    banner, button, div, link, list, live, nothing, paragraph, section, span, verdict_badge,
};
use crate::ui::words::{say, t};

/// A project of one stand opens at that stand, and any other at its overview.
fn project_link(id: &str, project: &Project) -> AnyView {
    let mut content = vec![span("name", say(&project.title()))];
    let route = if let [only] = &project.stands[..] {
        let summary = only.summary();
        content.extend([span("code", summary.code), verdict_badge(summary.outcome.verdict)]);
        Route::Stand { project: id.into(), stand: only.id, step: REVIEW.into() }
    } else {
        content.push(span(
            "muted",
            say(&Msg::new("shelf.stands").with("count", project.stands.len())),
        ));
        ProjectPage::Overview.of(id.into())
    };
    link("saved", route.href(), content)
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
            app.notice.set(Some(Msg::new("shelf.notMoved")));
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
        Action::Rename => {
            app.next_focus.set_value(Some("projectName".into()));
            ProjectPage::Overview.of(id.into()).visit();
        }
        Action::Duplicate => {
            if let Some(Ok(mut copy)) =
                library(|library| library.raw(id)).map(|raw| Project::from_json(&raw))
            {
                copy.details
                    .set("projectName", &say(&Msg::new("copyOf").with("name", copy.title())));
                calendar_id::forget(&mut copy);
                app.create(copy);
            }
        }
        Action::Export => export_stored(app, id),
        Action::Delete => {
            app.delete(id);
            focus_soon("deleted".into());
        }
    }
}

fn row(app: App, Listing { id, project }: Listing, alone: bool) -> AnyView {
    let (about, name, actions): (_, _, &[Action]) = match project {
        Ok(project) => (
            project_link(&id, &project),
            project.title(),
            &[Action::Rename, Action::Duplicate, Action::Export, Action::Delete],
        ),
        Err(cause) => {
            let about = paragraph("saved", say(&Msg::new("start.unreadable").with("cause", cause)));
            (about, Msg::new("shelf.unreadableFile"), &[Action::Export, Action::Delete])
        }
    };
    let moves: &[_] = if alone { &[] } else { &[Action::Up, Action::Down] };
    let actions = moves.iter().chain(actions).map(|&action| {
        let own = id.clone();
        action_button(action, &id, &say(&name), Box::new(move || act(app, &own, action)))
    });
    div("project", vec![about, div("actions", actions.collect())])
}

fn open_file(app: App, input: &HtmlInputElement) {
    let Some(file) = input.files().and_then(|chosen| chosen.get(0)) else { return };
    input.set_value("");
    spawn_local(async move {
        match files::read(&file).await.and_then(|bytes| Project::from_file(&bytes.to_vec())) {
            Ok(project) => ProjectPage::Overview.of(app.adopt(project)).visit(),
            Err(cause) => {
                app.notice.set(Some(
                    Msg::new("shelf.cannotOpen").with("file", file.name()).with("cause", cause),
                ));
            }
        }
    });
}

pub fn shelf(app: App) -> AnyView {
    let new = move |page: ProjectPage| move || page.of(app.adopt(Project::new())).visit();
    let choose = || element("project-file").iter().for_each(web_sys::HtmlElement::click);
    let actions = vec![
        button("button", t("shelf.new"), new(ProjectPage::Overview)),
        button("button", t("overview.import"), new(ProjectPage::Import)),
        button("button", t("shelf.openFile"), choose),
        view! { <input id="project-file" type="file" accept=".json,application/json" hidden on:change=move |event| open_file(app, &event_target(&event)) /> }.into_any(),
    ];
    let deleted = move || {
        let undo = button("button small", t("shelf.undelete"), move || app.undelete());
        if app.deleted.read().is_empty() {
            nothing()
        } else {
            banner("banner", t("shelf.deleted"), vec![undo])
        }
    };
    let rows = move || {
        app.shelf.track();
        let all = listed();
        let alone = all.len() == 1;
        let rows: Vec<_> = all.into_iter().map(|one| row(app, one, alone)).collect();
        if rows.is_empty() { paragraph("muted", t("start.nothingSaved")) } else { list("", rows) }
    };
    let deleted = view! { <div id="deleted" tabindex="-1">{live(deleted)}</div> }.into_any();
    section("shelf", t("start.saved"), vec![div("actions", actions), deleted, live(rows)])
}
