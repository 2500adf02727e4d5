//! Where the rolls are, from worn to new. Lengths are in millimetres.

use serde::{Deserialize, Serialize};

use crate::base::prelude::*;
use crate::sizing::solid::Solid;

/// Centre distances that differ by less than this are the same.
const SAME_WITHIN: f64 = 1.0;

/// Where the view's two sliders stand, each from 0 to 1. The default is where the view opens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Position {
    /// From new rolls to worn ones.
    pub wear: f64,
    /// Through the travel. With `None` the spindle has the length that it is ordered with.
    pub shift: Option<f64>,
}

/// The rolls at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pose {
    /// How far each roll's axis lies outside its pinion's.
    pub offset: f64,
    pub roll_diameter: f64,
    /// How far the spindle is drawn out.
    pub longer: f64,
}

/// What a stand's figures come to, with the gaps filled by assumptions.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layout {
    /// `None` without any centre distance: there is then one spindle, and no roll.
    pub drive_centres: Option<f64>,
    pub worn: Pose,
    pub new: Pose,
    /// Whether the stand says how large the new rolls are.
    pub knows_new: bool,
    /// At the angle of the checks; `None` while that is unknown.
    pub working: Option<Pose>,
    pub assumptions: Vec<Msg>,
}

/// From pivot to pivot.
pub(crate) fn span(solid: &Solid, longer: f64) -> f64 {
    solid.ends[1].pivot - solid.ends[0].pivot + longer
}

/// The angle of a pose, in radians.
pub(crate) fn angle(solid: &Solid, pose: Pose) -> f64 {
    let span = span(solid, pose.longer);
    if solid.surroundings.is_rigid && span > 0.0 {
        (pose.offset / span).clamp(-1.0, 1.0).asin()
    } else {
        pose.offset.atan2(span)
    }
}

impl Layout {
    pub(crate) fn of(solid: &Solid) -> Self {
        let around = solid.surroundings;
        let longer = 0.0_f64.max(around.travel[0]).min(around.travel[1]);
        let span = span(solid, longer);
        let tilted = around.angle.map(f64::to_radians);
        let tilted =
            tilted.map(|angle| span * if around.is_rigid { angle.sin() } else { angle.tan() });
        let [worn, new] = [0, 1].map(|at| around.roll_centres[at].or(around.roll_diameter[at]));
        let pose = |offset, roll_diameter| Pose { offset, roll_diameter, longer };
        // A single joint has no span to bring an offset across.
        let Some(worn) = worn.or(new).or(around.drive_centres).filter(|_| span > 0.0) else {
            let only = pose(tilted.unwrap_or(0.0), 0.0);
            return Self {
                drive_centres: None,
                worn: only,
                new: only,
                knows_new: false,
                working: tilted.filter(|_| span > 0.0).map(|_| only),
                assumptions: vec![Msg::from(if span > 0.0 {
                    Phrase::MODEL_ALONE
                } else {
                    Phrase::MODEL_SINGLE
                })],
            };
        };
        let drive = around.drive_centres.unwrap_or(worn + 2.0 * tilted.unwrap_or(0.0));
        let smallest = around.roll_diameter[0].unwrap_or(worn).min(worn);
        let largest = around.roll_diameter[1].unwrap_or(smallest).max(smallest);
        let at = |centres: f64| pose((centres - drive) / 2.0, largest.min(centres).max(smallest));
        // The rolls close in where they have room to, and otherwise open.
        let working = tilted.map(|offset| match drive - 2.0 * offset {
            closed if closed > worn - SAME_WITHIN => closed,
            _ => drive + 2.0 * offset,
        });
        let assumptions = [
            (true, Phrase::MODEL_REFERENCES),
            (around.drive_centres.is_none(), Phrase::MODEL_ASSUMED_DRIVE),
            (around.roll_diameter[0].is_none(), Phrase::MODEL_ASSUMED_ROLL),
        ];
        Self {
            drive_centres: Some(drive),
            worn: Pose { roll_diameter: smallest, ..at(worn) },
            new: at(new.or(working).unwrap_or(worn).max(worn)),
            knows_new: new.is_some(),
            working: working.map(at),
            assumptions: assumptions.iter().filter(|one| one.0).map(|one| one.1.msg()).collect(),
        }
    }

    pub(crate) fn has_wear(&self) -> bool {
        self.new.offset - self.worn.offset > SAME_WITHIN / 2.0
    }

    pub(crate) fn pose(&self, solid: &Solid, Position { wear, shift }: Position) -> Pose {
        let between = |of: fn(Pose) -> f64| of(self.new) + (of(self.worn) - of(self.new)) * wear;
        let [least, most] = solid.surroundings.travel;
        Pose {
            offset: between(|pose| pose.offset),
            roll_diameter: between(|pose| pose.roll_diameter),
            longer: shift.map_or(self.new.longer, |share| least + share * (most - least)),
        }
    }

    /// The angle of the checks, which a pose need not have, and all that is assumed.
    pub(crate) fn remarks(&self, solid: &Solid) -> Vec<Msg> {
        let angle = solid.surroundings.angle.filter(|_| self.working.is_some());
        let angle = angle.map(|angle| Phrase::MODEL_CHECKED_AT.with_angle(Quantity::deg(angle)));
        let opened = (self.has_wear() && !self.knows_new).then(|| Phrase::MODEL_ASSUMED_NEW.msg());
        angle.into_iter().chain(opened).chain(self.assumptions.clone()).collect()
    }

    pub(crate) fn roll_centres(&self, pose: Pose) -> Option<f64> {
        Some(self.drive_centres? + 2.0 * pose.offset)
    }
}
