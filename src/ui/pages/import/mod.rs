//! The screen that imports a stand list. The worker reads and words the list; this lays it out.

mod changes;
mod outcome;
mod questions;
mod reading;
mod sheet;
mod sources;

use outcome::{Outcome, Status};
use reading::Import;
use sources::Sources;
use web_sys::DragEvent;

use crate::ui::prelude::*;
use crate::ui::state::ProjectPage;
use crate::ui::widgets::{Glyph, Heading, Icon, Progress};

#[component]
pub(crate) fn ImportPage() -> impl IntoView {
    let app = use_app();
    let import = Import::of(app);
    let dropped = move |event: DragEvent| {
        let files = event.data_transfer().and_then(|data| data.files());
        if files.as_ref().is_some_and(|files| files.length() > 0) {
            event.prevent_default();
            import.open(files);
        }
    };
    view! {
        <main class="page import" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
            <div class="trail"><a href=app.page(ProjectPage::Overview).href()><Glyph icon=Icon::Back />{t(Phrase::OVERVIEW_BACK)}</a></div>
            <Heading text=t(Phrase::IMPORT_TITLE) />
            <p class="muted">{t(Phrase::IMPORT_LEAD)}</p>
            <Sources import />
            <div class="reading">
                {move || import.done.get().map(|done| view! { <Progress label=t(Phrase::IMPORT_READING) done /> })}
                <Show when=move || import.is_slow.get()>
                    <button type="button" class="button small" on:click=move |_| import.cancel()>{t(Phrase::IMPORT_CANCEL)}</button>
                </Show>
            </div>
            <Status import />
            <Show when=move || import.preview.read().is_some()>
                <Outcome import />
            </Show>
        </main>
    }
}
