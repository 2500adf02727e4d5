//! The smallest change that mends a failure or settles a referral. Every one is checked before it
//! is offered.

use std::cell::LazyCell;

use super::catalogue::{Feature, catalogue};
use super::design::{CODE_DBSE, Design, EXACT_HEADS, arrangement_changes, pin};
use super::rules::{self, Remedy, Topic, holds_for_any_size};
use super::selection::{Candidate, best, survey};
use super::{Code, Stand};
use crate::check::{Check, Finding, Fix, Status, mends, settles};
use crate::form::{Changes, Entries};
use crate::quantity::Quantity;
use crate::text::Msg;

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

/// How big a change is. A step in size costs least; a bore costs most, since the rolls must match.
fn effort(from: &Code, to: &Code) -> usize {
    let catalogue = catalogue();
    let sizes = catalogue.size_place(from.size).abs_diff(catalogue.size_place(to.size));
    let materials =
        catalogue.material_place(from.material).abs_diff(catalogue.material_place(to.material));
    let keeps_telescope =
        catalogue.shaft(from.shaft).telescopic == catalogue.shaft(to.shaft).telescopic;
    let is_tube = |code: &Code| catalogue.shaft_has(code.shaft, Feature::Tubular);
    2 * sizes
        + 7 * materials
        + 5 * usize::from(from.roll_head != to.roll_head)
        + 5 * usize::from(from.pinion_head != to.pinion_head)
        + 6 * usize::from(from.shaft != to.shaft)
        + usize::from(!keeps_telescope)
        + usize::from(is_tube(from) != is_tube(to))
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

/// Gives each finding the fix that its rule allows, where one can be found.
pub(super) fn attach(findings: &mut [Finding], design: &Design, entries: &Entries) {
    let fixer = LazyCell::new(|| Fixer::new(design));
    for Finding { check, fix, .. } in findings {
        *fix = match (check.status, rules::named(check.id).map(|rule| rule.remedy)) {
            (Status::Fail, _) => fixer.for_failure(check.id),
            (Status::Refer, Some(Remedy::ForReferral)) if design.current.works() => {
                fixer.for_referral(check)
            }
            (Status::Refer, Some(Remedy::Figures(corrections))) => {
                let holds = |fix: &Fix| {
                    settles(check.id, &Design::new(&entries.changed(&fix.changes)).checks())
                };
                corrections(&design.stand, &design.values).into_iter().find(holds)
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

    /// One that works outright comes first, then the fewest referrals, then the smallest change.
    fn nearest(&self, id: &str, suits: &dyn Fn(&Candidate) -> bool) -> Option<Fix> {
        let from = &self.design.current.code;
        let suitable = self.others.iter().chain(&self.design.survey).filter(|to| suits(to));
        let to = suitable.min_by_key(|to| {
            (!to.works(), unmet_needs(to), to.referrals(), effort(from, &to.code))
        })?;
        Some(Fix { label: label(from, &to.code), changes: self.changes(id, &to.code) })
    }

    /// A design without the failure `id` and with no new one.
    fn for_failure(&self, id: &str) -> Option<Fix> {
        self.nearest(id, &|to| {
            // A design that the leaflet merely leaves unrated mends nothing.
            let rated =
                to.works() || !to.checks.iter().any(|c| c.id == id && c.reason == "notInLeaflet");
            rated && mends(id, &self.design.current.checks, &to.checks)
        })
    }

    /// A design that works and needs no such referral. Only a need is worth further referrals.
    fn for_referral(&self, check: &Check) -> Option<Fix> {
        let from = &self.design.current;
        self.nearest(check.id, &|to| {
            let is_better =
                (unmet_needs(to), to.referrals()) < (unmet_needs(from), from.referrals());
            to.works() && is_better && settles(check.id, &to.checks)
        })
    }

    /// Whether a change of parts still mends `id` once the recommendation has moved with it.
    fn mends_unpinned(&self, id: &str, parts: Code) -> bool {
        let Design { current, stand, .. } = self.design;
        !self.design.is_sized() || mends(id, &current.checks, &best(&survey(parts, stand)).checks)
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

fn unmet_needs(candidate: &Candidate) -> usize {
    let referred = candidate.checks.iter().filter(|check| check.status == Status::Refer);
    referred.filter(|check| rules::is_about(check, &[Topic::Need])).count()
}
