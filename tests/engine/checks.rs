//! Each comparison at its boundary. The limits are published; the stands are made up.

use super::support::{SIZE_28, checks, is, left_out, verdict};
use crate::base::check::Status::{Fail, Missing, Pass, Refer};
use crate::base::check::Verdict;
use crate::base::form::Input;
use crate::products::gear::FORM;

#[track_caller]
fn boundary(id: &str, code: &str, key: &str, passes: f64, fails: f64) {
    is(Pass, id, code, &format!("{key}={passes}"));
    is(Fail, id, code, &format!("{key}={fails}"));
}

#[test]
fn ratings_are_compared_unrounded() {
    boundary("fatigueTorque", SIZE_28, "motorPowerKw", 621.31, 621.32);
    boundary("peakTorque", SIZE_28, "peakOverloadPct", 418.49, 418.5);
    boundary("speed", SIZE_28, "motorMaxRpm", 37530.0, 37530.01);
}

#[test]
fn clearances_are_strict() {
    boundary("rollDiameter", SIZE_28, "minRollDiameterMm", 340.01, 340.0);
    boundary("pinionCentres", SIZE_28, "pinionCentresMm", 365.01, 365.0);
    boundary("rollCentres", SIZE_28, "minRollCentresMm", 340.01, 340.0);
}

#[test]
fn limits_may_be_reached() {
    boundary("outsideDiameter", SIZE_28, "maxOutsideDiameterMm", 365.0, 364.99);
    boundary("outsideDiameter", "B2FA1C2802300", "maxOutsideDiameterMm", 365.0, 364.99);
    boundary("rollBore", "A1FB1C2802300", "rollNeckDiameterMm", 260.0, 260.01);
    for bore in 2..=5 {
        boundary("rollBore", &format!("A{bore}FB1C2802300"), "rollNeckDiameterMm", 225.0, 225.01);
    }
    boundary("rollFlats", SIZE_28, "rollNeckFlatsMm", 168.0, 168.01);
    boundary("pinionBore", SIZE_28, "pinionShaftDiameterMm", 260.0, 260.01);
    boundary("pinionBore", "H2FJ1C2802300", "pinionShaftDiameterMm", 225.0, 225.01);
    boundary("pinionBore", "H2FK1C2802300", "pinionShaftDiameterMm", 240.0, 240.01);
}

#[test]
fn head_l_has_a_least_bore() {
    is(Refer, "pinionBore", "H2FL1C2802300", "pinionShaftDiameterMm=195");
    is(Fail, "pinionBore", "H2FL1C2802300", "pinionShaftDiameterMm=194.99");
}

#[test]
fn stroke_is_that_of_one_sliding_head() {
    for code in ["A2CD1C2802300", "D2CD1C2802300", "H2CJ1C2802300", "H2CK1C2802300"] {
        boundary("stroke", code, "shiftingMm", 250.0, 250.01);
    }
    boundary("stroke", "A2AB1C2802300", "shiftingMm", 0.0, 1.0);
    for parts in ["A2EB", "A2FD", "U2KU", "H2AL", "W2AX"] {
        is(Refer, "stroke", &format!("{parts}1C2802300"), "shiftingMm=251");
    }
}

#[test]
fn length_must_exceed_both_heads_and_match_the_stand() {
    is(Pass, "length", "A2FB1C2800361", "dbseMm=");
    is(Refer, "length", "A2FB1C2800360", "dbseMm=");
    boundary("length", SIZE_28, "dbseMm", 2300.4, 2300.6);
}

#[test]
fn a_check_of_an_empty_optional_input_is_left_out() {
    for id in ["rollFlats", "rollCentres", "outsideDiameter", "stroke"] {
        left_out(id, SIZE_28, "rollNeckFlatsMm=");
    }
}

#[test]
fn a_missing_check_names_its_input() {
    for (id, key) in [
        ("fatigueTorque", "millType"),
        ("fatigueTorque", "motorPowerKw"),
        ("peakTorque", "motorBaseRpm"),
        ("peakTorque", "loadAngleDeg"),
        ("speed", "motorMaxRpm"),
        ("speed", "gearRatio"),
        ("rollDiameter", "minRollDiameterMm"),
        ("pinionCentres", "pinionCentresMm"),
        ("rollBore", "rollNeckDiameterMm"),
        ("pinionBore", "pinionShaftDiameterMm"),
    ] {
        let check = checks(SIZE_28, &format!("{key}=")).into_iter().find(|c| c.id == id).unwrap();
        let needs: Vec<_> = check.needs.fields(FORM).iter().map(|field| field.key).collect();
        assert_eq!((check.status, needs), (Missing, vec![key]));
    }
}

#[test]
fn no_unreadable_field_leaves_a_pass_standing() {
    for setting in ["", "method=leaflet", "drive=twin motorPowerKw=300"] {
        assert_eq!(verdict(SIZE_28, setting), Verdict::Pass);
        for field in FORM.iter().filter(|field| field.input != Input::Text) {
            let edits = format!("{setting} {}=?", field.key);
            assert_eq!(verdict(SIZE_28, &edits), Verdict::Incomplete, "{edits}");
        }
    }
}

#[test]
fn swapped_speeds_never_pass() {
    for method in ["full", "leaflet"] {
        let edits = format!("method={method} motorBaseRpm=1600 motorMaxRpm=896");
        assert_eq!(verdict(SIZE_28, &edits), Verdict::Incomplete, "{method}");
    }
}

#[test]
fn fail_outranks_incomplete_which_outranks_refer() {
    assert_eq!(verdict("A2FX1C2802300", ""), Verdict::Refer);
    assert_eq!(verdict("A2FX1C2802300", "motorPowerKw="), Verdict::Incomplete);
    assert_eq!(verdict("A2FX1C3202300", "motorPowerKw="), Verdict::Fail);
}
