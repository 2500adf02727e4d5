//! The smallest change that mends a failure or settles a referral. Every one is checked before it
//! is offered.

use std::cell::LazyCell;

use super::candidate::Candidate;
use super::catalogue::catalogue;
use super::code::Code;
use super::design::{CODE_DBSE, Design, EXACT_HEADS, arrangement_changes, pin};
use super::rules::{self, Remedy, holds_for_any_size};
use super::stand::Stand;
use super::survey::contenders;
use crate::base::check::{Check, Finding, Fix, Status, mends};
use crate::base::form::{Changes, Entries};
use crate::base::quantity::Quantity;
use crate::base::text::Msg;
use crate::sizing::fixes::{correction, nearest};
use crate::sizing::ranking::best;

/// The same size and material with one thing changed, or with a sliding head and its shaft.
fn rearranged(code: Code, stand: &Stand) -> Vec<Code> {
    let [roll, pinion] = code.heads();
    let mut codes = vec![
        code,
        code.with_heads([roll.plain, pinion.plain]),
        Code { dbse: stand.whole_dbse().or(code.dbse), ..code },
    ];
    let roll_heads = [roll.plain, 'H', 'V', 'W'].into_iter().chain(roll.sibling);
    codes.extend(roll_heads.map(|roll_head| Code { roll_head, ..code }));
    let pinion_heads = ['D', 'L'].into_iter().chain(pinion.sibling);
    codes.extend(pinion_heads.map(|pinion_head| Code { pinion_head, ..code }));
    codes.extend(['C', 'D'].map(|shaft| Code { pinion_head: 'D', shaft, ..code }));
    codes.extend(catalogue().shaped_bores.iter().map(|&roll_bore| Code { roll_bore, ..code }));
    codes.extend(catalogue().shafts.iter().map(|shaft| Code { shaft: shaft.letter, ..code }));
    codes.into_iter().map(|code| code.adapted(stand.ground_teeth)).collect()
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

/// Gives each finding the fix that its rule allows, where one can be found.
pub(super) fn attach(findings: &mut [Finding], design: &Design, entries: &Entries) {
    let fixer = LazyCell::new(|| Fixer::new(design));
    for Finding { check, fix, .. } in findings {
        *fix = match (check.status, rules::named(check.id).map(|rule| rule.remedy)) {
            (Status::Fail, _) => fixer.another_design(check),
            (Status::Refer, Some(Remedy::ForReferral)) if design.current.works() => {
                fixer.another_design(check)
            }
            (Status::Refer, Some(Remedy::Figures(corrections))) => {
                let corrections = corrections(&design.stand, &design.values);
                correction(check, corrections, entries, |entries| Design::new(entries).checks())
            }
            _ => None,
        };
    }
}

/// Finds other designs for one stand.
struct Fixer<'a> {
    design: &'a Design,
    others: Vec<Candidate>,
}

impl<'a> Fixer<'a> {
    fn new(design: &'a Design) -> Self {
        let codes =
            rearranged(design.current.code, &design.stand).into_iter().chain(design.whole());
        Self { design, others: codes.map(|code| Candidate::new(code, &design.stand)).collect() }
    }

    fn another_design(&self, check: &Check) -> Option<Fix> {
        // A design that the leaflet merely leaves unrated mends nothing.
        let is_rated = |to: &&Candidate| {
            to.works() || !to.checks.iter().any(|c| c.id == check.id && c.reason == "notInLeaflet")
        };
        let from = &self.design.current;
        let to =
            nearest(check, from, self.others.iter().chain(self.design.survey()).filter(is_rated))?;
        Some(Fix { label: label(&from.code, &to.code), changes: self.changes(check.id, &to.code) })
    }

    /// Whether a change of parts still mends `id` once the recommendation has moved with it.
    fn mends_unpinned(&self, id: &str, parts: Code) -> bool {
        let Design { current, stand, .. } = self.design;
        !self.design.is_sized()
            || mends(id, &current.checks, &best(&contenders(parts, stand)).checks)
    }

    fn changes(&self, id: &str, to: &Code) -> Changes {
        let design = self.design;
        let (from, arrangement) = (&design.current.code, &design.arrangement);
        // Heads that only follow the material stay as the user chose them.
        let head =
            |of: fn(&Code) -> char| if of(to) == of(from) { of(arrangement) } else { of(to) };
        let parts = to.with_heads([head(|code| code.roll_head), head(|code| code.pinion_head)]);
        let kept = Code { size: to.size, material: to.material, ..*arrangement };
        let resizes = kept.adapted(design.stand.ground_teeth) == *to && id != "headMaterial";
        let mut changes =
            if !design.picked && holds_for_any_size(id) && self.mends_unpinned(id, parts) {
                // The size has no part in the matter, so it keeps following the inputs.
                arrangement_changes(&parts)
            } else if resizes {
                vec![
                    ("size", to.size.to_string()),
                    ("material", to.material.into()),
                    (EXACT_HEADS, String::new()),
                ]
            } else {
                pin(to)
            };
        if to.dbse != from.dbse {
            changes.push((CODE_DBSE, String::new()));
        }
        changes
    }
}
