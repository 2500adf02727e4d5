//! A universal shaft as solids. It has the figures of the DXF, the bolt holes and the spline.

use super::bolt_holes::BoltHoles;
use super::drawing::{EndView, ShaftView, title_key};
use super::form::*;
use super::view::shaft_view;
use super::{Code, Design, Side};
use crate::base::prelude::*;
use crate::formats::solid::{Body, Hole, Section};
use crate::sizing::Spot;
use crate::sizing::solid::{End, Finish, Member, Solid, SolidPart, Surroundings};

/// The share of the tube that the spline may fill, and the share of that which stays inside.
const SPLINE_SHARES: (f64, f64) = (0.9, 0.2);

/// One joint with its flanges.
struct Joint {
    side: Side,
    view: EndView,
    /// From the flange's face to the inner end of the swing.
    reach: f64,
    holes: Option<BoltHoles>,
    /// The stand's shaft in the companion flange, and that flange's bolt holes.
    bore: Option<Section>,
    companion_holes: Option<BoltHoles>,
}

/// The holes through a plate, where their number is known.
fn drilled(holes: Option<BoltHoles>, ends: [f64; 2]) -> Vec<Hole> {
    let all = holes.and_then(|BoltHoles { circle, diameter, count }| {
        let count = (1..=u8::MAX).find(|whole| Some(f64::from(*whole)) == count)?;
        Some(Hole::circle(count, circle, diameter, ends))
    });
    all.unwrap_or_default()
}

impl Joint {
    fn new(design: &Design, view: &EndView, side: Side, reach: f64) -> Self {
        let (shaft, duty) = (design.current.code.shaft, &design.duty);
        let holes = shaft.bolt_holes(side).filter(|holes| holes.count.is_some());
        let hub = view.companion.as_ref().map_or(0.0, |companion| companion.hub);
        let row = design.trial().flange(side).and_then(|flange| shaft.row(flange.table));
        // A cylindrical flange has tapped holes, whose depth is not printed.
        let own = row.and_then(|row| {
            Some(BoltHoles { circle: row.number("B")?, diameter: row.number("H")?, ..holes? })
        });
        let bore = duty.shaft_ends[side].and_then(Known::get).filter(|bore| *bore < hub);
        Self {
            side,
            view: view.clone(),
            reach,
            holes,
            bore: bore.map(Section::round),
            companion_holes: own.filter(|holes| holes.circle - holes.diameter > hub),
        }
    }

    fn x(&self, inwards: f64, length: f64) -> f64 {
        if self.side == Side::Driven { inwards } else { length - inwards }
    }

    fn title(&self) -> Msg {
        title_key(self.side).msg()
    }

    fn end(&self, length: f64) -> End {
        let EndView { flange, swing, joint, companion, .. } = &self.view;
        let (hub_length, widest) =
            companion.as_ref().map_or((0.0, 0.0), |own| (own.length, own.diameter));
        let mouth = self.x(-hub_length, length);
        End {
            pivot: self.x(*joint, length),
            seat: if self.bore.is_some() { self.x(0.0, length) } else { mouth },
            mouth,
            bore: self.bore,
            diameter: Some(flange.max(*swing).max(widest)),
        }
    }

    fn part(&self, name: Phrase, body: Body, finish: Finish) -> SolidPart {
        SolidPart {
            name: Msg::labelled(self.title(), name.msg()),
            body,
            member: if self.side == Side::Driven { Member::RollEnd } else { Member::DriveEnd },
            fails: self.view.failed,
            choice: Spot(StepId::SHAFT_SIZE, None),
            finish,
        }
    }

