//! The figures that a picture of a universal shaft shows.

use super::parts::Body;
use crate::base::prelude::*;
use crate::products::universal::side::Side;

/// A companion flange, in mm. A cylindrical one has a hub as large as its diameter.
#[derive(Clone, PartialEq, Debug, Default)]
pub(crate) struct CompanionView {
    pub diameter: f64,
    pub hub: f64,
    pub length: f64,
}

/// One joint with its flange, in mm.
#[derive(Clone, PartialEq, Debug, Default)]
pub(crate) struct EndView {
    /// A, the flange's diameter.
    pub flange: f64,
    /// E.
    pub flange_thickness: f64,
    /// R, the rotation diameter.
    pub swing: f64,
    /// N, from the flange's face to the joint's centre.
    pub joint: f64,
    /// The space that is available.
    pub centres: Option<f64>,
    pub companion: Option<CompanionView>,
    pub failed: bool,
    pub companion_failed: bool,
}

/// A universal shaft, in mm. A figure that is `None` is left out.
#[derive(Clone, PartialEq, Debug, Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a separate fact about the shaft")]
pub(crate) struct ShaftView {
    pub series: char,
    pub execution: char,
    pub telescopic: bool,
    /// When false, stand-in proportions are drawn and no figure of a table is printed.
    pub sized: bool,
    /// The driven end, on the left, and the drive end.
    pub ends: [EndView; 2],
    /// T, the tube's diameter.
    pub tube: f64,
    /// Lz or Lf, from flange face to flange face.
    pub length: Option<f64>,
    /// La.
    pub compensation: Option<f64>,
    pub angle_deg: Option<f64>,
    pub shaft_failed: bool,
    pub length_failed: bool,
    pub angle_failed: bool,
}

impl ShaftView {
    pub(in crate::products::universal) fn body(&self) -> Body {
        Body::of(self.series, self.execution)
    }

    pub(super) fn length_key(&self) -> Phrase {
        if self.telescopic { Phrase::DRAWING_UNIVERSAL_LZ } else { Phrase::DRAWING_UNIVERSAL_LF }
    }
}

/// The phrase that stands over an end.
pub(crate) fn title_key(side: Side) -> Phrase {
    match side {
        Side::Driven => Phrase::DRAWING_UNIVERSAL_DRIVEN,
        Side::Drive => Phrase::DRAWING_UNIVERSAL_DRIVE,
    }
}
