//! What the parts around a spindle see of its loads.

use crate::base::prelude::*;

/// Torques are in kNm, speeds in rpm and lengths in millimetres.
pub(crate) struct DriveFigures {
    pub torque: Known,
    pub peak: Known,
    pub angle: Known,
    pub top_speed: Known,
    /// Overall, which overstates the span between the joints and so errs on the safe side.
    pub length: Known,
    /// The diameter of the shaft that carries the hub at the drive end.
    pub shaft_end: Known,
    /// The diameter of the spindle's own shaft. `None` for a tube, and until there is a design.
    pub solid_shaft: Option<f64>,
    /// The roll's diameter.
    pub roll: Option<Known>,
    pub reversing: Option<bool>,
}
