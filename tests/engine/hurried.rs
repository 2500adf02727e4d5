//! Stands as a hurried engineer types them. None may pass.

use super::support::{api_check, assessed, edited, field, given, opened};
use crate::base::form::Entries;
use crate::entry::api;

/// Td is 90.2 kNm. Size 28 in D carries 177 kNm here, and a peak of 774.
const COLD: &str = "millType=oneWayCold motorPowerKw=4200 motorBaseRpm=400 motorMaxRpm=1000 gearRatio=1.5 loadAngleDeg=0.6
    minRollDiameterMm=385 pinionCentresMm=415 rollNeckDiameterMm=215 pinionShaftDiameterMm=225 dbseMm=2100";
const SPINDLE: &str = "A2AB1D2802100";
/// Td is 63.4 kNm and SF 2.5. B31 has Mk 167 kNm, and 1640 mm between its joints.
const BAR: &str =
    "powerKw=1200 speedRpm=120 maxSpeedRpm=120 applicationType=longMill angleDeg=1 minLengthMm=2000
    maxLengthMm=2000 minCentresMm=520";
const SHAFT: &str = "BC31.2000";
/// 1.5·10⁷ × 10000 × 0.85 / (200 × 30^(10/3)) is 7599 h.
const LIFE: &str = "powerKw= torqueKnm=30 speedRpm=200 maxSpeedRpm=200 angleDeg=4 requiredLifeH=10000 lifeConstant=10000 graphSize=31";
const LOG: &str = "logPlace=spindle logStepS=0.001";

fn entries(base: &str, edits: &str) -> Entries {
    edited(edited(Entries::default(), base), edits)
}

/// Each case is its edits, a check and that check's status.
#[track_caller]
fn outcomes(code: &str, base: &str, cases: &[(&str, &str, &str)]) {
    for (edits, id, status) in cases {
        let checks = api_check(code, &entries(base, edits)).checks;
        assert_eq!(
            checks.iter().find(|check| check.id == *id).map(|check| check.status),
            Some(*status),
            "{id} {edits}"
        );
    }
}

#[test]
fn both_stands_pass_as_they_are() {
    assert_eq!(api_check(SPINDLE, &entries(COLD, "")).verdict, "pass");
    assert_eq!(api_check(SHAFT, &entries(BAR, "")).verdict, "pass");
}

#[test]
fn a_figure_in_another_unit_or_scale_is_questioned() {
    let logged = format!("{LOG} logTorqueKnm=100 logPeakKnm=1.2");
    let of_stand = [
        "continuousOverloadPct=15",
        "peakOverloadPct=75",
        "yieldSafety=0.67",
        "topOffsetMm=0.06",
        "shiftingMm=0.3",
        "peakTorqueKnm=1.2",
        "motorPowerKw=9 rollingTorqueKnm=200",
        &logged,
    ];
    outcomes(SPINDLE, COLD, &of_stand.map(|edits| (edits, "figures", "missing")));
    let logged = format!("{LOG} logTorqueKnm=50 logPeakKnm=90 logMeanKnm=95");
    let of_duty = [
        "cutOutKnm=0.45",
        "gearRatio=8 motorCutOutKnm=2.75",
        "powerKw=1.5 torqueKnm=50",
        "requiredLifeH=5",
        &logged,
    ];
    outcomes(SHAFT, BAR, &of_duty.map(|edits| (edits, "figures", "missing")));
    outcomes(SHAFT, BAR, &[("speedLimitRpm=50 graphSize=33", "speedAtAngle", "missing")]);
}

