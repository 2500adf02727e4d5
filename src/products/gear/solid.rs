//! A gear spindle as solids. It has the figures of the DXF, and the roll neck's flats.

use super::design::Design;
use super::drawing::side::{HeadView, SpindleView};
use super::view::spindle_view;
use crate::base::form::Known;
use crate::base::quantity::Quantity;
use crate::base::text::Msg;
use crate::formats::solid::{Body, Hole, Section};
use crate::sizing::solid::{End, Finish, Member, Part, Solid, Surroundings};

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
        Msg::new(if is_roll { "model.part.rollHead" } else { "model.part.pinionHead" })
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

    fn part(&self, dbse: f64) -> Option<Part> {
        let End { mouth, seat, diameter, .. } = self.end(dbse);
        let body = Body::cylinder([mouth, self.x(self.inner_length(), dbse)], diameter?);
        let is_roll = self.member == Member::RollEnd;
        Some(Part {
            name: Msg::new("both").with("first", self.name()).with("second", self.view.letter),
            body: body.with_holes(self.bore.map(|bore| Hole::bore(bore, [mouth, seat]))),
            member: self.member,
            fails: self.view.failed || self.view.bore_failed,
            choice: match (self.view.bore_failed && !self.view.failed, is_roll) {
                (true, true) => "bores/rollBore",
                (true, false) => "bores/pinionBore",
                (false, true) => "arrangement/rollHead",
                (false, false) => "arrangement/pinionHead",
            },
            finish: Finish::Painted,
        })
    }

    fn note(&self) -> Option<Msg> {
        let key = match self.view {
            HeadView { tabulated: false, .. } => "dxf.noTable",
            HeadView { c: None, .. } => "dxf.noDepth",
            _ if self.bore.is_none() => "model.noBore",
            _ => return None,
        };
        Some(Msg::new(key).with("end", self.name()).with("head", self.view.letter))
    }
}

fn shaft(view: &SpindleView, heads: &[Head; 2], dbse: f64) -> Option<Part> {
    // The shaft has to pass through both heads, so the thinner counts.
    let tabulated = heads.iter().filter(|head| head.view.tabulated);
    let diameter = tabulated.map(|head| head.view.d).reduce(f64::min)?;
    let ends @ [from, to] = heads.each_ref().map(|head| head.x(head.inner_length(), dbse));
    (from < to).then(|| Part {
        name: Msg::new("both").with("first", Msg::new("segment.shaft")).with("second", view.shaft),
        body: Body::cylinder(ends, diameter),
        member: Member::Middle,
        fails: view.shaft_failed || view.length_failed,
        choice: "arrangement/shaft",
        finish: Finish::Bright,
    })
}

fn surroundings(design: &Design, free_length: f64) -> Surroundings {
    let given = |key| design.values.number(key).get();
    // The DBSE is the longest length, and the heads cannot come closer than to touch.
    let shifting = given("shiftingMm").unwrap_or(0.0);
    Surroundings {
        roll_diameter: ["minRollDiameterMm", "maxRollDiameterMm"].map(given),
        roll_centres: ["minRollCentresMm", "maxRollCentresMm"].map(given),
        drive_centres: given("pinionCentresMm"),
        angle: design.angle().get(),
        travel: [-shifting.min(free_length), 0.0],
        is_rigid: false,
        step: "geometry",
        keys: &["minRollDiameterMm", "maxRollDiameterMm", "pinionCentresMm", "shiftingMm"],
    }
}

pub(super) fn solid(design: &Design) -> Result<Solid, Msg> {
    design.code().ok_or(Msg::new("dxf.noSize"))?;
    let view = spindle_view(design, &design.checks());
    let dbse = view.dbse.ok_or(Msg::new("model.gear.noLength"))?;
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
        return Err(Msg::new("model.gear.noHeads"));
    }
    let least: f64 = heads.iter().map(|head| head.view.j + head.view.e).sum();
    if dbse <= least {
        return Err(Msg::new("model.tooShort").with("least", Quantity::mm(least)));
    }
    let mut notes = ["dxf.reading", "dxf.shaft", "model.gear.leftOut"].map(Msg::new).to_vec();
    notes.extend(heads.iter().filter_map(Head::note));
    let surroundings = surroundings(design, dbse - least);
    notes.extend((surroundings.travel[0] < 0.0).then(|| Msg::new("model.gear.shifting")));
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
