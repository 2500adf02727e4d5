//! One list of each kind that plants keep, against `tests/fixtures/stand-lists/expected.json`.

use serde_json::Value;

use crate::sheet_support::{has_problems, read};

fn sample(name: &str) -> Value {
    read(std::fs::read(format!("tests/fixtures/stand-lists/{name}")).unwrap())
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

#[test]
fn every_sample_with_stands_gives_them() {
    let all: Value =
        serde_json::from_str(include_str!("../fixtures/stand-lists/expected.json")).unwrap();
    let mut wrong = Vec::new();
    for (name, expected) in all
        .as_object()
        .unwrap()
        .iter()
        .filter(|one| one.1["stands"].is_array() && one.1["orProblem"].is_null())
    {
        let result = sample(name);
        let (found, stands) =
            (result["stands"].as_array().unwrap(), expected["stands"].as_array().unwrap());
        let is_reported = result["problems"] != serde_json::json!([]);
        let is_same =
            found.len() == stands.len() && found.iter().zip(stands).all(|(a, b)| matches(a, b));
        if !is_same
            || is_reported != (expected["reported"] == true)
            || !result["questions"].is_null()
        {
            wrong.push(format!("{name}: {result}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn the_other_samples_name_their_cause() {
    let unsaved = "formula with no saved value. Open the file";
    has_problems(
        &sample("formula-no-value-a.xlsx"),
        &[("B3", unsaved), ("E3", unsaved), ("F3", unsaved)],
    );
    has_problems(
        &sample("two-numbers-a.xlsx"),
        &[("C2", "“300”, “900”"), ("B3", "“500” struck out and “630”")],
    );
    has_problems(
        &sample("two-speed-ratio-a.csv"),
        &[("E2", "“4.25”, “2.8”"), ("E3", "“3.4”, “2.2”")],
    );
    has_problems(&sample("code-page-a.csv"), &[("A2", "encoding"), ("A3", "encoding")]);
    let chosen = crate::sheet_support::imported(
        include_bytes!("../fixtures/stand-lists/code-page-a.csv"),
        "encoding\tgbk",
    );
    assert_eq!(chosen.stands[0].fields.get("name"), "粗轧1");
}
