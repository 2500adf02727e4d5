//! Every part in its place.

use super::layout::{Layout, Pose, angle, span};
use super::reference::barrel;
use crate::base::prelude::*;
use crate::formats::solid::Placement;
use crate::sizing::Spot;
use crate::sizing::solid::{End, Finish, Member, Solid, SolidPart};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Placed {
    pub part: SolidPart,
    pub placement: Placement,
    /// What tells it from its twin, if it has one.
    line: Option<Phrase>,
}

/// The drive stands still: its end of the spindle lies where it does in the straight model, and the
/// pass line is at y = 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub parts: Vec<Placed>,
    /// In degrees.
    pub angle: f64,
    /// Between the two spindles at the roll end and at the drive end, in millimetres.
    pub gaps: [Option<f64>; 2],
    /// Where the origin of the upper spindle has moved to.
    pub origin: [f64; 2],
}

impl Placed {
    pub(crate) fn name(&self) -> Msg {
        let name = self.part.name.clone();
        self.line.map_or(name.clone(), |line| line.with_part(name))
    }

    /// The middle of its axis.
    pub(crate) fn centre(&self) -> [f64; 3] {
        let [from, to] = self.part.body.ends();
        self.placement.point([from.midpoint(to), 0.0, 0.0])
    }
}

fn references(solid: &Solid, layout: &Layout, pose: Pose, longer: f64) -> Vec<SolidPart> {
    let (Some(centres), [roll, drive]) = (layout.drive_centres, solid.ends) else {
        return Vec::new();
    };
    let drive = End { seat: drive.seat + longer, mouth: drive.mouth + longer, ..drive };
    let (choice, finish) = (Spot(solid.surroundings.step, None), Finish::Reference);
    let part = |name: Phrase, body, member| SolidPart {
        name: name.msg(),
        body,
        member,
        fails: false,
        choice,
        finish,
    };
    let roll = barrel(roll, -1.0, layout.worn.roll_diameter, pose.roll_diameter);
    let pinion = barrel(drive, 1.0, centres.min(1.5 * layout.worn.roll_diameter), centres);
    vec![
        part(Phrase::MODEL_PART_ROLL, roll, Member::RollEnd),
        part(Phrase::MODEL_PART_PINION, pinion, Member::DriveEnd),
    ]
}

impl Scene {
    /// The spindle alone, as it is ordered.
    pub(crate) fn straight(solid: &Solid) -> Self {
        let placed = |part| Placed { part, placement: Placement::default(), line: None };
        Self { parts: (solid.parts)(0.0).into_iter().map(placed).collect(), ..Self::default() }
    }

    pub(crate) fn installed(solid: &Solid, layout: &Layout, pose: Pose) -> Self {
        let (tilt, along) = (angle(solid, pose), span(solid, pose.longer));
        let between = if solid.surroundings.is_rigid { along } else { along.hypot(pose.offset) };
        let longer = pose.longer + between - along;
        let mut parts = (solid.parts)(longer);
        parts.extend(references(solid, layout, pose, longer));
        let [roll_pivot, drive_pivot] = solid.ends.map(|end| end.pivot);
        let roll_shift = drive_pivot - between * tilt.cos() - roll_pivot;
        let drive_height = layout.drive_centres.unwrap_or(0.0) / 2.0;
        let roll_height = drive_height + between * tilt.sin();
        let placement = |member, up: f64| match member {
            Member::RollEnd => Placement::default().moved([roll_shift, up * roll_height]),
            Member::DriveEnd => Placement::default().moved([-longer, up * drive_height]),
            Member::Middle => {
                let turned = Placement { turn: -up * tilt, shift: [0.0; 2] };
                let [x, y, _] = turned.point([roll_pivot, 0.0, 0.0]);
                turned.moved([roll_pivot + roll_shift - x, up * roll_height - y])
            }
        };
        let lines: &[_] = match layout.drive_centres {
            Some(_) => &[(Some(Phrase::MODEL_TOP), 1.0), (Some(Phrase::MODEL_BOTTOM), -1.0)],
            None => &[(None, 1.0)],
        };
        let placed = lines.iter().flat_map(|&(line, up)| {
            let place = move |part: &SolidPart| Placed {
                part: part.clone(),
                placement: placement(part.member, up),
                line,
            };
            parts.iter().map(place)
        });
        let centres = [layout.roll_centres(pose), layout.drive_centres];
        Self {
            parts: placed.collect(),
            angle: tilt.abs().to_degrees(),
            gaps: [0, 1].map(|at| Some(centres[at]? - solid.ends[at].diameter?)),
            origin: [roll_shift, roll_height],
        }
    }

    /// Two opposite corners of a box around some scenes.
    pub(crate) fn bounds(scenes: &[Self]) -> [[f64; 3]; 2] {
        let mut bounds = [[f64::MAX; 3], [f64::MIN; 3]];
        for Placed { part, placement, .. } in scenes.iter().flat_map(|scene| &scene.parts) {
            let radius = part.body.largest_radius();
            for x in part.body.ends() {
                for corner in [-radius, radius].map(|out| placement.point([x, out, out])) {
                    bounds[0] = [0, 1, 2].map(|at| bounds[0][at].min(corner[at]));
                    bounds[1] = [0, 1, 2].map(|at| bounds[1][at].max(corner[at]));
                }
            }
        }
        bounds
    }
}
