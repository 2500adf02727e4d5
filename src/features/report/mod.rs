//! What goes into the PDF of a stand or a project, and into the e-mail that goes with it.

mod driveline;
mod enquiry;
mod installed;
pub(crate) mod letter;
mod mailto;
mod project;
mod stand;

#[cfg(test)]
pub(crate) use project::MOST_IN_FULL;
pub(crate) use project::report;
