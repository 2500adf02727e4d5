//! The one reader of the files in `locales/`. Everything else gets the phrases as JSON.
//!
//! A file has one `key = sentence` on each line. Blank lines and lines that start with `#` are
//! skipped. Any other line, or a key that is defined twice, is an error that names the file.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Sentences by key.
pub type Phrases = BTreeMap<String, String>;

/// The file with the sentences that the page shows before any wasm runs.
pub const BOOT: &str = "boot.txt";

/// Each language's tag and folder, in the order of the tags.
pub fn languages(locales: &Path) -> Result<Vec<(String, PathBuf)>, String> {
    let folders = entries(locales)?.into_iter().filter(|path| path.is_dir());
    Ok(folders.filter_map(|path| Some((path.file_name()?.to_str()?.to_owned(), path))).collect())
}

/// The phrases of one file.
pub fn read_file(path: &Path) -> Result<Phrases, String> {
    read_files([path.to_owned()])
}

/// The phrases of a folder's `.txt` files, without [`BOOT`] and without subfolders.
pub fn read_folder(folder: &Path) -> Result<Phrases, String> {
    read_files(phrase_files(folder)?)
}

/// The phrases of a language's folder and of its `full/`, without [`BOOT`].
pub fn read_language(folder: &Path) -> Result<Phrases, String> {
    read_files([phrase_files(folder)?, phrase_files(&folder.join("full"))?].concat())
}

/// The phrases as one JSON object.
pub fn to_json(phrases: Phrases) -> String {
    serde_json::Value::from_iter(phrases).to_string()
}

/// `LINK_TOO_LONG` for `link.tooLong`.
pub fn constant_name(key: &str) -> String {
    let before = std::iter::once('.').chain(key.chars());
    let mut name = String::new();
    for (before, letter) in before.zip(key.chars()) {
        let ends_word = before.is_ascii_lowercase() || before.is_ascii_digit();
        name.extend((ends_word && letter.is_ascii_uppercase()).then_some('_'));
        name.push(if letter.is_ascii_alphanumeric() { letter.to_ascii_uppercase() } else { '_' });
    }
    name
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let listed = fs::read_dir(folder).and_then(|all| all.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<_> = listed.map_err(|cause| format!("{}: {cause}", folder.display()))?;
    paths.sort();
    Ok(paths)
}

fn phrase_files(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let mut paths = entries(folder)?;
    paths.retain(|path| path.extension().is_some_and(|end| end == "txt") && !path.ends_with(BOOT));
    Ok(paths)
}

fn read_files(paths: impl IntoIterator<Item = PathBuf>) -> Result<Phrases, String> {
    let mut phrases = Phrases::new();
    for path in paths {
        let text = fs::read_to_string(&path).map_err(|cause| cause.to_string());
        text.and_then(|text| add_lines(&mut phrases, &text))
            .map_err(|cause| format!("{}: {cause}", path.display()))?;
    }
    Ok(phrases)
}

fn add_lines(phrases: &mut Phrases, text: &str) -> Result<(), String> {
    for line in text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')) {
        let (key, sentence) =
            line.split_once(" = ").ok_or_else(|| format!("not `key = sentence`: {line}"))?;
        if phrases.insert(key.trim().to_owned(), sentence.trim().to_owned()).is_some() {
            return Err(format!("{key} is defined twice"));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_become_json_and_a_bad_line_is_refused() {
        let mut phrases = Phrases::new();
        add_lines(&mut phrases, "# A note\r\n\r\nb = x = \"y\" \r\na = z").unwrap();
        assert_eq!(add_lines(&mut phrases, "c=d").unwrap_err(), "not `key = sentence`: c=d");
        assert_eq!(to_json(phrases.clone()), r#"{"a":"z","b":"x = \"y\""}"#);
        assert_eq!(add_lines(&mut phrases, "a = w").unwrap_err(), "a is defined twice");
    }
}
