//! Brings the stands of earlier formats up to date, whether from a file, the device or a link.

use crate::base::prelude::*;
use crate::products::ProductKind;
use crate::sizing::fields::{LOG_DOUBTFUL, PREFER, PRODUCT};
use crate::sizing::{Preference, logged};

/// `version` is that of the project or the link which held the stand. A stand whose product is not
/// loaded yet is refused.
pub(super) fn migrated(mut stand: Entries, version: u32) -> Result<Entries, Msg> {
    let product = ProductKind::of(&stand).loaded()?;
    let is_blank = stand.iter().all(|(key, _)| key == PRODUCT.key);
    if version == 1 && !is_blank {
        // Format 1 knew one order of designs. Keeping it keeps the stand's code.
        if stand.get(PREFER).is_empty() {
            stand.set(PREFER, Preference::LowestGrade.name());
        }
        stand.apply(&product.migrate_format_1(&stand));
    }
    if logged::has_doubtful_note(stand.get(logged::RECORD)) {
        stand.set(LOG_DOUBTFUL, YES);
    }
    Ok(stand)
}
