//! What this device remembers of the answers about stand lists, as lines of `id<tab>value`.

use std::collections::BTreeSet;

use super::library::Storage;

const KEY: &str = "mill-spindle:list-answers";
/// Room for some hundred headers. The oldest answers go first.
const MOST_LINES: usize = 1000;

pub(crate) fn remembered(storage: &dyn Storage) -> String {
    storage.get(KEY).unwrap_or_default()
}

/// A storage that is full or denied only means that the next list asks again.
pub(crate) fn remember(storage: &dyn Storage, lines: &str) {
    if lines.is_empty() {
        return;
    }
    let (all, mut ids) = (remembered(storage) + lines, BTreeSet::new());
    let newest = all.split_inclusive('\n').rev().filter(|line| ids.insert(line.split('\t').next()));
    let mut kept: Vec<_> = newest.take(MOST_LINES).collect();
    kept.reverse();
    _ = storage.set(KEY, &kept.concat());
}
