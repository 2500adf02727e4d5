//! One check's result, and the verdict on many.

use serde::{Deserialize, Serialize};

use crate::base::form::{Known, Needs};
use crate::base::quantity::Kind;
use crate::base::text::{CheckId, Msg, Prefix, Reason};

/// Room for a design's checks, so that their list is allocated once.
const USUAL_CHECKS: usize = 20;

/// A check's outcome, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Status {
    Pass,
    /// The maker must confirm.
    Refer,
    /// An input is empty or unreadable.
    Missing,
    Fail,
}

/// The worst outcome among a design's checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Pass,
    Refer,
    Incomplete,
    Fail,
}

/// Why a check is not settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Waiting {
    /// A field is empty or unreadable.
    Input,
    /// The design has no size yet.
    Size,
    /// Figures that are given cannot be true.
    Correction,
    /// The design holds only if a figure that is not given is favourable.
    Confirmation,
    /// No table covers the part, so only the maker can tell.
    Table,
}

/// The two sides of a check. The demand must stay the smaller.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sides {
    pub demand: Option<f64>,
    pub capacity: Option<f64>,
    pub kind: Kind,
}

/// One check's result. It holds no words and allocates nothing, so that a whole catalogue can be
/// checked on every keystroke.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Check {
    pub id: CheckId,
    pub status: Status,
    pub reason: Reason,
    pub waiting: Option<Waiting>,
    /// `None` for a rule.
    pub sides: Option<Sides>,
    pub needs: Needs,
}

impl Status {
    pub fn label(self) -> Msg {
        Prefix::STATUS.at(self.name())
    }

    /// The reason of a check that has no more telling one.
    pub(crate) fn reason(self) -> Reason {
        match self {
            Self::Pass => Reason::PASS,
            Self::Refer => Reason::REFER,
            Self::Missing => Reason::MISSING,
            Self::Fail => Reason::FAIL,
        }
    }

    pub fn name(self) -> &'static str {
        self.reason().name()
    }
}

impl Verdict {
    pub fn of(checks: &[Check]) -> Self {
        match checks.iter().map(|check| check.status).max() {
            Some(Status::Pass) => Self::Pass,
            Some(Status::Refer) => Self::Refer,
            Some(Status::Missing) | None => Self::Incomplete,
            Some(Status::Fail) => Self::Fail,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Refer => "refer",
            Self::Incomplete => "incomplete",
            Self::Fail => "fail",
        }
    }

    pub fn label(self) -> Msg {
        Prefix::VERDICT.at(self.name())
    }

    /// The status whose icon and colour this verdict shares.
    pub fn status(self) -> Status {
        match self {
            Self::Pass => Status::Pass,
            Self::Refer => Status::Refer,
            Self::Incomplete => Status::Missing,
            Self::Fail => Status::Fail,
        }
    }
}

impl Check {
    pub fn rule(id: CheckId, status: Status, reason: Reason) -> Self {
        Self { id, status, reason, waiting: None, sides: None, needs: Needs::default() }
    }

    /// The checks that apply. A field that none of them reads can still be wrong in a way that
    /// matters, as swapped speeds are, so unreadable fields hold the verdict back in any case.
    pub(crate) fn guarded(checks: impl Iterator<Item = Self>, unreadable: Needs) -> Vec<Self> {
        let mut all = Vec::with_capacity(USUAL_CHECKS);
        all.extend(checks);
        let waits = |check: &Self| check.waiting == Some(Waiting::Input);
        if !unreadable.is_empty() && !all.iter().any(waits) {
            all.push(Self::missing(CheckId::INPUTS, unreadable));
        }
        all
    }

    /// The same check while no size is known, for want of these fields.
    pub fn held_back(&self, sizing_needs: Needs) -> Self {
        match self.waiting {
            Some(Waiting::Input) => Self::missing(self.id, self.needs),
            _ => Self::waits(self.id, Waiting::Size, Reason::UNSIZED, sizing_needs),
        }
    }

    pub fn passed(id: CheckId) -> Self {
        Self::rule(id, Status::Pass, Reason::PASS)
    }

    /// Passes unless it is broken. Its reason is its status.
    pub(crate) fn unless(id: CheckId, broken: bool, status: Status) -> Self {
        if broken { Self::rule(id, status, status.reason()) } else { Self::passed(id) }
    }

