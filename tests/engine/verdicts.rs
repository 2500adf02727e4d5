//! The rules that hold a gear spindle against everything that its stand says.
//!
//! Size 28 has Tk 295 and Tf 737 in material C, and J 75, E 105, D 211 and C 260 in heads A to D.

use super::support::{
    SIZE_28, assess, capacity, demand, field, is, left_out, mentions, near, opened, say, stand,
    verdict,
};
use crate::base::check::Status::{Fail, Missing, Pass, Refer};
use crate::base::check::{Finding, Verdict};
use crate::products::gear::Stand;

const NO_MOTOR: &str = "motorPowerKw= motorBaseRpm= motorMaxRpm= gearRatio= spindleMaxRpm=60";

fn finding(id: &str, code: &str, edits: &str) -> Finding {
    assess(&opened(code, edits)).findings.into_iter().find(|one| one.check.id == id).unwrap()
}

fn notes(edits: &str) -> String {
    assess(&stand(edits)).notes.iter().map(|note| say(&note.message)).collect()
}

#[track_caller]
fn loads(edits: &str, td: f64, t_max: f64) {
    let stand = Stand::new(&Stand::read(&stand(edits)));
    near(stand.td().get().unwrap(), td);
    near(stand.t_max().get().unwrap(), t_max);
}

#[test]
fn loads_come_as_people_have_them() {
    loads("motorPowerKw=300 motorCount=2", 103.59, 352.22);
    loads(&format!("{NO_MOTOR} rollingTorqueKnm=150"), 90.0, 306.0);
    loads(
        &format!("{NO_MOTOR} rollingTorqueKnm=150 torqueSharePct=50 continuousOverloadPct=125"),
        75.0,
        204.0,
    );
    loads(&format!("{NO_MOTOR} rollingTorqueKnm=150 peakTorqueKnm=200"), 90.0, 200.0);
    assert_eq!(verdict(SIZE_28, &format!("{NO_MOTOR} rollingTorqueKnm=150")), Verdict::Pass);
}

#[test]
fn the_larger_load_governs_and_a_note_says_which() {
    loads("rollingTorqueKnm=150 peakTorqueKnm=200", 103.59, 352.22);
    mentions(
        &notes("rollingTorqueKnm=150 peakTorqueKnm=200"),
        &["governs, from motor power", "governs, from peak overload"],
    );
    loads("rollingTorqueKnm=200 peakTorqueKnm=800", 120.0, 800.0);
    mentions(
        &notes("rollingTorqueKnm=200 peakTorqueKnm=800"),
        &["governs, from rolling torque", "governs, from known peak"],
    );
    near(demand("speed", SIZE_28, "spindleMaxRpm=80"), 80.0);
    near(demand("speed", SIZE_28, "spindleMaxRpm=40"), 59.26);
}

#[test]
fn a_low_factor_is_checked_again() {
    left_out(
        "factors",
        SIZE_28,
        "serviceFactor=2.25 continuousOverloadPct=70 peakOverloadPct=150 tafPct=120",
    );
    is(Pass, "factors", SIZE_28, "serviceFactor=1.5");
    // 800 kW: Td 138.1 against 295 / 2.25 = 131.1.
    is(Refer, "factors", SIZE_28, "motorPowerKw=800 serviceFactor=2");
    near(capacity("factors", SIZE_28, "motorPowerKw=800 serviceFactor=2"), 131.11);
    // 1000 kW: 172.7 × 70 % = 120.9 against 107.3.
    is(Refer, "factors", SIZE_28, "motorPowerKw=1000 continuousOverloadPct=50");
    // 1800 kW: Td 310.8 against Tk itself.
    is(
        Fail,
        "factors",
        SIZE_28,
        "motorPowerKw=1800 serviceFactor=0.9 peakOverloadPct=150 tafPct=120",
    );
    is(Fail, "factors", SIZE_28, "motorPowerKw=900 torqueSharePct=40");
    left_out("factors", SIZE_28, "drive=twin motorPowerKw=300 torqueSharePct=40");
    let referred = finding("factors", SIZE_28, "motorPowerKw=800 serviceFactor=2");
    mentions(&say(&referred.message), &["K1 2.25 (typed: 2)", "138.12 kNm", "131.11 kNm"]);
    mentions(&say(&referred.fix.unwrap().label), &["size 29"]);
}

#[test]
fn figures_that_exclude_each_other_name_both_fields() {
    for (edits, keys) in [
        ("rollNeckFlatsMm=220", ["rollNeckDiameterMm", "rollNeckFlatsMm"]),
        ("minRollDiameterMm=220", ["minRollDiameterMm", "rollNeckDiameterMm"]),
        ("pinionShaftDiameterMm=430", ["pinionCentresMm", "pinionShaftDiameterMm"]),
        ("minRollCentresMm=384", ["minRollDiameterMm", "minRollCentresMm"]),
        ("maxRollDiameterMm=384", ["minRollDiameterMm", "maxRollDiameterMm"]),
        ("minRollCentresMm=400 maxRollCentresMm=399", ["minRollCentresMm", "maxRollCentresMm"]),
        ("topOffsetMm=5 topOffsetMinMm=6", ["topOffsetMm", "topOffsetMinMm"]),
        ("rollingTorqueKnm=150 peakTorqueKnm=80", ["rollingTorqueKnm", "peakTorqueKnm"]),
    ] {
        let found = finding("figures", SIZE_28, edits);
        assert_eq!(found.check.status, Missing, "{edits}");
        assert_eq!(found.needs.iter().map(|field| field.key).collect::<Vec<_>>(), keys);
    }
    left_out("figures", SIZE_28, "minRollCentresMm=385 maxRollDiameterMm=385");
}

