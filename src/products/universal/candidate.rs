//! A universal shaft checked against a duty, and what ranks it among others.

use super::catalogue::limits;
use super::rules::Universal;
use super::{Code, Duty, Side, Trial};
use crate::base::check::shortfall;
use crate::base::prelude::*;
use crate::sizing::rules::{Rules, Topic};
use crate::sizing::{Measure, Merit, Ranked, Standing, ranking};

pub(super) type Candidate = ranking::Candidate<Code>;

/// A shortfall that keeps a series from being the recommendation, or even the nearest miss.
const NOT_MEANT: f64 = 1000.0;

/// Whether a shaft end is thicker than any tabulated flange of this diameter takes, where the
/// shaft's own flanges have no table.
pub(super) fn has_thick_end(Trial { code, duty, .. }: &Trial) -> bool {
    let is_thick = |side: Side| {
        let most = code.shaft.ends[side].flange * limits().usual_bore;
        duty.shaft_ends[side].is_some_and(|end| end.exceeds(most))
    };
    code.shaft.flanges.is_empty() && Side::BOTH.into_iter().any(is_thick)
}

/// Under `suited`, a body that the maker designs is one referral with its flanges.
fn standing(trial: &Trial, checks: &[Check]) -> Standing {
    let wishes = &trial.duty.model.wishes;
    let mut standing = Standing::of::<Universal>(checks, wishes);
    if wishes.prefers_suited() {
        let is_of_body = |check: &&Check| {
            let topic =
                if check.waiting == Some(Waiting::Table) { Topic::Bore } else { Topic::Range };
            check.status == Status::Refer && Universal::is_about(check.id, &[topic])
        };
        standing.open_points -=
            checks.iter().filter(is_of_body).skip(1).fold(0, |count, _| count + 1);
        standing.is_unsuited = has_thick_end(trial);
    }
    standing
}

impl Candidate {
    pub(crate) fn new(code: Code, duty: &Duty) -> Self {
        let (trial, shaft) = (Trial::new(code, duty), code.shaft);
        let checks = Universal::checks(&trial);
        // The smallest size, then the plainest series.
        let order = [shaft.size.into(), shaft.column(), 0];
        Self {
            code,
            shortfall: shortfall(&checks) + if duty.takes(shaft) { 0.0 } else { NOT_MEANT },
            merit: Merit { standing: standing(&trial, &checks), order, ..Merit::default() },
            checks,
        }
    }
}

impl Ranked for Code {
    fn cell(&self) -> usize {
        self.shaft.cell()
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
        Universal::measure(check)
    }

    fn has_length(&self) -> bool {
        self.length.is_some()
    }
}
