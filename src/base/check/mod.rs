//! Checks and verdicts, shared by every product.

mod conflict;
mod explanation;
mod finding;
mod outcome;
mod recheck;
mod shaft_ends;
mod whirl;

pub use super::form::Fix;
pub(crate) use conflict::Conflicts;
pub(crate) use explanation::Explanation;
pub use finding::{Finding, Note, Source};
pub use outcome::{Check, Sides, Status, Verdict, limiting, mends, shortfall};
pub(crate) use outcome::{referrals, settles};
pub(crate) use recheck::{Factors, Recheck, worst};
pub(crate) use shaft_ends::ShaftEnds;
pub(crate) use whirl::Whirl;
