//! The languages, and their phrases.

use std::sync::LazyLock;

/// One language's sentences, sorted by key.
pub type Phrases = Vec<(&'static str, &'static str)>;

/// Each language's tag, which is also its folder, and its own name for itself.
pub const LANGUAGES: [(&str, &str); 4] =
    [("en", "English"), ("it", "Italiano"), ("de", "Deutsch"), ("ru", "Русский")];

/// Reads sorted `key = sentence` lines.
pub fn unpack(packed: &'static str) -> Phrases {
    let phrases = packed.lines().filter_map(|line| line.split_once(" = ")).collect();
    #[cfg(test)]
    let phrases = crate::products::toy::with_its_phrases(phrases);
    phrases
}

/// The phrases of the wizard, in English. The JavaScript API answers in these.
pub static CORE: LazyLock<Phrases> =
    LazyLock::new(|| unpack(include_str!(concat!(env!("OUT_DIR"), "/core.phrases"))));

/// Every phrase of every language. The page fetches one language in place of this.
static ALL: LazyLock<Vec<(&str, Phrases)>> = LazyLock::new(|| {
    let packed = include_str!(concat!(env!("OUT_DIR"), "/all.phrases"));
    let languages = packed.split('\x0c').filter_map(|part| part.split_once('\n'));
    languages.map(|(tag, phrases)| (tag, unpack(phrases))).collect()
});

pub fn all_of(tag: &str) -> Option<&'static Phrases> {
    ALL.iter().find(|language| language.0 == tag).map(|language| &language.1)
}
