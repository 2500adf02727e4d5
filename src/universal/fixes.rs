//! The smallest change that mends a failure or settles a referral. Every one is checked before it
//! is offered.

use super::design::{Candidate, Design, executions, pin};
use super::form::{ENDS, STYLES};
use super::rules::{self, Remedy};
use super::{Code, Duty};
use crate::check::{Check, Fix, Status, mends, settles};
use crate::form::Entries;
use crate::text::Msg;

/// How big a change is: a step in size costs least, another series most.
fn effort(from: &Code, to: &Code) -> usize {
    usize::from(from.shaft.size.abs_diff(to.shaft.size))
        + 3 * usize::from(from.execution != to.execution)
        + 12 * usize::from(from.shaft.series != to.shaft.series)
}

/// Whether a design is rid of the check's complaint, and has none in its place.
fn cures(check: &Check, from: &Candidate, to: &Candidate) -> bool {
    if check.fails() {
        return mends(check.id, &from.checks, &to.checks);
    }
    settles(check.id, &to.checks) && to.referrals() < from.referrals()
}

/// The same shaft with another style of flange at some ends.
fn restyled(design: &Design, check: &Check, ends: &[usize]) -> Option<Fix> {
    let (from, duty) = (&design.current, &design.duty);
    let style = STYLES.iter().find(|style| {
        let mut flange_styles = duty.flange_styles;
        for end in ends {
            flange_styles[*end] = style;
        }
        cures(check, from, &Candidate::new(from.code, &Duty { flange_styles, ..*duty }))
    })?;
    // The recommendation could move with the style, so the size that was checked is kept.
    let mut changes = if design.picked { Vec::new() } else { pin(&from.code) };
    changes.extend(ends.iter().map(|end| (ENDS[*end][0], (*style).into())));
    let label = Msg::new(if ends.len() > 1 { "fix.flanges" } else { "fix.flange" });
    Some(Fix { label: label.with("style", Msg::at(&["flangeStyle", style])), changes })
}

/// One that works outright comes first, then the one with the fewest referrals, then the smallest change.
fn another_shaft(design: &Design, check: &Check) -> Option<Fix> {
    let from = &design.current;
    let executions: Vec<_> = executions(from.code.shaft, &design.duty).collect();
    let printed = |to: &&Candidate| {
        to.code.execution != 'K' && to.code.shaft.lengths(to.code.execution).is_some()
    };
    let to = (executions.iter().chain(design.survey.iter().filter(printed)))
        .filter(|to| cures(check, from, to))
        .min_by_key(|to| (!to.works(), to.referrals(), effort(&from.code, &to.code)))?;
    Some(Fix {
        label: Msg::new("fix.use").with("parts", short_name(&to.code)),
        changes: pin(&to.code),
    })
}

/// The fix that a check's rule allows, where one can be found.
pub(super) fn fix(design: &Design, check: &Check, entries: &Entries) -> Option<Fix> {
    let is_open = check.fails() || check.status == Status::Refer && design.current.works();
    match rules::named(check.id)?.remedy {
        Remedy::Figures(corrections) if check.status == Status::Refer => {
            let holds = |fix: &Fix| {
                settles(check.id, &Design::new(&entries.changed(&fix.changes)).checks())
            };
            corrections(&design.duty, &design.values).into_iter().find(holds)
        }
        Remedy::Flanges(ends) if is_open => {
            restyled(design, check, ends).or_else(|| another_shaft(design, check))
        }
        Remedy::ForReferral if is_open => another_shaft(design, check),
        _ if check.fails() => another_shaft(design, check),
        _ => None,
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
