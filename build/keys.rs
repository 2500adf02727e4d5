//! Writes a constant for each phrase, and for each part of a key that the code names by itself.
//! `src/base/text/keys.rs` has their types.

use std::collections::BTreeSet;
use std::fmt::Write;

use phrases::{Phrases, constant_name};

/// The types whose names are a part of some keys. `*` is any part, and `?` is the name.
const PARTS: [(&str, &[&str]); 6] = [
    ("CheckId", &["check.?"]),
    ("Reason", &["reason.?", "check.*.?", "*.check.*.?"]),
    ("Working", &["working.?", "*.working.?"]),
    ("StepId", &["step.?"]),
    ("CodePart", &["segment.?", "codeField.?"]),
    ("Suffix", &["*.*.?", "*.*.*.?"]),
];

const ALLOW: &str = "#[allow(dead_code, clippy::useless_conversion)]\n";

/// The part of a key at the pattern's `?`, if the key fits the pattern.
fn matched<'a>(pattern: &str, key: &'a str) -> Option<&'a str> {
    let pairs = || pattern.split('.').zip(key.split('.'));
    let fits = pattern.matches('.').count() == key.matches('.').count()
        && pairs().all(|(wanted, part)| ["*", "?", part].contains(&wanted));
    pairs().find(|(wanted, _)| fits && *wanted == "?").map(|(_, part)| part)
}

/// `label` and `limit` of "{label} is over {limit:n}".
fn slots(sentence: &str) -> impl Iterator<Item = &str> {
    sentence.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next())
}

fn constants<'a>(kind: &str, names: impl Iterator<Item = &'a str>, english: &Phrases) -> String {
    let mut code = format!("{ALLOW}impl {kind} {{\n");
    let is_word = |name: &&str| name.starts_with(char::is_alphabetic);
    for name in names.filter(is_word).collect::<BTreeSet<_>>() {
        if let Some(sentence) = english.get(name).filter(|_| kind == "Phrase") {
            _ = writeln!(code, "#[doc = {:?}]", format!("`` {sentence} ``"));
        }
        _ = writeln!(code, "pub(crate) const {}: Self = Self({name:?});", constant_name(name));
    }
    code + "}\n"
}

/// `with_label` for `{label}`, on a message and on a phrase.
fn setters(slots: &BTreeSet<&str>) -> String {
    let mut code = String::new();
    for name in slots.iter().map(|slot| constant_name(slot)) {
        let head = format!("pub(crate) fn with_{}(self, arg: impl Into<Arg>)", name.to_lowercase());
        _ = writeln!(code, "{head} -> Msg {{ Msg::from(self).with(Slot::{name}, arg) }}");
    }
    ["Msg", "Phrase"].map(|kind| format!("{ALLOW}impl {kind} {{\n{code}}}\n")).concat()
}

/// The Rust source for the English phrases.
pub(crate) fn source(english: &Phrases) -> String {
    let keys = || english.keys().map(String::as_str);
    let prefixes = keys().flat_map(|key| key.match_indices('.').map(|(at, _)| &key[..at]));
    let mut code = format!("const KEYS: &[&str] = &{:?};\n", keys().collect::<Vec<_>>());
    code += &constants("Phrase", keys(), english);
    code += &constants("Prefix", prefixes, english);
    let slots: BTreeSet<_> = english.values().flat_map(|sentence| slots(sentence)).collect();
    code += &(constants("Slot", slots.iter().copied(), english) + &setters(&slots));
    for (kind, patterns) in PARTS {
        let names = keys().flat_map(|key| patterns.iter().filter_map(|one| matched(one, key)));
        // A part that starts with a capital is a letter of a code, which the data supplies.
        code +=
            &constants(kind, names.filter(|name| name.starts_with(char::is_lowercase)), english);
    }
    code
}