    fn waits(id: CheckId, waiting: Waiting, reason: Reason, needs: Needs) -> Self {
        Self { waiting: Some(waiting), needs, ..Self::rule(id, Status::Missing, reason) }
    }

    pub fn missing(id: CheckId, needs: Needs) -> Self {
        Self::waits(id, Waiting::Input, Reason::MISSING, needs)
    }

    /// Asks for one of these fields to be corrected.
    pub fn question(id: CheckId, reason: Reason, fields: Needs) -> Self {
        Self::waits(id, Waiting::Correction, reason, fields)
    }

    /// Asks for these fields, since the design holds only if they are favourable.
    pub fn assumption(id: CheckId, reason: Reason, fields: Needs) -> Self {
        Self::waits(id, Waiting::Confirmation, reason, fields)
    }

    /// Goes to the maker, since no table covers the part.
    pub fn untabulated(id: CheckId, reason: Reason) -> Self {
        Self { waiting: Some(Waiting::Table), ..Self::rule(id, Status::Refer, reason) }
    }

    /// Holds when demand ≤ capacity.
    pub fn at_most(id: CheckId, demand: Known, capacity: Known, kind: Kind) -> Self {
        Self::compare(id, demand, capacity, kind, f64::le)
    }

    /// Holds when demand < capacity.
    pub fn below(id: CheckId, demand: Known, capacity: Known, kind: Kind) -> Self {
        Self::compare(id, demand, capacity, kind, f64::lt)
    }

    fn compare(
        id: CheckId,
        demand: Known,
        capacity: Known,
        kind: Kind,
        holds: fn(&f64, &f64) -> bool,
    ) -> Self {
        let check = match (demand.get(), capacity.get()) {
            (Some(demand), Some(capacity)) if holds(&demand, &capacity) => Self::passed(id),
            (Some(_), Some(_)) => Self::rule(id, Status::Fail, Reason::FAIL),
            _ => Self::missing(id, demand.needs | capacity.needs),
        };
        Self {
            sides: Some(Sides { demand: demand.get(), capacity: capacity.get(), kind }),
            ..check
        }
    }

    /// Turns one outcome into another, and leaves the rest alone.
    pub fn turn(self, from: Status, status: Status, reason: Reason) -> Self {
        if self.status == from { Self { status, reason, ..self } } else { self }
    }

    /// For figures that are only an indication: what would pass goes to the maker.
    pub fn indicative(self, reason: Reason) -> Self {
        self.turn(Status::Pass, Status::Refer, reason)
    }

    /// For a limit that is only our reading: what would fail goes to the maker.
    pub(crate) fn or_referred(self, reason: Reason) -> Self {
        self.turn(Status::Fail, Status::Refer, reason)
    }

    pub fn fails(&self) -> bool {
        self.status == Status::Fail
    }

    /// Demand over capacity.
    pub fn utilisation(&self) -> Option<f64> {
        let sides = self.sides?;
        Some(sides.demand? / sides.capacity.filter(|capacity| *capacity > 0.0)?)
    }
}

/// The check that decides a design: the first that fails, else the first that goes to the maker,
/// else the one with the least margin.
pub(crate) fn limiting(checks: &[Check]) -> Option<&Check> {
    let first = |status| checks.iter().find(|check| check.status == status);
    first(Status::Fail).or_else(|| first(Status::Refer)).or_else(|| {
        // A length is made to fit, so using all of it is no lack of margin.
        let rated = checks
            .iter()
            .filter(|check| check.id != CheckId::LENGTH)
            .filter_map(|check| Some((check.utilisation()?, check)));
        rated.max_by(|a, b| a.0.total_cmp(&b.0)).map(|rated| rated.1)
    })
}

/// How far a design is from working: zero without a failure, and more for each excess.
pub(crate) fn shortfall(checks: &[Check]) -> f64 {
    let excess = |check: &Check| check.utilisation().map_or(1.0, |used| used.max(1.0).ln() + 0.01);
    checks.iter().filter(|check| check.fails()).map(excess).sum()
}

pub(crate) fn referrals(checks: &[Check]) -> usize {
    checks.iter().filter(|check| check.status == Status::Refer).count()
}

/// Whether a design fails nothing, and no longer sends the check `id` to the maker.
pub(crate) fn settles(id: CheckId, after: &[Check]) -> bool {
    after.iter().all(|check| !check.fails() && (check.id != id || check.status == Status::Pass))
}
