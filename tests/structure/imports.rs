//! Which file imports which.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use syn::{Item, UseTree};

use crate::source::{is_punct, level, sources};

pub(crate) type Graph = BTreeMap<String, BTreeSet<String>>;
type Path = Vec<String>;

fn module_of(file: &str) -> Path {
    let name = file.trim_end_matches(".rs").trim_end_matches("/mod");
    name.split('/').map(String::from).collect()
}

fn flatten(tree: &UseTree, start: &[String]) -> Vec<Path> {
    let with = |name: &syn::Ident| [start, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &with(&path.ident)),
        UseTree::Name(name) => vec![with(&name.ident)],
        UseTree::Rename(rename) => vec![with(&rename.ident)],
        UseTree::Glob(_) => vec![start.to_vec()],
        UseTree::Group(group) => group.items.iter().flat_map(|tree| flatten(tree, start)).collect(),
    }
}

/// The paths of a file's `use` items.
fn uses(tokens: &TokenStream) -> Vec<Path> {
    let file: syn::File = syn::parse2(tokens.clone()).unwrap();
    let paths = |item: &Item| match item {
        Item::Use(item) => flatten(&item.tree, &[]),
        _ => Vec::new(),
    };
    file.items.iter().flat_map(paths).collect()
}

/// The paths from `crate` or `super` that are spelt out anywhere else.
fn spelt_out(stream: TokenStream, found: &mut Vec<Path>) {
    let tokens = level(stream);
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => spelt_out(group.stream(), found),
            TokenTree::Ident(name) if name == "crate" || name == "super" => {
                let before = at.checked_sub(1).map(|before| tokens[before].to_string());
                let rest =
                    tokens[at + 1..].chunks_exact(3).take_while(|step| is_punct(step.first(), ':'));
                let path: Path = [token]
                    .into_iter()
                    .chain(rest.map(|step| &step[2]))
                    .map(ToString::to_string)
                    .collect();
                let is_start = !matches!(before.as_deref(), Some("use" | "in"))
                    && !is_punct(tokens.get(at.wrapping_sub(2)), ':');
                found.extend((is_start && path.len() > 1).then_some(path));
            }
            _ => {}
        }
    }
}

struct Crate {
    files: BTreeMap<Path, String>,
    uses: BTreeMap<String, Vec<Path>>,
}

impl Crate {
    /// The file that defines what a path in `from` names; `None` for another crate's.
    fn resolve(&self, from: &str, path: &[String]) -> Option<String> {
        let mut whole = module_of(from);
        let is_child = self.files.contains_key(&[&whole[..], &path[..1]].concat());
        if !is_child && path[0] != "crate" && path[0] != "super" {
            return None;
        }
        for part in path {
            match part.as_str() {
                "crate" => whole.clear(),
                "super" => _ = whole.pop(),
                "self" => {}
                _ => whole.push(part.clone()),
            }
        }
        let Some(depth) =
            (1..=whole.len()).rfind(|depth| self.files.contains_key(&whole[..*depth]))
        else {
            // A name that `lib.rs` exports, which counts as a layer below all others.
            return Some(whole[0].clone());
        };
        let file = &self.files[&whole[..depth]];
        let passed_on = self.uses[file].iter().find(|own| own.last() == whole.get(depth));
        passed_on.and_then(|own| self.resolve(file, own)).or(Some(file.clone()))
    }
}

/// Imports are followed through `pub use`, and a `mod.rs` counts as importing all of its folder.
pub(crate) fn graph() -> Graph {
    let sources = sources();
    let all = Crate {
        files: sources.keys().map(|file| (module_of(file), file.clone())).collect(),
        uses: sources.iter().map(|(file, tokens)| (file.clone(), uses(tokens))).collect(),
    };
    let imports = |(file, tokens): (&String, &TokenStream)| {
        let mut paths = all.uses[file].clone();
        spelt_out(tokens.clone(), &mut paths);
        let children =
            all.files.iter().filter(|(module, _)| module[..module.len() - 1] == module_of(file));
        let named = paths.iter().filter_map(|path| all.resolve(file, path));
        let others =
            named.chain(children.map(|child| child.1.clone())).filter(|other| other != file);
        (file.clone(), others.collect())
    };
    sources.iter().map(imports).collect()
}

pub(crate) fn reachable<'a>(graph: &'a Graph, from: &'a str) -> BTreeSet<&'a str> {
    let (mut seen, mut open) = (BTreeSet::new(), vec![from]);
    while let Some(next) = open.pop() {
        open.extend(
            graph.get(next).into_iter().flatten().map(String::as_str).filter(|to| seen.insert(*to)),
        );
    }
    seen
}

/// Each set of nodes that all reach each other.
pub(crate) fn circles(graph: &Graph) -> BTreeSet<Vec<&str>> {
    let reach: BTreeMap<_, _> =
        graph.keys().map(|node| (node.as_str(), reachable(graph, node))).collect();
    let circle = |(node, onward): (&&str, &BTreeSet<&str>)| {
        let returns = |other: &&str| onward.contains(other) && reach[other].contains(node);
        reach.keys().copied().filter(returns).collect::<Vec<_>>()
    };
    reach.iter().map(circle).filter(|circle| circle.len() > 1).collect()
}
