//! Each log of `tests/fixtures/logs`, read through the API as `expected.json` says. The logs are model-written.

use std::fs;

use serde_json::{Value, json};

use super::log_files::{figure, read_in_pieces};

const FOLDER: &str = "tests/fixtures/logs";

/// What is wrong with one reading. Where a doubt would also do, the guessed peak must still be the true one.
fn fault(name: &str, expected: &Value) -> Option<String> {
    let bytes = fs::read(format!("{FOLDER}/{name}")).unwrap();
    let mut options = expected.get("options").cloned().unwrap_or(json!({}));
    let is_rejected = read_in_pieces(&bytes, &options, 4099).is_err();
    options["allowDoubts"] = json!(true);
    let log = match read_in_pieces(&bytes, &options, 4099) {
        Ok(log) => log,
        Err(cause) => return Some(cause),
    };
    let (is_doubtful, says) = (log["doubts"] != json!([]), |key| expected.get(key).is_some());
    if is_rejected != is_doubtful || is_doubtful != says("doubt") && !says("orDoubt") {
        return Some(format!("doubts {}", log["doubts"]));
    }
    if says("slow") && figure(&log, "stepS") < 0.09 {
        return Some(format!("step {}", log["stepS"]));
    }
    let is_second_header = log["doubts"][0]["kind"] == "secondHeader";
    let keys = ["peakKnm", "continuousKnm", "stepS", "meanRpm"].into_iter();
    let mut keys =
        keys.filter(|key| says(key) && !is_second_header && (!is_doubtful || *key == "peakKnm"));
    let is_wrong = |key: &&str| (figure(&log, key) / figure(expected, key) - 1.0).abs() > 1e-4;
    keys.find(is_wrong).map(|key| format!("{key} {}", log[key]))
}

#[test]
fn each_sample_is_read_as_expected() {
    let all: Value =
        serde_json::from_slice(&fs::read(format!("{FOLDER}/expected.json")).unwrap()).unwrap();
    let all = all.as_object().unwrap();
    assert_eq!(all.len() + 1, fs::read_dir(FOLDER).unwrap().count());
    let faults: Vec<_> = all
        .iter()
        .filter_map(|(name, expected)| Some(format!("{name}: {}", fault(name, expected)?)))
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn an_answer_settles_each_question() {
    let cases = [
        ("preamble-scale-a.csv", json!({ "factor": 10 }), 780.0, 111.73),
        ("thousands-a.csv", json!({ "decimalMark": "." }), 780.031, 195.127),
        ("time-unit-a.csv", json!({ "timeUnit": "d" }), 136.7, 136.7),
        ("percent-base-a.csv", json!({ "ratedTorqueKnm": 12.79 }), 10.8715, 7.78016),
        ("per-mille-a.csv", json!({ "ratedTorqueKnm": 6.39 }), 8.946, 5.23254),
        ("two-spindles-a.txt", json!({ "mostDemanding": true }), 780.0, 111.663),
        ("time-ns-a.csv", json!({}), 300.0, 96.603),
    ];
    for (name, options, peak, continuous) in cases {
        let log =
            read_in_pieces(&fs::read(format!("{FOLDER}/{name}")).unwrap(), &options, 4099).unwrap();
        for (key, expected) in [("peakKnm", peak), ("continuousKnm", continuous)] {
            assert!(
                (figure(&log, key) / expected - 1.0).abs() < 1e-4,
                "{name}: {key} {}",
                log[key]
            );
        }
    }
}
