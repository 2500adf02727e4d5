//! The universal shaft as a product of the wizard.

use std::sync::LazyLock;

use super::catalogue::{Shaft, catalogue};
use super::design::{Candidate, Design, LENGTHS, PICKED};
use super::rules::{self, Topic, is_about};
use super::{FORM, advice, cards, findings, fixes, notes, parts_list, results, view};
use crate::check::Verdict;
use crate::form::{Changes, Entries, Field, Values};
use crate::product::Block::{Cards, Failures, Fields, Figures, Folded, Map, Review, Sheets};
use crate::product::spelling::BLANK;
use crate::product::{
    Assessment, Card, Cell, Figure, Picture, Product, Segment, SizeMap, Step, Summary,
};
use crate::quantity::{Kind, Quantity};
use crate::text::Msg;

pub struct UniversalShaft;

/// The checks that the step of angles and lengths can break.
fn about_geometry() -> &'static [&'static str] {
    let topics = [Topic::Angle, Topic::Space, Topic::Length, Topic::Whirl];
    rules::all()
        .filter(|rule| topics.contains(&rule.topic))
        .map(|rule| rule.id)
        .collect::<Vec<_>>()
        .leak()
}

#[rustfmt::skip]
static STEPS: LazyLock<[Step; 6]> = LazyLock::new(|| [
    Step { id: "duty", blocks: &[
        Fields("shaftDrive", &["name", "powerKw", "load", "speedRpm", "maxSpeedRpm"]),
        Folded("knownTorques", &["torqueKnm", "peakTorqueKnm", "normalKnm", "cutOutKnm"]),
        Fields("z", &["use", "distributionFactor"]),
        Fields("ks", &["overloads", "overloadFactor", "longPeaks"]),
        Fields("sf", &["shocks", "driveClass", "serviceFactor"]),
        Fields("kl", &["service", "lifeFactor", "requiredLifeH"]),
        Figures,
        Folded("cycle", &["stage1Knm", "stage1Rpm", "stage1Pct", "stage2Knm", "stage2Rpm", "stage2Pct",
            "stage3Knm", "stage3Rpm", "stage3Pct", "stage4Knm", "stage4Rpm", "stage4Pct", "driver"]),
        Folded("motor", &["motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio", "motorKnm",
            "motorContinuousKnm", "motorCutOutKnm"]),
        Folded("wheels", &["wheelLoadKg", "wheelFriction", "wheelDiameterMm", "drivenWheels"]),
        Folded("twist", &["frequencyHz", "motorInertia", "rollInertia", "shaftStiffness"]),
    ] },
    Step { id: "angles", blocks: vec![
        Fields("angle", &["angleDeg"]),
        Folded("planes", &["horizontalAngleDeg", "verticalAngleDeg", "secondAngleDeg", "minAngleDeg"]),
        Fields("lengths", &["minLengthMm", "maxLengthMm"]),
        Fields("room", &["minCentresMm", "driveCentresMm"]),
        Folded("surroundings", &["minRollDiameterMm", "maxRollDiameterMm", "ambientC"]),
        Folded("bearings", &["layout", "bearingSpanMm", "overhangMm"]),
        Failures(about_geometry()),
    ].leak() },
    Step { id: "series", blocks: &[Cards("series"), Cards("execution")] },
    Step { id: "shaftSize", blocks: &[
        Folded("whatIf", &["powerKw", "angleDeg", "minCentresMm"]),
        Folded("graphs", &["graphSize", "lifeConstant", "speedLimitRpm"]),
        Map,
    ] },
    Step { id: "flanges", blocks: &[
        Fields("shaftEnds", &["drivenShaftMm", "driveShaftMm", "drivenFlangeLengthMm", "driveFlangeLengthMm"]),
        Cards("drivenFlange"),
        Cards("drivenBore"),
        Cards("driveFlange"),
        Cards("driveBore"),
        Sheets,
    ] },
    Step { id: "review", blocks: &[Review] },
]);

/// The code's segments with their meanings. What is not yet known stays blank.
fn segments(design: &Design) -> Vec<Segment> {
    let code = &design.current.code;
    let segment = |(name, text): (&'static str, String)| {
        let length = |key, mm: u32| Msg::new(key).with("length", Quantity::mm(mm.into()));
        let (step, meaning) = match (name, code.is_telescopic()) {
            ("series", _) => ("series", Some(Msg::at(&["series", &text]))),
            ("execution", _) => ("series", Some(cards::execution_name(code.shaft, code.execution))),
            ("size", _) => {
                ("shaftSize", Some(Msg::new("meaning.size").with("size", code.shaft.size)))
            }
            ("length", true) => ("angles", code.length.map(|mm| length("meaning.collapsed", mm))),
            ("length", false) => ("angles", code.length.map(|mm| length("meaning.fixed", mm))),
            _ => ("angles", code.length.map(|_| length("meaning.compensation", code.compensation))),
        };
        let meaning =
            meaning.filter(|_| design.is_sized() || step == "series" && design.series.is_some());
        let blanked = || text.chars().map(|c| if c == '.' { "." } else { BLANK }).collect();
        let text = if meaning.is_some() { text.clone() } else { blanked() };
        Segment { name, text, meaning: meaning.unwrap_or(Msg::new("meaning.open")), step }
    };
    code.segments().map(segment).into()
}

