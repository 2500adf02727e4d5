//! The public API's calls and their results, apart from JavaScript. See `docs/api.md`.

use serde::Serialize;

use crate::check::{Finding, Verdict};
use crate::form::{Value, Values};
use crate::gear;
use crate::text::{Locale, Msg};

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
    /// The keys that a missing check waits for.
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
    let code = gear::Code::parse(text)?;
    Ok(Decoded::GearSpindle {
        code: code.to_string(),
        roll_head: code.roll_head,
        roll_bore: code.roll_bore,
        shaft: code.shaft,
        pinion_head: code.pinion_head,
        pinion_bore: code.pinion_bore,
        material: code.material,
        size: code.size,
        dbse_mm: code.dbse,
    })
}

pub fn check(code: &str, input: &Given, locale: &Locale) -> Result<Checked, Msg> {
    let code = gear::Code::parse(code)?;
    let values = sound(gear::Stand::accept(input)?)?;
    let stand = gear::Stand::new(&values);
    let findings = gear::findings(&code, &stand, &gear::check(&code, &stand));
    let notes = gear::notes(&code, &values, &stand).into_iter().map(|note| note.message);
    Ok(checked(&findings, notes.chain(gear::assumptions(&values, &stand)), locale))
}

pub fn select(code: &str, stand: &Given) -> Result<Vec<Selected>, Msg> {
    let code = gear::Code::parse(code)?;
    let stand = gear::Stand::new(&sound(gear::Stand::accept(stand)?)?);
    let selected = |(code, verdict): (gear::Code, Verdict)| Selected {
        code: code.to_string(),
        verdict: verdict.name(),
    };
    Ok(gear::select(&code, &stand).into_iter().map(selected).collect())
}
