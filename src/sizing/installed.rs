//! What a product supplies about a spindle that is already there.

use super::headroom::Subject;
use crate::base::form::Known;

/// The entry of the installed spindle's code. It ends after the size where the length is not known.
pub const CODE: &str = "installedCode";
/// Set while the code comes from measurements, which leave parts of it to a guess.
pub const MEASURED: &str = "installedMeasured";
/// Set until the user says which material a measured spindle has.
pub const MATERIAL_ASSUMED: &str = "installedMaterialAssumed";

/// A stand's design, and the next sizes up.
pub struct Installed {
    /// Each with a name of a few letters. The stand's own comes first.
    pub designs: Vec<(String, Subject)>,
    /// The largest angle that the catalogue rates, in degrees.
    pub rated_angle: Option<f64>,
}

/// What a log is read against. Torques are in kNm.
pub struct LogTerms {
    /// The nameplate's torque, of which a log may give per cent.
    pub rated_at_motor: Known,
    /// What a motor's steady torque and its peak are multiplied by to give the spindle's.
    pub motor_to_spindle: [Known; 2],
    /// The most continuous torque that the ratings allow.
    pub continuous_limit: Option<f64>,
    /// The rating that only a few short peaks may pass, if the product has one.
    pub overload_level: Option<f64>,
}
