//! Stand 5, and helpers that keep a case to one line.

use serde_json::Value as Json;

use crate::base::check::{Check, Status, Verdict};
use crate::base::form::{Entries, Field, Value, YES, unambiguous};
use crate::base::text::{CheckId, CodePart, Locale, Msg, Reason, StepId};
use crate::entry::api::{self, Checked};
use crate::entry::job::{Job, Output, perform};
use crate::features::driveline::CALCULATORS;
use crate::features::service::{chart, lubricant};
use crate::products::gear::{self, Code, GearSpindle, Stand};
use crate::products::{ProductKind, open_code, product_of};
use crate::sizing::enquiry::CONTACT;
use crate::sizing::fields::BESIDE_FORM;
use crate::sizing::service::SETTINGS;
use crate::sizing::{Assessment, Sizer};

/// The size that suits stand 5.
pub(crate) const SIZE_28: &str = "A2FB1C2802300";

/// Stand 5 of the 150 wire-rod mill. The first two lines are published, the third is made up.
pub(crate) const STAND_5: &str = "
    millType=oneWayHot motorPowerKw=600 motorBaseRpm=896 motorMaxRpm=1600 gearRatio=27
    minRollDiameterMm=385 pinionCentresMm=430
    loadAngleDeg=1.5 rollNeckDiameterMm=220 rollNeckFlatsMm=165 pinionShaftDiameterMm=220 dbseMm=2300";

/// The pairs of `key=text key=text`.
pub(crate) fn pairs(edits: &str) -> impl Iterator<Item = (&str, &str)> {
    edits.split_whitespace().map(|pair| pair.split_once('=').unwrap())
}

/// Entries with some fields retyped. `key=` empties a field.
pub(crate) fn edited(mut entries: Entries, edits: &str) -> Entries {
    pairs(edits).for_each(|(key, text)| entries.set_by_key(key, text));
    entries
}

/// Stand 5 with some fields retyped.
pub(crate) fn stand(edits: &str) -> Entries {
    edited(edited(Entries::default(), STAND_5), edits)
}

/// A code opened in the wizard, with stand 5 and some edits typed in.
pub(crate) fn opened(code: &str, edits: &str) -> Entries {
    edited(edited(open_code(code).unwrap(), STAND_5), edits)
}

/// Entries as a program would give them.
pub(crate) fn given(entries: &Entries) -> Vec<(String, Option<Value>)> {
    let value = |text: &str| match text {
        "true" | YES => Value::Flag(true),
        _ => text.parse().map_or(Value::Text(text.into()), Value::Number),
    };
    entries.iter().map(|(key, text)| (key.into(), Some(value(text)))).collect()
}

/// A JSON object's figures as a user would type them.
pub(crate) fn typed(object: &Json) -> Entries {
    let mut entries = Entries::default();
    for (key, value) in object.as_object().unwrap() {
        let text = match value {
            Json::Bool(true) => YES.into(),
            Json::String(text) => text.clone(),
            number => unambiguous(number.as_f64().unwrap()),
        };
        entries.set_by_key(key, &text);
    }
    entries
}

/// Sixty made-up stands of usual mills, each as a gear spindle's stand and as a universal shaft's duty.
pub(crate) fn ordinary_stands() -> Vec<[Entries; 2]> {
    let all: Vec<Json> =
        serde_json::from_str(include_str!("../fixtures/ordinary-stands.json")).unwrap();
    all.iter().map(|one| [typed(&one["stand"]), typed(&one["duty"])]).collect()
}

/// The API's `check`.
pub(crate) fn api_check(code: &str, entries: &Entries) -> Checked {
    api::check(code, &given(entries), &Locale::default()).unwrap()
}

/// The verdict, then every check that does not pass, as `id=status`.
pub(crate) fn open_points(checked: &Checked) -> String {
    let open = checked.checks.iter().filter(|check| check.status != "pass");
    open.fold(checked.verdict.to_owned(), |all, check| {
        format!("{all} {}={}", check.id, check.status)
    })
}

/// All that the wizard says of a stand of either product.
pub(crate) fn assessed(entries: &Entries) -> Assessment {
    product_of(entries).assess(entries)
}

pub(crate) fn assess(entries: &Entries) -> Assessment {
    GearSpindle.assess(entries)
}

