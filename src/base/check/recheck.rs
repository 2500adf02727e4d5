//! A design's load checks, made again with factors that were typed too low.

use super::{Check, Explanation, Status};
use crate::base::form::{Known, Needs};
use crate::base::quantity::Quantity;
use crate::base::text::Msg;

/// Which factors a design is checked with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Factors {
    Typed,
    /// Each at least the catalogue's least.
    Least,
    /// Each at least the lowest that it can physically be.
    Floor,
}

/// The outcome of checking again, with the check that decides it.
pub(crate) struct Recheck {
    pub factors: Factors,
    status: Status,
    deciding: Check,
}

/// The check that is furthest over its limit, or nearest to it.
pub(crate) fn worst(checks: impl Iterator<Item = Check>) -> Option<Check> {
    let order = |check: &Check| (check.status, check.utilisation());
    checks.reduce(|a, b| if order(&b) > order(&a) { b } else { a })
}

impl Recheck {
    /// `checks` gives the load checks in the same order each time, or `None` where those factors
    /// are the typed ones.
    pub fn of<I: Iterator<Item = Check>>(checks: impl Fn(Factors) -> Option<I>) -> Option<Self> {
        let least = checks(Factors::Least)?;
        if let Some(deciding) =
            checks(Factors::Floor).and_then(|all| worst(all.filter(Check::fails)))
        {
            return Some(Self { factors: Factors::Floor, status: Status::Fail, deciding });
        }
        // A referral that the typed figures earn as well is no fault of the factors.
        let telling = least.zip(checks(Factors::Typed)?).filter_map(|(again, typed)| {
            let referred_anyway = again.status == Status::Refer && typed.status == Status::Refer;
            let status = if referred_anyway { Status::Pass } else { again.status };
            again.sides.map(|_| Check { status, ..again })
        });
        let deciding = worst(telling)?;
        let status = if deciding.fails() { Status::Refer } else { deciding.status };
        Some(Self { factors: Factors::Least, status, deciding })
    }

    pub fn check(&self, id: &'static str) -> Check {
        match self.status {
            Status::Missing => Check::missing(id, self.deciding.needs),
            status => Check {
                id,
                status,
                reason: status.name(),
                needs: Needs::default(),
                ..self.deciding
            },
        }
    }

    /// `pairs` holds each factor's label, its value as typed and as checked again.
    pub fn explanation(&self, pairs: &[(Msg, Option<Quantity>, Known)]) -> Explanation {
        let raised = pairs.iter().filter_map(|(label, typed, again)| {
            let typed = (*typed)?;
            let again =
                Quantity { value: again.get().filter(|again| *again > typed.value)?, ..typed };
            let raised = Msg::new("factor.raised").with("label", label.clone());
            Some(raised.with("typed", typed).with("least", again))
        });
        Explanation::of(&["factorsRaised", "factorsAgain"])
            .with("factors", raised.collect::<Vec<_>>().into())
            .with("check", Msg::at(&["check", self.deciding.id]).into())
    }
}
