//! Figures that imply one another, and figures that cannot be true.

use serde_json::Value as Json;

use super::support::{
    SIZE_28, api_check, assessed, demand, edited, field, is, left_out, mentions, near, open_points,
    opened, say, stand, typed,
};
use super::universal_support::{BC31, cases, checked, outcome, wizard};
use crate::base::check::{Status, Verdict};
use crate::products::universal::{UniversalShaft, from_gear};
use crate::sizing::Sizer;

/// For each case in turn: the check that keeps it from passing, and its demand over its capacity.
const CAUSES: [(&str, &str, Option<f64>); 21] = [
    ("staticTorque", "fail", Some(4.53)),    // 960 rpm over 8 is 120
    ("rollGap", "missing", None),            // Ø385 rolls on centres of 500
    ("fatigueTorque", "fail", Some(2.26)),   // A twin drive's centres of 1700 against 905
    ("fatigueTorque", "fail", Some(1.66)),   // The top offset takes 210 of 220 mm
    ("fatigueTorque", "fail", Some(1.245)),  // 60 mm and 60 mm make 85
    ("bearingLife", "missing", None),        // Centres of 900 and 480 give 8°
    ("shaftEnds", "refer", None),            // 1348 MPa at Tmax
    ("shaftEnds", "refer", None),            // 2292 MPa at the trip torque
    ("rollSurface", "refer", Some(1.27)),    // 38 m/s against 30
    ("factors", "refer", Some(1.04)),        // 33 × 8 × 0.66 × 1.3 against 1.3 × 167
    ("peakTorque", "fail", Some(1.23)),      // Typed overloads count beside a known peak
    ("factors", "refer", Some(3.99)),        // The application's SF is 10
    ("fullMethod", "refer", Some(1.81)),     // The base speed is a top speed too
    ("fatigueTorque", "fail", Some(1.13)),   // The shifting takes from the span
    ("possible", "missing", None),           // K in Nm/rad
    ("figures", "missing", None),            // Flats in inches
    ("figures", "missing", None),            // A pilot over the neck
    ("speed", "fail", Some(1.15)),           // A logged 1600 rpm against 1390
    ("angleDifference", "fail", Some(1.93)), // 2.9° against 1.5°
    ("rollChangeAngle", "fail", Some(1.33)), // 20° against 15°
    ("bearingLife", "missing", None),        // The shaft's own span gives over 3°
];

#[test]
fn each_implied_figure_counts() {
    let all: Vec<Json> =
        serde_json::from_str(include_str!("../fixtures/implied-figures.json")).unwrap();
    assert_eq!(all.len(), CAUSES.len());
    for (case, (id, status, used)) in all.iter().zip(CAUSES) {
        let (found, found_used) = if let Some(code) = case["code"].as_str() {
            let checks = api_check(code, &typed(&case["input"])).checks;
            let check = checks.iter().find(|check| check.id == id).unwrap();
            (check.status, check.demand.zip(check.capacity).map(|(own, most)| own / most))
        } else {
            let findings = assessed(&from_gear(&typed(&case["carriedOver"]))).findings;
            let check = findings.iter().find(|finding| finding.check.id == id).unwrap().check;
            (check.status.name(), check.utilisation())
        };
        assert_eq!(found, status, "{case}");
        assert!(
            used.is_none_or(|used| (found_used.unwrap() - used).abs() < 0.01),
            "{found_used:?} {case}"
        );
    }
}

#[test]
fn the_review_says_which_figure_governs() {
    let notes =
        checked(BC31, "motorBaseRpm=1000 gearRatio=2").notes.join(" ").replace('\u{a0}', " ");
    mentions(&notes, &["500 rpm governs, from motor base speed, gear ratio", "750 rpm"]);
    assert!(!checked(BC31, "motorBaseRpm=1500 gearRatio=2").notes.join(" ").contains("governs"));
}

