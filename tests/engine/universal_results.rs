//! Weights, bearing loads, the parts list, and a gear spindle's stand carried over.

use super::support::{field, mentions, near, stand};
use super::universal_support::{BC31, assess, checked, sheets};
use crate::base::check::{Status, Verdict};
use crate::products::universal::catalogue::catalogue;
use crate::products::universal::{Code, Duty, answers_for, from_gear, masses};

#[test]
fn ba25_has_the_printed_weight_grease_and_inertia() {
    let of = |code| masses(&Code::parse(code).unwrap());
    let example = of("BA25.1300.0250");
    near(example.weight.unwrap(), 218.66);
    near(example.spline_grease.unwrap(), 1.5);
    near(example.bearing_grease.unwrap(), 0.16);
    near(example.inertia.unwrap() * 100.0, 115.13);
    near(of(BC31).weight.unwrap(), 250.0 + 14.1 * 12.2);
    near(of("BB39.1350.0070").weight.unwrap(), 729.0);
    for untabulated in ["BB39.1400.0070", "BE25.1300.0300", "DC60.1640", "BA25.0900.0150"] {
        assert_eq!((of(untabulated).weight, of(untabulated).inertia), (None, None));
    }
}

#[test]
fn the_tube_bore_of_size_18_follows_from_its_weight() {
    assert!((catalogue().shaft('B', 18).unwrap().tube_bore - 111.3).abs() < 0.05);
}

#[test]
fn bearing_loads_follow_the_printed_formulas() {
    // Td = 21.9648 kNm at 4°, a = 0.5 m. Z: Td · tan β / a = 3.07 kN.
    mentions(&sheets(BC31, "bearingSpanMm=500"), &["loads: 3.1 kN on each"]);
    // W, with L = 1.64 m and b = 1 m: 2 · Td · sin β / (L · a) = 3.737 kN/m, times 1.5 m and 1 m.
    let w = sheets(BC31, "bearingSpanMm=500 layout=W overhangMm=1000");
    mentions(&w, &["5.6 kN on the nearer", "3.7 kN on the other"]);
    // Td · 0.15 / 0.0875 m · cos β
    mentions(&sheets("BA31.1875.0160", ""), &["sliding: 37.6 kN"]);
}

#[test]
fn the_parts_list_has_flanges_bolts_and_spares() {
    let list = sheets("CC22.2000", "drivenFlange=hubOuter drivenFlangeLengthMm=295 driveBore=03");
    mentions(&list, &["CC22.2000.0000", "EH.C2201.0295", "ED.C2203.", "DB.C2201.285", "DB.C2203"]);
    mentions(&sheets("BC18.2000", ""), &["EC.B1801.0170", "8 bolts M16 × 55 mm", "287 Nm"]);
    mentions(&sheets("DC60.2000", ""), &["flange: None", "each flange: Not tabulated"]);
}

#[test]
fn a_doubtful_cell_is_remarked_on_where_it_is_used() {
    let doubts = |code| checked(code, "").notes.iter().filter(|n| n.contains("Doubtful")).count();
    let codes = [BC31, "AC39.2000", "EA28.1000.0750", "BC62.2000", "CB62.1960.0080"];
    assert_eq!(codes.map(doubts), [0, 1, 1, 1, 3]);
}

#[test]
fn a_gear_stand_keeps_its_torques_and_its_room() {
    let carried = from_gear(&stand(
        "continuousOverloadPct=125 torqueSharePct=60 shiftingMm=100 minRollCentresMm=390",
    ));
    let values = Duty::read(&carried);
    let duty = Duty::new(&values);
    // This catalogue has 9.6 for 30/π.
    let ratio = 9.6 * std::f64::consts::PI / 30.0;
    assert!((duty.td().get().unwrap() - 103.59 * 1.25 * ratio).abs() < 0.02);
    assert!((duty.t_max().get().unwrap() - 352.22 * ratio).abs() < 0.02);
    let keys = ["minLengthMm", "maxLengthMm", "minCentresMm", "driveCentresMm", "drivenShaftMm"];
    let expected = [2200.0, 2300.0, 390.0, 430.0, 220.0];
    assert_eq!(keys.map(|key| values.number(field(key)).get()), expected.map(Some));
}

#[test]
fn an_unreadable_limit_is_not_dropped_on_the_way() {
    let answer = |edits| assess(&from_gear(&stand(&format!("motorPowerKw=200 {edits}")))).verdict;
    assert_eq!(answer(""), Verdict::Pass);
    assert_eq!(answer("maxOutsideDiameterMm=abc"), Verdict::Incomplete);
}

#[test]
fn the_answers_all_work_or_all_are_near_misses() {
    let fail = |edits| -> Vec<_> {
        let answers = answers_for(&stand(edits), 3);
        answers.iter().map(|answer| assess(answer).with_status(Status::Fail).count() > 0).collect()
    };
    assert_eq!(fail("motorPowerKw=200 loadAngleDeg=5"), [false; 3]);
    assert_eq!(fail("loadAngleDeg=5"), [true; 3]);
    assert!(fail("motorPowerKw=").is_empty());
}
