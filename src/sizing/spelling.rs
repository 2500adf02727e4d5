//! What every kind of code forgives, and how its errors are worded.

use crate::base::case;
use crate::base::prelude::*;
use crate::base::text::Arg;

/// Stands for a character of the code that is not yet decided.
pub(crate) const BLANK: &str = "·";

/// A character in upper case, with a Cyrillic look-alike as its Latin twin.
pub(crate) fn latin(typed: char) -> char {
    let upper = case::upper(typed);
    let twin = "АВСЕНКХМРТ".chars().zip("ABCEHKXMPT".chars()).find(|pair| pair.0 == upper);
    // Other letters keep their case, so that no foreign letter turns into a Latin one.
    twin.map_or(typed.to_ascii_uppercase(), |pair| pair.1)
}

/// Spaces, dots and dashes, and the invisible marks that come with pasted text.
pub(crate) fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, '.' | '-' | '‐'..='―' | '−' | '\u{200b}' | '\u{feff}')
}

/// Names the field, what was found and what is allowed.
pub(crate) fn wrong(segment: CodePart, found: &str, allowed: impl Into<Arg>) -> Msg {
    Msg::from(if found.is_empty() { Phrase::CODE_SHORT } else { Phrase::CODE_WRONG })
        .with_field(Prefix::CODE_FIELD.at(segment.name()))
        .with_found(excerpt(found))
        .with_allowed(allowed)
}

/// One character of a code, which must be among those allowed.
pub(crate) fn one_of(
    segment: CodePart,
    found: Option<char>,
    allowed: Vec<char>,
) -> Result<char, Msg> {
    match found {
        Some(c) if allowed.contains(&c) => Ok(c),
        _ => Err(wrong(segment, &found.map(String::from).unwrap_or_default(), allowed)),
    }
}
