//! The deleted projects, and the ways to restore one.

use crate::browser::calendar::moment;
use crate::project::{Deleted, Project};
use crate::ui::prelude::*;
use crate::ui::state::library;
use crate::ui::widgets::{Button, Fold, Gap};

/// The id of the list's heading.
pub(crate) const SHELF: &str = "shelf";

fn title(deleted: &Deleted) -> Msg {
    let project = library(|library| library.deleted_text(deleted))
        .and_then(|text| Project::from_json(&text).ok());
    project.map_or(Phrase::SHELF_UNREADABLE_FILE.msg(), |project| project.title())
}

fn restore(app: App, deleted: &Deleted) {
    app.undelete(deleted);
    focus_soon(SHELF.into());
}

/// Stands where a project was until it was deleted. Its button is far from where the bin was.
#[component]
pub(crate) fn JustDeleted(gap: Gap) -> impl IntoView {
    let app = use_app();
    let deleted = library(|library| library.deleted()).into_iter().find(|one| one.id == gap.row);
    let told = deleted.map(|deleted| {
        let words = say(&Phrase::SHELF_DELETED.with_name(title(&deleted)));
        view! { <Button class="button small" label=t(Phrase::SHELF_UNDELETE) on_press=move || restore(app, &deleted) /><p>{words}</p> }
    });
    view! { <li class="gap" style:min-height=gap.height()><div id=gap.id() tabindex="-1">{told}</div></li> }
}

/// It shows nothing while the bin is empty.
#[component]
pub(crate) fn Bin() -> impl IntoView {
    let app = use_app();
    let all = screen_memo(move || {
        app.shelf.track();
        library(|library| library.deleted())
            .into_iter()
            .map(|one| (title(&one), one))
            .collect::<Vec<_>>()
    });
    let row = move |(title, deleted): (Msg, Deleted)| {
        let label = say(&Phrase::SHELF_RESTORE_NAMED.with_name(title.clone()));
        view! {
            <li>
                <span class="name">{say(&title)}</span>
                <span class="muted">{moment(deleted.time)}</span>
                <Button class="button small" label=t(Phrase::SHELF_RESTORE) on_press=move || restore(app, &deleted) attr:aria-label=label />
            </li>
        }
    };
    view! {
        <Show when=move || !all.read().is_empty()>
            <Fold title=t(Phrase::SHELF_BIN) note=Memo::new(move |_| t(Phrase::SHELF_BIN_KEPT))>
                <ul class="bin">{move || all.get().into_iter().map(row).collect_view()}</ul>
            </Fold>
        </Show>
    }
}
