//! The API's calls, on stand 5 and made-up edits to it.

use serde_json::{json, to_value};

use super::support::{self, SIZE_28, mentions, near, say, stand};
use crate::base::form::Value;
use crate::base::text::Locale;
use crate::entry::api::{check, decode, select};

fn given(edits: &str) -> Vec<(String, Option<Value>)> {
    support::given(&stand(edits))
}

fn selected(code: &str, edits: &str) -> Vec<String> {
    let found = select(code, &given(edits)).unwrap();
    found.iter().map(|one| format!("{} {}", one.code, one.verdict)).collect()
}

#[test]
fn decode_gives_the_fields_even_of_a_code_that_breaks_a_rule() {
    let expected = json!({ "kind": "gearSpindle", "code": "L2JA7B8002300", "rollHead": "L",
        "rollBore": 2, "shaft": "J", "pinionHead": "A", "pinionBore": 7, "material": "B",
        "size": 80, "dbseMm": 2300 });
    assert_eq!(to_value(decode("l2ja7b802300").unwrap()).unwrap(), expected);
}

#[test]
fn check_gives_both_sides_of_a_comparison_and_none_of_a_rule() {
    let result = check(SIZE_28, &given("tafPct=1.5"), &Locale::default()).unwrap();
    let find = |id| result.checks.iter().find(|outcome| outcome.id == id).unwrap();
    let (peak, rule) = (find("peakTorque"), find("headEnd"));
    assert_eq!((result.verdict, peak.capacity, peak.unit), ("pass", Some(737.0), Some("kNm")));
    near(peak.demand.unwrap(), 310.78);
    assert_eq!((rule.status, rule.demand, rule.capacity), ("pass", None, None));
    mentions(&result.notes.concat(), &["K1: 2.75 (assumed)"]);
    assert_eq!(check(SIZE_28, &[], &Locale::default()).unwrap().verdict, "incomplete");
}

#[test]
fn bad_input_names_the_key_and_the_cause() {
    for (edit, cause) in [
        ("power=600", "unknown key"),
        ("motorPowerKw=much", "must be a number"),
        ("motorPowerKw=NaN", "finite"),
        ("dbseMm=-1", "greater than zero"),
        ("motorBaseRpm=0", "greater than zero"),
        ("motorMaxRpm=895", "at least"),
        ("millType=hot", "oneWayHot"),
        ("groundTeeth=1", "true or false"),
    ] {
        let error = check(SIZE_28, &given(edit), &Locale::default()).unwrap_err();
        mentions(&say(&error), &[edit.split('=').next().unwrap(), cause]);
        assert_eq!(select(SIZE_28, &given(edit)), Err(error));
    }
}

#[test]
fn select_lists_the_plainest_material_first_and_adapts_the_heads() {
    // The neck needs size 28, the roll allows 31, and D and E are too weak even there.
    let designs = ["A2FB1C", "C2FB1B", "C2FB1A"];
    let expected = designs.map(|d| [28, 29, 31].map(|size| format!("{d}{size}02300 pass")));
    assert_eq!(selected("A2FB1E8000500", ""), expected.concat());
    assert_eq!(selected("E2AF1C2802300", "motorPowerKw=1900"), ["G2AF1A3102300 pass"]);
    assert!(selected(SIZE_28, "motorPowerKw=2000").is_empty());
}
