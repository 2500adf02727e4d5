//! Packs `data/` and the phrases for embedding, names each phrase, and refuses malformed files.

#[path = "build/keys.rs"]
mod keys;

use std::error::Error;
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

/// Writes the first load's English as JSON, and every language as a Rust array of tags and JSON.
fn pack_phrases(out: &Path) -> Result<(), Box<dyn Error>> {
    let core = phrases::read_folder(Path::new("locales/en"))?;
    fs::write(out.join("core.json"), phrases::to_json(core))?;
    let english = phrases::read_language(Path::new("locales/en"))?;
    fs::write(out.join("keys.rs"), keys::source(&english))?;
    let mut all = String::new();
    for (tag, folder) in phrases::languages(Path::new("locales"))? {
        let json = phrases::to_json(phrases::read_language(&folder)?);
        writeln!(all, "({tag:?}, LazyLock::new(|| unpack({json:?}))),")?;
    }
    Ok(fs::write(out.join("languages.rs"), format!("[{all}]"))?)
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
    pack_phrases(&out).unwrap_or_else(|cause| panic!("{cause}"));
}
