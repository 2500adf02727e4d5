//! Stand lists as text. The files are made up; converted figures follow from the units' definitions.

use encoding_rs::{IBM866, KOI8_R, WINDOWS_1251, WINDOWS_1252};
use proptest::prelude::*;
use serde_json::json;

use super::sheet_support::{
    SAMPLE, has_problems, imported, is_refused, read, run, stands, unconfirmed,
};

#[test]
fn the_sample_gives_typed_stands() {
    let all = stands(SAMPLE);
    assert_eq!(all.as_array().unwrap().len(), 3);
    let expected = json!({
        "name": "Cold mill", "millType": "reversingCold", "drive": "twin", "motorPowerKw": 2500.0,
        "motorBaseRpm": 400.0, "motorMaxRpm": 1200.0, "gearRatio": 1.6, "loadAngleDeg": 0.75,
        "minRollDiameterMm": 440.0, "pinionCentresMm": 520.0, "rollNeckDiameterMm": 260.0,
        "pinionShaftDiameterMm": 280.0, "dbseMm": 1850.0,
    });
    assert_eq!(all[2], expected);
}

#[test]
fn saved_in_other_ways_it_reads_the_same() {
    let european = SAMPLE.replace(',', ";").replace('.', ",");
    let rows: Vec<Vec<_>> = SAMPLE.lines().map(|line| line.split(',').collect()).collect();
    let across = (0..13).map(|at| rows.iter().map(|row| row[at]).collect::<Vec<_>>().join("\t"));
    let (header, body) = SAMPLE.split_once('\n').unwrap();
    let texts = [
        format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n")),
        SAMPLE.replace('\n', "\r"),
        format!("sep=;\n{european}"),
        european.replace("7500", "7.500").replace("2300", "2 300"),
        SAMPLE.replace("7500", "\"7,500\"").replace(",Twin", ", \"Twin\""),
        format!("Mill, line 2\n\n,,\n{}\n\n{body}\n,,,\n", header.to_uppercase()),
        across.collect::<Vec<_>>().join("\n"),
    ];
    for text in texts {
        assert_eq!(stands(&text), stands(SAMPLE), "{text}");
    }
    for unit in [u16::to_be_bytes, u16::to_le_bytes] {
        let wide: Vec<_> = format!("\u{feff}{SAMPLE}").encode_utf16().flat_map(unit).collect();
        is_refused(&wide[2..], "byte order mark");
        assert_eq!(stands(wide), stands(SAMPLE));
    }
}

#[test]
fn a_code_page_is_detected_or_chosen() {
    let russian = "Клеть;Мощность двигателя, кВт;Тип стана\nЧерновая;600;Реверсивный горячий";
    let expected =
        json!([{ "name": "Черновая", "motorPowerKw": 600.0, "millType": "reversingHot" }]);
    for code_page in [WINDOWS_1251, IBM866, KOI8_R] {
        assert_eq!(stands(code_page.encode(russian).0), expected);
    }
    let german = WINDOWS_1252.encode("Gerüst;Übersetzung\nGröße 2;8:1").0;
    assert_eq!(stands(german), json!([{ "name": "Größe 2", "gearRatio": 8.0 }]));

    let unclear = b"Stand;Power\n\xc41;600\nF2;700";
    assert_eq!(
        imported(unclear, "encoding\twindows-1251").stands[0].fields.get_by_key("name"),
        "Д1"
    );
}

#[test]
fn a_mark_that_nothing_settles_is_a_problem() {
    let list = "Stand;Power\nA;1,250\nB;900";
    has_problems(&read(list), &[("B2", "1250\u{a0}kW or 1.25\u{a0}kW")]);
    assert_eq!(imported(list, "mark\tpoint").stands[0].fields.get_by_key("motorPowerKw"), "1250");
    assert_eq!(stands(format!("{list},5"))[0]["motorPowerKw"], 1.25);
    assert_eq!(stands(format!("{list}.5"))[0]["motorPowerKw"], 1250.0);
    has_problems(&read(format!("{list}.5\nC;7,5")), &[("B2", "ambiguous")]);
    assert_eq!(stands("Stand;Load angle\nA;1,250")[0]["loadAngleDeg"], 1.25);
}

