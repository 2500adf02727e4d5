//! The worked examples, and each check on both sides of its limit.

use super::support::{mentions, near, say};
use super::universal_support::{
    BC31, EXAMPLE_1, assess, cases, checked, outcome, try_check, wizard,
};
use crate::base::check::{Status, Verdict};

/// Td = 9.6 kNm for every 100 kW.
const ROUND: &str = "speedRpm=100 distributionFactor=1";

#[track_caller]
fn sides(id: &str, code: &str, edits: &str, demand: f64, capacity: f64) {
    let found = outcome(id, code, edits);
    near(found.demand.unwrap(), demand);
    near(found.capacity.unwrap(), capacity);
}

#[test]
fn example_1_carries_its_torques_but_is_too_long() {
    let code = "BB39.1350.0070";
    sides("staticTorque", code, EXAMPLE_1, 268.8, 302.0);
    sides("fatigueTorque", code, EXAMPLE_1, 94.08, 224.0);
    sides("peakTorque", code, EXAMPLE_1, 336.0, 392.6);
    sides("swing", code, EXAMPLE_1, 390.0, 445.0);
    let result = checked(code, EXAMPLE_1);
    let others = result.checks.iter().filter(|check| check.status != "pass");
    assert_eq!(
        others.map(|check| (check.id, check.status)).collect::<Vec<_>>(),
        [("length", "fail")]
    );
    let picked = assess(&wizard("", &format!("{EXAMPLE_1} shaftSize=B39 shaftType=BB")));
    assert_eq!((picked.code_text().as_str(), picked.verdict), (code, Verdict::Fail));
    let reasons: Vec<_> = picked.with_status(Status::Fail).map(|f| say(&f.message)).collect();
    assert_eq!(reasons, [outcome("length", code, EXAMPLE_1).message]);
    mentions(&reasons[0], &["1350 mm", "1310 mm"]);
    assert_eq!(checked(code, &format!("{EXAMPLE_1} minLengthMm=1350")).verdict, "pass");
}

#[test]
fn example_2_lasts_22239_hours_and_is_recommended() {
    sides("staticTorque", BC31, "", 109.824, 167.0);
    sides("fatigueTorque", BC31, "", 30.751, 76.0);
    sides("peakTorque", BC31, "", 65.894, 217.1);
    near(outcome("bearingLife", BC31, "").capacity.unwrap().round(), 22239.0);
    assert_eq!(checked(BC31, "").verdict, "refer");
    assert_eq!(checked(BC31, "speedLimitRpm=900").verdict, "pass");
    let recommended = assess(&wizard("", ""));
    assert_eq!((recommended.code_text().as_str(), recommended.verdict), (BC31, Verdict::Refer));
    let life = recommended.findings.iter().find(|f| f.check.id == "bearingLife").unwrap();
    near(life.check.sides.unwrap().capacity.unwrap().round(), 22239.0);
}

#[test]
fn the_recommendation_is_the_smallest_size_then_the_plainest_series() {
    let code = |edits| assess(&wizard("", &format!("angleDeg=1 {edits}"))).code_text();
    assert_eq!(code(""), "BC28.2000.0000");
    assert_eq!(code("serviceFactor=1 overloadFactor=1"), "BC25.2000.0000");
    assert_eq!(code("powerKw=100"), "AC18.2000.0000");
    assert_eq!(code("series=C"), "CC28.2000.0000");
}

#[test]
fn a_torque_at_its_rating_fails() {
    // Td is 96 kNm, and so the demands are exactly 1350, 1150.08, 760.32 and 1755 kNm or just less.
    let at = |id, key, factors: [f64; 2], more| {
        let [under, over] = factors.map(|f| format!("{ROUND} powerKw=1000 {key}={f} {more}"));
        cases(id, "BC62.2000", &[(&under, "pass"), (&over, "fail")]);
    };
    at("staticTorque", "serviceFactor", [14.06, 14.0625], "");
    at("fatigueTorque", "lifeFactor", [7.91, 7.92], "");
    at("fatigueTorque", "lifeFactor", [11.97, 11.98], "load=pulsating");
    at("fatigueTorque", "lifeFactor", [11.97, 11.98], "load=uniform");
    at("peakTorque", "overloadFactor", [18.28, 18.28125], "");
    at("peakTorque", "overloadFactor", [14.06, 14.0625], "longPeaks=true");
}

