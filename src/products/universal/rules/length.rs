//! Whether a shaft can be made to its code's length, and spans the working lengths.

use super::rule::{DrawnPart, Rule, own_row};
use crate::base::prelude::*;
use crate::base::quantity::Kind::Length;
use crate::products::universal::length::{ID, check};
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic};

pub(super) const RULES: &[Rule] = &[Rule {
    id: ID,
    reads: Reads::Shaft,
    topic: Topic::Length,
    part: DrawnPart::Length,
    remedy: Remedy::ForFailure,
    check: |_, trial| Some(check(&trial.code, trial.duty)),
    explain,
}];

fn explain(trial: &Trial, _: &Check) -> Explanation {
    let (code, printed) = (trial.code, trial.code.shaft.lengths(trial.code.execution));
    let lines: &[_] = match code.length.and(printed) {
        None => &[],
        Some(_) if code.is_telescopic() => &[Working::TELESCOPIC_RULE, Working::TELESCOPIC],
        Some(_) => &[Working::FIXED],
    };
    own_row(Explanation::of(lines), trial).figures(&[
        (Slot::SHORTEST, trial.duty.min_length, Length),
        (Slot::LONGEST, trial.duty.max_length, Length),
        (Slot::LENGTH, f64::from(code.length.unwrap_or(0)).into(), Length),
        (Slot::LA, f64::from(code.compensation).into(), Length),
        (Slot::LEAST, printed.map_or(0.0, |p| p.least).into(), Length),
        (Slot::LA_STD, printed.map_or(0.0, |p| p.stroke).into(), Length),
        (Slot::UP_TO, printed.map_or(0.0, |p| p.printed_up_to()).into(), Length),
    ])
}
