//! Every rule of a universal shaft. Each one's id, comparison, working and source stand together, so
//! a new rule is one entry in one of these files, and its phrases.

mod flanges;
mod inputs;
mod joints;
mod length;
mod needs;
mod rule;
mod running;
mod strength;

use super::code::Code;
use super::duty::Duty;
use super::trial::Trial;
use crate::base::prelude::*;
use crate::sizing::rules::{Engine, Rules, of_stand};

pub(super) use rule::{DrawnPart, Rule, Universal};

impl Engine for Universal {
    type Trial<'a> = Trial<'a>;
    type Part = DrawnPart;
    const NO_PART: DrawnPart = DrawnPart::None;

    fn lists() -> &'static [&'static [Rule]] {
        static LISTS: [&[Rule]; 8] = [
            strength::RULES,
            joints::RULES,
            length::RULES,
            running::RULES,
            flanges::RULES,
            needs::RULES,
            inputs::RULES,
            &of_stand(),
        ];
        &LISTS
    }

    fn context(Trial { code, duty, angle, .. }: &Trial) -> Msg {
        (Msg::context("universal").with_type(code.type_name()))
            .with_size(code.shaft.size)
            .with_series(code.shaft.series)
            .with_known_figures(&[
                (Slot::ANGLE, *angle, Kind::Angle),
                (Slot::N_MAX, duty.max_speed(), Kind::Speed),
            ])
    }

    fn explain_span(start: Explanation, trial: &Trial) -> Explanation {
        rule::own_row(start.lines(&[Working::SPAN]), trial)
    }
}

/// Every check that applies. One of an optional input is left out while that input is empty.
pub fn check(code: &Code, duty: &Duty) -> Vec<Check> {
    Universal::checks(&Trial::new(*code, duty))
}

/// Words the checks of a design.
pub(crate) fn findings(code: &Code, duty: &Duty, checks: &[Check]) -> Vec<Finding> {
    Universal::findings(&Trial::new(*code, duty), checks)
}
