//! The screen that imports a stand list. The worker reads and words the list; this lays it out.

mod outcome;
mod reading;
mod sheet;
mod sources;

use leptos::prelude::*;
use outcome::{Outcome, Status};
use reading::Import;
use sources::Sources;
use web_sys::DragEvent;

use crate::ui::state::App;
use crate::ui::widgets::markup::{heading, progress};
use crate::ui::words::t;

pub fn page(app: App) -> AnyView {
    let import = Import::new(app);
    let dropped = move |event: DragEvent| {
        let files = event.data_transfer().and_then(|data| data.files());
        if files.as_ref().is_some_and(|files| files.length() > 0) {
            event.prevent_default();
            import.open(files);
        }
    };
    view! {
        <div class="import" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
            {heading(t("import.title"))}
            <p class="muted">{t("import.lead")}</p>
            <Sources import />
            <div class="reading">
                {move || import.done.get().map(|done| progress(t("import.reading"), done))}
            </div>
            <Status import />
            <Show when=move || import.preview.read().is_some()>
                <Outcome import />
            </Show>
        </div>
    }
    .into_any()
}
