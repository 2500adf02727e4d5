//! What a product supplies for the solid model. Lengths are in millimetres.
//!
//! The frame is the DXF's: x runs along the straight spindle from its roll end, and y is upwards.

use super::steps::Spot;
use crate::base::prelude::*;
use crate::formats::solid::{Body, Section};

pub(crate) struct Solid {
    /// Its parts, when it is drawn out by some length.
    pub parts: Box<dyn Fn(f64) -> Vec<SolidPart> + Send + Sync>,
    /// The roll end, then the drive end.
    pub ends: [End; 2],
    /// What is our reading, and what is left out.
    pub notes: Vec<Msg>,
    pub surroundings: Surroundings,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SolidPart {
    pub name: Msg,
    pub body: Body,
    pub member: Member,
    pub fails: bool,
    /// The step, and perhaps the picker, at which it is chosen: `arrangement/shaft`.
    pub choice: Spot,
    pub finish: Finish,
}

/// What a part moves with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Member {
    RollEnd,
    /// It tilts between the two pivots.
    Middle,
    DriveEnd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Finish {
    Painted,
    Bright,
    /// A roll or a pinion, which is no part of the product.
    Reference,
}

/// Where a spindle meets its roll or its pinion. Positions are values of x.
#[derive(Clone, Copy, Debug)]
pub(crate) struct End {
    /// The centre of the teeth or of the joint.
    pub pivot: f64,
    /// Where the stand's shaft ends, and where it enters the spindle.
    pub seat: f64,
    pub mouth: f64,
    /// That shaft's section, where the spindle has a bore for it.
    pub bore: Option<Section>,
    /// The largest diameter that turns here, where the tables give it.
    pub diameter: Option<f64>,
}

/// What the stand says about the spindle's place in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Surroundings {
    /// When worn, and when new.
    pub roll_diameter: [Option<f64>; 2],
    pub roll_centres: [Option<f64>; 2],
    pub drive_centres: Option<f64>,
    /// The working angle of the checks, in degrees.
    pub angle: Option<f64>,
    /// The least and the most by which it is drawn out in work.
    pub travel: [f64; 2],
    /// Whether its length holds along the spindle. If not, it holds along the rolls.
    pub is_rigid: bool,
    /// The step that asks for all this, and its fields.
    pub step: StepId,
    pub fields: &'static [&'static Field],
}
