//! Identifying a design from measurements, which are read here straight from the tables' files.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::support::{edited, given, mentions, say};
use crate::base::form::Entries;
use crate::entry::installed::identify;

fn rows(table: &str) -> Vec<BTreeMap<String, String>> {
    let mut reader = csv::ReaderBuilder::new()
        .comment(Some(b'#'))
        .from_path(format!("data/{table}.csv"))
        .unwrap();
    reader.deserialize().map(Result::unwrap).collect()
}

fn found(measured: &str) -> Vec<Value> {
    let matches = identify(&given(&edited(Entries::default(), measured))).unwrap();
    matches.iter().map(|one| serde_json::to_value(one).unwrap()).collect()
}

fn names(measured: &str) -> Vec<String> {
    found(measured)
        .iter()
        .map(|one| format!("{}{}", one["series"].as_str().unwrap_or_default(), one["size"]))
        .collect()
}

fn is_exact(one: &Value) -> bool {
    one["differences"].as_object().unwrap().values().all(|by| by == 0.0)
}

#[test]
fn every_tabulated_gear_spindle_is_among_the_exact_matches_of_its_dimensions() {
    let mut heads = rows("gear/heads");
    heads.retain(|head| !head["dimensions"].is_empty());
    let sizes: Vec<_> =
        heads.iter().map(|head| rows(&format!("gear/{}", head["dimensions"]))).collect();
    let mut tried = 0;
    for (roll, roll_sizes) in heads.iter().zip(&sizes).filter(|(head, _)| head["rollEnd"] == "yes")
    {
        for (pinion, pinion_sizes) in heads.iter().zip(&sizes) {
            for (a, b) in roll_sizes.iter().zip(pinion_sizes) {
                let shaft =
                    [a, b].map(|row| row["D"].parse::<u32>().unwrap()).into_iter().min().unwrap();
                let all = found(&format!(
                    "rollHeadDiameterMm={} pinionHeadDiameterMm={} shaftDiameterMm={shaft} dbseMm=4000",
                    a["M"], b["M"]
                ));
                let mut exact = all.iter().take_while(|one| is_exact(one));
                let own = |one: &Value| {
                    one["size"].as_u64() == a["size"].parse().ok()
                        && one["heads"] == json!([roll["head"], pinion["head"]])
                };
                assert!(exact.any(own), "{} {} {}", roll["head"], pinion["head"], a["size"]);
                tried += 1;
            }
        }
    }
    assert!(tried > 1500, "{tried}");
}

#[test]
fn every_tabulated_universal_shaft_is_among_the_exact_matches_of_its_dimensions() {
    for series in rows("universal/series") {
        let start = if series["flange"].starts_with("larger.") { "larger." } else { "" };
        for row in rows(&format!("universal/{}", series["table"])) {
            let cell = |names: &[&str]| {
                names.iter().find_map(|name| row.get(*name)).cloned().unwrap_or_default()
            };
            let bolts =
                rows("universal/table27").into_iter().find(|bolts| bolts["size"] == row["size"]);
            let holes =
                bolts.and_then(|bolts| bolts.get(&format!("{}.i", series["series"])).cloned());
            let measured = format!(
                "flangeDiameterMm={} boltCircleMm={} boltHoles={} swingDiameterMm={}",
                row[&series["flange"]],
                cell(&[&format!("{start}B"), &format!("{start}Bx")]),
                holes.unwrap_or(cell(&[&format!("{start}i")])),
                cell(&["R", "Rx"]),
            );
            let lengths = row.iter().filter(|(name, length)| {
                [".Lz", ".Lf"].iter().any(|end| name.ends_with(end)) && !length.is_empty()
            });
            for (_, length) in lengths {
                let all = found(&format!("{measured} closedLengthMm={length}"));
                let own = |one: &Value| {
                    one["series"] == series["series"]
                        && one["size"].as_u64() == row["size"].parse().ok()
                };
                assert!(
                    all.iter().take_while(|one| is_exact(one)).any(own),
                    "{} {measured} {length}",
                    series["series"]
                );
            }
        }
    }
}

#[test]
fn a_measurement_may_be_off_by_one_per_cent_or_two_millimetres() {
    // Size 28 has a shaft of 211 mm, and size 22 one of 159 mm.
    for (shaft, size) in
        [("213.1", Some("28")), ("213.2", None), ("157", Some("22")), ("156.9", None)]
    {
        let all = names(&format!(
            "shaftDiameterMm={shaft} rollHeadDiameterMm={}",
            if shaft.starts_with('2') { 340 } else { 270 }
        ));
        assert_eq!(all.first().map(String::as_str), size, "{shaft}");
    }
    let first = &found("rollHeadDiameterMm=341.5 pinionHeadDiameterMm=364 shaftDiameterMm=211")[0];
    let differences =
        json!({ "rollHeadDiameterMm": 1.5, "pinionHeadDiameterMm": -1.0, "shaftDiameterMm": 0.0 });
    assert_eq!(
        *first,
        json!({ "kind": "gearSpindle", "size": 28, "heads": ["A", "B"], "differences": differences })
    );
}

#[test]
fn the_number_of_holes_is_exact_and_the_nearest_comes_first() {
    assert_eq!(names("flangeDiameterMm=315 boltCircleMm=280 boltHoles=8"), ["A28"]);
    assert_eq!(
        names("flangeDiameterMm=315 boltCircleMm=280 boltHoles=10"),
        ["B31", "C28", "E31", "H28"]
    );
    assert_eq!(names("flangeDiameterMm=315 boltCircleMm=280 boltHoles=9"), [""; 0]);
    // Series A prints 435 mm at size 39, where the others have 440.
    assert_eq!(names("flangeDiameterMm=436.5 boltCircleMm=385")[0], "A39");
    assert_ne!(names("flangeDiameterMm=439 boltCircleMm=385")[0], "A39");
}

#[test]
fn a_length_rules_out_what_cannot_be_made_to_it() {
    assert_eq!(names("shaftDiameterMm=211 dbseMm=300"), [""; 0]);
    assert_eq!(
        names("flangeDiameterMm=315 boltHoles=8 swingDiameterMm=285 closedLengthMm=200"),
        [""; 0]
    );
    assert_eq!([names(""), names("dbseMm=2300")], [[""; 0]; 2]);
}

#[test]
fn bad_input_names_the_key() {
    for (measured, key) in [
        ("shoeSize=9", "shoeSize"),
        ("boltHoles=8.5", "boltHoles"),
        ("shaftDiameterMm=-1", "shaftDiameterMm"),
        ("boltHoles=8 shaftDiameterMm=200", "shaftDiameterMm"),
    ] {
        let refusal = identify(&given(&edited(Entries::default(), measured))).err().unwrap();
        mentions(&say(&refusal), &[key]);
    }
}
