//! A universal shaft's envelope at full size, for a layout in CAD.
//!
//! The origin is on the axis at the driven flange's face, and x runs towards the drive.

use super::view::{EndView, ShaftView, title_key};
use crate::base::prelude::*;
use crate::formats::drawing::{Anchor, Layer, On, Plan, Role};
use crate::products::universal::side::Side;

const JOINTS: On = On { name: "JOINTS", role: Role::Outline };
const SHAFT: On = On { name: "SHAFT", role: Role::Outline };
const COMPANIONS: On = On { name: "COMPANION_FLANGES", role: Role::Outline };
const COMPENSATION: On = On { name: "COMPENSATION", role: Role::Hidden };

/// The layers of the envelope, with the lines of `caption` and then its own notes below.
pub(crate) fn envelope(
    view: &ShaftView,
    caption: &[String],
    locale: &Locale,
) -> Result<Vec<Layer>, Msg> {
    if !view.sized {
        return Err(Phrase::DXF_NO_SIZE.msg());
    }
    let ([driven, drive], body) = (&view.ends, view.body());
    let own_length = body.is_single().then_some(driven.joint + drive.joint);
    let length = view.length.or(own_length).ok_or(Phrase::DXF_UNIVERSAL_NO_LENGTH.msg())?;
    let companions = || view.ends.iter().filter_map(|end| end.companion.as_ref());
    let diameters = view.ends.iter().flat_map(|end| [end.flange, end.swing]);
    let largest = diameters.chain(companions().map(|flange| flange.diameter)).fold(0.0, f64::max);
    let mut plan = Plan::new(largest, &[JOINTS, SHAFT, COMPANIONS, COMPENSATION], locale);

    for (end, field, face, side) in
        [(driven, title_key(Side::Driven), 0.0, 1.0), (drive, title_key(Side::Drive), length, -1.0)]
    {
        let anchor = if side > 0.0 { Anchor::End } else { Anchor::Start };
        plan.text([face, -plan.row(3.8)], anchor, &locale.text(field));
        flanges(&mut plan, end, face, side);
        if !body.is_single() {
            let joint = [end.flange_thickness, 2.0 * end.joint].map(|mm| face + side * mm);
            swing(&mut plan, joint, face + side * end.joint, end.swing);
        }
    }
    let [from, to] = [2.0 * driven.joint, length - 2.0 * drive.joint];
    if body.is_single() {
        let joint = [driven.flange_thickness, length - drive.flange_thickness];
        swing(&mut plan, joint, driven.joint, driven.swing);
    } else if from > to {
        plan.notes.push(Phrase::DXF_UNIVERSAL_OVERLAP.msg());
    } else if from < to && body.has_tube() {
        plan.cylinder(SHAFT, [from, to], view.tube);
        plan.diameter(Phrase::DRAWING_UNIVERSAL_T, from.midpoint(to), view.tube);
        plan.notes.push(Phrase::DXF_UNIVERSAL_TUBE.msg());
    } else if from < to {
        plan.cylinder(SHAFT, [from, to], driven.swing);
    }
    plan.notes.push(Phrase::DXF_UNIVERSAL_READING.msg());
    if companions().next().is_some() {
        plan.notes.push(Phrase::DXF_UNIVERSAL_COMPANION.msg());
    }
    if body.is_through() {
        plan.notes.push(Phrase::DXF_UNIVERSAL_THROUGH.msg());
    }
    let stroke = view.compensation.filter(|&mm| view.telescopic && mm > 0.0);
    if let Some(mm) = stroke {
        plan.cylinder(COMPENSATION, [length, length + mm], drive.flange.max(drive.swing));
        plan.length(Phrase::DRAWING_UNIVERSAL_LA, [length, length + mm], 3.0);
        plan.notes.push(Phrase::DXF_UNIVERSAL_COMPENSATION.msg());
    }
    let beyond = companions().map(|flange| flange.length).fold(stroke.unwrap_or(0.0), f64::max)
        + 20.0 * plan.unit;
    plan.path(On::CENTRE, Role::Centre, &[[-beyond, 0.0], [length + beyond, 0.0]]);
    plan.length(view.length_key(), [0.0, length], 3.0);
    Ok(plan.finish(caption))
}

/// The room in which a joint turns.
fn swing(plan: &mut Plan, ends: [f64; 2], centre: f64, diameter: f64) {
    plan.cylinder(JOINTS, ends, diameter);
    plan.path(On::CENTRE, Role::Centre, &[[centre, -diameter / 2.0], [centre, diameter / 2.0]]);
    plan.diameter(Phrase::DRAWING_UNIVERSAL_R, centre.midpoint(ends[1]), diameter);
}

/// The flange whose face is at `face`, and its companion.
fn flanges(plan: &mut Plan, end: &EndView, face: f64, side: f64) {
    let x = |inwards: f64| face + side * inwards;
    plan.cylinder(JOINTS, [face, x(end.flange_thickness)], end.flange);
    plan.diameter(Phrase::DRAWING_UNIVERSAL_A, x(end.flange_thickness / 2.0), end.flange);
    plan.length(Phrase::DRAWING_UNIVERSAL_N, [x(end.joint), face], 1.0);
    if let Some(companion) = &end.companion {
        let plate = if companion.hub < companion.diameter { end.flange_thickness } else { 0.0 };
        if plate > 0.0 {
            plan.cylinder(COMPANIONS, [face, x(-plate)], companion.diameter);
        }
        plan.cylinder(COMPANIONS, [x(-plate), x(-companion.length)], companion.hub);
        plan.diameter(Phrase::DRAWING_DIAMETER, x(-0.7 * companion.length), companion.hub);
        plan.length(Phrase::DRAWING_UNIVERSAL_HUB, [face, x(-companion.length)], 2.0);
    }
}
