//! The one search for a fix. A product supplies the designs to choose among. Every fix is tried on
//! the stand before it is offered, and is offered only if the design then fails nothing.

use super::ranking::{Candidate, Ranked};
use crate::base::check::settles;
use crate::base::prelude::*;

/// How many designs are tried on the stand, each of which is sized afresh for that.
const MOST_TRIED: usize = 4;

/// Whether a comparison that went against a design is only gone because no table covers the new part.
fn escapes(before: &[Check], after: &[Check]) -> bool {
    let was_compared = |id| {
        before.iter().any(|old| old.id == id && old.status != Status::Pass && old.sides.is_some())
    };
    after.iter().any(|new| new.waiting == Some(Waiting::Table) && was_compared(new.id))
}

/// Whether the checks `after` a change fail nothing, and are truly rid of the failure or referral.
fn mends(check: &Check, before: &[Check], after: &[Check]) -> bool {
    // A design is not rebuilt around a figure that cannot be true.
    let stands_against = |own: &Check| own.fails() || own.waiting == Some(Waiting::Correction);
    let is_rid =
        if check.fails() { !after.iter().any(stands_against) } else { settles(check.id, after) };
    is_rid && !escapes(before, after)
}

/// The designs that work and mend a check: the best standing first, then the smallest change. Only
/// a need of the stand is worth further referrals.
pub(crate) fn cures<'a, C: Ranked + 'a>(
    check: &Check,
    from: &Candidate<C>,
    among: impl Iterator<Item = &'a Candidate<C>>,
) -> impl Iterator<Item = &'a Candidate<C>> {
    let open =
        |one: &Candidate<C>| (one.merit.standing.unmet_needs, one.merit.standing.open_points);
    let is_cure = |to: &&Candidate<C>| {
        let is_better = check.fails() || open(to) < open(from);
        to.works() && is_better && mends(check, &from.checks, &to.checks)
    };
    let keyed = |to: &'a Candidate<C>| ((to.merit.standing, from.code.effort(&to.code)), to);
    let mut all: Vec<_> = among.filter(is_cure).map(keyed).collect();
    let next = move || {
        let nearest = (0..all.len()).min_by_key(|place| all[*place].0)?;
        Some(all.remove(nearest).1)
    };
    std::iter::from_fn(next)
}

/// Tries fixes on one stand.
pub(crate) struct Bench<'a> {
    pub entries: &'a Entries,
    /// The stand's checks as it is.
    pub checks: &'a [Check],
    /// The checks of the design that any entries come to.
    pub checks_of: fn(&Entries) -> Vec<Check>,
}

impl Bench<'_> {
    /// The first of some fixes that mends a check.
    pub(crate) fn first(&self, check: &Check, fixes: impl IntoIterator<Item = Fix>) -> Option<Fix> {
        fixes.into_iter().take(MOST_TRIED).find(|fix| {
            mends(check, self.checks, &(self.checks_of)(&self.entries.changed(&fix.changes)))
        })
    }
}
