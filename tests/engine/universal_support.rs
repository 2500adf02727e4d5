//! The catalogue's two selection examples, and helpers that keep a case to one line.

use super::support::{edited, say};
use crate::base::form::{Entries, Value};
use crate::base::text::Locale;
use crate::entry::api::{self, Checked, Outcome};
use crate::products::open_code;
use crate::products::universal::UniversalShaft;
use crate::sizing::{Assessment, Sizer};

pub(crate) const EXAMPLE_1: &str =
    "powerKw=1200 speedRpm=120 maxSpeedRpm=120 distributionFactor=0.7
    overloadFactor=5 serviceFactor=4 lifeFactor=1.4 load=pulsating angleDeg=1 minCentresMm=445
    minLengthMm=1310 maxLengthMm=1360 requiredLifeH=25000 lifeConstant=";

const EXAMPLE_2: &str = "powerKw=2600 speedRpm=750 maxSpeedRpm=750 distributionFactor=0.66
    overloadFactor=3 serviceFactor=5 lifeFactor=1.4 load=alternating angleDeg=4 minCentresMm=355
    minLengthMm=2000 maxLengthMm=2000 requiredLifeH=10000 lifeConstant=55000";

/// The shaft of example II.
pub(crate) const BC31: &str = "BC31.2000.0000";

/// Example II with some fields retyped.
pub(crate) fn duty(edits: &str) -> Entries {
    edited(edited(Entries::default(), EXAMPLE_2), edits)
}

/// The wizard on example II with some edits, with a pasted code or, for "", the recommendation.
pub(crate) fn wizard(code: &str, edits: &str) -> Entries {
    let start = if code.is_empty() { Entries::default() } else { open_code(code).unwrap() };
    edited(
        edited(start, &format!("product=universal graphSize=31 graphAngleDeg=4 {EXAMPLE_2}")),
        edits,
    )
}

pub(crate) fn assess(entries: &Entries) -> Assessment {
    UniversalShaft.assess(entries)
}

/// `api::check` on example II with some edits.
pub(crate) fn try_check(code: &str, edits: &str) -> Result<Checked, String> {
    let value = |text: &str| match text {
        "true" => Value::Flag(true),
        _ => text.parse().map_or(Value::Text(text.into()), Value::Number),
    };
    let given: Vec<_> = duty(edits).iter().map(|(k, text)| (k.into(), Some(value(text)))).collect();
    api::check(code, &given, &Locale::default()).map_err(|error| say(&error))
}

pub(crate) fn checked(code: &str, edits: &str) -> Checked {
    try_check(code, edits).unwrap()
}

fn find(id: &str, code: &str, edits: &str) -> Option<Outcome> {
    checked(code, edits).checks.into_iter().find(|check| check.id == id)
}

#[track_caller]
pub(crate) fn outcome(id: &str, code: &str, edits: &str) -> Outcome {
    let found = find(id, code, edits).unwrap();
    Outcome { message: found.message.replace('\u{a0}', " "), ..found }
}

/// Each case is its edits and the check's status, or "" where the check is left out.
#[track_caller]
pub(crate) fn cases(id: &str, code: &str, cases: &[(&str, &str)]) {
    for (edits, expected) in cases {
        let status = find(id, code, edits).map_or("", |check| check.status);
        assert_eq!(status, *expected, "{id} {code} {edits}");
    }
}

/// The parts list and the results, a row to a line.
pub(crate) fn sheets(code: &str, edits: &str) -> String {
    let rows = assess(&wizard(code, edits)).sheets.into_iter().flat_map(|sheet| sheet.rows);
    rows.map(|(label, value)| [say(&label), say(&value)].join(": ")).collect::<Vec<_>>().join("\n")
}