#[test]
fn a_factor_below_what_the_stand_implies_is_checked_again() {
    // 9000 kW gives 161 kNm at 50 %, and 193 at the catalogue's 60 %.
    outcomes(SPINDLE, COLD, &[("motorPowerKw=9000 torqueSharePct=50", "factors", "refer")]);
    let of_motor =
        "powerKw=600 gearRatio=8 logPlace=motor logTorqueKnm=6 logPeakKnm=36 peakTorqueKnm=195";
    outcomes(
        SHAFT,
        BAR,
        &[
            // 63.4 × 3, the SF of a drive with reversals.
            ("load=alternating lifeFactor=1", "factors", "refer"),
            // 36 × 8 × 0.66 × 1.3 against 217.
            (of_motor, "factors", "refer"),
            ("overloads=ksMax overloadFactor=2", "factors", "refer"),
            // 217 / (63.4 × 2) is 1.71.
            ("yieldSafety=2.5 overloadFactor=1", "factors", "refer"),
        ],
    );
}

#[test]
fn each_plane_and_each_end_of_the_rolls_travel_counts() {
    // 70 mm over 1640 is 2.44°, which with 2.5° in the other plane makes 3.49°.
    for edits in [
        "horizontalAngleDeg=2.5 verticalAngleDeg=0 driveCentresMm=660",
        "horizontalAngleDeg=0 verticalAngleDeg=2.5 crossingMm=140",
    ] {
        let checks = api_check(SHAFT, &entries(BAR, edits)).checks;
        let angle = checks.iter().find(|check| check.id == "angle").unwrap().demand.unwrap();
        assert!((angle - 3.494).abs() < 0.002, "{angle}");
    }
    // 438 mm over 1640 is 14.95°, and 15.2° with the 2.9° in plan.
    let changed = "horizontalAngleDeg=2.9 verticalAngleDeg=0 topOffsetChangeMm=438";
    outcomes(SHAFT, BAR, &[(changed, "rollChangeAngle", "fail")]);
    // Three rolls leave the outer shafts all 140 mm: 4.9°.
    outcomes(SHAFT, BAR, &[("use=threeRolls driveCentresMm=660", "bearingLife", "missing")]);
    // New rolls at the same gap stand at 485 + 75: 72.5 mm over 1950 is 2.1°.
    let gap = "minRollCentresMm=460 maxRollDiameterMm=485 motorMaxRpm=600";
    outcomes(SPINDLE, COLD, &[(gap, "rollGap", "missing"), (gap, "fatigueTorque", "pass")]);
}

#[test]
fn the_makers_figures_bear_on_other_sizes_and_angles() {
    outcomes("BC28.2000", BAR, &[(LIFE, "bearingLife", "fail")]);
    outcomes("BC35.2000", BAR, &[(LIFE, "bearingLife", "refer")]);
    assert!(api::recommend_shaft(&given(&entries(BAR, LIFE))).unwrap()[0].code[2..4] > *"31");
    let fast = "maxSpeedRpm=900 angleDeg=2.5 graphSize=31";
    outcomes(
        SHAFT,
        BAR,
        &[
            (&format!("{fast} speedLimitRpm=500 graphAngleDeg=2.6"), "speedAtAngle", "refer"),
            (&format!("{fast} speedLimitRpm=1000 graphAngleDeg=1"), "speedAtAngle", "refer"),
        ],
    );
}

#[test]
fn a_stated_torque_wears_the_bearings_at_its_own_speed() {
    outcomes(
        SHAFT,
        &format!("{BAR} {LIFE}"),
        &[
            ("motorBaseRpm=500 gearRatio=5", "bearingLife", "fail"),
            ("speedRpm=100", "bearingLife", "pass"),
            ("speedRpm=100 logPlace=spindle logMeanRpm=200", "bearingLife", "fail"),
            ("normalKnm=25 stage1Knm=3 stage1Rpm=200 stage1Pct=100", "dutyCycle", "refer"),
            ("stage1Knm=30.02 stage1Rpm=200 stage1Pct=100", "dutyCycle", "pass"),
        ],
    );
}