#[test]
fn the_stress_in_a_shaft_end_betrays_a_unit() {
    // 600 MPa at Ø144.06 under Tmax, and 0.5 MPa at 6.055 kW.
    for (edits, status) in [
        ("pinionShaftDiameterMm=145", Pass),
        ("pinionShaftDiameterMm=144", Refer),
        // With a peak of Td alone, 400 MPa at Ø109.67.
        ("peakOverloadPct=100 tafPct=100 pinionShaftDiameterMm=110", Pass),
        ("peakOverloadPct=100 tafPct=100 pinionShaftDiameterMm=109", Refer),
        ("motorPowerKw=6.1", Pass),
        ("motorPowerKw=6", Refer),
    ] {
        is(status, "shaftEnds", SIZE_28, edits);
    }
    let fix = finding("shaftEnds", SIZE_28, "motorPowerKw=0.6").fix.unwrap();
    assert_eq!(fix.changes, [(field("motorPowerKw"), "600".to_owned())]);
}

#[test]
fn ratings_use_the_angle_that_the_geometry_forces() {
    // atan(75.08 / 2150) = 2°, where K2 is 0.79.
    for edits in [
        "topOffsetMm=75.08",
        "bottomOffsetMm=75.08 topOffsetMm=10 loadAngleDeg=",
        "maxRollCentresMm=580.16",
        "maxRollDiameterMm=580.16",
        "drive=twin maxRollCentresMm=580.16",
        "minRollCentresMm=400 pinionCentresMm=550.16",
    ] {
        assert!((capacity("peakTorque", SIZE_28, edits) - 737.0 * 0.79).abs() < 0.05, "{edits}");
        mentions(&say(&finding("workingAngle", SIZE_28, edits).message), &["use 2°", "75.1 mm"]);
    }
    near(capacity("peakTorque", SIZE_28, "topOffsetMm=20"), 737.0);
    is(Missing, "peakTorque", SIZE_28, "topOffsetMm=20 loadAngleDeg=");
}

#[test]
fn the_angle_at_roll_change() {
    // 6° over 2150 mm is 225.97 mm.
    for (edits, status) in [
        ("rollChangeAngleDeg=6", Pass),
        ("rollChangeAngleDeg=6.01", Refer),
        ("topOffsetChangeMm=225", Pass),
        ("topOffsetChangeMm=227 rollChangeAngleDeg=3", Refer),
    ] {
        is(status, "rollChangeAngle", SIZE_28, edits);
    }
}

#[test]
fn a_solid_shaft_can_fail_its_critical_speed_and_a_tube_cannot() {
    // A span of 5000 mm gives nc = 1021.24 rpm: 663.8 passes, and 817 fails.
    for (speed, solid, tube) in
        [(663, Pass, Pass), (664, Refer, Refer), (816, Refer, Refer), (817, Fail, Refer)]
    {
        let edits = format!("dbseMm=5150 spindleMaxRpm={speed}");
        is(solid, "criticalSpeed", "A2AB1C2805150", &edits);
        is(tube, "criticalSpeed", "A2BB1C2805150", &edits);
    }
}

#[test]
fn what_slides_needs_room() {
    is(Pass, "longSpline", "A2CD1C2802300", "shiftingMm=150");
    left_out("longSpline", "A2AD1C2802300", "shiftingMm=0");
    is(Pass, "freeLength", "A2CD1C2800511", "shiftingMm=150 dbseMm=511");
    is(Refer, "freeLength", "A2CD1C2800510", "shiftingMm=150 dbseMm=510");
    is(Pass, "freeLength", "A2FB1C2800672", "shiftingMm=100 dbseMm=672");
    is(Refer, "freeLength", "A2FB1C2800671", "shiftingMm=100 dbseMm=671");
}

#[test]
fn the_enquiry_forms_figures_are_held_to() {
    is(Pass, "neckEngagement", SIZE_28, "neckEngagementMm=260");
    is(Refer, "pinionEngagement", SIZE_28, "pinionEngagementMm=261");
    is(Refer, "pilotEngagement", SIZE_28, "pilotEngagementMm=261");
    near(capacity("yieldSafety", SIZE_28, "yieldSafety=2"), 2.325);
    is(Pass, "yieldSafety", SIZE_28, "yieldSafety=2.3");
    // 80 GPa × π × 211⁴ / 32 / 2150 mm
    assert_eq!(capacity("stiffness", SIZE_28, "minStiffness=100").round(), 7241.0);
    is(Refer, "stiffness", SIZE_28, "minStiffness=100");
}

#[test]
fn a_twin_drive_is_not_asked_for_pinion_centres() {
    let twin = "drive=twin motorPowerKw=360";
    assert_eq!(verdict(SIZE_28, &format!("{twin} pinionCentresMm=")), Verdict::Pass);
    is(Fail, "pinionCentres", SIZE_28, &format!("{twin} pinionCentresMm=360"));
}

#[test]
fn a_fix_settles_a_referral() {
    for (code, edits, id) in [
        ("A2AD1C2802300", "shiftingMm=200", "longSpline"),
        (SIZE_28, "vertical=yes", "verticalStand"),
        (SIZE_28, "overloadProtection=yes", "shearPins"),
        (SIZE_28, "circulatingOil=yes", "oilFeed"),
        (SIZE_28, "neckEngagementMm=265", "neckEngagement"),
        (SIZE_28, "motorPowerKw=800 serviceFactor=2", "factors"),
    ] {
        let fixed =
            assess(&opened(code, edits).changed(&finding(id, code, edits).fix.unwrap().changes));
        assert!(fixed.verdict <= Verdict::Refer, "{id}");
        assert!(fixed.with_status(Refer).all(|finding| finding.check.id != id), "{id}");
    }
}
