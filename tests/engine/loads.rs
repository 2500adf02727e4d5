//! Loads and capacities. Stand 5's drive is published; every edit to it is made up.

use super::support::{SIZE_28, capacity, demand, failures, is, left_out, near, stand, verdict};
use crate::base::check::Status::{Fail, Pass, Refer};
use crate::base::check::Verdict;
use crate::products::gear::{example, k2, k3};

const RATED: [&str; 3] = ["fatigueTorque", "peakTorque", "speed"];

#[track_caller]
fn loads(edits: &str, expected: [f64; 3]) {
    RATED.iter().zip(expected).for_each(|(id, load)| near(demand(id, SIZE_28, edits), load));
}

#[track_caller]
fn carries(code: &str, edits: &str, expected: [f64; 3]) {
    RATED.iter().zip(expected).for_each(|(id, load)| near(capacity(id, code, edits), load));
}

#[test]
fn worked_cases_of_stand_5() {
    assert_eq!(example(), stand(""));
    loads("", [103.59, 352.22, 59.26]);
    carries(SIZE_28, "", [107.27, 737.0, 1390.0]);
    assert_eq!(verdict(SIZE_28, ""), Verdict::Pass);
    assert_eq!(failures("A2FB1C2702300", ""), ["fatigueTorque", "rollBore", "rollFlats"]);
    near(capacity("fatigueTorque", "A2FB1C2702300", ""), 95.27);
    assert_eq!(failures("A2FB1C3202300", ""), ["rollDiameter"]);
    assert_eq!(failures(SIZE_28, "loadAngleDeg=2°06'"), ["fatigueTorque"]);
    near(capacity("fatigueTorque", SIZE_28, "loadAngleDeg=2°06'"), 80.88);
    near(1000.0 * k2('C', 2.1).unwrap(), 754.0);
    near(100.0 * k3(2.1).unwrap(), 71.57);
}

#[test]
fn drive_overloads_and_taf() {
    loads("drive=twin torqueSharePct=50", [172.65, 587.03, 59.26]);
    loads("torqueSharePct=50", [86.33, 293.51, 59.26]);
    loads("continuousOverloadPct=120 peakOverloadPct=250", [124.31, 440.27, 59.26]);
    loads("tafPct=1.5", [103.59, 310.78, 59.26]);
    loads("tafPct=150", [103.59, 310.78, 59.26]);
    loads("tafPct=10", [103.59, 2071.86, 59.26]);
}

#[test]
fn the_mill_type_sets_k1_and_kr() {
    carries(SIZE_28, "millType=oneWayCold", [168.57, 737.0, 1390.0]);
    carries(SIZE_28, "millType=reversingCold", [82.6, 737.0, 1390.0]);
    carries(SIZE_28, "millType=reversingHot", [59.0, 737.0, 1390.0]);
    carries(SIZE_28, "millType=reversingHot serviceFactor=3", [68.83, 737.0, 1390.0]);
}

#[test]
fn below_half_a_degree_the_first_row_holds() {
    carries(SIZE_28, "loadAngleDeg=0", [151.255, 1039.17, 4086.6]);
    carries(SIZE_28, "loadAngleDeg=0.49", [151.255, 1039.17, 4086.6]);
}

#[test]
fn above_three_degrees_nothing_passes() {
    carries(SIZE_28, "loadAngleDeg=5", [59.0, 405.35, 695.0]);
    is(Fail, "fatigueTorque", SIZE_28, "loadAngleDeg=3.01");
    for id in RATED {
        is(Pass, id, SIZE_28, "motorPowerKw=100 loadAngleDeg=3");
        is(Refer, id, SIZE_28, "motorPowerKw=100 loadAngleDeg=3.01");
    }
}

#[test]
fn the_weaker_head_rates_the_spindle() {
    carries("H2FB1C2802300", "", [97.09, 667.0, 1390.0]);
    carries("A2FJ1C2802300", "", [97.09, 667.0, 1390.0]);
    carries("W2FX1C2802300", "", [107.27, 737.0, 1390.0]);
}

#[test]
fn the_leaflet_has_its_own_k2_and_no_kr_overloads_or_speed_check() {
    let edits = "method=leaflet millType=reversingHot continuousOverloadPct=130 loadAngleDeg=2.25";
    near(demand("fatigueTorque", SIZE_28, edits), 103.59);
    near(demand("peakTorque", SIZE_28, edits), 176.11);
    near(capacity("fatigueTorque", SIZE_28, edits), 295.0 * 0.725 / 3.5);
    near(capacity("peakTorque", SIZE_28, edits), 737.0 * 0.725);
    left_out("speed", SIZE_28, edits);
    assert_eq!(verdict(SIZE_28, "method=leaflet motorMaxRpm="), Verdict::Pass);
}

#[test]
fn the_leaflet_limits_bores_as_head_a_and_refers_what_it_does_not_cover() {
    near(capacity("rollBore", "F2FB1C2802300", "method=leaflet"), 225.0);
    near(capacity("rollFlats", "F2FB1C2802300", "method=leaflet"), 168.0);
    near(capacity("pinionBore", "F2FB1C2802300", "method=leaflet"), 240.0);
    for code in ["C2FB1C2802300", "A2FD1C2802300", "A2FB1E2802300"] {
        assert_eq!(verdict(code, "method=leaflet motorPowerKw=100"), Verdict::Refer, "{code}");
    }
}
