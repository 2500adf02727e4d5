//! What a product supplies about a spindle that is already there.

use super::headroom::Subject;
use crate::base::prelude::*;

/// A stand's design, and the next sizes up.
pub(crate) struct Installed {
    /// Each design has a name of a few letters.
    pub own: (String, Subject),
    pub larger: Vec<(String, Subject)>,
    /// The largest angle that the catalogue rates, in degrees.
    pub rated_angle: Option<f64>,
}

/// What a log is read against. Torques are in kNm.
pub(crate) struct LogTerms {
    /// The nameplate's torque, of which a log may give per cent.
    pub rated_at_motor: Known,
    /// What a motor's steady torque is multiplied by to give the spindle's.
    pub steady_to_spindle: Known,
    /// The same for its peak.
    pub peak_to_spindle: Known,
    /// The most continuous torque that the ratings allow.
    pub continuous_limit: Option<f64>,
    /// The rating that only a few short peaks may pass, if the product has one.
    pub overload_level: Option<f64>,
}
