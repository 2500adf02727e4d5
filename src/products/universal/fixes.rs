//! The smallest change that mends a failure or settles a referral. Every one is checked before it
//! is offered.

use super::candidate::Candidate;
use super::code::Code;
use super::design::{Design, executions, pin};
use super::duty::Duty;
use super::form::STYLES;
use super::rules::{self, Remedy};
use super::side::Side;
use crate::base::check::{Check, Fix, Status};
use crate::base::form::Entries;
use crate::base::text::Msg;
use crate::sizing::fixes::{correction, cures, nearest};

/// The same shaft with another style of flange at some ends.
fn restyled(design: &Design, check: &Check, ends: &[Side]) -> Option<Fix> {
    let (from, duty) = (&design.current, &design.duty);
    let style = STYLES.iter().find(|style| {
        let flange_styles = Side::BOTH
            .map(|end| if ends.contains(&end) { **style } else { duty.flange_styles[end] });
        cures(check, from, &Candidate::new(from.code, &Duty { flange_styles, ..*duty }))
    })?;
    // The recommendation could move with the style, so the size that was checked is kept.
    let mut changes = if design.picked { Vec::new() } else { pin(&from.code) };
    changes.extend(ends.iter().map(|end| (end.keys().style, (*style).into())));
    let label = Msg::new(if ends.len() > 1 { "fix.flanges" } else { "fix.flange" });
    Some(Fix { label: label.with("style", Msg::at(&["flangeStyle", style])), changes })
}

fn another_shaft(design: &Design, check: &Check) -> Option<Fix> {
    let from = &design.current;
    let executions: Vec<_> = executions(from.code.shaft, &design.duty).collect();
    let printed = |to: &&Candidate| {
        to.code.execution != 'K' && to.code.shaft.lengths(to.code.execution).is_some()
    };
    let to = nearest(check, from, executions.iter().chain(design.survey.iter().filter(printed)))?;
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
            let corrections = corrections(&design.duty, &design.values);
            correction(check, corrections, entries, |entries| Design::new(entries).checks())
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