#[test]
fn the_angle_passes_up_to_its_limit_and_is_referred_within_a_range() {
    let limit = [("angleDeg=15", "pass"), ("angleDeg=15.01", "fail"), ("angleDeg=", "missing")];
    cases("angle", BC31, &limit);
    cases("angle", "SG35.2000", &[("angleDeg=10", "pass"), ("angleDeg=10.01", "fail")]);
    for (code, low, high) in [("DC60.2000", 10.0, 15.0), ("JG60.2000", 5.0, 10.0)] {
        let [a, b, c, d] = [low, low + 0.01, high, high + 0.01].map(|a| format!("angleDeg={a}"));
        cases("angle", code, &[(&a, "pass"), (&b, "refer"), (&c, "refer"), (&d, "fail")]);
    }
    cases("angle", "EA31.1155.0850", &[("angleDeg=0", "refer"), ("angleDeg=", "missing")]);
    sides("angle", BC31, "angleDeg= horizontalAngleDeg=10 verticalAngleDeg=12", 15.439, 15.0);
    cases("angle", BC31, &[("horizontalAngleDeg=3", "missing"), ("secondAngleDeg=16", "fail")]);
}

#[test]
fn the_swing_must_clear_the_centres_at_each_end() {
    cases("swing", BC31, &[("minCentresMm=315.1", "pass"), ("minCentresMm=315", "fail")]);
    cases("swing", BC31, &[("minCentresMm=", ""), ("minCentresMm= driveCentresMm=315", "fail")]);
    cases("swing", "EA31.1155.0850", &[("", "fail"), ("driveCentresMm=436", "pass")]);
    cases("swing", "SJ35.1720.0170", &[("", "refer"), ("minCentresMm=350", "fail")]);
    cases("flangeSwing", "CC31.2000", &[("", ""), ("minCentresMm=350", "refer")]);
    mentions(
        &checked(BC31, "minCentresMm= driveCentresMm=400").notes.join(" "),
        &["drive end only"],
    );
}

#[test]
fn a_length_is_held_against_the_table_and_the_duty() {
    #[rustfmt::skip]
    let all = [
        ("BA25.0985.0150", 985.0, 1135.0, "pass"), ("BA25.0985.0150", 984.9, 1135.0, "fail"),
        ("BA25.0985.0150", 985.0, 1135.1, "fail"), ("BA25.0985.0150", 984.6, 984.6, "fail"),
        ("BA25.0985.0150", 1135.4, 1135.4, "fail"), ("BA25.0984.0150", 984.0, 1000.0, "fail"),
        ("BA25.1085.0250", 1085.0, 1335.0, "pass"), ("BA25.1084.0250", 1085.0, 1300.0, "fail"),
        ("BA25.1485.0650", 1485.0, 2135.0, "pass"), ("BA25.1486.0651", 1486.0, 2135.0, "fail"),
        ("BA25.1486.0150", 1486.0, 1500.0, "refer"), ("BA25.0950.0100", 950.0, 1000.0, "refer"),
        ("BE25.4720.0300", 4720.0, 4800.0, "pass"), ("BE25.4721.0300", 4721.0, 4800.0, "fail"),
        ("BC31.0780", 780.0, 780.0, "pass"), ("BC31.0779", 779.0, 779.0, "fail"),
        ("BC31.5740", 5740.0, 5740.0, "pass"), ("BC31.5741", 5741.0, 5741.0, "fail"),
        ("BC31.2000", 2000.0, 2001.0, "fail"), ("BC31.2000.0050", 2000.0, 2001.0, "fail"),
        ("BC31.2000", 2000.4, 2000.4, "pass"), ("BD31.0720", 720.0, 720.0, "pass"),
        ("BD31.0721", 721.0, 721.0, "refer"), ("CB18.0795.0140", 795.0, 935.0, "refer"),
        ("FA60.3000.0300", 3000.0, 3100.0, "refer"), ("FA60.3000.0300", 2999.0, 3100.0, "fail"),
    ];
    for (code, min, max, status) in all {
        cases("length", code, &[(&format!("minLengthMm={min} maxLengthMm={max}"), status)]);
    }
    cases("length", BC31, &[("minLengthMm=", "missing"), ("maxLengthMm=", "missing")]);
    cases("length", "CB18.0795.0140", &[("minLengthMm= maxLengthMm=", "refer")]);
}

