//! Why a stand has its verdict, in a few words.

use crate::base::check::Verdict;
use crate::base::text::Msg;
use crate::project::Stand;
use crate::sizing::Line;

/// A text that cannot be used; else the provisional size or the first missing figure; else the
/// check that fails, that the maker must confirm, or that is nearest to its limit.
pub fn reason(stand: &Stand, line: &Line) -> Option<Msg> {
    if let Some((_, cause)) = line.problems.first() {
        return Some(cause.clone());
    }
    let outcome = line.summary.outcome;
    let phrase = match outcome.verdict {
        Verdict::Pass => "why.nearest",
        Verdict::Refer => "why.confirm",
        Verdict::Fail => "why.fails",
        Verdict::Incomplete => {
            let needs =
                line.lacks.first().map(|field| Msg::new("why.needs").with("field", field.label()));
            let likely = stand.likely(line).map(|likely| likely.label());
            return likely.or(needs).or(Some(Msg::new("why.doubted")));
        }
    };
    Some(Msg::new(phrase).with("check", Msg::at(&["check", outcome.limit?])))
}
