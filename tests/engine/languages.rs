//! Every language has every phrase, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::base::quantity::Quantity;
use crate::base::text::{LANGUAGES, Locale, Phrase};

/// Each phrase of a language by its file and key, so that it also loads with the same module.
fn phrases(language: &str) -> BTreeMap<(String, String), String> {
    let mut all = BTreeMap::new();
    for folder in ["", "full"] {
        let listing = fs::read_dir(Path::new("locales").join(language).join(folder));
        for path in listing.unwrap().map(|entry| entry.unwrap().path()).filter(|p| p.is_file()) {
            let file = format!("{folder}/{}", path.file_name().unwrap().display());
            for (key, sentence) in ::phrases::read_file(&path).unwrap() {
                all.insert((file.clone(), key), sentence);
            }
        }
    }
    all
}

/// The arguments of a phrase. Whether one starts in lower case is up to the language.
fn arguments(sentence: &str) -> BTreeSet<String> {
    let slots = sentence.split('{').skip(1).map(|rest| rest.split('}').next().unwrap());
    slots.map(|slot| slot.replace(":lower", "")).collect()
}

#[test]
fn no_translation_is_missing_or_left_over() {
    let english = phrases("en");
    for (language, _) in &LANGUAGES[1..] {
        let own = phrases(language);
        let missing: Vec<_> = english.keys().filter(|key| !own.contains_key(key)).collect();
        let extra: Vec<_> = own.keys().filter(|key| !english.contains_key(key)).collect();
        assert!(missing.is_empty() && extra.is_empty(), "{language}: {missing:?}, {extra:?}");
    }
}

#[test]
fn a_translation_keeps_the_figures_of_its_sentence() {
    let english = phrases("en");
    for (language, _) in &LANGUAGES[1..] {
        for (key, sentence) in phrases(language).iter().filter(|p| p.0.1 != "date.pattern") {
            assert_eq!(arguments(sentence), arguments(&english[key]), "{language} {key:?}");
        }
    }
}

#[test]
fn no_long_sentence_is_still_english() {
    let english = phrases("en");
    let is_prose = |text: &str| [" the ", " and ", " is ", " of "].iter().any(|w| text.contains(w));
    for (language, _) in &LANGUAGES[1..] {
        let own = phrases(language);
        let same: Vec<_> =
            own.iter().filter(|p| is_prose(p.1) && english.get(p.0) == Some(p.1)).collect();
        assert!(same.is_empty(), "{language}: {same:?}");
    }
}

#[test]
fn numbers_and_dates_follow_the_language() {
    let written = |tag| {
        let locale = Locale::of(tag);
        (locale.quantity(Quantity::knm(12_345.5)).replace('\u{a0}', " "), locale.date("2028-02-09"))
    };
    assert_eq!(written("en"), ("12 345.5 kNm".into(), "9 Feb 2028".into()));
    assert_eq!(written("it"), ("12 345,5 kNm".into(), "09/02/2028".into()));
    assert_eq!(written("de"), ("12 345,5 kNm".into(), "09.02.2028".into()));
    assert_eq!(written("ru"), ("12 345,5 кН·м".into(), "09.02.2028".into()));
}

#[test]
fn the_trade_has_its_own_terms() {
    let term = |tag| Locale::of(tag).text(Phrase::PRODUCT_GEAR).to_lowercase();
    assert_eq!(
        ["it", "de", "ru"].map(term),
        ["allunga dentata", "zahnspindel", "зубчатый шпиндель"]
    );
}
