//! The smallest change that mends a failure or settles a referral. A fix holds only the parts that
//! it names.

use std::cell::LazyCell;

use super::candidate::Candidate;
use super::catalogue::catalogue;
use super::code::{Code, field_of};
use super::form::*;
use super::rules::Gear;
use super::survey::contenders;
use super::{Design, Stand};
use crate::base::prelude::*;
use crate::sizing::Bench;
use crate::sizing::fixes::cures;
use crate::sizing::rules::{Remedy, Rules};

/// The same size and material with one thing changed, or with a sliding head and its shaft.
fn rearranged(code: Code, stand: &Stand) -> Vec<Code> {
    let [roll, pinion] = code.heads();
    let mut codes = vec![code, code.with_heads([roll.plain, pinion.plain])];
    let roll_heads = [roll.plain, 'H', 'V', 'W'].into_iter().chain(roll.sibling);
    codes.extend(roll_heads.map(|roll_head| Code { roll_head, ..code }));
    let pinion_heads =
        ['D'].into_iter().chain(stand.model.wishes.vertical.then_some('L')).chain(pinion.sibling);
    codes.extend(pinion_heads.map(|pinion_head| Code { pinion_head, ..code }));
    codes.extend(['C', 'D'].map(|shaft| Code { pinion_head: 'D', shaft, ..code }));
    codes.extend(catalogue().shaped_bores.iter().map(|&roll_bore| Code { roll_bore, ..code }));
    codes.extend(catalogue().shafts.iter().map(|shaft| Code { shaft: shaft.letter, ..code }));
    codes.into_iter().map(|code| code.adapted(stand.ground_teeth)).collect()
}

/// The segments of `to` that differ from those of `from`.
fn differing(from: &Code, to: &Code) -> impl Iterator<Item = (CodePart, String)> + use<> {
    from.segments().into_iter().zip(to.segments()).rev().filter(|(a, b)| a != b).map(|pair| pair.1)
}

/// "Use size 31, material C"
pub(super) fn label(from: &Code, to: &Code) -> Msg {
    let parts = differing(from, to).map(|(name, text)| match (name, to.dbse) {
        (CodePart::DBSE, Some(dbse)) => Phrase::FIX_DBSE.with_value(Quantity::mm(dbse.into())),
        _ => Prefix::FIX.at(name.name()).with_value(text),
    });
    Phrase::FIX_USE.with_parts(parts.collect::<Vec<_>>())
}

/// The designs to choose among, all in the stand's own length.
fn others(design: &Design) -> Vec<Candidate> {
    let stand = &design.stand;
    let in_length = |code: Code| Code { dbse: stand.whole_dbse().or(code.dbse), ..code };
    let codes = rearranged(in_length(design.current.code), stand).into_iter();
    let mut others: Vec<_> =
        codes.chain(design.whole()).map(|code| Candidate::new(code, stand)).collect();
    if in_length(design.arrangement) != design.arrangement {
        others.extend(contenders(in_length(design.arrangement), stand));
    }
    others
}

/// The fix that leads to a design. A size that the user has not picked stays with the recommendation.
fn towards(design: &Design, to: Code) -> Option<Fix> {
    let (ground, current) = (design.stand.ground_teeth, design.current.code);
    let (from, to) = match (design.picked, design.has_exact_heads) {
        (true, true) => (current, to),
        // Heads that only follow the material are no change.
        (true, false) => (current.as_chosen(ground), to.as_chosen(ground)),
        (false, _) => {
            let Code { size, material, .. } = design.arrangement;
            (design.arrangement, Code { material, size, ..to.as_chosen(ground) })
        }
    };
    let change = |(name, text)| match name {
        CodePart::DBSE => (CODE_DBSE, String::new()),
        _ => (field_of(name), text),
    };
    let changes: Vec<_> = differing(&from, &to).map(change).collect();
    (!changes.is_empty()).then(|| Fix { label: label(&from, &to), changes })
}

/// Gives each finding the fix that its rule allows, where one can be found.
pub(super) fn attach(findings: &mut [Finding], design: &Design, entries: &Entries) {
    let (checks, others) = (design.checks(), LazyCell::new(|| others(design)));
    let bench = Bench { entries, checks: &checks, checks_of: |own| Design::new(own).checks() };
    let another_design = |check: &Check| {
        if !design.is_sized() {
            let is_rid = |to: &&Candidate| !to.checks.iter().any(|c| c.id == check.id && c.fails());
            let rearranged = others.iter().filter(|to| check.fails() && is_rid(to));
            return bench.first(check, rearranged.filter_map(|to| towards(design, to.code)));
        }
        let found = cures(check, &design.current, others.iter().chain(&design.contenders));
        bench.first(check, found.filter_map(|to| towards(design, to.code)))
    };
    for Finding { check, fix, .. } in findings {
        let is_doubted =
            check.status == Status::Refer || check.waiting == Some(Waiting::Correction);
        *fix = match Gear::named(check.id).map(|rule| &rule.remedy) {
            _ if check.fails() => another_design(check),
            Some(Remedy::ForReferral)
                if check.status == Status::Refer && design.current.works() =>
            {
                another_design(check)
            }
            Some(Remedy::Figures(corrections)) if is_doubted => {
                bench.first(check, corrections(&design.trial(), &design.values))
            }
            _ => None,
        };
    }
}
