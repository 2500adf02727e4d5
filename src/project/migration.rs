//! Brings the stands of earlier formats up to date, whether from a file, the device or a link.

use crate::base::form::{Choice, Entries};
use crate::products::sizer_of;
use crate::sizing::PRODUCT;
use crate::sizing::stand::Preference;

/// `version` is that of the project or the link which held the stand.
pub(super) fn migrated(mut stand: Entries, version: u32) -> Entries {
    let is_blank = stand.iter().all(|(key, _)| key == PRODUCT);
    if version == 1 && !is_blank {
        // Format 1 knew one order of designs. Keeping it keeps the stand's code.
        if stand.get("prefer").is_empty() {
            stand.set("prefer", Preference::LowestGrade.name());
        }
        stand.apply(&sizer_of(&stand).migrate_format_1(&stand));
    }
    stand
}
