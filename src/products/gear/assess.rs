//! All that there is to say about a stand with a gear spindle.

use super::catalogue::{Material, catalogue};
use super::code::Code;
use super::data_sheet::data_sheet;
use super::design::{Design, UNKNOWN_MATERIAL};
use super::fixes::{self, label};
use super::rating::rated_angles;
use super::rules::{findings, holds_for_any_size};
use super::{cards, departures, limits, notes, view};
use crate::base::check::{Check, Finding, Note, Verdict};
use crate::base::form::Entries;
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::sizing::assessment::code_text;
use crate::sizing::ranking::{Ranked, margins};
use crate::sizing::spelling::BLANK;
use crate::sizing::{Assessment, Cell, Figure, Line, Picture, Segment, SizeMap};

pub(super) fn material_name(material: &Material) -> Msg {
    Msg::at(&["material", &material.letter.to_string()])
        .with("steel", material.steel)
        .with("hardness", material.hardness_hv)
}

/// The code's segments with their meanings. Size and material stay blank until they are known.
fn segments(code: &Code, sized: bool) -> Vec<Segment> {
    let segment = |(name, text): (&'static str, String)| {
        let (step, meaning) = match name {
            "material" => {
                ("size", sized.then(|| material_name(catalogue().material(code.material))))
            }
            "size" => ("size", sized.then(|| Msg::new("meaning.size").with("size", code.size))),
            "dbse" => ("geometry", code.dbse.map(|mm| Msg::verbatim(Quantity::mm(mm.into())))),
            "rollBore" | "pinionBore" => ("bores", Some(cards::name(name, &text))),
            _ => ("arrangement", Some(cards::name(name, &text))),
        };
        let text = if meaning.is_some() { text } else { BLANK.repeat(text.chars().count()) };
        Segment { name, text, meaning: meaning.unwrap_or(Msg::new("meaning.open")), step }
    };
    code.segments().map(segment).into()
}

/// `None` where a head has no table.
fn largest_head(code: &Code) -> Option<f64> {
    let [roll, pinion] = code.heads().map(|head| head.dimensions(code.size).map(|size| size.m));
    Some(roll?.max(pinion?))
}

fn size_map(design: &Design) -> SizeMap {
    let best = design.best();
    let catalogue = catalogue();
    SizeMap {
        name: "gear",
        sizes: catalogue.sizes.clone(),
        columns: catalogue.materials.iter().map(|m| (m.letter, material_name(m))).collect(),
        cells: design.survey().iter().map(|candidate| Some(Cell::of(&candidate.checks))).collect(),
        current: design.code().as_ref().map(Code::cell),
        recommended: (design.can_recommend() && best.works()).then(|| best.code.cell()),
        picked: design.picked,
        advice: limits::advice(design),
    }
}

fn findings_with_fixes(design: &Design, checks: &[Check], entries: &Entries) -> Vec<Finding> {
    let mut findings = findings(&design.current.code, &design.stand, checks);
    for finding in &mut findings {
        if !design.is_sized() && !holds_for_any_size(finding.check.id) {
            finding.sources.clear();
        }
    }
    fixes::attach(&mut findings, design, entries);
    findings
}

fn all_notes(design: &Design) -> Vec<Note> {
    let Design { values, stand, arrangement, .. } = design;
    let Some(code) = design.code() else { return notes::stand_notes(arrangement, values, stand) };
    let mut all = notes::notes(&code, values, stand);
    let as_chosen = code.with_heads([arrangement.roll_head, arrangement.pinion_head]);
    if as_chosen != code {
        let message = Msg::new("note.adapted").with("material", code.material);
        all.insert(0, message.within(&label(&as_chosen, &code).into()).into());
    }
    let reasons = departures::reasons(design).into_iter().map(Note::from);
    reasons.chain(departures::for_long_products(design)).chain(all).collect()
}

pub(super) fn assess(entries: &Entries) -> Assessment {
    let design = Design::new(entries);
    let (checks, stand) = (design.checks(), &design.stand);
    let shown = design.code().unwrap_or(design.arrangement);
    let map = size_map(&design);
    let is_unknown = design.picked && entries.get(UNKNOWN_MATERIAL).starts_with(shown.material);
    let measured = is_unknown.then(|| Msg::new("note.measured").with("material", shown.material));
    Assessment {
        code: segments(&shown, design.is_sized()),
        verdict: Verdict::of(&checks),
        findings: findings_with_fixes(&design, &checks, entries),
        figures: vec![
            Figure::new("td", stand.td(), Kind::Torque),
            Figure::new("tMax", stand.t_max(), Kind::Torque),
            Figure::new("speed", stand.speed, Kind::Speed),
            Figure::new("maxSpeed", stand.max_speed, Kind::Speed),
        ],
        echoes: notes::echoes(&design.trial(), &design.values),
        assumptions: measured
            .into_iter()
            .chain(notes::assumptions(&design.values, stand))
            .collect(),
        notes: all_notes(&design),
        sheets: Vec::new(),
        diameter: design.code().and_then(|code| largest_head(&code)).map(Quantity::mm),
        rated_angle: Some(Quantity::deg(rated_angles().1)),
        suggests_substitute: design.angle().exceeds(rated_angles().1)
            || design.can_recommend() && !design.best().works() && design.whole().is_none(),
        margins: margins(design.survey(), map.cells.len()),
        map,
        data_sheet: design.code().map(|code| data_sheet(&code, &design.stand)),
        picture: Picture::new(view::spindle_view(&design, &checks)),
        values: design.values,
    }
}

pub(super) fn line(entries: &Entries) -> Line {
    let design = Design::new(entries);
    let code =
        code_text(&segments(&design.code().unwrap_or(design.arrangement), design.is_sized()));
    Line::new("gear", code, design.code(), &design.values, &design.checks(), &design.contenders)
}
