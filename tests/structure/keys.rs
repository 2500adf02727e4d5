//! Every key that the source spells out names a phrase or a field.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use mill_spindle::product::PRODUCTS;
use mill_spindle::text::Locale;

use crate::imports::{graph, reachable};
use crate::literals::{Literal, literals};
use crate::source::files_in;

/// Where every single word in quotes is a name of ours. Elsewhere it may be HTML or a unit.
const ENGINE: [&str; 8] = [
    "sizing/",
    "products/",
    "project/",
    "features/driveline/",
    "features/reference/",
    "features/report/",
    "features/service/",
    "ui/state/page.rs",
];

type Names = BTreeSet<String>;

#[track_caller]
fn none<'a>(wrong: impl Iterator<Item = &'a Literal>) {
    let places: Vec<_> = wrong.map(Literal::place).collect();
    assert!(places.is_empty(), "{}", places.join("\n"));
}

/// Whether a key fits a pattern, in which `{…}` stands for any text.
fn fits(pattern: &str, key: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('{') else { return pattern == key };
    let rest = rest.split_once('}').map_or("", |(_, rest)| rest);
    key.strip_prefix(start).is_some_and(|key| {
        (1..=key.len()).filter_map(|at| key.get(at..)).any(|end| fits(rest, end))
    })
}

fn is_phrase(pattern: &str, locale: &Locale) -> bool {
    locale.phrases().iter().any(|(key, _)| fits(pattern, key))
}

fn is_given_as_phrase(Literal { call, text, .. }: &Literal) -> bool {
    // The arguments that a product's or a calculator's sentences share are a message under its name.
    let is_context = text == "driveline" || PRODUCTS.iter().any(|product| product.name() == text);
    call.argument == 0
        && !is_context
        && matches!(
            (call.on.as_str(), call.name.as_str()),
            ("Msg", "new") | ("", "t" | "parts") | ("locale", "text")
        )
}

fn declares_field(Literal { call, file, .. }: &Literal) -> bool {
    let is_helper =
        ["factor", "torque", "share", "fraction", "multiple", "force", "strength", "in_report"]
            .contains(&call.name.as_str());
    call.argument == 0
        && (call.on == "Field"
            || is_helper && (file.ends_with("form.rs") || file.starts_with("features/driveline")))
}

/// The keys of fields, of the entries that constants name, and of the cards' choices.
fn entry_keys<'a>(all: impl Iterator<Item = &'a Literal>) -> Names {
    let declared =
        all.filter(|one| declares_field(one) || one.is_constant || one.call.name == "Cards");
    // The map picks these two.
    declared.map(|one| one.text.as_str()).chain(["size", "material"]).map(String::from).collect()
}

fn other_names() -> Names {
    let lines = include_str!("other-names.txt").lines().filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).map(String::from).collect()
}

#[test]
fn what_is_given_as_a_phrase_is_one() {
    let locale = Locale::complete();
    none(literals().iter().filter(|one| is_given_as_phrase(one) && !is_phrase(&one.text, &locale)));
}

#[test]
fn the_first_load_s_screens_use_only_its_phrases() {
    let (graph, locale) = (graph(), Locale::default());
    let complete = Locale::complete();
    let first_load = reachable(&graph, "ui/root/frame.rs");
    let is_in_it =
        |one: &&Literal| one.file.starts_with("ui/") && first_load.contains(one.file.as_str());
    // A key may wait in a table, a match or a variable before it is used.
    let is_key = |one: &&Literal| is_given_as_phrase(one) || complete.find(&one.text).is_some();
    none(
        literals()
            .iter()
            .filter(is_in_it)
            .filter(is_key)
            .filter(|one| !is_phrase(&one.text, &locale)),
    );
}

/// This finds a key wherever it waits before it is used: in a table, a match or a variable.
#[test]
fn what_looks_like_a_dotted_key_is_a_phrase_or_a_field() {
    let (all, locale) = (literals(), Locale::complete());
    let fields = entry_keys(all.iter());
    let is_dotted = |text: &str| {
        text.starts_with(|c: char| c.is_ascii_lowercase())
            && text.contains('.')
            && text.chars().all(|c| c.is_ascii_alphanumeric() || ".{}|-".contains(c))
    };
    let is_file =
        |text: &str| [".js", ".xml", ".bin", ".ttf"].iter().any(|end| text.ends_with(end));
    let others = other_names();
    let is_known = |key: &str| {
        let family = format!("{}.{{}}", key.trim_end_matches('.'));
        is_phrase(key, &locale)
            || is_phrase(&family, &locale)
            || is_phrase(&format!("field.{key}"), &locale)
            || others.contains(key)
            || fields.iter().any(|field| fits(key, field))
    };
    none(all.iter().filter(|one| {
        is_dotted(&one.text) && !is_file(&one.text) && !one.text.split('|').all(is_known)
    }));
}