fn size_map(design: &Design) -> SizeMap {
    let catalogue = catalogue();
    let mut cells = vec![None; catalogue.sizes.len() * catalogue.series.len()];
    for candidate in &design.survey {
        cells[candidate.code.shaft.cell()] = Some(Cell::of(&candidate.checks));
    }
    SizeMap {
        name: "universal",
        sizes: catalogue.sizes.clone(),
        columns: catalogue
            .series
            .iter()
            .map(|s| (*s, Msg::at(&["series", &s.to_string()])))
            .collect(),
        cells,
        current: design.code().map(|code| code.shaft.cell()),
        recommended: (design.can_recommend() && design.best.works())
            .then(|| design.best.code.shaft.cell()),
        picked: design.picked,
        advice: advice::advice(design),
    }
}

impl Product for UniversalShaft {
    fn name(&self) -> &'static str {
        "universal"
    }

    fn form(&self) -> &'static [Field] {
        FORM
    }

    fn values(&self, entries: &Entries) -> Values {
        super::Duty::read(entries)
    }

    fn steps(&self) -> &'static [Step] {
        &*STEPS
    }

    fn assess(&self, entries: &Entries) -> Assessment {
        let design = Design::new(entries);
        let (checks, duty, code) = (design.checks(), &design.duty, design.code());
        let mut findings = findings(&design.current.code, duty, &checks);
        for finding in &mut findings {
            finding.fix = fixes::fix(&design, &finding.check, entries);
        }
        let sheets = code.map(|code| {
            vec![
                parts_list::parts_list(&code, &design, entries),
                results::results(&code, duty, &design.values),
            ]
        });
        Assessment {
            code: segments(&design),
            verdict: Verdict::of(&checks),
            findings,
            figures: vec![
                Figure::new("td", duty.td, Kind::Torque),
                Figure::new("static", duty.td * duty.loads.factors.sf, Kind::Torque),
                Figure::new("fatigue", duty.td * duty.loads.factors.kl, Kind::Torque),
                Figure::new("tMax", duty.t_max(), Kind::Torque),
            ],
            echoes: notes::echoes(&design.values, duty),
            assumptions: notes::assumptions(&design.values, duty),
            notes: notes::notes(code.as_ref(), &design.values, duty),
            sheets: sheets.unwrap_or_default(),
            diameter: code
                .map(|code| Quantity::mm(code.shaft.ends[0].swing.max(code.shaft.ends[1].swing))),
            rated_angle: code.and_then(|code| code.shaft.angle).map(|range| Quantity::deg(range.0)),
            suggests_universal: false,
            map: size_map(&design),
            picture: Picture::Universal(view::shaft_view(&design, &checks)),
            values: design.values,
        }
    }

    fn summary(&self, entries: &Entries) -> Summary {
        let design = Design::new(entries);
        let fits = |candidate: &&Candidate| candidate.works() && candidate.is_complete();
        Summary {
            map: "universal",
            code: segments(&design).into_iter().map(|segment| segment.text).collect(),
            outcome: Cell::of(&design.checks()),
            current: design.code().map(|code| code.shaft.cell()),
            fits: design.ranked().into_iter().filter(fits).map(|c| c.code.shaft.cell()).collect(),
        }
    }

    fn alternatives(&self, entries: &Entries) -> Vec<String> {
        let design = Design::new(entries);
        let codes =
            design.ranked().into_iter().filter(|c| c.works()).map(|candidate| candidate.code);
        let others = codes
            .filter(|code| code.length.is_some() && design.code().is_some_and(|own| own != *code));
        others.map(|code| code.to_string()).collect()
    }

    fn cell_name(&self, cell: usize) -> Msg {
        let (size, series) =
            catalogue().at_cell(cell).map_or((0, ' '), |shaft| (shaft.size, shaft.series));
        Msg::new("map.universal.cell").with("size", size).with("column", series)
    }

    fn cards(&self, picker: &'static str, entries: &Entries) -> Vec<Card> {
        cards::cards(picker, entries)
    }

    fn limits_size(&self, check: &str) -> bool {
        is_about(check, &[Topic::Space])
    }

    fn pick(&self, cell: Option<usize>) -> Changes {
        let shaft = cell.and_then(|cell| catalogue().at_cell(cell));
        vec![(PICKED, shaft.map(Shaft::name).unwrap_or_default()), (LENGTHS, String::new())]
    }
}
