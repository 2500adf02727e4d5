//! The screens of the first load name only phrases that it has.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::imports::{graph, reachable};

#[test]
fn the_first_load_s_screens_use_none_of_the_lazy_phrases() {
    let lazy = phrases::read_folder(Path::new("locales/en/full")).unwrap();
    let lazy: BTreeSet<_> = lazy.keys().map(|key| phrases::constant_name(key)).collect();
    let (graph, mut count) = (graph(), 0);
    for file in reachable(&graph, "ui/root/frame.rs").iter().filter(|file| file.starts_with("ui/"))
    {
        let source = fs::read_to_string(Path::new("src").join(file)).unwrap();
        for rest in source.split("Phrase::").skip(1) {
            let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
            assert!(!lazy.contains(name), "{file}: {name}");
            count += 1;
        }
    }
    assert!(count > 0);
}