#[test]
fn a_known_peak_fails_by_itself() {
    let alone = "motorPowerKw= motorBaseRpm= motorMaxRpm= gearRatio= peakTorqueKnm=";
    // Tf of size 28 in material C is 737 kNm, and 1.3 · Mk of B31 is 217.1.
    is(Status::Fail, "peakTorque", SIZE_28, &format!("{alone}738"));
    is(Status::Missing, "peakTorque", SIZE_28, &format!("{alone}736"));
    cases(
        "peakTorque",
        BC31,
        &[("powerKw= peakTorqueKnm=218", "fail"), ("powerKw= peakTorqueKnm=217", "missing")],
    );
}

#[test]
fn a_design_that_holds_only_while_the_rolls_stay_apart_asks() {
    // (520 − 385) / 2 over a span near 2100 is 1.8°, where size 28 holds up to 1.58°.
    is(Status::Missing, "rollGap", SIZE_28, "pinionCentresMm=520");
    left_out("rollGap", SIZE_28, "pinionCentresMm=520 minRollCentresMm=450");
    is(Status::Fail, "fatigueTorque", SIZE_28, "pinionCentresMm=520 minRollCentresMm=385");
    is(Status::Pass, "rollGap", SIZE_28, "pinionCentresMm=520 motorPowerKw=300");
}

#[test]
fn trip_and_release_torques_are_checked_with_their_margins() {
    // 1.3 · Mk is 217.1 kNm: 180.9 × 1.2, and 253 × 0.66 × 1.3.
    let (release, trip) = ("cutOutKnm=", "gearRatio=1 motorCutOutKnm=");
    let edits = [(release, 180), (release, 182), (trip, 252), (trip, 254)]
        .map(|(key, torque)| format!("lifeFactor=1 {key}{torque}"));
    let expected = ["pass", "refer", "pass", "refer"];
    cases("factors", BC31, &edits.iter().map(String::as_str).zip(expected).collect::<Vec<_>>());
}

#[test]
fn a_reversing_drive_taken_as_pulsating_is_referred() {
    // Td · KL = 21.96 × 4 lies between MDw and MDSch of B31, 76 and 112 kNm.
    let one_way = "load=pulsating lifeFactor=4";
    assert_eq!(outcome("fatigueTorque", BC31, one_way).status, "pass");
    cases("factors", BC31, &[(one_way, ""), (&format!("{one_way} driveClass=H"), "refer")]);
}

#[test]
fn a_rotors_inertia_counts_times_the_ratio_squared() {
    let twist = "frequencyHz=10 motorInertia=100 rollInertia=400 shaftStiffness=500 gearRatio=2";
    // (2π · 10)² × 100 × 400 / 500, and with J1 = 400.
    for (at, needed, status) in [("shaft", 315.83, "pass"), ("motor", 789.57, "fail")] {
        let check = outcome("stiffness", BC31, &format!("{twist} motorInertiaAt={at}"));
        near(check.demand.unwrap(), needed);
        assert_eq!(check.status, status);
    }
    let fails_either_way = format!("{twist} shaftStiffness=300");
    cases(
        "stiffness",
        BC31,
        &[
            (twist, "missing"),
            (&fails_either_way, "fail"),
            (&format!("{twist} gearRatio="), "pass"),
        ],
    );
}

#[test]
fn a_mill_drive_needs_its_rolls_or_their_centres() {
    cases(
        "swing",
        BC31,
        &[
            ("minCentresMm=", ""),
            ("minCentresMm= applicationType=coldMill", "missing"),
            ("minCentresMm= use=twoRolls driveCentresMm=900", "missing"),
            ("minCentresMm= use=twoRolls driveCentresMm=300", "fail"),
            ("minCentresMm= use=twoRolls minRollDiameterMm=350", "pass"),
        ],
    );
}

