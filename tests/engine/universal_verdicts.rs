//! The rules that hold a universal shaft against everything that its duty says.
//!
//! Example II gives Td 21.96 kNm. BC 31 has Mk 167, MDw 76 and R 315.

use super::support::{field, mentions, near, say};
use super::universal_support::{BC31, assess, cases, checked, outcome, wizard};
use crate::base::check::{Status, Verdict};

const NO_POWER: &str = "powerKw= distributionFactor=";

fn demand(id: &str, edits: &str) -> f64 {
    outcome(id, BC31, edits).demand.unwrap()
}

#[test]
fn the_continuous_checks_use_the_largest_working_torque() {
    for (edits, td) in [
        ("torqueKnm=10", 21.9648),
        ("torqueKnm=30", 30.0),
        ("normalKnm=30", 30.0),
        ("motorKnm=25 gearRatio=2", 33.0),
        ("motorContinuousKnm=25 motorBaseRpm=1500", 33.0),
        ("motorPowerKw=5200", 43.9296),
        ("stage1Knm=30 stage1Rpm=100 stage1Pct=5", 30.0),
        (&format!("{NO_POWER} torqueKnm=10"), 10.0),
    ] {
        near(demand("staticTorque", edits), td * 5.0);
        near(demand("peakTorque", edits), td * 3.0);
    }
    mentions(
        &checked(BC31, "torqueKnm=30").notes.join(" "),
        &["governs, from working torque in the shaft"],
    );
    mentions(&checked(BC31, "torqueKnm=10").notes.join(" "), &["governs, from power"]);
    assert_eq!(outcome("motorTorque", BC31, "motorKnm=25").needs, ["gearRatio"]);
}

#[test]
fn the_peak_check_uses_the_largest_peak() {
    for (edits, peak) in [
        ("peakTorqueKnm=50", 65.89),
        ("peakTorqueKnm=100 cutOutKnm=120", 120.0),
        ("motorCutOutKnm=100 gearRatio=2", 132.0),
        (&format!("{NO_POWER} torqueKnm=10 peakTorqueKnm=15 overloadFactor="), 15.0),
    ] {
        near(demand("peakTorque", edits), peak);
    }
}

#[test]
fn a_low_factor_is_checked_again() {
    cases(
        "factors",
        BC31,
        &[
            ("", ""),
            ("overloadFactor=1.1", "pass"),
            ("shocks=VHS driveClass=M", "pass"), // 21.96 × 7.5 = 164.7
            ("shocks=VHS driveClass=H", "refer"),
            ("use=feedRolls serviceFactor=5.1", "refer"), // 33.28 × 5.1 = 169.7
            ("use=single serviceFactor=5.1", "fail"),
            ("powerKw=9500 serviceFactor=1.1 lifeFactor=0.9 overloadFactor=2 angleDeg=1", "fail"), // 80.3 against 76
        ],
    );
}

#[test]
fn a_speed_limit_caps_larger_sizes_only() {
    let limit = |size, rpm| format!("graphSize={size} speedLimitRpm={rpm}");
    cases(
        "speedAtAngle",
        BC31,
        &[(&limit(28, 750), "fail"), (&limit(28, 751), "refer"), (&limit(35, 700), "refer")],
    );
}

#[test]
fn without_a_limit_only_what_example_two_accepts_passes() {
    // 3000 · 315 / (β · 315), with β at least 1°.
    let at = |angle, rpm| format!("angleDeg={angle} maxSpeedRpm={rpm}");
    let [a, b, c, d] = [at(2, 1500), at(2, 1501), at(0, 3000), at(0, 3001)];
    cases("speedAtAngle", BC31, &[(&a, "pass"), (&b, "refer"), (&c, "pass"), (&d, "refer")]);
    cases("speedAtAngle", BC31, &[("angleDeg=2 stage1Knm=1 stage1Rpm=1501 stage1Pct=5", "refer")]);
}

#[test]
fn time_outside_the_stages_runs_at_the_duty() {
    // TdA³ = (5³ × 10 + 21.9648³ × 90) / 100, against Example II's 22 239 h.
    let mean = ((125.0 * 10.0 + 21.9648_f64.powi(3) * 90.0) / 100.0).cbrt();
    let life =
        outcome("bearingLife", BC31, "stage1Knm=5 stage1Rpm=750 stage1Pct=10").capacity.unwrap();
    assert!((life / (22_239.0 * (21.9648 / mean).powf(10.0 / 3.0)) - 1.0).abs() < 1e-4);
    let twice = "stage1Knm=5 stage1Rpm=750 stage1Pct=60 stage2Knm=5 stage2Rpm=750 stage2Pct=60";
    assert_eq!(outcome("dutyCycle", BC31, twice).needs, ["stage1Pct", "stage2Pct"]);
}

#[test]
fn a_telescope_passes_on_its_spline_and_fails_on_its_tube() {
    // Over 2600 mm, the Ø130 spline whirls at 2326.9 rpm, and a Ø177.8 tube below 4501.
    let at = |rpm| format!("minLengthMm=1880 maxLengthMm=2880 maxSpeedRpm={rpm}");
    let expected =
        [(&*at(1512), "pass"), (&at(1513), "refer"), (&at(2500), "refer"), (&at(3601), "fail")];
    cases("criticalSpeed", "BE25.1880.1000", &expected);
}

#[test]
fn series_a_is_held_by_friction() {
    // 0.15 × 10 bolts × 1415 Nm / (0.2 × 27 mm) × 385 mm / 2
    near(outcome("flangeFriction", "AC39.2000", "").capacity.unwrap(), 75.66);
    let dowels = "drivenFlange=dowelInner driveFlange=dowelOuter";
    let expected = [
        ("", "pass"),
        ("overloadFactor=3.5", "refer"),
        ("overloadFactor=3.5 drivenFlange=dowelInner", "refer"),
        (&format!("overloadFactor=3.5 {dowels}"), "pass"),
    ];
    cases("flangeFriction", "AC39.2000", &expected);
    cases("flangeFriction", BC31, &[("", "")]);
    mentions(&checked("AC39.2000", "").notes.join(" "), &["footnote to series A"]);

    let entries = wizard("AC39.2000", "overloadFactor=3.5 minCentresMm= angleDeg=1");
    assert_eq!(assess(&entries).verdict, Verdict::Pass);
    let entries = entries.changed(&vec![(field("drivenFlange"), "hubInner".into())]);
    let fix = assess(&entries).with_status(Status::Refer).find_map(|one| one.fix.clone()).unwrap();
    mentions(&say(&fix.label), &["dowelled"]);
    assert_eq!(assess(&entries.changed(&fix.changes)).verdict, Verdict::Pass);
}

#[test]
fn the_enquiry_forms_figures_are_held_to() {
    cases("swing", BC31, &[("minRollDiameterMm=316", "pass"), ("minRollDiameterMm=315", "fail")]);
    cases(
        "ambient",
        BC31,
        &[("ambientC=90", "pass"), ("ambientC=91", "refer"), ("ambientC=-31", "refer")],
    );
    for (edits, keys) in [
        ("minRollDiameterMm=400", ["minCentresMm", "minRollDiameterMm"]),
        ("minAngleDeg=5", ["angleDeg", "minAngleDeg"]),
        ("normalKnm=20 cutOutKnm=15", ["normalKnm", "cutOutKnm"]),
    ] {
        assert_eq!(outcome("figures", BC31, edits).needs, keys);
    }
}
