//! Share links: one stand and its design in a URL's fragment, as `#/stand/2/<data>`.
//!
//! The data is the stand's fields as JSON, in base64url. A link cut short is no longer JSON, so it
//! is refused rather than opened with a figure missing. Contact details belong to the project, so
//! no link holds them.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;

use super::migration::migrated;
use super::records::kept;
use crate::base::prelude::*;
use crate::products::{linked_field, product_of};

const VERSION: u32 = 2;
/// The data is not compressed, so this also caps its unpacked size and its number of fields.
const LONGEST: usize = 64 * 1024;
/// Beyond this length a printed QR code gets too fine for a phone's camera.
const LONGEST_FOR_QR: usize = 1100;

/// The fragment for a stand. Records stay with the project.
pub(crate) fn fragment(fields: &Entries) -> String {
    let json = serde_json::to_string(&kept(fields, &|key| linked_field(key).is_some()))
        .unwrap_or_default();
    format!("#/stand/{VERSION}/{}", BASE64.encode(json))
}

/// The same, but without the answers that only the enquiry asks for if they make it too long.
pub(crate) fn fragment_for_qr(fields: &Entries) -> String {
    let whole = fragment(fields);
    if whole.len() <= LONGEST_FOR_QR {
        return whole;
    }
    let extra = product_of(fields).forms().enquiry;
    fragment(&kept(fields, &|key| extra.find(key).is_none()))
}

/// Whether a fragment is short enough to be opened.
pub(crate) fn opens(fragment: &str) -> bool {
    fragment.rsplit('/').next().is_some_and(|data| data.len() <= LONGEST)
}

/// Reads the two parts of a link that follow `#/stand/`.
pub(crate) fn read(version: &str, data: &str) -> Result<Entries, Msg> {
    let version = match version.parse() {
        Ok(version @ 1..=VERSION) => version,
        Ok(0) | Err(_) => return Err(Phrase::LINK_DAMAGED.msg()),
        Ok(_) => return Err(Phrase::LINK_NEWER.msg()),
    };
    if data.len() > LONGEST {
        return Err(Phrase::LINK_TOO_LONG.with_most(LONGEST));
    }
    let json = BASE64.decode(data).ok().and_then(|bytes| String::from_utf8(bytes).ok());
    let fields = json.and_then(|json| serde_json::from_str(&json).ok());
    migrated(fields.ok_or(Phrase::LINK_DAMAGED.msg())?, version)
}
