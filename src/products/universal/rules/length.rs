//! Whether a shaft can be made to its code's length, and spans the working lengths.

use super::rule::{Id, Part, Remedy, Rule, Topic, Trial, own_row};
use crate::base::check::{Check, Explanation, Status};
use crate::base::form::Known;
use crate::base::quantity::Kind::Length;
use crate::products::universal::code::Code;
use crate::products::universal::duty::Duty;
use crate::products::universal::length::working;

const ID: Id = "length";

pub(super) const RULES: &[Rule] = &[Rule {
    id: ID,
    topic: Topic::Length,
    part: Part::Length,
    remedy: Remedy::ForFailure,
    check: |_, trial| Some(check(trial.code, trial.duty)),
    explain,
}];

fn limit(reason: &'static str, demand: Known, capacity: Known) -> Check {
    Check::at_most(ID, demand, capacity, Length).turn(Status::Fail, Status::Fail, reason)
}

/// What the table says about a code's length and compensation, whatever the duty.
fn as_made(code: &Code, length: f64) -> Check {
    let stroke = f64::from(code.compensation);
    if !code.is_telescopic() && stroke > 0.0 {
        return Check::rule(ID, Status::Fail, "fixedWithStroke");
    }
    let Some(printed) = code.shaft.lengths(code.execution) else {
        return Check::rule(ID, Status::Refer, "notPrinted");
    };
    let bounds = [
        ("belowLeast", printed.least_with(stroke), length),
        ("strokeLimit", stroke, printed.most_stroke.unwrap_or(stroke)),
        ("lengthLimit", length, printed.limit.unwrap_or(length)),
    ];
    let broken = bounds
        .map(|bound| limit(bound.0, bound.1.into(), bound.2.into()))
        .into_iter()
        .find(Check::fails);
    broken.unwrap_or(if stroke > printed.most_stroke.unwrap_or(printed.stroke) {
        Check::rule(ID, Status::Refer, "strokeBeyond")
    } else if length < printed.least || length > printed.printed_up_to() {
        Check::rule(ID, Status::Refer, "lengthBeyond")
    } else {
        Check::passed(ID)
    })
}

fn check(code: &Code, duty: &Duty) -> Check {
    let (shortest, longest) = working(code, duty);
    let Some(length) = code.length.map(f64::from) else {
        return Check::missing(ID, shortest.needs | longest.needs);
    };
    let made = as_made(code, length);
    let collapses = limit("tooLong", length.into(), shortest);
    let reach = length + f64::from(code.compensation);
    let reaches =
        limit(if code.is_telescopic() { "tooShort" } else { "fixed" }, longest, reach.into());
    let decisive = [made, collapses, reaches].into_iter().find(Check::fails);
    let referred = Some(made).filter(|made| made.status == Status::Refer);
    decisive
        .or(referred)
        .unwrap_or_else(|| limit("tooLong", length.into(), shortest.needing(longest.needs)))
}

fn explain(trial: &Trial, _: &Check) -> Explanation {
    let (code, printed) = (trial.code, trial.code.shaft.lengths(trial.code.execution));
    let lines: &[_] = match code.length.and(printed) {
        None => &[],
        Some(_) if code.is_telescopic() => &["telescopicRule", "telescopic"],
        Some(_) => &["fixed"],
    };
    own_row(Explanation::of(lines), trial).figures(&[
        ("shortest", trial.duty.min_length, Length),
        ("longest", trial.duty.max_length, Length),
        ("length", f64::from(code.length.unwrap_or(0)).into(), Length),
        ("La", f64::from(code.compensation).into(), Length),
        ("least", printed.map_or(0.0, |p| p.least).into(), Length),
        ("LaStd", printed.map_or(0.0, |p| p.stroke).into(), Length),
        ("upTo", printed.map_or(0.0, |p| p.printed_up_to()).into(), Length),
    ])
}