#[test]
fn entries_are_asked_only_for_keys_that_their_product_has() {
    let all = literals();
    let owner = |one: &Literal| {
        one.file.strip_prefix("products/")?.split_once('/').map(|(name, _)| name.to_owned())
    };
    let asks = |Literal { call, .. }: &&Literal| {
        let holders =
            ["entries", "values", "fields", "details", "contact", "settings", "duty", "0"];
        let methods = [
            "get",
            "set",
            "field",
            "value",
            "is_empty",
            "lacking",
            "number",
            "quantity",
            "optional",
            "or",
            "text",
            "option",
            "flag",
            "require_at_least",
        ];
        call.argument == 0
            && holders.contains(&call.on.as_str())
            && methods.contains(&call.name.as_str())
    };
    let is_known = |asked: &Literal| {
        // This file reads a stand of one product for another.
        let may_read = |one: &&Literal| {
            owner(asked).is_none()
                || owner(one).is_none()
                || owner(one) == owner(asked)
                || asked.file.ends_with("from_gear.rs")
        };
        entry_keys(all.iter().filter(may_read)).contains(&asked.text)
    };
    // A stand list's settings are the preview's, and no form's.
    let is_of_list =
        |one: &Literal| one.file.starts_with("features/stand_list") && one.call.on == "settings";
    none(all.iter().filter(asks).filter(|one| !is_of_list(one) && !is_known(one)));
}

#[test]
fn a_change_names_a_field() {
    let all = literals();
    let keys = entry_keys(all.iter());
    let is_changed = |one: &&Literal| ["changed", "apply"].contains(&one.call.name.as_str());
    none(all.iter().filter(is_changed).filter(|one| !keys.contains(&one.text)));
}

#[test]
fn a_field_has_a_label() {
    let (all, locale) = (literals(), Locale::complete());
    // A calculator's fields share labels. `tests/engine/fields.rs` holds their keys to the docs.
    let declared =
        all.iter().filter(|one| declares_field(one) && !one.file.starts_with("features/driveline"));
    none(declared.filter(|one| !is_phrase(&format!("field.{}", one.text), &locale)));
}

#[test]
fn an_argument_is_one_that_a_phrase_takes() {
    let arguments: BTreeSet<_> =
        Locale::complete().phrases().iter().flat_map(|(_, sentence)| arguments(sentence)).collect();
    let is_argument = |one: &&Literal| one.call.name == "with" && one.call.argument == 0;
    none(
        literals().iter().filter(is_argument).filter(|one| !arguments.contains(one.text.as_str())),
    );
}

fn arguments(sentence: &str) -> impl Iterator<Item = &str> {
    sentence.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next())
}

/// Every name that a phrase, a form or a table of `data/` defines.
fn vocabulary(all: &[Literal]) -> Names {
    let mut texts: Vec<_> = entry_keys(all.iter()).into_iter().collect();
    for (key, sentence) in Locale::complete().phrases() {
        texts.extend(arguments(sentence).chain([*key]).map(String::from));
    }
    for path in files_in(Path::new("data"))
        .iter()
        .filter(|path| path.extension().is_some_and(|ending| ending == "csv"))
    {
        texts.push(path.file_stem().unwrap().to_string_lossy().into());
        // The spellings of a stand list's headers define nothing.
        let cells = if path.starts_with("data/sheet") { 1 } else { usize::MAX };
        let table = fs::read_to_string(path).unwrap();
        texts.extend(
            table
                .lines()
                .filter(|line| !line.starts_with('#'))
                .flat_map(|line| line.split(',').take(cells))
                .map(String::from),
        );
    }
    texts.iter().flat_map(|text| text.split(['.', ' '])).map(String::from).collect()
}

/// This finds a key wherever it is not given to a call: in a list of keys, a comparison or a change.
#[test]
fn every_name_in_the_engine_and_the_screens_is_defined_somewhere() {
    let all = literals();
    let known = vocabulary(&all);
    let is_name = |text: &str| {
        text.starts_with(|c: char| c.is_ascii_lowercase())
            && text.chars().all(|c| c.is_ascii_alphanumeric())
    };
    let is_camel = |text: &str| text.contains(|c: char| c.is_ascii_uppercase());
    let is_checked = |one: &&Literal| {
        let is_engine = ENGINE.iter().any(|start| one.file.starts_with(start));
        is_name(&one.text)
            && (is_engine || is_camel(&one.text))
            && !one.file.starts_with("formats/")
    };
    let others = other_names();
    none(
        all.iter()
            .filter(is_checked)
            .filter(|one| !known.contains(&one.text) && !others.contains(&one.text)),
    );
    let unused: Vec<_> =
        others.iter().filter(|name| all.iter().all(|one| one.text != **name)).collect();
    assert!(unused.is_empty(), "{unused:?}");
}
