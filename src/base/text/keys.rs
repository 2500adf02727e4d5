//! The names of phrases, as types. `build.rs` gives each a constant for every name in
//! `locales/en/`, so a misspelt one does not compile.

use super::{Arg, Msg};

macro_rules! names {
    ($($(#[$about:meta])* $kind:ident,)*) => {$(
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(unreachable_pub, reason = "only some kinds are in the crate's API")]
        pub struct $kind(&'static str);

        #[allow(dead_code, unreachable_pub, reason = "not every kind needs both")]
        impl $kind {
            pub const fn name(self) -> &'static str {
                self.0
            }

            /// For a name that `locales/en/` does not define, such as a field's or a row's.
            pub(crate) const fn unchecked(name: &'static str) -> Self {
                Self(name)
            }
        }
    )*};
}

names! {
    /// The key of a sentence: `Phrase::LINK_TOO_LONG` is `link.tooLong`.
    Phrase,
    /// The start of the keys that end in a name known only at run time, such as a table's row.
    Prefix,
    /// The end of such keys: `hint` of `field.<name>.hint`.
    Suffix,
    /// An argument of a sentence. `with_label(x)` fills `{label}`, as `with(Slot::LABEL, x)` does.
    Slot,
    /// A check's id in the API. Its title is the phrase `check.<id>`.
    CheckId,
    /// Picks a check's sentence: `<product>.check.<id>.<reason>`, else `check.<id>.<reason>`, else `reason.<reason>`.
    Reason,
    /// A line of working: `<product>.working.<name>`, else `working.<name>`.
    Working,
    /// A page of a stand, as its address names it. Its title is `step.<id>`.
    StepId,
    /// A part of an order code. Its label is `segment.<name>`, and `codeField.<name>` in an error.
    CodePart,
}

include!(concat!(env!("OUT_DIR"), "/keys.rs"));

impl Phrase {
    pub(crate) fn msg(self) -> Msg {
        self.into()
    }
}

impl Prefix {
    pub(crate) fn at(self, part: &str) -> Msg {
        Phrase(self.0).msg().at(part)
    }
}

impl Suffix {
    pub(crate) fn of_count(count: usize) -> Self {
        if count == 1 { Self::ONE } else { Self::MANY }
    }
}

impl CheckId {
    pub(crate) fn title(self) -> Msg {
        Prefix::CHECK.at(self.0)
    }
}

impl CodePart {
    pub(crate) fn title(self) -> Msg {
        Prefix::SEGMENT.at(self.0)
    }
}

/// Whether the parts, put together, are the key of a phrase. It is for checks at compile time.
pub(crate) const fn is_phrase(parts: &[&str]) -> bool {
    let mut keys = KEYS;
    while !keys.is_empty() {
        let (lower, upper) = keys.split_at(keys.len() / 2);
        let [middle, higher @ ..] = upper else { break };
        match compare(parts, middle.as_bytes()) {
            0 => return true,
            ..0 => keys = lower,
            _ => keys = higher,
        }
    }
    false
}

/// Below zero where the parts sort before the key, and above zero where they sort after it.
const fn compare(mut parts: &[&str], mut key: &[u8]) -> i16 {
    let mut part: &[u8] = &[];
    loop {
        match (part, parts, key) {
            ([], [next, later @ ..], _) => (part, parts) = (next.as_bytes(), later),
            ([], [], []) => return 0,
            ([], [], _) => return -1,
            (_, _, []) => return 1,
            ([a, ..], _, [b, ..]) if *a != *b => return *a as i16 - *b as i16,
            ([_, rest @ ..], _, [_, rest_of_key @ ..]) => (part, key) = (rest, rest_of_key),
        }
    }
}
