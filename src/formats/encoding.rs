//! Bytes to text, for stand lists and torque logs.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;

/// The encodings that a user can choose. Each has the phrase `sheet.encoding.<label>`.
pub(crate) const ENCODINGS: [&str; 12] = [
    "utf-8",
    "utf-16le",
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

/// The encoding that `chosen` names, or else the likeliest for a file that starts with these bytes.
/// Its `decode` and `new_decoder` let a byte order mark overrule it.
pub(crate) fn encoding_of(bytes: &[u8], chosen: Option<&str>) -> &'static Encoding {
    chosen.and_then(|label| Encoding::for_label(label.as_bytes())).unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        // The bytes may end in the middle of a character.
        detector.feed(bytes, false);
        detector.guess(None, Utf8Detection::Allow)
    })
}
