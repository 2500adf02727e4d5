//! How much the app takes in.

/// The most stands in a project or a stand list.
pub const MOST_STANDS: usize = 5000;
/// The largest file that is read.
pub const MOST_BYTES: usize = 10 * 1024 * 1024;
