//! Every sentence that a user reads. The engine returns a [`Msg`]; a [`Locale`] words it.
//!
//! The sentences are the `key = sentence` lines of `en/*.txt`. `{name}` stands for an argument:
//! `{name:n}` drops a quantity's unit, `{name:both}` gives an angle in both forms, and
//! `{name:lower}` starts a phrase in lower case.

pub mod case;
mod figures;
mod message;

use std::sync::LazyLock;

pub use message::{Arg, Msg};

/// One language's sentences, sorted by key.
type Phrases = Vec<(&'static str, &'static str)>;

static ENGLISH: LazyLock<Phrases> = LazyLock::new(|| {
    let packed = include_str!(concat!(env!("OUT_DIR"), "/en.phrases"));
    packed.lines().filter_map(|line| line.split_once('\t')).collect()
});

/// The same, and the sentences that the first load does not need.
static ALL_ENGLISH: LazyLock<Phrases> = LazyLock::new(|| {
    let packed = include_str!(concat!(env!("OUT_DIR"), "/en-later.phrases"));
    let mut all = ENGLISH.clone();
    all.extend(packed.lines().filter_map(|line| line.split_once('\t')));
    all.sort_unstable();
    all
});

/// The language and the way of writing figures.
#[derive(Clone, Debug)]
pub struct Locale {
    phrases: &'static Phrases,
}

impl Default for Locale {
    fn default() -> Self {
        Self { phrases: &ENGLISH }
    }
}

impl Locale {
    /// Also knows the sentences of `en/full/` and `en/worker/`, which stay out of the first load.
    pub fn complete() -> Self {
        Self { phrases: &ALL_ENGLISH }
    }

    /// The phrase under a key, if there is one.
    pub fn find(&self, key: &str) -> Option<&'static str> {
        let at = self.phrases.binary_search_by(|phrase| phrase.0.cmp(key)).ok()?;
        Some(self.phrases[at].1)
    }

    /// A phrase without arguments; of `a|b`, the first that exists. A missing one stops a debug build, and so any test.
    pub fn text(&self, key: &str) -> String {
        let phrase = key.split('|').find_map(|key| self.find(key));
        debug_assert!(phrase.is_some(), "no phrase for {key}");
        phrase.unwrap_or(key).to_owned()
    }

    /// Words a message. Arguments are put in once and never read as patterns themselves.
    pub fn say(&self, message: &Msg) -> String {
        let pattern = self.text(&message.key);
        let mut pieces = pattern.split('{');
        let mut said = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (slot, after) = piece.split_once('}').unwrap_or((piece, ""));
            let (name, style) = slot.split_once(':').unwrap_or((slot, ""));
            let arg = message.arg(name);
            debug_assert!(arg.is_some(), "{} needs {name}", message.key);
            said.extend(arg.map(|arg| self.word(arg, style)));
            said += after;
        }
        said
    }

    fn word(&self, arg: &Arg, style: &str) -> String {
        match (arg, style) {
            (Arg::Quantity(q), "n") => self.number(*q),
            (Arg::Quantity(q), "both") => self.angle_both_ways(q.value),
            (Arg::Quantity(q), _) => self.quantity(*q),
            (Arg::Text(text), _) => text.clone(),
            (Arg::Msg(message), "lower") => lower_first(&self.say(message)),
            (Arg::Msg(message), _) => self.say(message),
            (Arg::List(items), _) => {
                let words: Vec<_> = items.iter().map(|item| self.word(item, style)).collect();
                words.join(", ")
            }
        }
    }
}

/// Lowers a phrase's first letter, unless its first word is a symbol such as DBSE or K1.
fn lower_first(phrase: &str) -> String {
    let mut letters = phrase.chars();
    match (letters.next(), letters.clone().next()) {
        (Some(first), Some(second)) if case::upper(second) != second => {
            std::iter::once(case::lower(first)).chain(letters).collect()
        }
        _ => phrase.to_owned(),
    }
}
