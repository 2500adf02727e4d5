//! Exporting projects as files that open again.

use js_sys::Uint8Array;
use web_sys::File;

use crate::browser::files;
use crate::project::Project;
use crate::ui::prelude::*;
use crate::ui::state::library;

/// A project's files, each as its title and text. Text that cannot be read goes out exactly as it is.
fn texts(app: App, id: &str) -> Vec<(String, String)> {
    // The open project may be a visit, or one that another tab has deleted.
    let on_screen = || app.work.read_untracked().present().to_json();
    let json = library(|library| library.raw(id)).unwrap_or_else(on_screen);
    let Ok(project) = Project::from_json(&json) else {
        return vec![(t(Phrase::SHELF_UNREADABLE_FILE), json)];
    };
    let parts = project.to_files().map_err(|cause| app.notice.set(Some(cause))).unwrap_or_default();
    if parts.len() > 1 {
        app.notice.set(Some(Phrase::FORMAT_SPLIT.with_count(parts.len())));
    }
    parts.into_iter().map(|part| (say(&project.title()), part)).collect()
}

/// Several files are numbered, which also tells projects of one name apart.
pub(crate) fn export(app: App, ids: &[String]) {
    app.flush();
    let all: Vec<_> = ids.iter().flat_map(|id| texts(app, id)).collect();
    let file = |((title, json), number): (&(String, String), usize)| -> Option<File> {
        let title =
            if all.len() > 1 { format!("{number}-{} {title}", all.len()) } else { title.clone() };
        files::make(&title, "json", &Uint8Array::from(json.as_bytes()))
    };
    app.deliver(all.iter().zip(1..).filter_map(file).collect());
}
