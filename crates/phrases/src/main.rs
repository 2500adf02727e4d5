//! Writes the phrases into a site: each language as JSON in `text/`, and English in place of each
//! `{{key}}` of the page and the manifest. Usage: `phrases <locales folder> <site folder>`

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use phrases::{BOOT, Phrases, languages, read_file, read_folder, to_json};

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> Outcome {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [locales, site] = &arguments[..] else {
        return Err("Usage: phrases <locales folder> <site folder>".into());
    };
    write_languages(locales, &site.join("text"))?;

    let mut english = read_folder(&locales.join("en"))?;
    english.extend(read_file(&locales.join("en").join(BOOT))?);
    fill(&site.join("index.html"), &english, escape_html)?;
    fill(&site.join("manifest.webmanifest"), &english, escape_json)
}

/// Writes two files for each language: the first load's phrases, and those of the lazy screens.
fn write_languages(locales: &Path, out: &Path) -> Outcome {
    fs::create_dir_all(out)?;
    for (tag, folder) in languages(locales)? {
        let (mut first, full) = (read_folder(&folder)?, read_folder(&folder.join("full"))?);
        let boot = read_file(&folder.join(BOOT))?;
        first.extend(boot.into_iter().map(|(key, sentence)| (format!("boot.{key}"), sentence)));
        fs::write(out.join(format!("{tag}.json")), to_json(first))?;
        fs::write(out.join(format!("{tag}-full.json")), to_json(full))?;
    }
    Ok(())
}

/// Replaces each `{{key}}` of a file with its sentence. A key starts in lower case, unlike the
/// placeholders that `trunk serve` adds and fills itself.
fn fill(path: &Path, phrases: &Phrases, escape: fn(&str) -> String) -> Outcome {
    let template = fs::read_to_string(path)?;
    let slots = template.split("{{").skip(1).filter_map(|rest| Some(rest.split_once("}}")?.0));
    let mut filled = template.clone();
    for key in slots.filter(|key| key.starts_with(char::is_lowercase)) {
        let sentence = phrases.get(key).ok_or_else(|| format!("There is no sentence for {key}"))?;
        filled = filled.replace(&["{{", key, "}}"].concat(), &escape(sentence));
    }
    Ok(fs::write(path, filled)?)
}

fn escape_html(sentence: &str) -> String {
    sentence.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

fn escape_json(sentence: &str) -> String {
    sentence.replace('\\', r"\\").replace('"', r#"\""#)
}
