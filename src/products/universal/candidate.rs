//! A universal shaft checked against a duty, and what ranks it among others.

use super::code::Code;
use super::duty::Duty;
use super::rules::{self, Part, Rule, Topic, check};
use crate::base::check::{Check, shortfall};
use crate::sizing::margins::Measure;
use crate::sizing::ranking::{self, Ranked};

pub(super) type Candidate = ranking::Candidate<Code>;

impl Candidate {
    pub fn new(code: Code, duty: &Duty) -> Self {
        let checks = check(&code, duty);
        Self { code, shortfall: shortfall(&checks), checks }
    }
}

impl Ranked for Code {
    fn cell(&self) -> usize {
        self.shaft.cell()
    }

    /// The smallest size, then the plainest series.
    fn preference(&self) -> [usize; 2] {
        [self.shaft.size.into(), self.shaft.column()]
    }

    /// A step in size costs least, another series most.
    fn effort(&self, to: &Self) -> usize {
        usize::from(self.shaft.size.abs_diff(to.shaft.size))
            + 3 * usize::from(self.execution != to.execution)
            + 12 * usize::from(self.shaft.series != to.shaft.series)
    }

    fn identity(&self) -> u64 {
        u64::from(self.execution) << 32 | self.cell() as u64
    }

    fn measure(check: &Check) -> Option<Measure> {
        match rules::named(check.id)? {
            Rule { topic: Topic::Torque, .. } => Some(Measure::Strength),
            Rule { topic: Topic::Space, .. } | Rule { part: Part::Companion(_), .. } => {
                Some(Measure::Fit)
            }
            _ => None,
        }
    }

    fn has_length(&self) -> bool {
        self.length.is_some()
    }
}
