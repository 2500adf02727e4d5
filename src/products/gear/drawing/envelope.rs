//! A gear spindle's envelope at full size, for a layout in CAD.
//!
//! The origin is on the axis at the end of the roll, and x runs towards the pinion.

use super::side::{HeadView, SpindleView};
use crate::base::prelude::*;
use crate::formats::drawing::{Anchor, Layer, On, Plan, Role};

const HEADS: On = On { name: "HEADS", role: Role::Outline };
const SHAFT: On = On { name: "SHAFT", role: Role::Outline };
const BORES: On = On { name: "BORES", role: Role::Hidden };
const STROKE: On = On { name: "STROKE", role: Role::Hidden };

/// The layers of the envelope, with the lines of `caption` and then its own notes below.
pub(crate) fn envelope(
    view: &SpindleView,
    caption: &[String],
    locale: &Locale,
) -> Result<Vec<Layer>, Msg> {
    let dbse = view.dbse.ok_or(Phrase::DXF_NO_LENGTH.msg())?;
    let tabulated = || [&view.roll_head, &view.pinion_head].into_iter().filter(|h| h.tabulated);
    let largest = tabulated().map(|head| head.m).fold(0.0, f64::max);
    let mut plan = Plan::new(largest, &[HEADS, SHAFT, BORES, STROKE], locale);
    let from = draw_head(&mut plan, &view.roll_head, 0.0, 1.0, view.neck_diameter);
    let to = draw_head(&mut plan, &view.pinion_head, dbse, -1.0, view.pinion_shaft_diameter);

    // The shaft has to pass through both heads, so the thinner counts.
    if let Some(d) = tabulated().map(|head| head.d).reduce(f64::min) {
        // Towards a head that is not drawn, the shaft runs on to the stand's shaft end.
        let [from, to] = [from.unwrap_or(0.0), to.unwrap_or(dbse)];
        if from < to {
            plan.cylinder(SHAFT, [from, to], d);
            plan.diameter(Phrase::DRAWING_D, from.midpoint(to), d);
        }
        plan.notes.push(Msg::from(if from < to { Phrase::DXF_SHAFT } else { Phrase::DXF_OVERLAP }));
        plan.notes.push(Phrase::DXF_READING.msg());
    }
    for (on, note) in [(BORES, Phrase::DXF_BORES), (STROKE, Phrase::DXF_STROKE)] {
        if plan.has_drawn_on(on) {
            plan.notes.push(note.msg());
        }
    }
    let beyond = tabulated().filter_map(|head| head.c).fold(0.0, f64::max) + 20.0 * plan.unit;
    plan.path(On::CENTRE, Role::Centre, &[[-beyond, 0.0], [dbse + beyond, 0.0]]);
    plan.length(Phrase::DRAWING_DBSE, [0.0, dbse], 3.0);
    Ok(plan.finish(caption))
}

/// Draws the head on the shaft end at `end`, and returns where its inner face is.
fn draw_head(
    plan: &mut Plan,
    head: &HeadView,
    end: f64,
    side: f64,
    bore: Option<f64>,
) -> Option<f64> {
    let name =
        Msg::from(if side > 0.0 { Phrase::SEGMENT_ROLL_HEAD } else { Phrase::SEGMENT_PINION_HEAD });
    let title = Msg::both(name.clone(), head.letter);
    plan.text([end, -plan.row(3.8)], Anchor::Middle, &plan.say(&title));
    let note = |phrase: Phrase| phrase.with_end(name.clone()).with_head(head.letter);
    if !head.tabulated {
        plan.notes.push(note(Phrase::DXF_NO_TABLE));
        return None;
    }
    let x = |inwards: f64| end + side * inwards;
    let (mouth, mesh, face) = (x(-head.c.unwrap_or(0.0)), x(head.j), x(head.j + head.e));
    plan.cylinder(HEADS, [mouth, face], head.m);
    plan.path(On::CENTRE, Role::Centre, &[[mesh, -head.m / 2.0], [mesh, head.m / 2.0]]);
    plan.diameter(Phrase::DRAWING_M, mesh.midpoint(face), head.m);
    plan.length(Phrase::DRAWING_J, [end, mesh], 2.0);
    plan.length(Phrase::DRAWING_E, [mesh, face], 1.0);
    if head.c.is_none() {
        plan.notes.push(note(Phrase::DXF_NO_DEPTH));
    } else {
        plan.length(Phrase::DRAWING_C, [end, mouth], 1.0);
        if let Some(bore) = bore.filter(|&bore| bore < head.m) {
            plan.cylinder(BORES, [mouth, end], bore);
            plan.diameter(Phrase::DRAWING_DIAMETER, mouth.midpoint(end), bore);
        }
    }
    if let Some(stroke) = head.stroke {
        plan.cylinder(STROKE, [face, face + side * stroke], head.m);
        plan.length(Phrase::DRAWING_S, [face, face + side * stroke], 2.0);
    }
    Some(face)
}
