//! The languages, and their phrases.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// One language's sentences, sorted by key.
pub(crate) type Phrases = Vec<(&'static str, &'static str)>;

/// Each language's tag, which is also its folder, and its own name for itself.
pub(crate) const LANGUAGES: [(&str, &str); 4] =
    [("en", "English"), ("it", "Italiano"), ("de", "Deutsch"), ("ru", "Русский")];

/// Reads a JSON object of sentences, and keeps them for good. Any other text gives none.
pub(crate) fn unpack(json: &str) -> Phrases {
    let sorted: BTreeMap<String, String> = serde_json::from_str(json).unwrap_or_default();
    let phrases = sorted.into_iter().map(|(key, text)| (&*key.leak(), &*text.leak())).collect();
    #[cfg(test)]
    let phrases = crate::products::toy::with_its_phrases(phrases);
    phrases
}

/// The phrases of the wizard, in English. The JavaScript API answers in these.
pub(crate) static CORE: LazyLock<Phrases> =
    LazyLock::new(|| unpack(include_str!(concat!(env!("OUT_DIR"), "/core.json"))));

/// Every phrase of every language. The page fetches one language in place of this.
static ALL: [(&str, LazyLock<Phrases>); LANGUAGES.len()] =
    include!(concat!(env!("OUT_DIR"), "/languages.rs"));

pub(crate) fn all_of(tag: &str) -> Option<&'static Phrases> {
    ALL.iter().find(|language| language.0 == tag).map(|language| &*language.1)
}
