//! The API's calls for universal shafts, their flanges and their spares.

use super::design::{Chosen, entries_of, pin, sizing_needs};
use super::notes::{assumptions, notes};
use super::part::{Part, PartKind, is_part};
use super::rules::Universal;
use super::{Code, Duty, Side, Trial, headroom};
use crate::base::prelude::*;
use crate::sizing::headroom::Subject;
use crate::sizing::ranking::working;
use crate::sizing::rules::Rules;
use crate::sizing::{Fact, Facts, Given, Judged, Offered, OrderCode, Ordered, validate};

/// The most shafts that `recommendShaft` lists.
const MOST_OFFERED: usize = 20;

fn of_shaft(code: Code) -> OrderCode {
    let facts = Facts(vec![
        ("kind", Fact::Text("universalShaft".into())),
        ("code", Fact::Text(code.to_string())),
        ("series", Fact::Letter(code.shaft.series)),
        ("execution", Fact::Letter(code.execution)),
        ("size", Fact::whole(code.shaft.size)),
        ("telescopic", Fact::Flag(code.is_telescopic())),
        ("lengthMm", Fact::Whole(code.length)),
        ("compensationMm", Fact::whole(code.compensation)),
    ]);
    let item = Ordered::Spindle { stand: entries_of(&code), design: pin(&code) };
    OrderCode { text: code.to_string(), facts, item }
}

fn of_part(part: Part) -> OrderCode {
    let (kind, letters, design) = match part.kind {
        PartKind::Flange => ("companionFlange", "flangeType", "boreDesign"),
        PartKind::Spare => ("spare", "part", "design"),
    };
    let mut facts = vec![
        ("kind", Fact::Text(kind.into())),
        ("code", Fact::Text(part.to_string())),
        (letters, Fact::Text(part.letters())),
        ("series", Fact::Letter(part.shaft.series)),
        ("size", Fact::whole(part.shaft.size)),
        (design, Fact::whole(part.design)),
    ];
    facts.extend(match part.kind {
        PartKind::Flange => Some(("lengthMm", Fact::Whole(part.millimetres))),
        PartKind::Spare => part.millimetres.map(|mm| ("flangeDiameterMm", Fact::whole(mm))),
    });
    OrderCode { text: part.to_string(), facts: Facts(facts), item: Ordered::Part }
}

pub(super) fn read_code(text: &str) -> Result<OrderCode, Msg> {
    if is_part(text) { Part::parse(text).map(of_part) } else { Code::parse(text).map(of_shaft) }
}

pub(super) fn check_code(text: &str, given: &Given) -> Result<Judged, Msg> {
    if is_part(text) {
        let findings = Part::parse(text)?.findings();
        validate(Duty::accept(given)?)?;
        return Ok(Judged { findings, notes: Vec::new(), assumptions: Vec::new() });
    }
    let (code, values) = (Code::parse(text)?, validate(Duty::accept(given)?)?);
    let duty = Duty::new(&values);
    let trial = Trial::new(code, &duty);
    Ok(Judged {
        findings: Universal::findings(&trial, &Universal::checks(&trial)),
        notes: notes(&trial, true, &values),
        assumptions: assumptions(&trial, &values),
    })
}

/// None while the loads or the lengths are unknown.
pub(super) fn recommend(given: &Given) -> Result<Vec<Offered>, Msg> {
    let duty = Duty::for_choosing(&validate(Duty::accept(given)?)?);
    let survey = Chosen::default().survey(&duty);
    let offered = working(&survey).filter_map(|one| {
        let trial = Trial::new(one.code, &duty);
        let choices = Side::BOTH.map(|end| (end.fields().style, trial.styles[end].name())).into();
        let is_whole = sizing_needs(&trial).is_empty() && one.code.length.is_some();
        is_whole.then(|| Offered { code: one.code.to_string(), verdict: one.verdict(), choices })
    });
    Ok(offered.take(MOST_OFFERED).collect())
}

pub(super) fn subject(text: &str, given: &Given) -> Result<Subject, Msg> {
    Ok(headroom::subject(Code::parse(text)?, validate(Duty::accept(given)?)?, Duty::new))
}
