//! The smallest change that mends a failure or settles a referral. Every one is checked before it
//! is offered.

use std::cell::LazyCell;
use std::slice;

use super::candidate::Candidate;
use super::design::{Design, executions, pin};
use super::kinds::FlangeStyle;
use super::rules::{DrawnPart, Universal};
use super::{Code, Duty, Side};
use crate::base::prelude::*;
use crate::sizing::Bench;
use crate::sizing::fixes::cures;
use crate::sizing::rules::{Remedy, Rules};

/// The styles of flange at some ends with which the same shaft is rid of a check.
fn restyled<'a>(
    design: &'a Design,
    check: &'a Check,
    ends: &'a [Side],
) -> impl Iterator<Item = Fix> {
    let mends = move |style: &&FlangeStyle| {
        let styles = design.trial().styles;
        let flange_styles =
            Side::BOTH.map(|end| Some(if ends.contains(&end) { **style } else { styles[end] }));
        let to =
            Candidate::new(design.current.code, &Duty { flange_styles, ..design.duty.clone() });
        cures(check, &design.current, [&to].into_iter()).next().is_some()
    };
    FlangeStyle::ALL.iter().filter(mends).map(|style| {
        let label =
            Msg::from(if ends.len() > 1 { Phrase::FIX_FLANGES } else { Phrase::FIX_FLANGE });
        Fix {
            label: label.with_style(Prefix::FLANGE_STYLE.at(style.name())),
            changes: ends.iter().map(|end| (end.fields().style, style.name().into())).collect(),
        }
    })
}

fn towards(to: &Candidate) -> Fix {
    Fix { label: Phrase::FIX_USE.with_parts(short_name(&to.code)), changes: pin(&to.code) }
}

/// Gives each finding the fix that its rule allows, where one can be found.
pub(super) fn attach(findings: &mut [Finding], design: &Design, entries: &Entries) {
    let (checks, from) = (design.checks(), &design.current);
    let bench = Bench { entries, checks: &checks, checks_of: Design::checks_of };
    let others = LazyCell::new(|| executions(from.code.shaft, &design.duty).collect::<Vec<_>>());
    let is_whole =
        |to: &&Candidate| to.code.shaft.whole_executions().any(|own| own == to.code.execution);
    let another_design = |check: &Check, part: &DrawnPart| {
        let ends: &[Side] = match part {
            DrawnPart::Companion(side) => slice::from_ref(side),
            DrawnPart::Bolting => &Side::BOTH,
            _ => &[],
        };
        let of_flanges = || bench.first(check, restyled(design, check, ends));
        (!ends.is_empty()).then(of_flanges).flatten().or_else(|| {
            let shafts = others.iter().chain(design.survey.iter().filter(is_whole));
            bench.first(check, cures(check, from, shafts).map(towards))
        })
    };
    for Finding { check, fix, .. } in findings {
        let Some(rule) = Universal::named(check.id) else { continue };
        let is_referred = check.status == Status::Refer;
        *fix = match rule.remedy {
            _ if check.fails() => another_design(check, &rule.part),
            Remedy::ForReferral if is_referred && from.works() => another_design(check, &rule.part),
            Remedy::Figures(corrections)
                if is_referred || check.waiting == Some(Waiting::Correction) =>
            {
                bench.first(check, corrections(&design.trial(), &design.values))
            }
            _ => None,
        };
    }
}

/// The whole code, or while its lengths are unknown `BC31`.
pub(super) fn short_name(code: &Code) -> String {
    if code.length.is_some() {
        code.to_string()
    } else {
        format!("{}{}", code.type_name(), code.shaft.size)
    }
}
