//! Designs that look sound on the catalogue's arithmetic alone, and must not pass.

use serde_json::Value as Json;

use crate::base::form::Value;
use crate::base::text::Locale;
use crate::entry::api;

/// For each case in turn: its verdict, and every check that does not pass.
const OUTCOMES: [&str; 33] = [
    "fail factors=fail",                      // SF 1: 84 kNm against Mk 82
    "fail factors=fail",                      // Z 1: 96 × 4 against Mk 302
    "incomplete factors=refer swing=missing", // Z 0.5: 48 × 4 against Mk 28
    "refer factors=refer",                    // SF 10: 672 against Mk 119
    "fail factors=fail shaftEnds=refer",      // K1 1: 1036 against Tk 295; τ 495 MPa
    "refer factors=refer",                    // K1 3: 103.6 against 295 × 0.7 / 3
    "fail factors=fail",                      // A share of 50 %: 518 against 107
    "fail speedAtAngle=fail",                 // Size 22's 1200 rpm caps size 25
    "refer speedAtAngle=refer",               // 10 000 × 2.9 × 620
    "refer speedAtAngle=refer",               // 300 × 15 × 620
    "fail fatigueTorque=fail peakTorque=refer speed=refer possible=missing", // 10.5°, and 295 × 0.55 / 2.75 at 3°
    "fail fatigueTorque=fail peakTorque=refer speed=refer", // An offset of 235 mm: 6.2°
    "fail fatigueTorque=fail peakTorque=refer speed=refer",
    "fail criticalSpeed=fail",    // 1200 rpm against nc 1006
    "fail criticalSpeed=fail",    // 59 rpm against nc 2.6
    "fail bearingLife=fail",      // Nine tenths of the time run at Td
    "refer flangeFriction=refer", // 246 kNm against 76
    "refer longSpline=refer",
    "refer longSpline=refer",
    "incomplete freeLength=refer rollGap=missing", // 400 − 360 against 250
    "incomplete freeLength=refer rollGap=missing", // 361 − 360 against D 211
    "refer criticalSpeed=refer",                   // 2650 rpm against the spline's 2327
    "incomplete figures=missing",
    "refer verticalStand=refer",
    "refer rollChangeAngle=refer",
    "refer shaftEnds=refer",                    // 8243 MPa
    "refer shaftEnds=refer",                    // 12 676 MPa
    "refer fullMethod=refer rollSurface=refer", // 3333 rpm against nk 1390
    "refer shaftEnds=refer",                    // 0.05 MPa
    "refer neckEngagement=refer",               // 600 against C 260
    "fail yieldSafety=fail",                    // 737 / (0.9 × 352.2) = 2.3
    "fail peakTorque=fail factors=refer",       // 1000 against 1.3 × 302
    "fail swing=fail",                          // R 390 on a Ø300 roll
];

fn value(json: &Json) -> Value {
    match json {
        Json::Bool(flag) => Value::Flag(*flag),
        Json::String(text) => Value::Text(text.clone()),
        number => Value::Number(number.as_f64().unwrap()),
    }
}

#[test]
fn each_has_its_outcome() {
    let all: Json = serde_json::from_str(include_str!("../fixtures/wrong-passes.json")).unwrap();
    let cases = all["cases"].as_array().unwrap();
    assert_eq!(cases.len(), OUTCOMES.len());
    for (case, expected) in cases.iter().zip(OUTCOMES) {
        let mut input = all[case["base"].as_str().unwrap()].as_object().unwrap().clone();
        input.extend(case["changes"].as_object().unwrap().clone());
        let given: Vec<_> =
            input.iter().map(|(key, json)| (key.clone(), Some(value(json)))).collect();
        let checked =
            api::check(case["code"].as_str().unwrap(), &given, &Locale::default()).unwrap();
        let open = checked.checks.iter().filter(|check| check.status != "pass");
        let open: Vec<_> = open.map(|check| format!("{}={}", check.id, check.status)).collect();
        assert_eq!(format!("{} {}", checked.verdict, open.join(" ")), expected, "{case}");
    }
}
