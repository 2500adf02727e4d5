//! The public API's calls and their results, apart from JavaScript. See `docs/api.md`.

use serde::Serialize;

use crate::check::{Finding, Verdict};
use crate::form::{Value, Values};
use crate::gear;
use crate::product::AnyCode;
use crate::text::{Locale, Msg};
use crate::universal::{self, Duty, PartKind};

/// An object's keys and values. `None` is a value of a type that no key takes.
pub type Given = [(String, Option<Value>)];

#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Decoded {
    GearSpindle {
        code: String,
        roll_head: char,
        roll_bore: u8,
        shaft: char,
        pinion_head: char,
        pinion_bore: u8,
        material: char,
        size: u8,
        dbse_mm: Option<u32>,
    },
    UniversalShaft {
        code: String,
        series: char,
        execution: char,
        size: u8,
        telescopic: bool,
        length_mm: Option<u32>,
        compensation_mm: u32,
    },
    CompanionFlange {
        code: String,
        flange_type: String,
        series: char,
        size: u8,
        bore_design: u8,
        length_mm: Option<u32>,
    },
    Spare {
        code: String,
        part: String,
        series: char,
        size: u8,
        design: u8,
        #[serde(skip_serializing_if = "Option::is_none")]
        flange_diameter_mm: Option<u32>,
    },
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Checked {
    pub verdict: &'static str,
    pub checks: Vec<Outcome>,
    pub notes: Vec<String>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Outcome {
    pub id: &'static str,
    pub status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub demand: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<&'static str>,
    pub message: String,
    /// The keys that a missing check waits for, or that a doubtful one questions.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<&'static str>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Selected {
    pub code: String,
    pub verdict: &'static str,
}

/// Refuses input with any problem, naming the key.
fn sound(values: Values) -> Result<Values, Msg> {
    let problem = values.problems().next().map(|(field, problem)| {
        Msg::new("api.field").with("key", field.key).with("problem", problem.message.clone())
    });
    problem.map_or(Ok(values), Err)
}

fn checked(findings: &[Finding], notes: impl Iterator<Item = Msg>, locale: &Locale) -> Checked {
    let outcome = |finding: &Finding| {
        let (check, sides) = (finding.check, finding.check.sides);
        let mut message = locale.say(&finding.message);
        let needs: Vec<_> = finding.needs.iter().map(|field| field.key).collect();
        if !needs.is_empty() {
            message = format!("{message} ({})", needs.join(", "));
        }
        Outcome {
            id: check.id,
            status: check.status.name(),
            demand: sides.and_then(|sides| sides.demand),
            capacity: sides.and_then(|sides| sides.capacity),
            unit: sides.map(|sides| sides.kind.symbol()),
            message,
            needs,
        }
    };
    let checks: Vec<_> = findings.iter().map(|finding| finding.check).collect();
    Checked {
        verdict: Verdict::of(&checks).name(),
        checks: findings.iter().map(outcome).collect(),
        notes: notes.map(|note| locale.say(&note)).collect(),
    }
}

pub fn decode(text: &str) -> Result<Decoded, Msg> {
    let any = AnyCode::parse(text)?;
    let code = any.to_string();
    Ok(match any {
        AnyCode::Gear(gear::Code {
            roll_head,
            roll_bore,
            shaft,
            pinion_head,
            pinion_bore,
            material,
            size,
            dbse,
        }) => Decoded::GearSpindle {
            code,
            roll_head,
            roll_bore,
            shaft,
            pinion_head,
            pinion_bore,
            material,
            size,
            dbse_mm: dbse,
        },
        AnyCode::Universal(shaft) => Decoded::UniversalShaft {
            code,
            series: shaft.shaft.series,
            execution: shaft.execution,
            size: shaft.shaft.size,
            telescopic: shaft.is_telescopic(),
            length_mm: shaft.length,
            compensation_mm: shaft.compensation,
        },
        AnyCode::Part(part) => {
            let (series, size, design) = (part.shaft.series, part.shaft.size, part.design);
            match part.kind {
                PartKind::Flange => Decoded::CompanionFlange {
                    code,
                    flange_type: part.letters(),
                    series,
                    size,
                    bore_design: design,
                    length_mm: part.millimetres,
                },
                PartKind::Spare => Decoded::Spare {
                    code,
                    part: part.letters(),
                    series,
                    size,
                    design,
                    flange_diameter_mm: part.millimetres,
                },
            }
        }
    })
}

pub fn check(code: &str, input: &Given, locale: &Locale) -> Result<Checked, Msg> {
    let (findings, notes, assumptions) = match AnyCode::parse(code)? {
        AnyCode::Gear(code) => {
            let values = sound(gear::Stand::accept(input)?)?;
            let stand = gear::Stand::new(&values);
            let findings = gear::findings(&code, &stand, &gear::check(&code, &stand));
            (findings, gear::notes(&code, &values, &stand), gear::assumptions(&values, &stand))
        }
        AnyCode::Universal(code) => {
            let values = sound(Duty::accept(input)?)?;
            let duty = Duty::new(&values);
            let findings = universal::findings(&code, &duty, &universal::check(&code, &duty));
            (
                findings,
                universal::notes(Some(&code), &values, &duty),
                universal::assumptions(&values, &duty),
            )
        }
        AnyCode::Part(part) => {
            sound(Duty::accept(input)?)?;
            (part.findings(), Vec::new(), Vec::new())
        }
    };
    Ok(checked(&findings, notes.into_iter().map(|note| note.message).chain(assumptions), locale))
}

fn selected(designs: Vec<(gear::Code, Verdict)>) -> Vec<Selected> {
    let one = |(code, verdict): (gear::Code, Verdict)| Selected {
        code: code.to_string(),
        verdict: verdict.name(),
    };
    designs.into_iter().map(one).collect()
}

pub fn select(code: &str, stand: &Given) -> Result<Vec<Selected>, Msg> {
    let AnyCode::Gear(code) = AnyCode::parse(code)? else { return Err(Msg::new("api.gearOnly")) };
    let stand = gear::Stand::new(&sound(gear::Stand::accept(stand)?)?);
    Ok(selected(gear::select(&code, &stand)))
}

/// The best whole gear spindles for a stand: heads, shaft, size and material.
pub fn recommend(stand: &Given) -> Result<Vec<Selected>, Msg> {
    let values = sound(gear::Stand::accept(stand)?)?;
    if values.is_empty("dbseMm") {
        return Err(Msg::new("api.needsDbse"));
    }
    Ok(selected(gear::recommend(&gear::Stand::new(&values))))
}
