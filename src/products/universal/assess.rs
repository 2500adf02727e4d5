//! All that there is to say about a stand with a universal shaft.

use super::catalogue::catalogue;
use super::data_sheet::data_sheet;
use super::design::Design;
use super::rules::findings;
use super::{advice, cards, cautions, fixes, notes, parts_list, results, view};
use crate::base::check::{Note, Verdict};
use crate::base::form::Entries;
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::sizing::assessment::{Advice, code_text};
use crate::sizing::ranking::margins;
use crate::sizing::rules::doubts;
use crate::sizing::spelling::BLANK;
use crate::sizing::{Assessment, Cell, Figure, Line, Picture, Segment, SizeMap};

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

/// A series' letter, with its name and what sets it apart.
fn column(series: char) -> (char, Msg) {
    let letter = series.to_string();
    let name = Msg::new("labelled").with("label", Msg::at(&["series", &letter]));
    (series, name.with("text", Msg::at(&["series", &letter, "detail"])))
}

fn size_map(design: &Design, advice: Vec<Msg>) -> SizeMap {
    let catalogue = catalogue();
    let mut cells = vec![None; catalogue.sizes.len() * catalogue.series.len()];
    for candidate in &design.survey {
        cells[candidate.code.shaft.cell()] = Some(Cell::of(&candidate.checks));
    }
    SizeMap {
        name: "universal",
        sizes: catalogue.sizes.clone(),
        columns: catalogue.series.iter().copied().map(column).collect(),
        cells,
        current: design.code().map(|code| code.shaft.cell()),
        recommended: (design.can_recommend() && design.best.works())
            .then(|| design.best.code.shaft.cell()),
        picked: design.picked,
        advice,
    }
}

pub(super) fn assess(entries: &Entries) -> Assessment {
    let design = Design::new(entries);
    let (checks, duty, code) = (design.checks(), &design.duty, design.code());
    let mut findings = findings(&design.current.code, duty, &checks);
    fixes::attach(&mut findings, &design, entries);
    let trial = design.trial();
    let sheets = code.map(|code| {
        vec![
            parts_list::parts_list(&code, &design, entries),
            results::results(&trial, &design.values),
        ]
    });
    let Advice { sentences, no_fit } = advice::advice(&design);
    let map = size_map(&design, sentences);
    let own = code.map(|_| cautions::of_design(&trial, &checks)).unwrap_or_default();
    let mut assumptions = notes::assumptions(&trial, &design.values);
    assumptions.extend(cautions::assumed_overload(&trial, &checks, &design.values));
    assumptions.extend(code.iter().flat_map(|_| parts_list::assumed(&design, entries)));
    Assessment {
        code: segments(&design),
        verdict: Verdict::of(&checks),
        doubts: doubts(&trial, design.is_sized(), &findings),
        findings,
        no_fit,
        cautions: own
            .into_iter()
            .map(Note::from)
            .chain(cautions::suited_instead(&design, entries))
            .collect(),
        questions: Vec::new(),
        figures: vec![
            Figure::new("td", duty.td(), Kind::Torque),
            Figure::new("static", duty.td() * trial.case.factors.sf, Kind::Torque),
            Figure::new("fatigue", duty.td() * trial.kl(), Kind::Torque),
            Figure::new("tMax", duty.t_max(), Kind::Torque),
        ],
        echoes: notes::echoes(&trial, &design.values),
        assumptions,
        notes: notes::notes(&trial, design.is_sized(), &design.values),
        sheets: sheets.unwrap_or_default(),
        diameter: code.map(|code| Quantity::mm(code.shaft.largest_swing())),
        rated_angle: code.and_then(|code| code.shaft.angle).map(|range| Quantity::deg(range.0)),
        suggests_substitute: false,
        margins: margins(&design.survey, map.cells.len()),
        map,
        data_sheet: design.code().map(|code| data_sheet(&code, &design.values)),
        picture: Picture::new(view::shaft_view(&design, &checks)),
        values: design.values,
    }
}

pub(super) fn line(entries: &Entries) -> Line {
    let design = Design::new(entries);
    let code = code_text(&segments(&design));
    Line::new("universal", code, design.code(), &design.values, &design.checks(), &design.survey)
}
