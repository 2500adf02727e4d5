//! Every sentence that a user reads. The engine returns a [`Msg`]; a [`Locale`] words it.
//!
//! The sentences are the `key = sentence` lines in `locales/`. `{name}` stands for an argument:
//! `{name:n}` drops a quantity's unit, `{name:both}` gives an angle in both forms, and
//! `{name:lower}` starts a phrase in lower case.

mod figures;
mod keys;
mod language;
mod message;

use language::{CORE, Phrases};

pub(crate) use super::case;
pub use keys::CheckId;
pub(crate) use keys::is_phrase;
pub(crate) use keys::{CodePart, Phrase, Prefix, Reason, Slot, StepId, Suffix, Working};
pub(crate) use language::LANGUAGES;
pub(crate) use message::Arg;
pub use message::Msg;

/// The language and the way of writing figures.
#[derive(Clone, Debug)]
pub struct Locale {
    language: &'static str,
    phrases: &'static Phrases,
    us: bool,
    /// Whether results are cut to four significant figures.
    rounds: bool,
    /// The site's own name for the app.
    name: Option<&'static str>,
}

impl Default for Locale {
    /// English and metric, with the phrases of the first load.
    fn default() -> Self {
        Self::speaking("en", &CORE)
    }
}

fn known(tag: &str) -> &'static str {
    LANGUAGES.iter().find(|language| language.0 == tag).map_or("en", |language| language.0)
}

impl Locale {
    /// English, with the phrases of `full/` too, which stay out of the first load.
    pub fn complete() -> Self {
        Self::of("en")
    }

    /// Every phrase of a language; English for a tag that is not known.
    pub fn of(tag: &str) -> Self {
        let language = known(tag);
        Self::speaking(language, language::all_of(language).unwrap_or(&CORE))
    }

    /// A language from a JSON object of its sentences, as the page fetches it.
    pub fn with_phrases(tag: &str, json: &str) -> Self {
        Self::speaking(known(tag), Box::leak(Box::new(language::unpack(json))))
    }

    fn speaking(language: &'static str, phrases: &'static Phrases) -> Self {
        Self { language, phrases, us: false, rounds: false, name: None }
    }

    pub fn with_us_units(self, us: bool) -> Self {
        Self { us, ..self }
    }

    /// For people: results have at most four significant figures. Lengths, and figures that ask
    /// for decimals of their own, keep every digit.
    pub(crate) fn rounding(self) -> Self {
        Self { rounds: true, ..self }
    }

    /// Calls the app by another name, unless that is empty.
    pub fn with_name(self, name: &str) -> Self {
        let same = self.name.filter(|own| *own == name);
        Self { name: same.or_else(|| (!name.is_empty()).then(|| &*name.to_owned().leak())), ..self }
    }

    pub fn language(&self) -> &'static str {
        self.language
    }

    pub fn has_us_units(&self) -> bool {
        self.us
    }

    /// The same language with metric units.
    pub fn metric(&self) -> Self {
        self.clone().with_us_units(false)
    }

    /// The locale as text, for [`Locale::from_settings`] in the worker.
    pub fn settings(&self) -> String {
        [self.language, if self.us { "us" } else { "metric" }, self.name.unwrap_or_default()]
            .join(" ")
    }

    pub fn from_settings(settings: &str) -> Self {
        let mut parts = settings.splitn(3, ' ');
        let mut next = || parts.next().unwrap_or_default();
        Self::of(next()).with_us_units(next() == "us").with_name(next())
    }

    fn find(&self, key: &str) -> Option<&'static str> {
        if key == Phrase::APP_NAME.name() && self.name.is_some() {
            return self.name;
        }
        let at = self.phrases.binary_search_by(|phrase| phrase.0.cmp(key)).ok()?;
        Some(self.phrases[at].1)
    }

    /// Every key with its phrase.
    pub fn phrases(&self) -> &'static [(&'static str, &'static str)] {
        self.phrases
    }

    fn pattern(&self, message: &Msg) -> Option<&'static str> {
        message.key.split('|').find_map(|key| self.find(key))
    }

    /// A phrase without arguments.
    pub fn text(&self, phrase: Phrase) -> String {
        self.say(&phrase.msg())
    }

    /// A phrase whose only argument is `{value}`.
    pub fn valued(&self, phrase: Phrase, value: String) -> String {
        self.say(&phrase.with_value(value))
    }

    /// Words a message whose phrase need not exist.
    pub fn maybe(&self, message: &Msg) -> Option<String> {
        self.pattern(message).map(|_| self.say(message))
    }

    /// Words a message. Arguments are put in once and never read as patterns themselves.
    /// A missing phrase or argument stops a debug build.
    pub fn say(&self, message: &Msg) -> String {
        if message.metric && self.us {
            return self.metric().say(message);
        }
        let pattern = self.pattern(message);
        debug_assert!(pattern.is_some(), "no phrase for {}", message.key);
        let pattern = pattern.unwrap_or(&message.key);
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
