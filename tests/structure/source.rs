//! The library's files, as tokens.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub(crate) fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut all: Vec<_> =
        paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect();
    all.sort();
    all
}

pub(crate) fn is_punct(token: Option<&TokenTree>, sign: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == sign)
}

/// One level of tokens, without attributes (and so doc comments) or what only tests compile.
pub(crate) fn level(stream: TokenStream) -> Vec<TokenTree> {
    let (mut rest, mut kept) = (stream.into_iter().peekable(), Vec::new());
    while let Some(token) = rest.next() {
        if !is_punct(Some(&token), '#') {
            kept.push(token);
            continue;
        }
        rest.next_if(|next| is_punct(Some(next), '!'));
        if rest
            .next()
            .is_some_and(|attribute| attribute.to_string().replace(' ', "") == "[cfg(test)]")
        {
            rest.find(|token| match token {
                TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
                other => is_punct(Some(other), ';') || is_punct(Some(other), ','),
            });
        }
    }
    kept
}

/// Each file of a layer by its path from `src/`.
pub(crate) fn sources() -> BTreeMap<String, TokenStream> {
    let read = |path: PathBuf| {
        let name = path.strip_prefix("src").unwrap().to_string_lossy().replace('\\', "/");
        (path.extension()? == "rs" && name.contains('/') && !name.starts_with("bin/"))
            .then(|| (name, fs::read_to_string(&path).unwrap().parse().unwrap()))
    };
    files_in(Path::new("src")).into_iter().filter_map(read).collect()
}