#[test]
fn bearing_life_counts_from_3_degrees_and_needs_its_constant() {
    let id = "bearingLife";
    cases(id, BC31, &[("requiredLifeH=22238", "pass"), ("requiredLifeH=22240", "fail")]);
    cases(id, BC31, &[("angleDeg=2.99", ""), ("angleDeg=3", "pass"), ("angleDeg=", "missing")]);
    cases(id, BC31, &[("requiredLifeH=", "missing"), ("lifeConstant=", "refer")]);
    cases(id, BC31, &[("graphSize=31", "pass"), ("graphSize=35", "refer")]);
    // 55000 · 10000 / 22239
    mentions(&outcome(id, BC31, "lifeConstant=").message, &["24 732"]);
    let life = |edits| outcome(id, BC31, edits).capacity.unwrap();
    for (edits, ratio) in
        [("load=uniform", 1.667), ("load=pulsating", 1.417), ("driver=engine", 0.8)]
    {
        near(life(edits) / life(""), ratio);
    }
    let in_wizard = |edits| {
        let findings = assess(&wizard(BC31, edits)).findings;
        findings.iter().find(|finding| finding.check.id == id).unwrap().check.status
    };
    assert_eq!(["graphSize=", "graphSize=28"].map(in_wizard), [Status::Missing, Status::Refer]);
}

#[test]
fn a_duty_cycle_gives_the_cubic_mean() {
    let cycle = "stage1Knm=20 stage1Rpm=300 stage1Pct=25 stage3Knm=10 stage3Rpm=700 stage3Pct=75";
    // TdA³ = (8000·7500 + 1000·52500) / 60000 = 1875, and nA = 600.
    let expected = 1.5e7 * 55000.0 * 0.6 / (600.0 * 1875f64.powf(10.0 / 9.0));
    near(outcome("bearingLife", BC31, cycle).capacity.unwrap(), expected);
    let [heavy, fast] = ["stage1Knm=22", "stage3Rpm=751"].map(|edit| format!("{cycle} {edit}"));
    cases("dutyCycle", BC31, &[("", ""), (cycle, "pass"), (&heavy, "refer"), (&fast, "refer")]);
    for id in ["dutyCycle", "bearingLife"] {
        cases(id, BC31, &[("stage2Rpm=100 stage2Pct=50", "missing")]);
    }
}

#[test]
fn the_critical_speed_estimate_has_a_band_for_the_maker() {
    // nc = 1.21·10⁸ · √(139.7² + 111.3²) / (3220 - 220)² = 2401.4 rpm
    let at = |rpm| format!("minLengthMm=3220 maxLengthMm=3220 maxSpeedRpm={rpm}");
    for (rpm, status) in [(1560, "pass"), (1562, "refer"), (1920, "refer"), (1922, "fail")] {
        cases("criticalSpeed", "BC18.3220", &[(&at(rpm), status)]);
    }
    // No tube weight is printed for series S, so its bore counts as zero.
    sides("criticalSpeed", "SG35.2000", "", 750.0, 0.8 * 1.21e8 * 323.9 / (1610.0 * 1610.0));
    cases("criticalSpeed", BC31, &[("maxSpeedRpm=", "missing"), ("maxLengthMm=", "missing")]);
}

#[test]
fn speed_at_an_angle_needs_its_limit_only_when_fast_and_steep() {
    let id = "speedAtAngle";
    cases(
        id,
        BC31,
        &[("angleDeg=3", "refer"), ("angleDeg=2.99", "pass"), ("angleDeg=", "missing")],
    );
    cases(
        id,
        BC31,
        &[("speedRpm=9 maxSpeedRpm=300", "pass"), ("speedRpm=9 maxSpeedRpm=301", "refer")],
    );
    cases(id, BC31, &[("speedLimitRpm=751", "pass"), ("speedLimitRpm=750", "fail")]);
    cases(id, BC31, &[("speedLimitRpm=751 graphSize=28", "refer")]);
}

