//! Lists as plants keep them, against the `expected.json` beside them, and how much they ask.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::sheet_support::{
    answered, has_problems, imported, open_questions, preview, proposed, read, unconfirmed,
};
use crate::base::form::Value as FieldValue;
use crate::base::text::Locale;
use crate::products::gear::FORM;

fn fixture(path: impl AsRef<Path>) -> Vec<u8> {
    std::fs::read(Path::new("tests/fixtures").join(path)).unwrap()
}

fn files(folder: &str) -> Vec<PathBuf> {
    let names = std::fs::read_dir(format!("tests/fixtures/{folder}"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    names.filter(|name| name != "expected.json").map(|name| Path::new(folder).join(name)).collect()
}

fn matches(stand: &Value, expected: &Value) -> bool {
    expected.as_object().unwrap().iter().all(|(key, value)| {
        let motors = stand["motorCount"].as_f64().filter(|_| key == "motorPowerKw").unwrap_or(1.0);
        let figures = stand[key].as_f64().zip(value.as_f64());
        figures.map_or(stand[key] == *value, |(found, expected)| {
            (found * motors / expected - 1.0).abs() < 1e-4
        })
    })
}

fn has_expected_stands(result: &Value, expected: &Value) -> bool {
    let (found, stands) = (result["stands"].as_array().unwrap(), expected["stands"].as_array());
    let without = expected["without"].as_array().cloned().unwrap_or_default();
    let lacks = |stand: &Value| without.iter().all(|key| stand[key.as_str().unwrap()].is_null());
    stands.is_some_and(|stands| {
        found.len() == stands.len()
            && found.iter().zip(stands).all(|(a, b)| matches(a, b) && lacks(a))
    })
}

/// A problem will do only if every stand that is still given is right.
fn is_as_expected(file: &[u8], expected: &Value) -> bool {
    let result = read(file);
    let is_reported = result["problems"] != json!([]);
    let is_right = |stand| {
        expected["stands"].as_array().is_none_or(|all| all.iter().any(|own| matches(stand, own)))
    };
    let may_report = !expected["problem"].is_null() || !expected["orProblem"].is_null();
    let is_asked = |column: &str| unconfirmed(file).iter().any(|entry| entry.contains(column));
    has_expected_stands(&result, expected) && is_reported == (expected["reported"] == true)
        || may_report && is_reported && result["stands"].as_array().unwrap().iter().all(is_right)
        || expected["orAsked"].as_str().is_some_and(is_asked)
}

#[test]
fn every_sample_is_read_as_expected() {
    let mut wrong = Vec::new();
    for folder in ["stand-lists", "lists"] {
        let all: Value =
            serde_json::from_slice(&fixture(format!("{folder}/expected.json"))).unwrap();
        assert_eq!(all.as_object().unwrap().len(), files(folder).len());
        for (name, expected) in all.as_object().unwrap() {
            let file = fixture(format!("{folder}/{name}"));
            wrong.extend(
                (!is_as_expected(&file, expected)).then(|| format!("{name}: {}", read(&file))),
            );
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn the_likely_answer_is_the_right_one() {
    let all: Value = serde_json::from_slice(&fixture("lists/expected.json")).unwrap();
    for name in [
        "ditto-a.tsv",
        "motor-count-ignored-a.csv",
        "rated-torque-a.tsv",
        "ratio-inverse-a.tsv",
        "revamp-a.xlsx",
        "torque-per-roll-a.tsv",
        "two-stage-a.tsv",
        "step-up-a.csv",
        "overload-excess-a.csv",
        "motor-sf-a.csv",
    ] {
        let file = fixture(format!("lists/{name}"));
        assert_eq!(proposed(&file)["stands"], json!([]), "{name}");
        assert!(has_expected_stands(&read(&file), &all[name]), "{name}: {}", read(&file));
    }
}

#[test]
fn the_other_samples_name_their_cause() {
    let sample = |name| read(fixture(name));
    let unsaved = "formula with no saved value. Open the file";
    let problems = [("B3", unsaved), ("E3", unsaved), ("F3", unsaved)];
    has_problems(&sample("stand-lists/formula-no-value-a.xlsx"), &problems);
    let problems = [("C2", "“300”, “900”"), ("B3", "“500” struck out and “630”")];
    has_problems(&sample("stand-lists/two-numbers-a.xlsx"), &problems);
    let problems = [("E2", "“4.25”, “2.8”"), ("E3", "“3.4”, “2.2”")];
    has_problems(&sample("stand-lists/two-speed-ratio-a.csv"), &problems);
    has_problems(&sample("lists/symbol-dropped-a.csv"), &[("F2", "symbol of another")]);
    let chosen = imported(fixture("stand-lists/code-page-a.csv"), "encoding\tgbk");
    assert_eq!(chosen.stands[0].fields.get_by_key("name"), "粗轧1");
}

#[test]
fn a_list_asks_at_most_two_questions_on_average_and_none_the_second_time() {
    for folder in ["mills", "stand-lists"] {
        let mut asked = 0;
        for path in files(folder) {
            let file = fixture(&path);
            let (settings, count) = answered(&file, "");
            let remembered = preview(&file, &settings)["to_remember"].as_str().unwrap().to_owned();
            assert_eq!(open_questions(&preview(&file, &remembered)), [] as [&Value; 0], "{path:?}");
            assert_eq!(imported(&file, &remembered), imported(&file, &settings), "{path:?}");
            println!("{path:?}: {count} {:?}", unconfirmed(&file));
            asked += count;
        }
        assert!(asked <= 2 * files(folder).len(), "{folder}: {asked}");
    }
}

#[test]
fn a_mill_is_sized_for_its_most_demanding_product() {
    let mill = imported(fixture("mills/rebar.csv"), "");
    let figures = |at: usize| {
        ["name", "vertical", "rollingTorqueKnm", "spindleMaxRpm"]
            .map(|key| mill.stands[at].fields.get_by_key(key))
    };
    assert_eq!(mill.stands.len(), 18);
    assert_eq!(figures(1), ["2V", "yes", "247.5", "15"]);
    assert_eq!(figures(14), ["15H", "no", "16.5", "652"]);
    let governing =
        |at: usize| crate::project::governing::header(&mill.stands[at].fields, "rollingTorqueKnm");
    assert_eq!(
        [governing(1), governing(14)],
        [Some("Torque 32 mm (kNm)"), Some("Torque 20 mm (kNm)")]
    );
    let strip = &read(fixture("mills/hot-strip.csv"))["stands"][6];
    assert!(matches(
        strip,
        &json!({ "millType": "oneWayHot", "shiftingMm": 300, "rollChangeAngleDeg": 2.5 })
    ));
    assert_eq!(read(fixture("mills/tandem-cold.csv"))["stands"][0]["millType"], "oneWayCold");
}

#[test]
fn each_typed_figure_is_read_or_asked_about() {
    let all: Vec<Value> = serde_json::from_slice(&fixture("typed.json")).unwrap();
    for case in all {
        let field = FORM.iter().find(|field| case["field"] == field.key).unwrap();
        let locale =
            Locale::of(case["language"].as_str().unwrap()).with_us_units(case["units"] == "us");
        let is_right = |value: f64| (value / case["right"].as_f64().unwrap() - 1.0).abs() < 1e-4;
        match field.read(&locale.stored(field, case["text"].as_str().unwrap())).unwrap() {
            Ok(value) => {
                assert!(matches!(value, FieldValue::Number(own) if is_right(own)), "{case}");
            }
            Err(problem) => assert!(
                !case["orProblem"].is_null() && is_right(problem.meanings[0].0.value),
                "{case}"
            ),
        }
    }
}
