//! Headers by what their words mean, so that no list of whole names is needed for every order of
//! words, every pair of languages and every group over a sub-header. The tables are in `data/sheet/`.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::words::{folded, spellings};

pub(crate) type Concepts = BTreeSet<&'static str>;

/// A word that is a number, as in "Motor 2".
pub(crate) const NUMBERED: &str = "numbered";
/// No part of a German compound is shorter, and no compound longer.
const COMPOUND: (usize, usize) = (3, 40);

#[derive(Default)]
struct Vocabulary {
    words: BTreeMap<String, Vec<&'static str>>,
    stems: BTreeMap<String, Vec<&'static str>>,
}

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut all = Vocabulary::default();
    for (concept, spelling) in spellings(include_str!("../../../data/sheet/concepts.csv")) {
        let list = if spelling.ends_with('*') { &mut all.stems } else { &mut all.words };
        list.entry(folded(&spelling)).or_default().push(concept.leak());
    }
    all
});

/// `motor` + `nenn` + `leistung`
fn of_compound(word: &str) -> Option<Vec<&'static str>> {
    if let Some(concepts) = VOCABULARY.words.get(word) {
        return Some(concepts.clone());
    }
    (COMPOUND.0..=word.len().checked_sub(COMPOUND.0)?).rev().find_map(|at| {
        let first = VOCABULARY.words.get(word.get(..at)?)?;
        Some([first.clone(), of_compound(&word[at..])?].concat())
    })
}

fn of_stem(word: &str) -> Option<Vec<&'static str>> {
    (1..=word.len()).rev().find_map(|end| VOCABULARY.stems.get(word.get(..end)?)).cloned()
}

/// A symbol with its subscript: `Pnom`, `iges`, `Nдв`.
fn of_symbol(word: &str) -> Option<Vec<&'static str>> {
    const SUBSCRIPTS: [&str; 7] = ["motor", "base", "max", "min", "total", "roll", "neck"];
    let (symbol, subscript) = word.split_at(word.chars().next()?.len_utf8());
    let symbol = VOCABULARY.words.get(symbol).filter(|_| subscript.len() >= COMPOUND.0)?;
    let own = of_compound(subscript).or_else(|| of_stem(subscript))?;
    own.iter().all(|one| SUBSCRIPTS.contains(one)).then(|| [symbol.clone(), own].concat())
}

fn of_word(word: &str) -> Option<Vec<&'static str>> {
    if word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(vec![NUMBERED]);
    }
    let known = || of_compound(word).or_else(|| of_stem(word)).or_else(|| of_symbol(word));
    (word.len() <= COMPOUND.1).then(known).flatten()
}

/// The concepts of a text's words, and whether every word is known.
pub(crate) fn of(text: &str) -> (Concepts, bool) {
    let (mut concepts, mut all_known) = (Concepts::new(), true);
    for word in folded(text).split_whitespace() {
        let own = of_word(word);
        all_known &= own.is_some();
        concepts.extend(own.into_iter().flatten().filter(|concept| !concept.is_empty()));
    }
    (concepts, all_known)
}

/// Every concept that some word has.
#[cfg(test)]
pub(crate) fn all() -> Concepts {
    VOCABULARY.words.values().chain(VOCABULARY.stems.values()).flatten().copied().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn languages_compounds_and_endings_come_to_the_same_concepts() {
        for text in [
            "Motor rated power",
            "Motornennleistung",
            "Номинальная мощность двигателя / Rated power",
        ] {
            assert_eq!(of(text), (["base", "motor", "power"].into(), true), "{text}");
        }
        assert_eq!(of("Power quux"), (["power"].into(), false));
    }
}
