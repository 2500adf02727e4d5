//! A universal shaft checked against a duty, and what ranks it among others.

use super::code::Code;
use super::duty::Duty;
use super::rules::check;
use crate::base::check::shortfall;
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

    fn has_length(&self) -> bool {
        self.length.is_some()
    }
}
