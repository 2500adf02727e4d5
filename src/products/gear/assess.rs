//! All that there is to say about a stand with a gear spindle.

use super::catalogue::{Material, catalogue};
use super::code::{Code, field_of};
use super::data_sheet::data_sheet;
use super::fixes::{self, label};
use super::form::*;
use super::rating::rated_angles;
use super::rules::findings;
use super::{Design, cards, cautions, departures, limits, notes, view, weight};
use crate::base::prelude::*;
use crate::sizing::assessment::code_text;
use crate::sizing::ranking::margins;
use crate::sizing::rules::doubts;
use crate::sizing::spelling::BLANK;
use crate::sizing::{Advice, Assessment, Cell, Figure, Line, Picture, Ranked, Segment, SizeMap};

pub(super) fn material_name(material: &Material) -> Msg {
    Prefix::MATERIAL
        .at(&material.letter.to_string())
        .with_steel(material.steel)
        .with_hardness(material.hardness_hv)
}

/// The code's segments with their meanings. Size and material stay blank until they are known.
fn segments(code: &Code, sized: bool) -> Vec<Segment> {
    let segment = |(name, text): (CodePart, String)| {
        let (step, meaning) = match name {
            CodePart::MATERIAL => {
                (StepId::SIZE, sized.then(|| material_name(catalogue().material(code.material))))
            }
            CodePart::SIZE => {
                (StepId::SIZE, sized.then(|| Phrase::MEANING_SIZE.with_size(code.size)))
            }
            CodePart::DBSE => {
                (StepId::GEOMETRY, code.dbse.map(|mm| Msg::verbatim(Quantity::mm(mm.into()))))
            }
            CodePart::ROLL_BORE | CodePart::PINION_BORE => {
                (StepId::BORES, Some(cards::name(field_of(name), &text)))
            }
            _ => (StepId::ARRANGEMENT, Some(cards::name(field_of(name), &text))),
        };
        let text = if meaning.is_some() { text } else { BLANK.repeat(text.chars().count()) };
        Segment { name, text, meaning: meaning.unwrap_or(Phrase::MEANING_OPEN.msg()), step }
    };
    code.segments().map(segment).into()
}

/// `None` where a head has no table.
fn largest_head(code: &Code) -> Option<f64> {
    let [roll, pinion] = code.heads().map(|head| head.dimensions(code.size).map(|size| size.m));
    Some(roll?.max(pinion?))
}

/// A material's letter, with its name and the duty that the catalogue suits it to.
fn column(material: &Material) -> (char, Msg) {
    let duty = Prefix::MAP_GEAR_DUTY.at(&material.letter.to_string());
    (material.letter, Msg::labelled(duty, material_name(material)))
}

fn size_map(design: &Design, advice: Vec<Msg>) -> SizeMap {
    let best = &design.best;
    let catalogue = catalogue();
    SizeMap {
        name: "gear",
        sizes: catalogue.sizes.clone(),
        columns: catalogue.materials.iter().map(column).collect(),
        cells: design.survey().iter().map(|candidate| Some(Cell::of(&candidate.checks))).collect(),
        current: design.code().as_ref().map(Code::cell),
        recommended: (design.can_recommend() && best.works()).then(|| best.code.cell()),
        picked: design.picked,
        advice,
    }
}

fn findings_with_fixes(design: &Design, checks: &[Check], entries: &Entries) -> Vec<Finding> {
    let mut findings = findings(&design.current.code, &design.stand, checks);
    fixes::attach(&mut findings, design, entries);
    findings
}

fn all_notes(design: &Design) -> Vec<Note> {
    let Design { values, stand, arrangement, .. } = design;
    let Some(code) = design.code() else { return notes::stand_notes(arrangement, values, stand) };
    let mut all = notes::notes(&code, values, stand);
    let as_chosen = code.with_heads([arrangement.roll_head, arrangement.pinion_head]);
    if as_chosen != code {
        let message = Phrase::NOTE_ADAPTED.with_material(code.material);
        all.insert(0, message.within(&label(&as_chosen, &code).into()).into());
    }
    let reasons = departures::reasons(design).into_iter().map(Note::from);
    reasons.chain(departures::for_long_products(design)).chain(all).collect()
}

fn all_cautions(design: &Design, checks: &[Check], entries: &Entries) -> Vec<Note> {
    let own = design.is_sized().then(|| cautions::of_design(&design.trial(), checks));
    own.into_iter()
        .flatten()
        .map(Note::from)
        .chain(cautions::suited_instead(design, entries))
        .collect()
}

/// The bores that the user has not chosen.
fn assumed_bores(design: &Design) -> impl Iterator<Item = Msg> {
    let code = design.arrangement;
    let bores = [(ROLL_BORE, code.roll_bore), (PINION_BORE, code.pinion_bore)].into_iter();
    bores.zip(design.chose_bores).filter(|(_, is_chosen)| !is_chosen).map(|((name, bore), _)| {
        let meaning = cards::name(name, &bore.to_string());
        let value = Phrase::ASSUMED_BORE.with_bore(bore).with_name(meaning);
        Phrase::ASSUMED.with_label(Prefix::GROUP.at(name.key)).with_value(value)
    })
}

/// Too steep, or nothing fits. Figures that cannot be true show neither, but a typed angle does.
fn is_beyond_its_reach(design: &Design) -> bool {
    let nothing_fits =
        || design.can_recommend() && !design.best.works() && design.whole().is_none();
    design.stand.model.conflicts.is_empty()
        && (design.angle().exceeds(rated_angles().1) || nothing_fits())
        || design.values.number(LOAD_ANGLE_DEG).exceeds(rated_angles().1)
}

pub(super) fn assess(entries: &Entries) -> Assessment {
    let design = Design::new(entries);
    let (checks, stand) = (design.checks(), &design.stand);
    let shown = design.code().unwrap_or(design.arrangement);
    let Advice { sentences, no_fit } = limits::advice(&design);
    let (map, trial) = (size_map(&design, sentences), design.trial());
    let findings = findings_with_fixes(&design, &checks, entries);
    Assessment {
        code: segments(&shown, design.is_sized()),
        verdict: Verdict::of(&checks),
        doubts: doubts(&trial, design.is_sized(), &findings),
        findings,
        no_fit,
        cautions: all_cautions(&design, &checks, entries),
        questions: Vec::from_iter(cautions::support(&trial)),
        figures: vec![
            Figure::new(Phrase::FIGURE_TD, stand.td(), Kind::Torque),
            Figure::new(Phrase::FIGURE_T_MAX, stand.t_max(), Kind::Torque),
            Figure::new(Phrase::FIGURE_SPEED, stand.speed(), Kind::Speed),
            Figure::new(Phrase::FIGURE_MAX_SPEED, stand.max_speed(), Kind::Speed),
        ],
        echoes: notes::echoes(&trial, &design.values),
        assumptions: notes::assumptions(&design.values, stand)
            .into_iter()
            .chain(cautions::assumed_overloads(&trial, &checks, &design.values))
            .chain(assumed_bores(&design))
            .collect(),
        notes: all_notes(&design),
        sheets: Vec::new(),
        diameter: design.code().and_then(|code| largest_head(&code)).map(Quantity::mm),
        rated_angle: Some(Quantity::deg(rated_angles().1)),
        suggests_substitute: is_beyond_its_reach(&design),
        margins: margins(design.survey(), map.cells.len()),
        map,
        data_sheet: design.code().map(|code| {
            let mut sheet = data_sheet(&code, stand);
            sheet.rows.extend(weight::row(&design));
            sheet
        }),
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
