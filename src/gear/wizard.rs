//! The gear spindle as a product of the wizard.

use std::sync::LazyLock;

use super::catalogue::{Material, catalogue};
use super::design::{Design, EXACT_HEADS};
use super::fixes::{self, label};
use super::rating::rated_angles;
use super::rules::{self, Topic, holds_for_any_size};
use super::selection::{Candidate, cell_of, working};
use super::{Code, FORM, cards, departures, findings, limits, notes, view};
use crate::check::{Check, Finding, Note, Verdict};
use crate::form::{Changes, Entries, Field, Values};
use crate::product::Block::{Cards, Failures, Fields, Figures, Folded, Map, Review, Sketch};
use crate::product::spelling::BLANK;
use crate::product::{
    Assessment, Card, Cell, Figure, Picture, Product, Segment, SizeMap, Step, Summary,
};
use crate::quantity::{Kind, Quantity};
use crate::text::Msg;

pub struct GearSpindle;

/// The checks that the geometry step can break.
fn about_geometry() -> &'static [&'static str] {
    let topics = [Topic::Space, Topic::Bore, Topic::Length, Topic::Travel];
    rules::all()
        .filter(|rule| topics.contains(&rule.topic))
        .map(|rule| rule.id)
        .collect::<Vec<_>>()
        .leak()
}

#[rustfmt::skip]
static STEPS: LazyLock<[Step; 6]> = LazyLock::new(|| [
    Step { id: "drive", blocks: &[
        Fields("mill", &["name", "millType", "drive", "rolled"]),
        Fields("motor", &["motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio"]),
        Folded("knownLoads", &["motorCount", "rollingTorqueKnm", "peakTorqueKnm", "spindleMaxRpm"]),
        Figures,
        Folded("factors", &["torqueSharePct", "serviceFactor", "continuousOverloadPct",
            "peakOverloadPct", "tafPct", "method"]),
    ] },
    Step { id: "geometry", blocks: vec![
        Sketch,
        Fields("rolls", &["minRollDiameterMm", "rollNeckDiameterMm", "rollNeckFlatsMm"]),
        Fields("pinions", &["pinionCentresMm", "pinionShaftDiameterMm"]),
        Fields("span", &["dbseMm", "loadAngleDeg"]),
        Folded("moreGeometry", &["topOffsetMm", "bottomOffsetMm", "shiftingMm",
            "rollChangeAngleDeg", "minRollCentresMm", "maxOutsideDiameterMm"]),
        Folded("rollTravel", &["maxRollDiameterMm", "maxRollCentresMm", "topOffsetMinMm",
            "bottomOffsetMinMm", "topOffsetChangeMm", "bendingMm", "crossingMm"]),
        Folded("engagements", &["neckLengthMm", "neckEngagementMm", "pilotDiameterMm",
            "pilotEngagementMm", "pinionEngagementMm"]),
        Failures(about_geometry()),
    ].leak() },
    Step { id: "arrangement", blocks: &[
        Cards("arrangement"),
        Folded("wishes", &["overloadProtection", "highStiffness", "vertical", "circulatingOil",
            "disengaging", "minStiffness", "yieldSafety"]),
        Cards("rollHead"),
        Cards("shaft"),
        Cards("pinionHead"),
    ] },
    Step { id: "bores", blocks: &[Cards("rollBore"), Cards("pinionBore")] },
    Step { id: "size", blocks: &[
        Folded("whatIf", &["motorPowerKw", "loadAngleDeg", "minRollDiameterMm", "groundTeeth"]),
        Map,
    ] },
    Step { id: "review", blocks: &[Review] },
]);

fn material_name(material: &Material) -> Msg {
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
        cells: design.survey.iter().map(|candidate| Some(Cell::of(&candidate.checks))).collect(),
        current: design.code().as_ref().map(cell_of),
        recommended: (design.can_recommend() && best.works()).then(|| cell_of(&best.code)),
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

impl Product for GearSpindle {
    fn name(&self) -> &'static str {
        "gear"
    }

    fn form(&self) -> &'static [Field] {
        FORM
    }

    fn values(&self, entries: &Entries) -> Values {
        super::Stand::read(entries)
    }

    fn steps(&self) -> &'static [Step] {
        &*STEPS
    }

    fn assess(&self, entries: &Entries) -> Assessment {
        let design = Design::new(entries);
        let (checks, stand) = (design.checks(), &design.stand);
        let shown = design.code().unwrap_or(design.arrangement);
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
            assumptions: notes::assumptions(&design.values, stand),
            notes: all_notes(&design),
            sheets: Vec::new(),
            diameter: design.code().and_then(|code| largest_head(&code)).map(Quantity::mm),
            rated_angle: Some(Quantity::deg(rated_angles().1)),
            suggests_universal: design.angle().exceeds(rated_angles().1)
                || design.can_recommend() && !design.best().works() && design.whole().is_none(),
            map: size_map(&design),
            picture: Picture::Gear(view::spindle_view(&design, &checks)),
            values: design.values,
        }
    }

    fn summary(&self, entries: &Entries) -> Summary {
        let design = Design::new(entries);
        let segments = segments(&design.code().unwrap_or(design.arrangement), design.is_sized());
        let complete = |candidate: &&Candidate| candidate.verdict() <= Verdict::Refer;
        Summary {
            map: "gear",
            code: segments.into_iter().map(|segment| segment.text).collect(),
            outcome: Cell::of(&design.checks()),
            current: design.code().as_ref().map(cell_of),
            fits: working(&design.survey)
                .iter()
                .copied()
                .filter(complete)
                .map(|c| cell_of(&c.code))
                .collect(),
        }
    }

    fn alternatives(&self, entries: &Entries) -> Vec<String> {
        let design = Design::new(entries);
        let codes = working(&design.survey).into_iter().map(|candidate| candidate.code);
        let others = codes.filter(|code| design.code().is_some_and(|own| own != *code));
        others.filter(|code| code.dbse.is_some()).map(|code| code.to_string()).collect()
    }

    fn cell_name(&self, cell: usize) -> Msg {
        let (sizes, materials) = (&catalogue().sizes, &catalogue().materials);
        let name = Msg::new("map.gear.cell").with("size", sizes[cell / materials.len()]);
        name.with("column", materials[cell % materials.len()].letter)
    }

    fn cards(&self, picker: &'static str, entries: &Entries) -> Vec<Card> {
        cards::cards(picker, entries)
    }

    fn guidance(&self, picker: &str, entries: &Entries) -> Vec<Note> {
        if picker == "arrangement" {
            departures::guidance(&Design::new(entries))
        } else {
            Vec::new()
        }
    }

    fn limits_size(&self, check: &str) -> bool {
        rules::named(check).is_some_and(|rule| matches!(rule.topic, Topic::Space | Topic::Range))
    }

    fn pick(&self, cell: Option<usize>) -> Changes {
        let (sizes, materials) = (&catalogue().sizes, &catalogue().materials);
        let size = cell.and_then(|cell| sizes.get(cell / materials.len()));
        let material = cell.map(|cell| materials[cell % materials.len()].letter);
        vec![
            ("size", size.map(u8::to_string).unwrap_or_default()),
            ("material", material.map(String::from).unwrap_or_default()),
            (EXACT_HEADS, String::new()),
        ]
    }
}
