//! The public API's calls and their results, apart from JavaScript. See `docs/api.md`.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::base::form::Value;
use crate::base::prelude::*;
use crate::entry::job::Document;
use crate::features::model::{Arranged, Position};
use crate::products::{ProductKind, open_code, read_code};
use crate::project::Project;
use crate::sizing::{Facts, Given, Judged, Offered};

/// What `check` returns.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct Checked {
    #[cfg_attr(test, schemars(extend("ts" = "Verdict")))]
    pub verdict: &'static str,
    pub checks: Vec<Outcome>,
    /// Sentences, which include the defaults that were assumed.
    pub notes: Vec<String>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Check"))]
pub(crate) struct Outcome {
    /// The name of the rule, such as `fatigueTorque`.
    pub id: &'static str,
    #[cfg_attr(test, schemars(extend("ts" = "Status")))]
    pub status: &'static str,
    /// The figure that must be the lesser. Absent from rules, and where unknown.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub demand: Option<f64>,
    /// Its limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<&'static str>,
    pub message: String,
    /// The keys that a missing check waits for, or that a doubtful one questions.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, schemars(extend("ts" = "(keyof Stand | keyof Duty)[]")))]
    pub needs: Vec<&'static str>,
}

#[derive(Debug, PartialEq, Serialize)]
pub(crate) struct Selected {
    pub code: String,
    pub verdict: &'static str,
    /// The choices that the code does not hold.
    #[serde(flatten)]
    pub choices: BTreeMap<&'static str, &'static str>,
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
            id: check.id.name(),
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

pub(crate) fn decode(text: &str) -> Result<Facts, Msg> {
    Ok(read_code(text)?.facts)
}

pub(crate) fn check(code: &str, input: &Given, locale: &Locale) -> Result<Checked, Msg> {
    let Judged { findings, notes, assumptions } =
        ProductKind::of_code(code).product().check_code(code, input)?;
    Ok(checked(&findings, notes.into_iter().map(|note| note.message).chain(assumptions), locale))
}

/// What the worker is to make for `exportCad`, and a project whose only stand is that code and input.
pub(crate) fn cad_order(
    code: &str,
    input: &Given,
    format: &str,
) -> Result<(Document, Project), Msg> {
    let document = match format {
        "step" => Document::Model(Arranged::Straight),
        "stepInstalled" => Document::Model(Arranged::Installed(Position::default())),
        "dxf" => Document::Envelope,
        other => return Err(Phrase::API_FORMAT.with_text(excerpt(other))),
    };
    let mut stand = open_code(code)?;
    ProductKind::of_code(code).product().check_code(code, input)?;
    for (key, value) in input {
        match value {
            Some(Value::Number(number)) => stand.set_by_key(key, &unambiguous(*number)),
            Some(Value::Text(text)) => stand.set_by_key(key, text),
            Some(Value::Flag(true)) => stand.set_by_key(key, YES),
            Some(Value::Flag(false)) | None => {}
        }
    }
    Ok((document, Project::with_stand(stand)))
}

fn selected(designs: Option<Result<Vec<Offered>, Msg>>) -> Result<Vec<Selected>, Msg> {
    let one = |Offered { code, verdict, choices }| {
        let mut selected = Selected { code, verdict: verdict.name(), choices: BTreeMap::new() };
        selected.choices.extend(choices.into_iter().map(|(field, option)| (field.key, option)));
        selected
    };
    Ok(designs.ok_or(Phrase::API_GEAR_ONLY.msg())??.into_iter().map(one).collect())
}

/// Every size of a code's arrangement that does not fail, best first.
pub(crate) fn select(code: &str, stand: &Given) -> Result<Vec<Selected>, Msg> {
    read_code(code)?;
    selected(ProductKind::of_code(code).product().select(code, stand))
}

/// The best whole designs of the usual product for a stand.
pub(crate) fn recommend(stand: &Given) -> Result<Vec<Selected>, Msg> {
    selected(ProductKind::usual().product().recommend(stand))
}

/// The best shafts for a duty, each with its flanges.
pub(crate) fn recommend_shaft(duty: &Given) -> Result<Vec<Selected>, Msg> {
    selected(ProductKind::all().find_map(|kind| kind.product().recommend_shaft(duty)))
}
