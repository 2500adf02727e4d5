//! Why a stand has its verdict, in a few words.

use crate::base::prelude::*;
use crate::project::Stand;
use crate::sizing::Line;

/// A text that cannot be used; else the provisional size or the first missing figure; else the
/// check that fails, that the maker must confirm, or that is nearest to its limit.
pub(crate) fn reason(stand: &Stand, line: &Line) -> Option<Msg> {
    if let Some((_, cause)) = line.problems.first() {
        return Some(cause.clone());
    }
    let outcome = line.summary.outcome;
    let phrase = match outcome.verdict {
        Verdict::Pass => Phrase::WHY_NEAREST,
        Verdict::Refer => Phrase::WHY_CONFIRM,
        Verdict::Fail => Phrase::WHY_FAILS,
        Verdict::Incomplete => {
            let needs = line.lacks.first().map(|field| Phrase::WHY_NEEDS.with_field(field.label()));
            let likely = stand.likely(line).map(|likely| likely.label());
            return likely.or(needs).or(Some(Phrase::WHY_DOUBTED.msg()));
        }
    };
    Some(phrase.with_check(outcome.limit?.title()))
}
