//! What a gear spindle's stand of saved format 1 meant, in today's entries.

use super::catalogue::catalogue;
use super::code::Code;
use super::design::{Design, HEADS_AND_SHAFT, choice};
use super::form::*;
use crate::base::prelude::*;
use crate::sizing::fields::{INSTALLED_CODE, INSTALLED_MATERIAL_ASSUMED, INSTALLED_MEASURED};
use crate::sizing::spelling::BLANK;

/// Choosing one part of the arrangement made the others the standard ones.
fn arrangement(entries: &Entries) -> Changes {
    let chosen = HEADS_AND_SHAFT.map(|field| choice(entries, field));
    let parts = HEADS_AND_SHAFT.into_iter().zip(catalogue().standard).zip(chosen);
    let open = parts.filter(|(_, own)| own.is_none() && chosen.iter().any(Option::is_some));
    open.map(|((field, standard), _)| (field, standard.into())).collect()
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
        changes.push((INSTALLED_CODE, code.to_string().replace(BLANK, "")));
        changes.extend(
            [INSTALLED_MEASURED, INSTALLED_MATERIAL_ASSUMED].map(|field| (field, YES.into())),
        );
    }
    changes.push((UNKNOWN_MATERIAL, String::new()));
    changes
}