#[test]
fn the_special_selections_apply_once_their_inputs_are_given() {
    let wheels = "wheelLoadKg=40000 wheelFriction=0.2 wheelDiameterMm=900 drivenWheels=2";
    sides("wheelSlip", BC31, &format!("{wheels} load=uniform"), 70.632, 76.0);
    let more = format!("{wheels} drivenWheels=3");
    cases("wheelSlip", BC31, &[("", ""), (&more, "fail"), ("drivenWheels=2", "missing")]);
    // (2π · 10)² · 75 = 296 088 Nm/rad
    let twist = "frequencyHz=10 motorInertia=100 rollInertia=300";
    let [stiff, soft] = [297, 296].map(|k| format!("{twist} shaftStiffness={k}"));
    cases("stiffness", BC31, &[("", ""), (twist, "refer"), (&stiff, "pass"), (&soft, "fail")]);
    cases("stiffness", BC31, &[("shaftStiffness=300", "missing")]);
    for (rpm, low, high) in [(750, 1.0, 1.5), (299, 2.0, 3.0)] {
        let [a, b, c, d] = [low, low + 0.01, high, high + 0.01]
            .map(|by| format!("speedRpm=9 maxSpeedRpm={rpm} secondAngleDeg={}", 4.0 - by));
        let all = [("", ""), (&a, "pass"), (&b, "refer"), (&c, "refer"), (&d, "fail")];
        cases("angleDifference", BC31, &all);
    }
}

#[test]
fn heavy_series_and_untabulated_flanges_go_to_the_maker() {
    for series in "DGFJ".chars() {
        cases("makerDesign", &format!("{series}G60.1850"), &[("", "refer")]);
    }
    cases("makerDesign", "SG35.2000", &[("", "pass")]);
    let bores = [("", ""), ("drivenShaftMm=90", "pass"), ("drivenShaftMm=90.1", "fail")];
    cases("drivenFlange", "BC18.2000", &bores);
    cases("driveFlange", "BC18.2000", &[("driveShaftMm=120 driveFlange=cylinderInner", "pass")]);
    cases("driveFlange", "BC18.2000", &[("driveFlange=dowelInner", "fail")]);
    cases("driveFlange", "SG35.2000", &[("driveShaftMm=100", "refer")]);
}

#[test]
fn guided_choices_stand_in_for_empty_factors_only() {
    let factor = |id, edits: &str| {
        let edits = format!("{ROUND} powerKw=1000 serviceFactor=1 {edits}");
        outcome(id, BC31, &edits).demand.unwrap() / 96.0
    };
    near(factor("staticTorque", "serviceFactor= shocks=VHS driveClass=M"), 7.5);
    near(factor("staticTorque", "serviceFactor=2 shocks=VHS driveClass=M"), 2.0);
    near(factor("staticTorque", "distributionFactor= use=threeRolls"), 0.75);
    near(factor("peakTorque", "overloadFactor= overloads=ksRollingMax"), 2.0);
    for (angle, kl) in [(1, 1.55), (4, 1.65), (12, 2.05), (20, 2.2)] {
        near(factor("fatigueTorque", &format!("lifeFactor= service=heavy angleDeg={angle}")), kl);
    }
    cases("staticTorque", BC31, &[("serviceFactor= shocks=HS", "missing")]);
}

#[test]
fn nothing_passes_without_a_needed_input_or_with_an_unreadable_one() {
    let passing = "speedLimitRpm=900";
    assert_eq!(assess(&wizard(BC31, passing)).verdict, Verdict::Pass);
    let needed = "powerKw speedRpm maxSpeedRpm distributionFactor overloadFactor serviceFactor \
        lifeFactor load angleDeg minLengthMm maxLengthMm requiredLifeH";
    for key in needed.split(' ') {
        let result = checked(BC31, &format!("{passing} {key}="));
        assert_eq!(result.verdict, "incomplete", "{key}");
        assert!(result.checks.iter().any(|check| check.needs.contains(&key)), "{key}");
    }
    for field in crate::products::universal::FORM.iter().filter(|field| field.key != "name") {
        let edits = format!("{passing} {}=?", field.key);
        assert_eq!(assess(&wizard(BC31, &edits)).verdict, Verdict::Incomplete, "{edits}");
        mentions(&try_check(BC31, &edits).unwrap_err(), &[field.key]);
    }
    for edit in ["speedRpm=0", "powerKw=NaN", "maxSpeedRpm=749", "maxLengthMm=1999", "dbseMm=1"] {
        mentions(&try_check(BC31, edit).unwrap_err(), &[edit.split('=').next().unwrap()]);
    }
}
