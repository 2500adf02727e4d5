//! Packs `data/` and the phrases for embedding, and refuses files that are malformed.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn entries(folder: &Path) -> Vec<PathBuf> {
    let listing = fs::read_dir(folder).unwrap_or_else(|e| panic!("{}: {e}", folder.display()));
    let mut paths: Vec<_> = listing.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut paths = entries(folder);
    paths.retain(|path| path.extension().is_some_and(|e| e == extension));
    paths
}

/// Every CSV file of a folder as `name`, then a line per row with tabs between the cells.
/// A form feed ends each table. The CSV reader refuses a row of the wrong length.
fn pack_tables(folder: &Path) -> String {
    let mut packed = String::new();
    for path in files(folder, "csv") {
        packed += &path.file_stem().unwrap().to_string_lossy();
        let mut reader = csv::ReaderBuilder::new();
        reader.has_headers(false).comment(Some(b'#'));
        for record in reader.from_path(&path).unwrap().records() {
            let record = record.unwrap_or_else(|e| panic!("{}: {e}", path.display()));
            packed.push('\n');
            packed += &record.iter().collect::<Vec<_>>().join("\t");
        }
        packed.push('\x0c');
    }
    packed
}

/// The edition of a folder's catalogue, which a project records before the catalogue is loaded.
fn edition(packed: &str) -> Option<&str> {
    packed.split(['\n', '\x0c']).find_map(|row| row.strip_prefix("edition\t")?.split('\t').next())
}

/// The `key = sentence` lines of some folders, sorted by key for a binary search.
fn pack_phrases(folders: &[PathBuf]) -> String {
    let mut phrases = BTreeMap::new();
    for path in folders.iter().filter(|folder| folder.is_dir()).flat_map(|f| files(f, "txt")) {
        // The page shell shows its sentences before any wasm runs.
        if path.ends_with("boot.txt") {
            continue;
        }
        let text = fs::read_to_string(&path).unwrap();
        for line in text.lines().filter(|l| !l.trim().is_empty() && !l.starts_with('#')) {
            let (key, sentence) = line
                .split_once(" = ")
                .unwrap_or_else(|| panic!("{}: not `key = sentence`: {line}", path.display()));
            let earlier = phrases.insert(key.trim().to_owned(), sentence.trim().to_owned());
            assert!(earlier.is_none(), "{}: {key} is defined twice", path.display());
        }
    }
    phrases.iter().fold(String::new(), |mut packed, (key, sentence)| {
        writeln!(packed, "{key} = {sentence}").unwrap();
        packed
    })
}

fn main() {
    println!("cargo::rerun-if-changed=data");
    println!("cargo::rerun-if-changed=locales");
    if env::var_os("CARGO_FEATURE_SPLIT").is_some() {
        // The splitter follows the relocations to tell which part needs which function.
        println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    for folder in entries(Path::new("data")).iter().filter(|path| path.is_dir()) {
        let (name, packed) = (Path::new(folder.file_name().unwrap()), pack_tables(folder));
        if let Some(edition) = edition(&packed) {
            println!("cargo::rustc-env=EDITION_{}={edition}", name.display());
        }
        fs::write(out.join(name.with_extension("tables")), packed).unwrap();
    }
    fs::write(out.join("core.phrases"), pack_phrases(&["locales/en".into()])).unwrap();
    let mut all = String::new();
    for language in entries(Path::new("locales")).into_iter().filter(|path| path.is_dir()) {
        let phrases = pack_phrases(&[language.join("full"), language.clone()]);
        write!(all, "{}\n{phrases}\x0c", language.file_name().unwrap().display()).unwrap();
    }
    fs::write(out.join("all.phrases"), all).unwrap();
}
