//! Checks and verdicts, shared by every product.

mod explanation;
mod finding;
mod outcome;
mod recheck;
mod whirl;

pub(crate) use explanation::Explanation;
pub use finding::Finding;
pub(crate) use finding::{Note, Source};
pub use outcome::{Check, Status, Verdict};
pub(crate) use outcome::{Sides, Waiting, limiting, shortfall};
pub(crate) use outcome::{referrals, settles};
pub(crate) use recheck::{Cases, Factors, Recheck, worst};
pub(crate) use whirl::Whirl;