#[test]
fn a_part_without_a_table_fails_where_no_such_part_could_hold() {
    // A thin Ø365 tube over 7850 mm whirls at 1013 rpm.
    let long = "dbseMm= gearRatio=1 motorPowerKw=2000";
    outcomes(
        "A2BB1C2808000",
        COLD,
        &[
            (&format!("{long} motorMaxRpm=800"), "criticalSpeed", "refer"),
            (&format!("{long} motorMaxRpm=820"), "criticalSpeed", "fail"),
        ],
    );
    let thick = "pinionShaftDiameterMm=370";
    outcomes(
        "A2AL1D2802100",
        COLD,
        &[
            (thick, "pinionBore", "fail"),
            (&format!("{thick} vertical=true"), "pinionBore", "refer"),
        ],
    );
    let fixes = assessed(&opened("A2AB1C2802300", "pinionShaftDiameterMm=335 pinionCentresMm=400"))
        .findings;
    assert!(fixes.iter().all(|finding| finding.fix.is_none()));
    outcomes(
        SHAFT,
        BAR,
        &[("frequencyHz=25 motorInertia=60000 rollInertia=20000", "stiffness", "fail")],
    );
    outcomes("CC35.2000", BAR, &[("maxOutsideDiameterMm=360", "flangeSwing", "fail")]);
}

#[test]
fn the_leaflets_method_is_held_against_the_full_one_with_whatever_is_known() {
    // 188.5 kNm against 205 × 1.3 / 1.5, even in a one-way mill.
    let untyped = "method=leaflet millType= motorPowerKw=6500 loadAngleDeg=1 serviceFactor=1.5 continuousOverloadPct=135";
    outcomes(SPINDLE, COLD, &[(untyped, "fullMethod", "refer")]);
    outcomes(
        "A2AB1E2802100",
        COLD,
        &[("method=leaflet motorPowerKw=12000", "fullMethod", "refer")],
    );
    // At the least K1 of 3 the full method allows 72.3 kNm.
    let low = "method=leaflet millType=reversingHot motorMaxRpm=800 serviceFactor=2";
    outcomes(SPINDLE, COLD, &[(low, "fullMethod", "refer")]);
}

#[test]
fn sound_figures_near_those_slips_pass() {
    for edits in [
        "cutOutKnm=0",
        "motorBaseRpm=800 motorMaxRpm=2000 gearRatio=6.67",
        "normalKnm=60 stage1Knm=58 stage1Rpm=120 stage1Pct=100",
    ] {
        assert_eq!(api_check(SHAFT, &entries(BAR, edits)).verdict, "pass", "{edits}");
    }
    for edits in ["bendingMm=0.3", "peakTorqueKnm=80", "rollingTorqueKnm=20"] {
        assert_eq!(api_check(SPINDLE, &entries(COLD, edits)).verdict, "pass", "{edits}");
    }
}

#[test]
fn no_other_size_or_head_escapes_a_failure() {
    let limited = "maxSpeedRpm=900 angleDeg=2.5 graphSize=31 speedLimitRpm=500 graphAngleDeg=2.6";
    for code in ["BC28.2000", "BC35.2000"] {
        outcomes(code, BAR, &[(limited, "speedAtAngle", "refer")]);
    }
    let short_lived =
        entries(BAR, &format!("{LIFE} product=universal shaftSize=B31 graphAngleDeg=4"));
    assert!(assessed(&short_lived).findings.iter().all(|finding| finding.fix.is_none()));
    let thick = entries(COLD, "pinionCentresMm=400 pinionShaftDiameterMm=330");
    assert_eq!(api::recommend(&given(&thick)).unwrap().len(), 0);
}

#[test]
fn no_design_is_rebuilt_around_a_slip() {
    let findings = assessed(&opened("A2AB1C2802300", "dbseMm=90.55")).findings;
    let changed: Vec<_> = findings
        .into_iter()
        .filter_map(|finding| finding.fix)
        .flat_map(|fix| fix.changes)
        .collect();
    assert_eq!(changed, [(field("dbseMm"), "2299.97".into())]);
}