#[test]
fn a_graphs_figure_holds_for_the_angle_that_it_was_read_at() {
    cases(
        "bearingLife",
        BC31,
        &[
            ("angleDeg=9", "pass"),
            ("angleDeg=9 graphAngleDeg=4", "refer"),
            // No series is rated for 40°, so it is a slip for 4.0.
            ("angleDeg=9 graphAngleDeg=40", "missing"),
            ("angleDeg=3.5 graphAngleDeg=4", "pass"),
            ("angleDeg=9 graphAngleDeg=4 requiredLifeH=90000", "fail"),
            ("angleDeg=3.5 graphAngleDeg=4 requiredLifeH=90000", "refer"),
            // The centres give 8°, and the figure is for the typed 4°.
            ("driveCentresMm=815", "refer"),
        ],
    );
    cases(
        "speedAtAngle",
        BC31,
        &[("speedLimitRpm=900", "pass"), ("speedLimitRpm=900 graphAngleDeg=3", "refer")],
    );
}

#[test]
fn the_wizard_fills_the_graphs_angle_in_once() {
    let type_in = |edits: &str, key: &'static str, text: &str| {
        let changes = vec![(field(key), text.to_owned())];
        UniversalShaft.follow_up(&changes, &wizard("", edits).changed(&changes))
    };
    assert_eq!(
        type_in("graphAngleDeg=", "lifeConstant", "55000"),
        [(field("graphAngleDeg"), "4".into())]
    );
    assert_eq!(type_in("graphAngleDeg=3", "lifeConstant", "55000"), []);
    assert_eq!(type_in("graphAngleDeg=", "angleDeg", "6"), []);
    assert_eq!(
        type_in("graphAngleDeg=4", "lifeConstant", ""),
        [(field("graphAngleDeg"), String::new())]
    );
}

#[test]
fn each_figure_of_a_log_counts_by_itself() {
    near(demand("speed", SIZE_28, "logPlace=motor logMaxRpm=2700"), 100.0);
    is(Status::Missing, "torqueLog", SIZE_28, "logMaxRpm=2700");
    is(Status::Refer, "torqueLog", SIZE_28, "logReverses=yes");
    // Mk of B31 is 167 kNm.
    let sustained = "logSustainedKnm=170";
    cases(
        "loggedOverloads",
        BC31,
        &[(sustained, "missing"), (&format!("{sustained} logPlace=spindle"), "fail")],
    );
}

#[test]
fn a_figure_that_cannot_be_is_said_at_its_field_with_the_likely_slip() {
    for (entries, key, slip) in [
        (stand("dbseMm=2.3"), "dbseMm", "2.3 m, which is 2300 mm"),
        (stand("rollNeckFlatsMm=6.5"), "rollNeckFlatsMm", "6.5 inches"),
        (stand("loadAngleDeg=15"), "loadAngleDeg", "1.5°"),
        (stand("minStiffness=9000000"), "minStiffness", "Nm/rad"),
        (wizard("", "minLengthMm=2 maxLengthMm=2"), "minLengthMm", "2 m"),
        (wizard(BC31, "drivenFlangeLengthMm=10"), "drivenFlangeLengthMm", "10 inches"),
    ] {
        let assessment = assessed(&entries);
        assert!(assessment.verdict >= Verdict::Incomplete, "{key}");
        let said = assessment.doubts.iter().find(|doubt| doubt.field.key == key).expect(key);
        mentions(&say(&said.note.message), &[slip]);
    }
    assert_eq!(assessed(&opened(SIZE_28, "")).doubts, []);
}

#[test]
fn the_ordinary_stands_raise_no_doubt() {
    let doubts = ["figures", "possible", "shaftEnds", "rollSurface", "rollGap", "factors"];
    for [stand, duty] in super::support::ordinary_stands() {
        for entries in [stand, edited(duty, "product=universal")] {
            let findings = assessed(&entries).findings.into_iter().map(|finding| finding.check);
            let raised: Vec<_> = findings
                .filter(|c| doubts.contains(&c.id.name()) && c.status != Status::Pass)
                .collect();
            assert_eq!(raised, [], "{}", entries.get_by_key("name"));
        }
    }
    assert_eq!(open_points(&api_check(SIZE_28, &stand(""))), "pass");
}
