//! The smallest change that mends a failure. Every one is checked before it is offered.

use super::catalogue::catalogue;
use super::design::{CODE_DBSE, Design, EXACT_HEADS, holds_for_any_size, pin};
use super::selection::{Candidate, best, survey};
use super::{Code, Stand};
use crate::check::{Fix, mends};
use crate::form::Changes;
use crate::quantity::Quantity;
use crate::text::Msg;

/// The same size and material with one thing changed.
fn rearranged(code: Code, stand: &Stand) -> Vec<Code> {
    let [roll, pinion] = code.heads();
    let mut codes = vec![
        code,
        code.with_heads([roll.plain, pinion.plain]),
        Code { dbse: stand.whole_dbse().or(code.dbse), ..code },
        Code { roll_head: roll.plain, ..code },
        Code { roll_head: 'H', ..code },
        Code { pinion_head: 'D', ..code },
    ];
    codes.extend(roll.sibling.map(|roll_head| Code { roll_head, ..code }));
    codes.extend(pinion.sibling.map(|pinion_head| Code { pinion_head, ..code }));
    codes.extend(catalogue().shaped_bores.iter().map(|&roll_bore| Code { roll_bore, ..code }));
    let shafts = if catalogue().shaft(code.shaft).needs_head_u { "BF" } else { "EF" };
    codes.extend(shafts.chars().map(|shaft| Code { shaft, ..code }));
    if code.shaft == 'J' {
        codes.push(Code { shaft: 'K', ..code });
    }
    codes.into_iter().map(|code| code.adapted(stand.ground_teeth)).collect()
}

/// How big a change is. A step in size costs least; a bore costs most, since the rolls must match.
fn effort(from: &Code, to: &Code) -> usize {
    let catalogue = catalogue();
    let sizes = catalogue.size_place(from.size).abs_diff(catalogue.size_place(to.size));
    let materials =
        catalogue.material_place(from.material).abs_diff(catalogue.material_place(to.material));
    let keeps_telescope =
        catalogue.shaft(from.shaft).telescopic == catalogue.shaft(to.shaft).telescopic;
    2 * sizes
        + 7 * materials
        + 5 * usize::from(from.roll_head != to.roll_head)
        + 5 * usize::from(from.pinion_head != to.pinion_head)
        + 6 * usize::from(from.shaft != to.shaft)
        + usize::from(!keeps_telescope)
        + 20 * usize::from(from.roll_bore != to.roll_bore)
}

/// "Use size 31, material C"
pub(super) fn label(from: &Code, to: &Code) -> Msg {
    let changed = from.segments().into_iter().zip(to.segments()).rev().filter(|(a, b)| a != b);
    let parts = changed.map(|(_, (name, text))| match (name, to.dbse) {
        ("dbse", Some(dbse)) => Msg::new("fix.dbse").with("value", Quantity::mm(dbse.into())),
        _ => Msg::at(&["fix", name]).with("value", text),
    });
    Msg::new("fix.use").with("parts", parts.collect::<Vec<_>>())
}

/// Finds fixes for one design.
pub(super) struct Fixer<'a> {
    design: &'a Design,
    rearranged: Vec<Candidate>,
}

impl<'a> Fixer<'a> {
    pub fn new(design: &'a Design) -> Self {
        let codes = rearranged(design.current.code, &design.stand);
        let rearranged = codes.into_iter().map(|c| Candidate::new(c, &design.stand)).collect();
        Self { design, rearranged }
    }

    /// A design without the failure `id` and with no new one. One that works outright comes first,
    /// then one that needs no referral, then the smallest change.
    pub fn fix(&self, id: &str) -> Option<Fix> {
        let from = &self.design.current;
        let all = self.rearranged.iter().chain(&self.design.survey);
        let mending = all.filter(|to| mends(id, &from.checks, &to.checks));
        // A design that the leaflet merely leaves unrated mends nothing.
        let rated = |to: &&Candidate| {
            to.works() || !to.checks.iter().any(|c| c.id == id && c.reason == "notInLeaflet")
        };
        let to = mending
            .filter(rated)
            .min_by_key(|to| (!to.works(), to.refers(), effort(&from.code, &to.code)))?;
        Some(Fix { label: label(&from.code, &to.code), changes: self.changes(id, &to.code) })
    }

    /// Whether a change of parts still mends `id` once the recommendation has moved with it.
    fn mends_unpinned(&self, id: &str, to: &Code) -> bool {
        let Design { current, arrangement, stand, .. } = self.design;
        let head = |of: fn(&Code) -> char| {
            if of(to) == of(&current.code) { of(arrangement) } else { of(to) }
        };
        let parts = to.with_heads([head(|code| code.roll_head), head(|code| code.pinion_head)]);
        !self.design.is_sized() || mends(id, &current.checks, &best(&survey(parts, stand)).checks)
    }

    fn changes(&self, id: &str, to: &Code) -> Changes {
        let (from, design) = (&self.design.current.code, self.design);
        let differing = to.segments().into_iter().zip(from.segments()).filter(|(a, b)| a != b);
        let mut changes: Changes = differing.map(|pair| pair.0).filter(|s| s.0 != "dbse").collect();
        // Where the size has no part in the failure, it keeps following the inputs.
        if design.picked || !holds_for_any_size(id) || !self.mends_unpinned(id, to) {
            changes = pin(to);
            // Heads that only follow the material stay as the user chose them.
            let kept = Code { size: to.size, material: to.material, ..design.arrangement };
            if kept.adapted(design.stand.ground_teeth) == *to && id != "headMaterial" {
                changes = pin(&kept);
                changes.push((EXACT_HEADS, String::new()));
            }
        }
        if to.dbse != from.dbse {
            changes.push((CODE_DBSE, String::new()));
        }
        changes
    }
}
