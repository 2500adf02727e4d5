//! What a gear spindle's stand of saved format 1 meant, in today's entries.

use super::catalogue::catalogue;
use super::code::Code;
use super::design::{ARRANGEMENT, Design, choice};
use crate::base::form::{Changes, Entries, YES};
use crate::sizing::installed::{CODE, MATERIAL_ASSUMED, MEASURED};
use crate::sizing::spelling::BLANK;

/// The material that stood in for one that could not be measured.
const UNKNOWN_MATERIAL: &str = "unknownMaterial";

/// Choosing one part of the arrangement made the others the standard ones.
fn arrangement(entries: &Entries) -> Changes {
    let chosen = ARRANGEMENT.map(|key| choice(entries, key));
    let parts = ARRANGEMENT.into_iter().zip(catalogue().standard).zip(chosen);
    let open = parts.filter(|(_, own)| own.is_none() && chosen.iter().any(Option::is_some));
    open.map(|((key, standard), _)| (key, standard.into())).collect()
}

/// A measured spindle was the stand's design, until another material was picked.
fn measured(entries: &Entries) -> Option<Code> {
    let assumed = entries.get(UNKNOWN_MATERIAL).chars().next()?;
    let design = Design::new(entries);
    design.code().filter(|code| design.picked && code.material == assumed)
}

pub(super) fn from_format_1(entries: &Entries) -> Changes {
    let mut changes = arrangement(entries);
    if let Some(code) = measured(entries) {
        changes.push((CODE, code.to_string().replace(BLANK, "")));
        changes.extend([MEASURED, MATERIAL_ASSUMED].map(|key| (key, YES.into())));
    }
    changes.push((UNKNOWN_MATERIAL, String::new()));
    changes
}
