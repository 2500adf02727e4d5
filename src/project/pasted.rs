//! Finds a code or a link in text that was copied from a letter, a drawing or a chat.

use crate::base::case::is_letter;
use crate::sizing::spelling::latin;

/// What a sentence or a quotation puts after a link. No link of ours ends in one of these.
const AFTER_A_LINK: &str = ".,;:!?)]}>\"'’”“»«…。";
/// A word of at least this many letters, or with one that no code has, is a label.
const SHORTEST_WORD: usize = 4;

/// A link or its fragment, without the punctuation that follows it.
pub(crate) fn without_punctuation(link: &str) -> &str {
    link.trim_end_matches(|c: char| c.is_whitespace() || AFTER_A_LINK.contains(c))
}

/// The fragment of a link to the app, from its `#/` on.
pub(crate) fn fragment_in(text: &str) -> Option<&str> {
    text[text.find("#/")?..].split_whitespace().next().map(without_punctuation)
}

/// The text without the label, the quotes and the punctuation around its code.
pub(crate) fn code_in(text: &str) -> &str {
    fn bare(text: &str) -> &str {
        text.trim_matches(|c: char| !is_letter(c) && !c.is_ascii_digit())
    }
    if let Some(code) = fragment_in(text).and_then(|link| link.strip_prefix("#/code/")) {
        return code;
    }
    let is_word = |word: &str| {
        let letters = bare(word).chars();
        let is_foreign = letters.clone().any(|letter| !latin(letter).is_ascii());
        letters.clone().all(is_letter) && (is_foreign || letters.count() >= SHORTEST_WORD)
    };
    let mut rest = bare(bare(text).rsplit([':', '：']).next().unwrap_or_default());
    while let Some((_, after)) =
        rest.split_once(char::is_whitespace).filter(|(word, _)| is_word(word))
    {
        rest = bare(after);
    }
    // Text with no letter or digit is kept, so that its refusal can quote it.
    if rest.is_empty() { text } else { rest }
}
