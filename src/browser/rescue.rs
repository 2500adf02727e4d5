//! The app's side of `public/shell/rescue.js`, which holds what the local storage has refused.

use std::cell::RefCell;

use js_sys::Array;

use super::shell::{ask_for_rows, tell};
use crate::project::{Deleted, Library, Memory};

thread_local! {
    /// The keys of what was last handed over.
    static HELD: RefCell<String> = const { RefCell::new(String::new()) };
}

fn keys(memory: &Memory) -> String {
    memory.unsaved.keys().chain(memory.binned.keys()).map(String::as_str).collect()
}

/// Whether a project has come to exist only in memory, or has ceased to.
pub(crate) fn is_outdated(library: &mut Library) -> bool {
    HELD.with_borrow(|held| *held != keys(&library.memory))
}

/// Hands over every project that exists only in memory, each with the stored text that it changes.
pub(crate) fn keep(library: &mut Library) {
    let Memory { seen, unsaved, binned } = &library.memory;
    let record = |(id, json): (&String, &String)| {
        Array::of3(&id.into(), &json.into(), &seen.get(id).map_or("", String::as_str).into())
    };
    tell("unsaved", &unsaved.iter().chain(binned).map(record).collect::<Array>());
    HELD.set(keys(&library.memory));
}

/// Takes back what earlier visits could not save.
pub(crate) fn recover(library: &mut Library) {
    let Memory { seen, unsaved, binned } = &mut library.memory;
    for [id, json, base] in ask_for_rows("need-unsaved") {
        if !base.is_empty() {
            seen.insert(id.clone(), base);
        }
        if Deleted::at(&id).is_some() { &mut *binned } else { &mut *unsaved }.insert(id, json);
    }
    HELD.set(keys(&library.memory));
}