    fn companion(&self, length: f64) -> Option<SolidPart> {
        let (own, x) = (self.view.companion.as_ref()?, |outwards: f64| self.x(-outwards, length));
        let plate = if own.hub < own.diameter { self.view.flange_thickness } else { own.length };
        let plate = plate.min(own.length);
        let mut corners = vec![(0.0, own.diameter), (plate, own.diameter)];
        if plate < own.length {
            corners.extend([(plate, own.hub), (own.length, own.hub)]);
        }
        let corners: Vec<_> = corners.iter().map(|&(at, d)| (x(at), Section::round(d))).collect();
        let body = Body::turned(&corners)
            .with_holes(drilled(self.companion_holes, [x(0.0), x(plate)]))
            .with_holes(self.bore.map(|bore| Hole::bore(bore, [x(0.0), x(own.length)])));
        let choice = if self.side == Side::Driven {
            Spot(StepId::FLANGES, Some(DRIVEN_FLANGE))
        } else {
            Spot(StepId::FLANGES, Some(DRIVE_FLANGE))
        };
        let part = self.part(Phrase::MODEL_PART_COMPANION, body, Finish::Bright);
        Some(SolidPart { fails: self.view.companion_failed, choice, ..part })
    }

    /// From the outside in. The swing is split at the joint's centre, where it bends.
    fn parts(&self, length: f64, angle_fails: bool) -> Vec<SolidPart> {
        let EndView { flange, flange_thickness, swing, joint, .. } = self.view;
        let between = |from, to| [self.x(from, length), self.x(to, length)];
        let plate = between(0.0, flange_thickness);
        let flange = Body::cylinder(plate, flange).with_holes(drilled(self.holes, plate));
        let yoke = |name, from, to| {
            let part = self.part(name, Body::cylinder(between(from, to), swing), Finish::Painted);
            SolidPart { fails: part.fails || angle_fails, ..part }
        };
        let inner = (self.reach > joint).then(|| SolidPart {
            member: Member::Middle,
            ..yoke(Phrase::MODEL_PART_INNER_YOKE, joint, self.reach)
        });
        let own = [
            self.part(Phrase::MODEL_PART_FLANGE, flange, Finish::Painted),
            yoke(Phrase::MODEL_PART_OUTER_YOKE, flange_thickness, joint.min(self.reach)),
        ];
        self.companion(length).into_iter().chain(own).chain(inner).collect()
    }

    fn notes(&self) -> impl Iterator<Item = Msg> {
        let has_companion = self.view.companion.is_some();
        let notes = [
            (self.holes.is_none(), Phrase::MODEL_UNIVERSAL_NO_HOLES),
            (!has_companion, Phrase::MODEL_UNIVERSAL_NO_COMPANION),
            (
                has_companion && self.companion_holes.is_none(),
                Phrase::MODEL_UNIVERSAL_NO_COMPANION_HOLES,
            ),
            (has_companion && self.bore.is_none(), Phrase::MODEL_NO_BORE),
        ];
        let notes = notes.into_iter().filter(|(applies, _)| *applies);
        notes.map(|(_, phrase)| phrase.with_end(self.title()))
    }
}

/// The tube and the telescope between `from` and `to`, drawn out by `longer`.
fn middle(view: &ShaftView, code: &Code, [from, to]: [f64; 2], longer: f64) -> Vec<SolidPart> {
    let part = |name: Phrase, body, finish| SolidPart {
        name: name.msg(),
        body,
        member: Member::Middle,
        fails: view.shaft_failed || view.length_failed,
        choice: Spot(StepId::SERIES, Some(EXECUTION)),
        finish,
    };
    let (name, diameter) = if view.body().has_tube() {
        (Phrase::MODEL_PART_TUBE, view.tube)
    } else {
        (Phrase::MODEL_PART_MIDDLE, view.ends[Side::Driven].swing)
    };
    let stroke = view.compensation.unwrap_or(0.0);
    let spline = code.shaft.spline.map(|(spline, _)| spline);
    let spline = spline.filter(|spline| stroke > 0.0 && *spline < diameter);
    let depth = stroke.min((to - from) * SPLINE_SHARES.0);
    let barrel = spline.map(|spline| Hole::bore(Section::round(spline), [to - depth, to]));
    let tube = (from < to).then(|| Body::cylinder([from, to], diameter).with_holes(barrel));
    let inside = (depth - longer).max(depth * SPLINE_SHARES.1);
    let telescope = spline.filter(|_| inside + longer > 0.0);
    let telescope = telescope.map(|spline| Body::cylinder([to - inside, to + longer], spline));
    (tube.map(|body| part(name, body, Finish::Painted)).into_iter())
        .chain(telescope.map(|body| part(Phrase::MODEL_PART_TELESCOPE, body, Finish::Bright)))
        .collect()
}