pub(crate) fn checks(code: &str, edits: &str) -> Vec<Check> {
    gear::check(&Code::parse(code).unwrap(), &Stand::new(&Stand::read(&stand(edits))))
}

pub(crate) fn verdict(code: &str, edits: &str) -> Verdict {
    Verdict::of(&checks(code, edits))
}

fn find(id: &str, code: &str, edits: &str) -> Option<Check> {
    checks(code, edits).into_iter().find(|check| check.id == id)
}

#[track_caller]
pub(crate) fn is(expected: Status, id: &str, code: &str, edits: &str) {
    assert_eq!(find(id, code, edits).map(|c| c.status), Some(expected), "{id} {code} {edits}");
}

#[track_caller]
pub(crate) fn left_out(id: &str, code: &str, edits: &str) {
    assert_eq!(find(id, code, edits), None, "{code} {edits}");
}

pub(crate) fn demand(id: &str, code: &str, edits: &str) -> f64 {
    find(id, code, edits).unwrap().sides.unwrap().demand.unwrap()
}

pub(crate) fn capacity(id: &str, code: &str, edits: &str) -> f64 {
    find(id, code, edits).unwrap().sides.unwrap().capacity.unwrap()
}

pub(crate) fn failures(code: &str, edits: &str) -> Vec<&'static str> {
    checks(code, edits).iter().filter(|check| check.fails()).map(|check| check.id.name()).collect()
}

/// Each fix on offer, for either product, removes its failure and brings no new one. Where the map
/// shows a size that passes, every failure has a fix.
pub(crate) fn fixes_mend(entries: &Entries) {
    let product = product_of(entries);
    let failing = |assessment: &Assessment| -> Vec<_> {
        assessment.with_status(Status::Fail).map(|finding| finding.check.id.name()).collect()
    };
    let before = product.assess(entries);
    let can_pass = before.map.cells.iter().flatten().any(|cell| cell.verdict == Verdict::Pass);
    for finding in &before.findings {
        let Some(fix) = &finding.fix else {
            assert!(!(can_pass && finding.check.fails()), "{:?} has no fix", finding.check.id);
            continue;
        };
        let after = failing(&product.assess(&entries.changed(&fix.changes)));
        let is_old = |id: &&str| finding.check.id != *id && failing(&before).contains(id);
        assert!(after.iter().all(is_old), "{} leaves {after:?}", say(&fix.label));
    }
}

/// Equal to two decimals.
#[track_caller]
pub(crate) fn near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 0.005, "{found} is not {expected}");
}

/// A message in English, with ordinary spaces.
pub(crate) fn say(message: &Msg) -> String {
    Locale::default().say(message).replace('\u{a0}', " ")
}

#[track_caller]
pub(crate) fn mentions(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no “{part}” in: {text}");
    }
}

/// Runs a job in a locale. An error comes back worded.
pub(crate) fn run_in(locale: &Locale, job: &Job, bytes: &[u8]) -> Result<Output, String> {
    perform(job, bytes, locale, &mut |_| ()).map_err(|cause| locale.say(&cause))
}

/// A field by the key that saved work and the API use. Where two products have it, the gear spindle's.
#[track_caller]
pub(crate) fn field(key: &str) -> &'static Field {
    let products = ProductKind::all().flat_map(|kind| kind.product().forms().fields());
    let features = [BESIDE_FORM, CONTACT, SETTINGS, chart::FORM, lubricant::FORM].into_iter();
    let mut all = products.chain(features.chain(CALCULATORS.iter().map(|own| own.form)).flatten());
    all.find(|field| field.key == key).unwrap_or_else(|| panic!("no field {key}"))
}

/// Entries by their keys.
pub(crate) fn entries_of(pairs: &[(&str, &str)]) -> Entries {
    pairs.iter().copied().collect()
}

/// Tests spell ids as the API does, so that they also hold the spelling.
macro_rules! equal_to_its_name {
    ($($kind:ty),*) => {$(
        impl PartialEq<&str> for $kind {
            fn eq(&self, name: &&str) -> bool {
                self.name() == *name
            }
        }
    )*};
}
equal_to_its_name!(CheckId, CodePart, Reason, StepId);
