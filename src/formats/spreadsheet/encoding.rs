//! Bytes to text: Unicode where the file is, else the code page that its words point to.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_R, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252,
};

use crate::base::text::Msg;

/// The code pages that the preview offers. Each has the phrase `sheet.encoding.<label>`.
pub const CODE_PAGES: [&str; 10] = [
    "windows-1252",
    "windows-1251",
    "ibm866",
    "koi8-r",
    "windows-1250",
    "windows-1254",
    "gbk",
    "big5",
    "shift_jis",
    "euc-kr",
];
/// The bytes beyond ASCII that the detector needs before it is believed: for an alphabet, and for
/// a script with two bytes to the character.
const ENOUGH: (usize, usize) = (6, 16);

/// How text that is not Unicode was read.
#[derive(Clone, Copy, Debug)]
pub struct CodePage {
    /// The other candidate, where the text was read as Windows-1252 for want of evidence.
    rival: Option<&'static Encoding>,
}

impl CodePage {
    /// The rival's name and what some text says in it, if that differs.
    pub fn other_reading(self, text: &str) -> Option<(String, String)> {
        let rival = self.rival.filter(|_| !text.is_ascii())?;
        let bytes = WINDOWS_1252.encode(text).0;
        let other = rival.decode_without_bom_handling(&bytes).0;
        (other != text).then(|| (rival.name().replace("windows", "Windows"), other.into_owned()))
    }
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
fn by_shape(bytes: &[u8]) -> Option<&'static Encoding> {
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

/// Whether text has only the letters of English, Italian and German, each where those put it.
fn is_plainly_western(text: &str) -> bool {
    let letters: Vec<_> = text.chars().chain([' ']).collect();
    letters.windows(2).all(|pair| match pair[0] {
        'à' | 'è' | 'ì' | 'ò' | 'ù' | 'À' | 'È' | 'ø' | 'Ø' | '¹' | '²' | '³' | 'º' | '½' | '¼'
        | '¾' => !pair[1].is_lowercase(),
        letter => letter.is_ascii() || "äöüÄÖÜßéÉ°×–—‘’“”„·µ±€…«»\u{a0}".contains(letter),
    })
}

/// The code page of text that is not Unicode or, where that is in doubt, Windows-1252's rival.
fn detect(
    bytes: &[u8],
    is_known: fn(&str) -> bool,
) -> Result<&'static Encoding, &'static Encoding> {
    const SAMPLE: usize = 200_000;
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    let sample = &bytes[start..bytes.len().min(start + SAMPLE)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() < SAMPLE);
    let (guess, shape) = (detector.guess(None, Utf8Detection::Deny), by_shape(sample));
    let text = |encoding: &'static Encoding| encoding.decode_without_bom_handling(sample).0;
    let is_known_word = |word: &str| !word.is_ascii() && word.chars().count() > 3 && is_known(word);
    let high = sample.iter().filter(|byte| !byte.is_ascii()).count();
    let has_known_word = |page: &&'static Encoding| {
        text(page).split(|c: char| !c.is_alphabetic()).any(is_known_word)
    };
    let is_offered = CODE_PAGES.iter().any(|label| guess.name().eq_ignore_ascii_case(label));
    if let Some(cyrillic) = [WINDOWS_1251, IBM866, KOI8_R].into_iter().find(has_known_word) {
        Ok(cyrillic)
    } else if shape == Some(WINDOWS_1252) && is_plainly_western(&text(WINDOWS_1252)) {
        Ok(WINDOWS_1252)
    } else if high >= if guess.is_single_byte() { ENOUGH.0 } else { ENOUGH.1 }
        && is_offered
        // These are too rare to believe without a known word.
        && ![IBM866, KOI8_R].contains(&guess)
        // Two-byte text looks like Cyrillic words, so a few bytes of either prove nothing.
        && (guess != WINDOWS_1251 || shape == Some(guess) && high >= 2 * ENOUGH.0)
        && (guess != WINDOWS_1252 || shape == Some(guess))
    {
        Ok(guess)
    } else {
        let is_rival = is_offered && ![WINDOWS_1252, WINDOWS_1251, IBM866, KOI8_R].contains(&guess);
        Err(if is_rival && high > 1 {
            guess
        } else if shape == Some(WINDOWS_1252) {
            encoding_rs::WINDOWS_1250
        } else {
            WINDOWS_1251
        })
    }
}

fn unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let marked = Encoding::for_bom(bytes).map(|found| found.0);
    marked.or_else(|| unmarked_wide(bytes)).or(mostly_utf8(bytes).then_some(UTF_8))
}

/// The likeliest encoding of a file that starts with these bytes.
pub fn encoding_of(bytes: &[u8], is_known_word: fn(&str) -> bool) -> &'static Encoding {
    unicode(bytes).or_else(|| detect(bytes, is_known_word).ok()).unwrap_or(WINDOWS_1252)
}

/// The text, with `\n` at the end of each line. `chosen` names the code page, for a file that is not Unicode.
pub fn decode(
    bytes: &[u8],
    chosen: Option<&str>,
    is_known_word: fn(&str) -> bool,
) -> Result<(String, Option<CodePage>), Msg> {
    let unicode = unicode(bytes);
    let named = chosen
        .and_then(|label| Encoding::for_label(label.as_bytes()))
        .filter(|named| *named != UTF_8);
    let known = unicode.or(named).map_or_else(|| detect(bytes, is_known_word), Ok);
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
    // A code page that the user is trying out shows its gaps in the preview.
    if damaged && (unicode.is_some() || named.is_none()) {
        let line = text.lines().position(|line| line.contains('\u{fffd}')).unwrap_or(0);
        return Err(Msg::new("sheet.damagedText").with("line", line + 1));
    }
    Ok((text, unicode.is_none().then_some(CodePage { rival: known.err() })))
}
