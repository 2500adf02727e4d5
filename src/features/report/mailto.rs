//! `mailto:` addresses, as RFC 6068 defines them.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// The room for the recipients, once encoded. The rest of the address is left for the letter.
const LONGEST_RECIPIENTS: usize = 500;

/// As JavaScript's `encodeURIComponent`, but for the apostrophe, which a browser would encode later.
#[rustfmt::skip]
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'!')
    .remove(b'~').remove(b'*').remove(b'(').remove(b')');

pub(crate) fn encoded(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).collect()
}

/// Splits a typed list into words. A pair of quotes holds a word together, except across a line break.
fn words(typed: &str) -> impl Iterator<Item = &str> {
    let are_quotes_paired = typed.matches('"').count().is_multiple_of(2);
    let mut is_quoted = false;
    typed.split(move |letter: char| {
        if letter == '"' && are_quotes_paired {
            is_quoted = !is_quoted;
            return false;
        }
        letter.is_control()
            || !is_quoted && (letter.is_whitespace() || ",;:<>()\"".contains(letter))
    })
}

/// The word encoded, if it is an address. Only the `@` before the domain stays as it is.
fn encoded_address(word: &str) -> Option<String> {
    let (local, domain) = word.rsplit_once('@')?;
    (!local.is_empty() && !domain.is_empty() && !domain.contains('"'))
        .then(|| [encoded(local), encoded(domain)].join("@"))
}

/// Each address of a typed list that fits, as typed and encoded. Display names are left out.
fn addresses(typed: &str) -> impl Iterator<Item = (&str, String)> {
    let mut room = LONGEST_RECIPIENTS;
    words(typed).filter_map(move |word| {
        let address = encoded_address(word)?;
        room = room.checked_sub(address.len() + 1)?;
        Some((word, address))
    })
}

/// The addresses of a typed list, with commas between them.
pub(crate) fn recipients(typed: &str) -> String {
    addresses(typed).map(|(address, _)| address).collect::<Vec<_>>().join(",")
}

pub(crate) fn mailto(to: &str, subject: &str, body: &str) -> String {
    let to = addresses(to).map(|(_, address)| address).collect::<Vec<_>>().join(",");
    let with_breaks = |text, line_break| {
        encoded(text).replace("%0D%0A", "%0A").replace("%0D", "%0A").replace("%0A", line_break)
    };
    let (subject, body) = (with_breaks(subject, "%20"), with_breaks(body, "%0D%0A"));
    format!("mailto:{to}?subject={subject}&body={body}")
}
