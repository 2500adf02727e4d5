//! Bytes to text: Unicode where the file is, else the Windows code page that its words point to.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use crate::text::Msg;

pub struct Decoded {
    /// With `\n` at the end of each line.
    pub text: String,
    pub legacy: bool,
    /// Read as Windows-1252 for want of evidence. See [`as_cyrillic`].
    pub doubtful: bool,
}

/// UTF-16 without its mark: digits and delimiters leave zeros in every other byte.
fn unmarked_wide(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |from| bytes.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd, many) = (zeros(0), zeros(1), bytes.len() / 20);
    if odd > many.max(even * 10) {
        Some(UTF_16LE)
    } else {
        (even > many.max(odd * 10)).then_some(UTF_16BE)
    }
}

/// Whether it is UTF-8, perhaps with a few bytes that are not.
fn mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= bad
}

/// Cyrillic words are all high bytes, while Western words have a few among plain letters.
fn code_page(bytes: &[u8]) -> Option<&'static Encoding> {
    let high = |byte: &u8| matches!(byte, 0xc0..|0xa8| 0xb8);
    let (mut western, mut cyrillic) = (0, 0);
    for word in bytes.split(|byte| !high(byte) && !byte.is_ascii_alphabetic()) {
        let run = word.split(|byte| !high(byte)).map(<[u8]>::len).max().unwrap_or(0);
        if run > 2 || run == 2 && word.len() == 2 {
            cyrillic += 1;
        } else if run > 0 && word.len() > run + 1 {
            western += 1;
        }
    }
    // Ø, × and à stand alone beside Latin words, where their Cyrillic twins would not.
    western += (bytes.windows(3))
        .filter(|three| match three {
            [letter, b' ', 0xd7 | 0xd8 | 0xe0] | [0xd8, b' ', letter] => {
                letter.is_ascii_alphabetic()
            }
            _ => false,
        })
        .count();
    if cyrillic > western * 3 {
        Some(WINDOWS_1251)
    } else {
        (western > cyrillic * 3).then_some(WINDOWS_1252)
    }
}

/// What text that was read as Windows-1252 says in Windows-1251, if that differs.
pub fn as_cyrillic(text: &str) -> Option<String> {
    let bytes = WINDOWS_1252.encode(text).0;
    let other = WINDOWS_1251.decode_without_bom_handling(&bytes).0;
    (other != text).then(|| other.into_owned())
}

/// `chosen` names the code page, for a file that is not Unicode.
pub fn decode(bytes: &[u8], chosen: Option<&str>) -> Result<Decoded, Msg> {
    let marked = Encoding::for_bom(bytes).map(|found| found.0);
    let unicode = marked.or_else(|| unmarked_wide(bytes)).or(mostly_utf8(bytes).then_some(UTF_8));
    let known =
        unicode.or_else(|| Encoding::for_label(chosen?.as_bytes())).or_else(|| code_page(bytes));
    let (text, _, damaged) = known.unwrap_or(WINDOWS_1252).decode(bytes);
    let text = text.trim_end_matches(['\0', '\x1a']).trim_start_matches('\u{feff}');
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    let is_control = |c| c < '\t';
    if let Some(line) = text.lines().position(|line| line.contains(is_control)) {
        // A picture or a program has them throughout, and a list has a stray one.
        return Err(if text.matches(is_control).count() > 1 + text.len() / 200 {
            Msg::new("sheet.notAList")
        } else {
            Msg::new("sheet.controlCharacter").with("line", line + 1)
        });
    }
    if damaged {
        let line = text.lines().position(|line| line.contains('\u{fffd}')).unwrap_or(0);
        return Err(Msg::new("sheet.damagedText").with("line", line + 1));
    }
    Ok(Decoded { text, legacy: unicode.is_none(), doubtful: known.is_none() })
}
