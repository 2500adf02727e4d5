//! The app's side of `public/shell/rescue.js`, which holds what the local storage has refused.

use js_sys::Array;

use super::shell::tell;
use crate::project::{Library, Memory};

/// Hands over every project that exists only in memory, each with the stored text that it changes.
pub fn keep(library: &mut Library) {
    let Memory { seen, unsaved } = &mut library.memory;
    let record = |(id, json): (&String, &String)| {
        Array::of3(&id.into(), &json.into(), &seen.get(id).map_or("", String::as_str).into())
    };
    tell("unsaved", &unsaved.iter().map(record).collect::<Array>());
}

/// Takes back what earlier visits could not save.
pub fn recover(library: &mut Library) {
    let records = Array::new();
    tell("need-unsaved", &records);
    let Memory { seen, unsaved } = &mut library.memory;
    for record in records.iter().map(|record| Array::from(&record)) {
        let [id, json, base] = [0, 1, 2].map(|at| record.get(at).as_string().unwrap_or_default());
        if !base.is_empty() {
            seen.insert(id.clone(), base);
        }
        unsaved.insert(id, json);
    }
}
