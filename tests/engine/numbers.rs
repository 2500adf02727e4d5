//! Numbers as people type them. All cases are made up.

use super::support::{mentions, say};
use crate::base::form::{Problem, Value};
use crate::products::gear::FORM;

fn read(key: &str, text: &str) -> Result<Value, Problem> {
    FORM.iter().find(|field| field.key == key).unwrap().read(text).unwrap()
}

#[track_caller]
fn reads(key: &str, texts: &[&str], expected: f64) {
    for text in texts {
        let found = read(key, text);
        let close = matches!(found, Ok(Value::Number(n)) if (n - expected).abs() < 1e-4);
        assert!(close, "{text}: {found:?}");
    }
}

#[track_caller]
fn refuses(key: &str, texts: &[&str], words: &[&str]) {
    for text in texts {
        mentions(&say(&read(key, text).expect_err(text).message), words);
    }
}

#[test]
fn marks_groups_and_units() {
    reads("motorPowerKw", &["1,5", "1.5", " 1.50 ", "1500 W"], 1.5);
    reads("motorPowerKw", &["7 500", "7'500", "7\u{a0}500", "7.5 MW", "7,5MW", "7.5e3"], 7500.0);
    reads("motorPowerKw", &["1,250.5", "1.250,5", "1 250,5"], 1250.5);
    reads("motorPowerKw", &["600 kW", "600kw", "600 кВт", "600."], 600.0);
    reads("motorPowerKw", &["800 hp"], 596.5599);
    reads("minRollDiameterMm", &["15.2 in", "15.2\""], 386.08);
    reads("motorBaseRpm", &["896 rpm", "896 1/min"], 896.0);
}

#[test]
fn a_converted_length_is_exact_enough_for_a_strict_comparison() {
    assert_eq!(read("minRollDiameterMm", "0.385 m"), Ok(Value::Number(385.0)));
}

#[test]
fn angles() {
    reads("loadAngleDeg", &["1°30'", "1° 30′", "1°30", "1,5°", "1.5 deg", "1°.5", "90'"], 1.5);
    reads("loadAngleDeg", &["2°.75", "2°,75"], 2.75);
    refuses("loadAngleDeg", &["1°.30'", "1°,30", "2°.45"], &["Load angle"]);
    reads("loadAngleDeg", &["2°06'", "2°6'0\""], 2.1);
    refuses("loadAngleDeg", &["1°60'", "1°30'60\""], &["below 60"]);
    refuses("loadAngleDeg", &["-1", "-1°30'", "90"], &["Load angle"]);
}

#[test]
fn a_minute_mark_in_place_of_the_degree_sign_is_not_read_as_a_tiny_angle() {
    refuses("loadAngleDeg", &["1'30", "2'5", "1'30'", "1.30'", "1,30′", "2.5'"], &["Load angle"]);
}

#[test]
fn ratios() {
    reads("gearRatio", &["8", "8:1", "1:8", "1/8", "1 : 8", "96:12"], 8.0);
    reads("gearRatio", &["0.8", "0,8"], 0.8);
    refuses("gearRatio", &["0", "1:0", "8:", ":", "1:2:3", "-8:1", "eight"], &["Gear ratio"]);
}

#[test]
fn an_ambiguous_number_is_asked_about_and_each_answer_settles_it() {
    for text in ["1,250", "1.250"] {
        let meanings = read("motorPowerKw", text).unwrap_err().meanings;
        let answers: Vec<_> = meanings.iter().map(|m| read("motorPowerKw", &m.1)).collect();
        assert_eq!(answers, [1250.0, 1.25].map(|value| Ok(Value::Number(value))));
    }
}

#[test]
fn a_number_with_one_possible_meaning_is_not_asked_about() {
    reads("loadAngleDeg", &["1.250", "1,250"], 1.25);
    reads("motorPowerKw", &["0.250"], 0.25);
}

#[test]
fn an_error_repeats_the_label_and_gives_the_cause() {
    refuses("motorPowerKw", &["abc", "1..5", "7 50", "NaN", "-"], &["Motor power", "not a number"]);
    refuses("motorPowerKw", &["600 mm"], &["Motor power", "“mm” is not a unit"]);
    refuses("motorBaseRpm", &["0", "-5"], &["Motor base speed", "greater than zero"]);
    refuses("motorPowerKw", &["1e999"], &["finite"]);
    for key in ["torqueSharePct", "continuousOverloadPct", "peakOverloadPct"] {
        refuses(key, &["1.5", "9.9"], &["at least 10"]);
    }
}