fn surroundings(design: &Design, length: f64, stroke: f64) -> Surroundings {
    let given = |field| design.values.number(field).get();
    let drawn_out =
        |field| given(field).map_or(0.0, |working| (working - length).clamp(0.0, stroke));
    let least_centres = given(MIN_CENTRES_MM);
    Surroundings {
        roll_diameter: [MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM].map(given),
        roll_centres: [least_centres, given(MAX_ROLL_CENTRES_MM)],
        drive_centres: given(DRIVE_CENTRES_MM).or(least_centres),
        angle: design.angle().get(),
        travel: [MIN_LENGTH_MM, MAX_LENGTH_MM].map(drawn_out),
        is_rigid: true,
        step: StepId::ANGLES,
        fields: &[MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM, MIN_CENTRES_MM, DRIVE_CENTRES_MM],
    }
}

fn notes(view: &ShaftView, code: &Code, joints: &[Joint; 2]) -> Vec<Msg> {
    let notes = [
        (true, Phrase::DXF_UNIVERSAL_READING),
        (view.body().has_tube(), Phrase::DXF_UNIVERSAL_TUBE),
        (view.telescopic, Phrase::MODEL_UNIVERSAL_TELESCOPE),
        (view.ends.iter().any(|end| end.companion.is_some()), Phrase::DXF_UNIVERSAL_COMPANION),
        (view.body().is_through(), Phrase::DXF_UNIVERSAL_THROUGH),
        (
            code.shaft.has_unlike_ends() && joints[0].holes.is_some(),
            Phrase::MODEL_UNIVERSAL_LIKE_HOLES,
        ),
        ((code.shaft.series, code.execution) == ('S', 'J'), Phrase::MODEL_UNIVERSAL_LARGER_JOINT),
        (true, Phrase::MODEL_UNIVERSAL_LEFT_OUT),
    ];
    let own = notes.into_iter().filter(|(applies, _)| *applies).map(|(_, phrase)| phrase.msg());
    own.chain(joints.iter().flat_map(Joint::notes)).collect()
}

pub(super) fn solid(design: &Design) -> Result<Solid, Msg> {
    let code = design.code().ok_or(Phrase::DXF_NO_SIZE.msg())?;
    let view = shaft_view(design, &design.checks());
    let least: f64 = view.ends.iter().map(|end| end.joint).sum();
    let length = view.length.or(view.body().is_single().then_some(least));
    let length = length.ok_or(Phrase::MODEL_UNIVERSAL_NO_LENGTH.msg())?;
    if length < least {
        return Err(Phrase::MODEL_TOO_SHORT.with_least(Quantity::mm(least)));
    }
    // Where the two swings would overlap, they share the length in proportion.
    let reach = |end: &EndView| end.joint * (length / least).min(2.0);
    let joints =
        Side::BOTH.map(|side| Joint::new(design, &view.ends[side], side, reach(&view.ends[side])));
    Ok(Solid {
        ends: joints.each_ref().map(|joint| joint.end(length)),
        notes: notes(&view, &code, &joints),
        surroundings: surroundings(design, length, view.compensation.unwrap_or(0.0)),
        parts: Box::new(move |longer| {
            let [driven, drive] =
                joints.each_ref().map(|joint| joint.parts(length + longer, view.angle_failed));
            let from = joints[0].reach;
            let to = if length > 2.0 * least { length - joints[1].reach } else { from };
            let between = middle(&view, &code, [from, to], longer);
            driven.into_iter().chain(between).chain(drive.into_iter().rev()).collect()
        }),
    })
}