#[test]
fn units_come_from_the_cell_else_the_header() {
    let expected = json!([
        { "name": "A", "motorPowerKw": 7500.0, "dbseMm": 2540.0, "loadAngleDeg": 1.5 },
        { "name": "B", "motorPowerKw": 600.0, "dbseMm": 2300.0 },
    ]);
    for list in [
        "name;Power (MW);Distance between shaft ends (DBSE) [in];load_angle_deg\nA;7.5;100;1°30'\nB;600 kW;2.3 m;-",
        "Stand;Power;DBSE;Load angle\n;[MW];in;°\nA;7.5;100;1.5\nB;0.6;2300 mm",
        ";Unit;A;B\nPower;MW;7.5;0.6\nDBSE;m;2.54;2.3\nLoad angle;deg;1.5",
    ] {
        assert_eq!(stands(list), expected, "{list}");
    }
    for header in ["Motor power [kVA]", "Motor power kVA", "Motor power, mm"] {
        assert_eq!(unconfirmed(format!("Stand;Ratio;{header}\nA;4;600")), [format!("{header}=")]);
    }
}

#[test]
fn unknown_columns_are_ignored_and_named() {
    let result = read("Stand,Power factor,\"Roll dia., min\",Quux\nA,0.9,385,33");
    assert_eq!(result["stands"], json!([{ "name": "A", "minRollDiameterMm": 385.0 }]));
    assert_eq!(result["ignored"], json!(["Power factor", "Quux"]));
    let mapped = imported("Wer,Wieviel [MW]\nA,2", "column-0-0\tname\ncolumn-0-1\tmotorPowerKw");
    assert_eq!(mapped.stands[0].fields.get_by_key("motorPowerKw"), "2000");
}

#[test]
fn bad_rows_are_located_and_good_rows_kept() {
    let result = read(
        "Title\n\nStand,Base speed,Max speed,Ratio,Drive\n\"Two\nlines\",1,2,3,twin\n\nB,lots,2,3,belt\n\
         C,900,800,3\nD,1,2,27:01:00\nE,1,2,4,25,twin\nTotal,5,6\nChecked by us\n",
    );
    let expected = [
        ("B6", "not a number"),
        ("E6", "not an option"),
        ("C7", "at least"),
        ("D8", "date"),
        ("F9", "more cells"),
        ("A10", "total"),
        ("A11", "note"),
    ];
    has_problems(&result, &expected);
    assert_eq!(result["problems"][0]["row"], 6);
    assert_eq!(result["problems"][0]["column"], "Base speed");
    assert_eq!(result["stands"].as_array().unwrap().len(), 1);
    has_problems(&read("Stand,A,B\nPower,1,-2\nRatio,3,4"), &[("C2", "greater than zero")]);
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let list = |count| format!("Stand,Power\n{}", "A,600\n".repeat(count));
    assert_eq!(stands(list(5000)).as_array().unwrap().len(), 5000);
    is_refused(list(5001), "at most 5000");
    is_refused(vec![b'a'; 10 * 1024 * 1024 + 1], "10 MB");
    is_refused(format!("sep=,\n{}", "1,".repeat(500_001)), "too many cells");
    is_refused("\n , \n", "empty");
    is_refused("a,b\n1,2", "No header");
    is_refused("Stand,Power\n\"A,1\nB,2", "row 2 is never closed");
    is_refused(b"\xd0\xcf\x11\xe0\xa1\xb1", ".xls");
    is_refused(b"\xef\xbb\xbfStand,Power\n\xff,1", "Line 2");
    is_refused("Stand,Power\r\nA,600\r\nB,6\u{0}50\r\n", "Line 3 holds an invisible");
    is_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a stand list");
}

#[test]
fn edits_to_a_list_never_break_the_reader() {
    let edit = (0..SAMPLE.len(), prop::sample::select(b"\",;\n\t'[(/.-%\xd8\xb0\xff ".to_vec()));
    let config = ProptestConfig { cases: 150, failure_persistence: None, ..Default::default() };
    let seeded = proptest::test_runner::TestRng::deterministic_rng(config.rng_algorithm);
    let mut runner = proptest::test_runner::TestRunner::new_with_rng(config, seeded);
    let outcome = runner.run(&prop::collection::vec(edit, 1..25), |edits| {
        let mut file = SAMPLE.as_bytes().to_vec();
        for (at, byte) in edits {
            file[at] = byte;
        }
        let said = run("preview", "", &file).map_or_else(|cause| cause, |output| output.text);
        prop_assert!(!said.is_empty());
        Ok(())
    });
    outcome.unwrap();
}
