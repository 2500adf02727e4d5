//! The API's calls for universal shafts, their flanges and their spares.

use super::code::Code;
use super::design::{entries_of, pin};
use super::duty::Duty;
use super::headroom;
use super::notes::{assumptions, notes};
use super::part::{Part, PartKind, is_part};
use super::rules::{check, findings};
use crate::base::text::Msg;
use crate::sizing::code::{Fact, Facts, OrderCode, Ordered};
use crate::sizing::headroom::Subject;
use crate::sizing::{Given, Judged, validate};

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
    Ok(Judged {
        findings: findings(&code, &duty, &check(&code, &duty)),
        notes: notes(Some(&code), &values, &duty),
        assumptions: assumptions(&values, &duty),
    })
}

pub(super) fn subject(text: &str, given: &Given) -> Result<Subject, Msg> {
    Ok(headroom::subject(Code::parse(text)?, validate(Duty::accept(given)?)?, Duty::new))
}
