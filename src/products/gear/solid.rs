//! A gear spindle as solids. It has the figures of the DXF, and the roll neck's flats.

use super::design::Design;
use super::drawing::side::{HeadView, SpindleView};
use super::form::*;
use super::view::spindle_view;
use crate::base::prelude::*;
use crate::formats::solid::{Body, Hole, Section};
use crate::sizing::Spot;
use crate::sizing::solid::{End, Finish, Member, Solid, SolidPart, Surroundings};

/// One head on its shaft end.
#[derive(Clone)]
struct Head {
    view: HeadView,
    member: Member,
    /// The stand's shaft end, where it is given and fits inside the head.
    bore: Option<Section>,
}

impl Head {
    fn new(view: &HeadView, member: Member, shaft_end: Option<Section>) -> Self {
        let fits = |end: &Section| view.tabulated && view.c.is_some() && 2.0 * end.radius < view.m;
        Self { view: view.clone(), member, bore: shaft_end.filter(fits) }
    }

    fn name(&self) -> Msg {
        let is_roll = self.member == Member::RollEnd;
        Msg::from(if is_roll {
            Phrase::MODEL_PART_ROLL_HEAD
        } else {
            Phrase::MODEL_PART_PINION_HEAD
        })
    }

    /// The x of a depth that is measured from the shaft end towards the other head.
    fn x(&self, depth: f64, dbse: f64) -> f64 {
        if self.member == Member::RollEnd { depth } else { dbse - depth }
    }

    /// From the shaft end to the inner face. Towards a head that is not drawn, the shaft runs on.
    fn inner_length(&self) -> f64 {
        if self.view.tabulated { self.view.j + self.view.e } else { 0.0 }
    }

    fn end(&self, dbse: f64) -> End {
        let depth = self.view.c.filter(|_| self.view.tabulated).unwrap_or(0.0);
        let mouth = self.x(-depth, dbse);
        End {
            pivot: self.x(self.view.j, dbse),
            seat: if self.bore.is_some() { self.x(0.0, dbse) } else { mouth },
            mouth,
            bore: self.bore,
            diameter: self.view.tabulated.then_some(self.view.m),
        }
    }

    fn part(&self, dbse: f64) -> Option<SolidPart> {
        let End { mouth, seat, diameter, .. } = self.end(dbse);
        let body = Body::cylinder([mouth, self.x(self.inner_length(), dbse)], diameter?);
        let is_roll = self.member == Member::RollEnd;
        Some(SolidPart {
            name: Msg::both(self.name(), self.view.letter),
            body: body.with_holes(self.bore.map(|bore| Hole::bore(bore, [mouth, seat]))),
            member: self.member,
            fails: self.view.failed || self.view.bore_failed,
            choice: match (self.view.bore_failed && !self.view.failed, is_roll) {
                (true, true) => Spot(StepId::BORES, Some(ROLL_BORE)),
                (true, false) => Spot(StepId::BORES, Some(PINION_BORE)),
                (false, true) => Spot(StepId::ARRANGEMENT, Some(ROLL_HEAD)),
                (false, false) => Spot(StepId::ARRANGEMENT, Some(PINION_HEAD)),
            },
            finish: Finish::Painted,
        })
    }

    fn note(&self) -> Option<Msg> {
        let phrase = match self.view {
            HeadView { tabulated: false, .. } => Phrase::DXF_NO_TABLE,
            HeadView { c: None, .. } => Phrase::DXF_NO_DEPTH,
            _ if self.bore.is_none() => Phrase::MODEL_NO_BORE,
            _ => return None,
        };
        Some(phrase.with_end(self.name()).with_head(self.view.letter))
    }
}

fn shaft(view: &SpindleView, heads: &[Head; 2], dbse: f64) -> Option<SolidPart> {
    // The shaft has to pass through both heads, so the thinner counts.
    let tabulated = heads.iter().filter(|head| head.view.tabulated);
    let diameter = tabulated.map(|head| head.view.d).reduce(f64::min)?;
    let ends @ [from, to] = heads.each_ref().map(|head| head.x(head.inner_length(), dbse));
    (from < to).then(|| SolidPart {
        name: Msg::both(Phrase::SEGMENT_SHAFT, view.shaft),
        body: Body::cylinder(ends, diameter),
        member: Member::Middle,
        fails: view.shaft_failed || view.length_failed,
        choice: Spot(StepId::ARRANGEMENT, Some(SHAFT)),
        finish: Finish::Bright,
    })
}

fn surroundings(design: &Design, free_length: f64) -> Surroundings {
    let given = |field| design.values.number(field).get();
    // The DBSE is the longest length, and the heads cannot come closer than to touch.
    let shifting = given(SHIFTING_MM).unwrap_or(0.0);
    Surroundings {
        roll_diameter: [MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM].map(given),
        roll_centres: [MIN_ROLL_CENTRES_MM, MAX_ROLL_CENTRES_MM].map(given),
        drive_centres: given(PINION_CENTRES_MM),
        angle: design.angle().get(),
        travel: [-shifting.min(free_length), 0.0],
        is_rigid: false,
        step: StepId::GEOMETRY,
        fields: &[MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM, PINION_CENTRES_MM, SHIFTING_MM],
    }
}

pub(super) fn solid(design: &Design) -> Result<Solid, Msg> {
    design.code().ok_or(Phrase::DXF_NO_SIZE.msg())?;
    let view = spindle_view(design, &design.checks());
    let dbse = view.dbse.ok_or(Phrase::MODEL_GEAR_NO_LENGTH.msg())?;
    let flats = design.stand.flats.and_then(Known::get);
    let neck = view.neck_diameter.map(|neck| Section::with_flats(neck, flats));
    let heads = [
        Head::new(&view.roll_head, Member::RollEnd, neck),
        Head::new(
            &view.pinion_head,
            Member::DriveEnd,
            view.pinion_shaft_diameter.map(Section::round),
        ),
    ];
    if heads.iter().all(|head| !head.view.tabulated) {
        return Err(Phrase::MODEL_GEAR_NO_HEADS.msg());
    }
    let least: f64 = heads.iter().map(|head| head.view.j + head.view.e).sum();
    if dbse <= least {
        return Err(Phrase::MODEL_TOO_SHORT.with_least(Quantity::mm(least)));
    }
    let mut notes = [Phrase::DXF_READING, Phrase::DXF_SHAFT, Phrase::MODEL_GEAR_LEFT_OUT]
        .map(Phrase::msg)
        .to_vec();
    notes.extend(heads.iter().filter_map(Head::note));
    let surroundings = surroundings(design, dbse - least);
    notes.extend((surroundings.travel[0] < 0.0).then(|| Phrase::MODEL_GEAR_SHIFTING.msg()));
    Ok(Solid {
        ends: heads.each_ref().map(|head| head.end(dbse)),
        notes,
        surroundings,
        parts: Box::new(move |longer| {
            let ([roll, pinion], dbse) = (&heads, dbse + longer);
            let parts = [roll.part(dbse), shaft(&view, &heads, dbse), pinion.part(dbse)];
            parts.into_iter().flatten().collect()
        }),
    })
}
