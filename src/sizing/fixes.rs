//! The one search for a fix. A product supplies the designs to choose among, and every fix is
//! checked before it is offered.

use super::ranking::{Candidate, Ranked};
use crate::base::check::{Check, Fix, mends, settles};
use crate::base::form::Entries;

/// Whether a design is rid of the check's failure or referral, and has nothing worse in its place.
/// Only a need of the stand is worth further referrals.
pub fn cures<C: Ranked>(check: &Check, from: &Candidate<C>, to: &Candidate<C>) -> bool {
    if check.fails() {
        return mends(check.id, &from.checks, &to.checks);
    }
    let is_better = (to.unmet_needs(), to.referrals()) < (from.unmet_needs(), from.referrals());
    to.works() && is_better && settles(check.id, &to.checks)
}

/// Of the designs that cure a check, one that works outright comes first, then the fewest unmet
/// needs and referrals, then the smallest change.
pub fn nearest<'a, C: Ranked + 'a>(
    check: &Check,
    from: &Candidate<C>,
    among: impl Iterator<Item = &'a Candidate<C>>,
) -> Option<&'a Candidate<C>> {
    among.filter(|to| cures(check, from, to)).min_by_key(|to| {
        (!to.works(), to.unmet_needs(), to.referrals(), from.code.effort(&to.code))
    })
}

/// The first correction to a stand's figures after which the check passes and nothing fails.
pub fn correction(
    check: &Check,
    corrections: Vec<Fix>,
    entries: &Entries,
    checks_of: fn(&Entries) -> Vec<Check>,
) -> Option<Fix> {
    corrections
        .into_iter()
        .find(|fix| settles(check.id, &checks_of(&entries.changed(&fix.changes))))
}
