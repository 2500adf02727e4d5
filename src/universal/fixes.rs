//! The smallest change that mends a failure. Every one is checked before it is offered.

use super::design::{Candidate, Design, pin};
use super::form::{ENDS, STYLES};
use super::length::fitted;
use super::{Code, Duty};
use crate::check::{Fix, mends};
use crate::text::Msg;

/// How big a change is: a step in size costs least, another series most.
fn effort(from: &Code, to: &Code) -> usize {
    usize::from(from.shaft.size.abs_diff(to.shaft.size))
        + 3 * usize::from(from.execution != to.execution)
        + 12 * usize::from(from.shaft.series != to.shaft.series)
}

/// A design without the failure `id` and with no new one. One that works outright comes first,
/// then the one with the fewest referrals, then the smallest change.
pub(super) fn fix(design: &Design, id: &str) -> Option<Fix> {
    let (from, duty) = (&design.current, &design.duty);
    let shaft = from.code.shaft;
    if let Some(end) = ENDS.iter().position(|end| end[0] == id) {
        let restyled = STYLES.iter().find(|style| {
            let mut flange_styles = duty.flange_styles;
            flange_styles[end] = style;
            mends(
                id,
                &from.checks,
                &Candidate::new(from.code, &Duty { flange_styles, ..*duty }).checks,
            )
        });
        if let Some(style) = restyled {
            let label = Msg::new("fix.flange").with("style", Msg::at(&["flangeStyle", style]));
            // The recommendation could move with the style, so the size that was checked is kept.
            let mut changes = if design.picked { Vec::new() } else { pin(&from.code) };
            changes.push((ENDS[end][0], (*style).into()));
            return Some(Fix { label, changes });
        }
    }
    let executions: Vec<_> =
        shaft.executions.chars().map(|e| Candidate::new(fitted(shaft, e, duty), duty)).collect();
    // A single joint is no substitute for a shaft, and an unprinted length settles nothing.
    let printed = |to: &&Candidate| {
        to.code.execution != 'K' && to.code.shaft.lengths(to.code.execution).is_some()
    };
    let to = (executions.iter().chain(&design.survey).filter(printed))
        .filter(|to| mends(id, &from.checks, &to.checks))
        .min_by_key(|to| (!to.works(), to.referrals(), effort(&from.code, &to.code)))?;
    Some(Fix {
        label: Msg::new("fix.use").with("parts", short_name(&to.code)),
        changes: pin(&to.code),
    })
}

/// The whole code, or while its lengths are unknown `BC31`.
pub(super) fn short_name(code: &Code) -> String {
    if code.length.is_some() {
        code.to_string()
    } else {
        format!("{}{}", code.type_name(), code.shaft.size)
    }
}
