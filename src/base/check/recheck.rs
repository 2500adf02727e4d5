//! A design's load checks, made again with factors that were typed too low.

use super::{Check, Explanation, Status};
use crate::base::form::Needs;
use crate::base::text::{CheckId, Msg, Reason, Slot, Working};

/// Which factors a design is checked with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Factors {
    Typed,
    /// Each at least the catalogue's least.
    Least,
    /// Each at least the lowest that it can physically be.
    Floor,
}

/// A product's loads as typed and, where those factors are too low, with higher ones.
#[derive(Clone, Debug)]
pub(crate) struct Cases<C> {
    pub typed: C,
    pub least: Option<C>,
    pub floor: Option<C>,
}

impl<C> Cases<C> {
    pub(crate) fn with(&self, factors: Factors) -> Option<&C> {
        match factors {
            Factors::Typed => Some(&self.typed),
            Factors::Least => self.least.as_ref(),
            Factors::Floor => self.floor.as_ref(),
        }
    }
}

/// The outcome of checking again, with the check that decides it.
pub(crate) struct Recheck {
    pub factors: Factors,
    status: Status,
    deciding: Check,
    /// Whether the deciding check fails with the typed factors too.
    fails_as_typed: bool,
}

/// The check that is furthest over its limit, or nearest to it.
pub(crate) fn worst(checks: impl Iterator<Item = Check>) -> Option<Check> {
    let order = |check: &Check| (check.status, check.utilisation());
    checks.reduce(|a, b| if order(&b) > order(&a) { b } else { a })
}

impl Recheck {
    /// `checks` gives the load checks in the same order each time, or `None` where those factors
    /// are the typed ones.
    pub(crate) fn of<I: Iterator<Item = Check>>(
        checks: impl Fn(Factors) -> Option<I>,
    ) -> Option<Self> {
        let least = checks(Factors::Least)?;
        if let Some(deciding) =
            checks(Factors::Floor).and_then(|all| worst(all.filter(Check::fails)))
        {
            return Some(Self {
                factors: Factors::Floor,
                status: Status::Fail,
                deciding,
                fails_as_typed: false,
            });
        }
        // A referral that the typed figures earn as well is no fault of the factors.
        let telling = least.zip(checks(Factors::Typed)?).filter_map(|(again, typed)| {
            let referred_anyway = again.status == Status::Refer && typed.status == Status::Refer;
            let status = if referred_anyway { Status::Pass } else { again.status };
            again.sides.map(|_| Check { status, ..again })
        });
        let deciding = worst(telling)?;
        let status = if deciding.fails() { Status::Refer } else { deciding.status };
        let fails_as_typed = deciding.fails()
            && checks(Factors::Typed)?.any(|typed| typed.id == deciding.id && typed.fails());
        Some(Self { factors: Factors::Least, status, deciding, fails_as_typed })
    }

    pub(crate) fn check(&self, id: CheckId) -> Check {
        match self.status {
            Status::Missing => Check::missing(id, self.deciding.needs),
            status => Check {
                id,
                status,
                reason: if self.fails_as_typed { Reason::WORSE } else { status.reason() },
                needs: Needs::default(),
                ..self.deciding
            },
        }
    }

    /// `raised` words each factor that is higher than typed.
    pub(crate) fn explanation(&self, raised: Vec<Msg>) -> Explanation {
        Explanation::of(&[Working::FACTORS_RAISED, Working::FACTORS_AGAIN])
            .with(Slot::FACTORS, raised.into())
            .with(Slot::CHECK, self.deciding.id.title().into())
    }
}
