//! All that there is to say about a stand with a universal shaft.

use super::catalogue::catalogue;
use super::data_sheet::data_sheet;
use super::rules::findings;
use super::{Design, advice, cards, cautions, fixes, notes, parts_list, results, view};
use crate::base::prelude::*;
use crate::sizing::assessment::code_text;
use crate::sizing::ranking::margins;
use crate::sizing::rules::doubts;
use crate::sizing::spelling::BLANK;
use crate::sizing::{Advice, Assessment, Cell, Figure, Line, Picture, Segment, SizeMap};

/// The code's segments with their meanings. What is not yet known stays blank.
fn segments(design: &Design) -> Vec<Segment> {
    let code = &design.current.code;
    let segment = |(name, text): (CodePart, String)| {
        let length = |phrase: Phrase, mm: u32| phrase.with_length(Quantity::mm(mm.into()));
        let (step, meaning) = match (name, code.is_telescopic()) {
            (CodePart::SERIES, _) => (StepId::SERIES, Some(Prefix::SERIES.at(&text))),
            (CodePart::EXECUTION, _) => {
                (StepId::SERIES, Some(cards::execution_name(code.shaft, code.execution)))
            }
            (CodePart::SIZE, _) => {
                (StepId::SHAFT_SIZE, Some(Phrase::MEANING_SIZE.with_size(code.shaft.size)))
            }
            (CodePart::LENGTH, true) => {
                (StepId::ANGLES, code.length.map(|mm| length(Phrase::MEANING_COLLAPSED, mm)))
            }
            (CodePart::LENGTH, false) => {
                (StepId::ANGLES, code.length.map(|mm| length(Phrase::MEANING_FIXED, mm)))
            }
            _ => (
                StepId::ANGLES,
                code.length.map(|_| length(Phrase::MEANING_COMPENSATION, code.compensation)),
            ),
        };
        let meaning = meaning
            .filter(|_| design.is_sized() || step == StepId::SERIES && design.series.is_some());
        let blanked = || text.chars().map(|c| if c == '.' { "." } else { BLANK }).collect();
        let text = if meaning.is_some() { text.clone() } else { blanked() };
        Segment { name, text, meaning: meaning.unwrap_or(Phrase::MEANING_OPEN.msg()), step }
    };
    code.segments().map(segment).into()
}

/// A series' letter, with its name and what sets it apart.
fn column(series: char) -> (char, Msg) {
    let letter = series.to_string();
    let name = Phrase::LABELLED.with_label(Prefix::SERIES.at(&letter));
    (series, name.with_text(Prefix::SERIES.at(&letter).then(Suffix::DETAIL)))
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
            Figure::new(Phrase::FIGURE_TD, duty.td(), Kind::Torque),
            Figure::new(Phrase::FIGURE_STATIC, duty.td() * trial.case.factors.sf, Kind::Torque),
            Figure::new(Phrase::FIGURE_FATIGUE, duty.td() * trial.kl(), Kind::Torque),
            Figure::new(Phrase::FIGURE_T_MAX, duty.t_max(), Kind::Torque),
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
