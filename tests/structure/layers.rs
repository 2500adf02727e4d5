//! The rules of `docs/architecture.md`.

use std::collections::BTreeSet;

use proc_macro2::{TokenStream, TokenTree};

use crate::imports::{Graph, circles, graph};
use crate::source::{level, sources};

const LAYERS: [&str; 9] =
    ["base", "formats", "sizing", "products", "project", "features", "entry", "browser", "ui"];
/// The most files of one folder that may import each other in a circle.
const SMALL: usize = 4;

fn edges(graph: &Graph) -> impl Iterator<Item = (&str, &str)> {
    graph.iter().flat_map(|(from, all)| all.iter().map(move |to| (from.as_str(), to.as_str())))
}

fn folder(file: &str) -> &str {
    file.rsplit_once('/').map_or("", |(folder, _)| folder)
}

#[test]
fn a_layer_imports_only_those_above_it() {
    let depth = |file: &str| LAYERS.iter().position(|layer| file.split('/').next() == Some(layer));
    let graph = graph();
    let upward: Vec<_> = edges(&graph)
        .filter(|(from, to)| depth(from).zip(depth(to)).is_none_or(|(from, to)| to > from))
        .collect();
    assert!(upward.is_empty(), "{upward:#?}");
}

#[test]
fn no_two_folders_import_each_other() {
    // Each import counts between the two entries of the folder in which its ends part.
    let (files, mut entries) = (graph(), Graph::new());
    for (from, to) in edges(&files) {
        let shared = from.split('/').zip(to.split('/')).take_while(|(a, b)| a == b).count();
        let entry = |file: &str| file.split('/').take(shared + 1).collect::<Vec<_>>().join("/");
        entries.entry(entry(from)).or_default().insert(entry(to));
    }
    let mut found = circles(&entries);
    found.retain(|circle| circle.iter().any(|entry| !files.contains_key(*entry)));
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn files_are_in_a_circle_only_within_one_small_module() {
    let graph = graph();
    let mut found = circles(&graph);
    found.retain(|circle| {
        circle.len() > SMALL || circle.iter().any(|file| folder(file) != folder(circle[0]))
    });
    assert!(found.is_empty(), "{found:#?}");
}

fn words(stream: TokenStream) -> Vec<String> {
    let of = |token| match token {
        TokenTree::Group(group) => words(group.stream()),
        other => vec![other.to_string()],
    };
    level(stream).into_iter().flat_map(of).collect()
}

#[test]
fn only_products_knows_which_products_exist() {
    // Callers and saved work hold these names.
    let known = ["API_GEAR_ONLY", "GEAR_RATIO", "\"gearRatio\""];
    let files = sources();
    let products: BTreeSet<_> =
        files.keys().filter_map(|file| folder(file).strip_prefix("products/")).collect();
    let mut found = BTreeSet::new();
    for (file, tokens) in sources().into_iter().filter(|(file, _)| !file.starts_with("products/")) {
        for word in words(tokens).into_iter().filter(|word| !known.contains(&word.as_str())) {
            if products.iter().any(|product| word.to_lowercase().contains(product)) {
                found.insert(format!("{file}: {word}"));
            }
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn only_the_last_two_layers_know_the_web() {
    for (file, tokens) in sources() {
        let is_web = |word: &String| {
            ["leptos", "web_sys", "js_sys", "gloo", "wasm_bindgen"].contains(&word.as_str())
        };
        let may = file.starts_with("ui/") || file.starts_with("browser/");
        assert!(may || !words(tokens).iter().any(is_web), "{file}");
    }
}
