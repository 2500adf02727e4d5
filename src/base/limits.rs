//! How much the app takes in.

/// The most stands in a project or a stand list.
pub(crate) const MOST_STANDS: usize = 5000;
/// The largest torque log, which is read in pieces.
pub(crate) const MOST_LOG_BYTES: u32 = 1 << 30;
/// The largest file of any other kind.
pub(crate) const MOST_BYTES: usize = 10 * 1024 * 1024;
