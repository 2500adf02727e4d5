//! Headroom, against the catalogue's formulas and against where `check` turns to fail.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::properties::config;
use super::support::{SIZE_28, field, given, mentions, near, say, stand};
use super::universal_support::{BC31, duty};
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::entry::api::check;
use crate::entry::installed::headroom;

fn whole(code: &str, entries: &Entries) -> serde_json::Value {
    serde_json::to_value(headroom(code, &given(entries)).unwrap()).unwrap()
}

fn limits(code: &str, entries: &Entries) -> BTreeMap<String, f64> {
    let mut figures = whole(code, entries);
    figures.as_object_mut().unwrap().remove("referredFrom");
    serde_json::from_value(figures).unwrap()
}

fn fails(code: &str, entries: &Entries, changes: &[(&'static str, f64)]) -> bool {
    let changes = changes.iter().map(|(key, value)| (field(key), value.to_string())).collect();
    let checks =
        check(code, &given(&entries.changed(&changes)), &Locale::default()).unwrap().checks;
    checks.iter().any(|own| own.status == "fail" || (own.id, own.status) == ("rollGap", "missing"))
}

/// `at` gives the fields that put a figure at some value.
fn turns_at(
    code: &str,
    entries: &Entries,
    figure: &str,
    at: impl Fn(f64) -> Vec<(&'static str, f64)>,
) {
    let limit = limits(code, entries)[figure];
    let harder = if figure.starts_with("min") { 1.0 - 1e-6 } else { 1.0 + 1e-6 };
    assert!(!fails(code, entries, &at(limit / f64::sqrt(harder))), "{code} {figure} {limit}");
    let ratings_end = limit == 3.0 && figure == "maxAngleDeg";
    assert!(ratings_end || fails(code, entries, &at(limit * harder)), "{code} {figure} {limit}");
}

#[test]
fn stand_5_has_the_headroom_of_the_tables() {
    let found = limits(SIZE_28, &stand(""));
    // Tk / K1 = 295 / 2.75, and the power in proportion to Td = 103.593 kNm at 600 kW.
    near(found["maxTorqueKnm"], 107.27);
    near(found["maxPowerKw"], 621.31);
    assert_eq!(found["maxPeakKnm"], 737.0);
    // K2 falls by 0.11 in a quarter of a degree, and may fall to 103.593 / 107.273.
    near(found["maxAngleDeg"], 1.578);
    // The head's M = 340 mm must be less than the roll.
    assert!((340.000_000_01..340.001).contains(&found["minRollDiameterMm"]));
    assert!(found["maxSpeedRpm"] <= 1390.0);
}

#[test]
fn a_figure_is_absent_where_it_is_unknown_or_the_design_fails_anyway() {
    let keys = |edits| limits(SIZE_28, &stand(edits)).into_keys().collect::<Vec<_>>();
    assert_eq!(keys("millType="), ["maxPeakKnm", "maxSpeedRpm", "minRollDiameterMm"]);
    assert_eq!(keys("minRollDiameterMm=300"), ["minRollDiameterMm"]);
    assert_eq!(
        limits(SIZE_28, &Entries::default()).into_keys().collect::<Vec<_>>(),
        ["minRollDiameterMm"]
    );
    let overloaded = limits(SIZE_28, &stand("motorPowerKw=700"));
    near(overloaded["maxPowerKw"], 621.31);
    assert!(overloaded["maxAngleDeg"] < 1.5 && !overloaded.contains_key("maxSpeedRpm"));
}

#[test]
fn the_angle_stops_where_the_ratings_do() {
    assert_eq!(limits(SIZE_28, &stand("motorPowerKw=100"))["maxAngleDeg"], 3.0);
}

#[test]
fn a_universal_shaft_has_the_headroom_of_its_table() {
    // Mk / SF = 167 / 5, and a peak of 1.3 Mk or, if it lasts, Mk.
    let found = limits(BC31, &duty("lifeConstant="));
    near(found["maxTorqueKnm"], 33.4);
    near(found["maxPeakKnm"], 217.1);
    near(found["minRollDiameterMm"], 315.0);
    near(limits(BC31, &duty("longPeaks=true"))["maxPeakKnm"], 167.0);
}

#[test]
fn a_limit_holds_with_all_that_follows_it() {
    // The log leaves 1 % of the 107.27 kNm, whatever the nameplate.
    let logged =
        "motorPowerKw=500 logPlace=spindle logTorqueKnm=106.21 logPeakKnm=200 logStepS=0.001";
    near(limits(SIZE_28, &stand(logged))["maxPowerKw"], 505.0);
    // Touching rolls give atan(47.5 / 2150) = 1.266°, which the typed 0.5° leaves out.
    let apart = limits(SIZE_28, &stand("loadAngleDeg=0.5 pinionCentresMm=480"))["maxPeakKnm"];
    let touching = limits(SIZE_28, &stand("loadAngleDeg=1.2656"))["maxPeakKnm"];
    assert!((apart - touching).abs() < 0.1, "{apart} {touching}");
    // The centres close in with the roll, until (480 − roll) / 2 over 2150 mm is 1.578°.
    let worn =
        limits(SIZE_28, &stand("pinionCentresMm=480 minRollCentresMm=385"))["minRollDiameterMm"];
    assert!((worn - 361.5).abs() < 0.1, "{worn}");
}

#[test]
fn the_api_says_where_a_referral_begins() {
    // n · β · R reaches 3000 × 315 at 3000 rpm, long before the shaft whirls.
    let found = whole(BC31, &duty("angleDeg=1"));
    near(found["referredFrom"]["maxSpeedRpm"].as_f64().unwrap(), 3000.0);
    assert!(found["maxSpeedRpm"].as_f64().unwrap() > 3000.0);
}

#[test]
fn bad_input_is_refused_as_check_refuses_it() {
    let refusal = |code, edits| say(&headroom(code, &given(&stand(edits))).err().unwrap());
    mentions(&refusal(SIZE_28, "motorPowerKw=much"), &["motorPowerKw", "number"]);
    mentions(&refusal("A2FB1C", ""), &["Size"]);
    assert!(headroom("EH.C2201.0295", &[]).is_err());
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn each_figure_of_a_gear_spindle_is_where_check_turns(
        code in prop::sample::select(vec![SIZE_28, "A2AB1D3202300", "C2BB1A2903000", "E2AF1C3104000"]),
        mill in prop::sample::select(vec!["oneWayHot", "reversingHot", "oneWayCold"]),
        power in 50..450_u32,
        angle in 2..28_u32,
        taf in 150..330_u32,
    ) {
        let edits = format!("millType={mill} motorPowerKw={power} loadAngleDeg={} tafPct={taf} dbseMm= pinionCentresMm=480 minRollDiameterMm=440", f64::from(angle) / 10.0);
        let entries = stand(&edits);
        prop_assume!(!fails(code, &entries, &[]));
        turns_at(code, &entries, "maxPowerKw", |limit| vec![("motorPowerKw", limit)]);
        turns_at(code, &entries, "maxTorqueKnm", |limit| vec![("rollingTorqueKnm", limit / 0.6)]);
        turns_at(code, &entries, "maxPeakKnm", |limit| vec![("peakTorqueKnm", limit)]);
        turns_at(code, &entries, "maxSpeedRpm", |limit| vec![("spindleMaxRpm", limit)]);
        turns_at(code, &entries, "maxAngleDeg", |limit| vec![("loadAngleDeg", limit)]);
        turns_at(code, &entries, "minRollDiameterMm", |limit| vec![("minRollDiameterMm", limit), ("minRollCentresMm", limit)]);
    }

    #[test]
    fn each_figure_of_a_universal_shaft_is_where_check_turns(
        code in prop::sample::select(vec![BC31, "AC35.2000.0000", "CA31.1900.0160"]),
        power in 200..3000_u32,
        angle in 1..12_u32,
        life in prop::sample::select(vec!["", "55000"]),
    ) {
        let entries = duty(&format!("powerKw={power} angleDeg={angle} lifeConstant={life} graphAngleDeg={angle} minCentresMm=450 lifeFactor= service=heavy"));
        prop_assume!(!fails(code, &entries, &[]));
        for (figure, key) in [
            ("maxPowerKw", "powerKw"),
            ("maxTorqueKnm", "torqueKnm"),
            ("maxPeakKnm", "peakTorqueKnm"),
            ("maxSpeedRpm", "maxSpeedRpm"),
            ("maxAngleDeg", "angleDeg"),
        ] {
            turns_at(code, &entries, figure, |limit| vec![(key, limit)]);
        }
        let worn = |limit| vec![("minRollDiameterMm", limit), ("minCentresMm", limit), ("maxRollCentresMm", 450.0)];
        turns_at(code, &entries, "minRollDiameterMm", worn);
    }
}
