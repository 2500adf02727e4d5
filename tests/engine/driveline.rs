//! The drive-line checks. Expected figures are the manual's, or recomputed where it slips.

use proptest::prelude::*;

use super::properties::config;
use super::support::{edited, entries_of, field, mentions, pairs, stand};
use crate::base::check::{Status, Verdict};
use crate::base::form::{Entries, Input, unambiguous};
use crate::base::text::{Locale, Msg, Slot};
use crate::features::driveline::{CALCULATORS, CLEARED, Calculator, Outcome};

/// A calculator's example with some fields retyped; `key=` clears one.
fn assess(id: &str, edits: &str) -> Outcome {
    let mut entries = Entries::default();
    for (key, text) in pairs(edits) {
        entries.set_by_key(&format!("{id}.{key}"), if text.is_empty() { CLEARED } else { text });
    }
    Calculator::named(id).assess(&entries)
}

fn say(message: &Msg) -> String {
    Locale::complete().say(message).replace('\u{a0}', " ")
}

/// Each `name=value` holds to one unit of its last digit.
#[track_caller]
fn gives(outcome: &Outcome, figures: &'static str) {
    for (name, text) in pairs(figures) {
        let step = text.split_once('.').map_or(1.0, |p| p.1.chars().fold(1.0, |s, _| s / 10.0));
        let found = outcome.quantity(Slot::unchecked(name)).unwrap().value;
        assert!((found - text.parse::<f64>().unwrap()).abs() <= step, "{name} is {found}");
    }
}

fn sentences(outcome: &Outcome) -> String {
    let all = outcome.findings.iter().flat_map(|f| f.working.iter().chain([&f.message]));
    all.map(say).collect::<Vec<_>>().join("\n")
}

fn statuses(outcome: &Outcome) -> Vec<Status> {
    outcome.findings.iter().map(|finding| finding.check.status).collect()
}

#[test]
fn the_shaft_example() {
    let shaft = assess("shaft", "");
    gives(&shaft, "angle=13.893 tau=7.443 sigma=3.470 nTau=17.15 nSigma=53.47");
    gives(&shaft, "reversed=88.75 pulsating=169.0 twist=0.094 nc=888369");
    mentions(&sentences(&shaft), &["factor is 16.33; 2.5 is", "factor is 22.71;"]);
    assert_eq!(shaft.verdict, Verdict::Pass);
    // The section moduli, in 10⁻³ m³, as the stresses imply them.
    let figure = |slot| shaft.quantity(slot).unwrap().value;
    let (sin, cos) = figure(Slot::ANGLE).to_radians().sin_cos();
    assert!((23.682 / cos / figure(Slot::TAU) - 3.277).abs() < 0.001);
    assert!((23.682 * sin / figure(Slot::SIGMA) - 1.639).abs() < 0.001);
}

#[test]
fn a_reversing_shaft_has_the_lower_endurance_limit() {
    mentions(&sentences(&assess("shaft", "drive=reversing")), &["factor is 11.92;"]);
}

#[test]
fn a_straight_shaft_is_as_safe_as_in_torsion_alone() {
    // 0.52 · 540 / (2.2 · 7.2258)
    let said = sentences(&assess("shaft", "verticalDeg=0 horizontalDeg=0"));
    mentions(&said, &["Without bending, n = nτ = 17.66"]);
    assert!(!said.contains("nσ"));
}

#[test]
fn a_long_shaft_nears_its_critical_speed_and_then_fails() {
    // nc = 1.21·10⁸ · 254 / 5000² = 1229 rpm; 65 % is 799 and 80 % is 983.
    for (speed, status) in [(795, Status::Pass), (805, Status::Refer), (990, Status::Fail)] {
        assert_eq!(
            statuses(&assess("shaft", &format!("lengthMm=5000 speedRpm={speed}")))[3],
            status
        );
    }
}

#[test]
fn the_press_fit_example_fails_on_slip() {
    let fit = assess("pressFit", "");
    gives(&fit, "peak=53.67 c1=0.7 c2=11.0 needed=422.5 least=182.2 most=289.8");
    gives(&fit, "pressure=30.07 stress=351.8");
    assert_eq!(statuses(&fit), [Status::Fail, Status::Pass]);
    mentions(&say(&fit.summary()), &["fails on: slip."]);
    assert_eq!(assess("pressFit", "hubMm=260").verdict, Verdict::Pass);
    assert_eq!(statuses(&assess("pressFit", "meanUm=600")), [Status::Pass, Status::Fail]);
}

#[test]
fn the_bearing_example() {
    let bearing = assess("bearing", "");
    gives(&bearing, "load=36.755 speed=382 needed=55.08");
    assert!((bearing.quantity(Slot::LIFE).unwrap().value - 1.433e6).abs() < 1e3);
    assert_eq!(bearing.verdict, Verdict::Pass);
    assert_eq!(statuses(&assess("bearing", "ratingKn=50")), [Status::Fail; 2]);
}

#[test]
fn the_screw_example() {
    let screw = assess("screw", "");
    gives(&screw, "moment=1138 tau=36.3 sigma=76.6 equivalent=99.1");
    mentions(&sentences(&screw), &["factor is 10.09; 5 is"]);
    gives(&assess("screw", "adjusting=unloaded"), "tau=0.000 equivalent=76.6");
    gives(&assess("screw", "meanMm="), "mean=551.0");
    assert_eq!(assess("screw", "strengthMpa=490").verdict, Verdict::Fail);
}

#[test]
fn the_nut_example() {
    let nut = assess("nut", "");
    gives(&nut, "turns=15.0 seat=72.1 crushing=9.87 bending=39.9 shear=11.07");
    mentions(&sentences(&nut), &["is 5.55;", "is 40.53;", "is 10.04;", "is 24.39;"]);
    assert_eq!(nut.verdict, Verdict::Pass);
    assert_eq!(statuses(&assess("nut", "forceKn=1700"))[..2], [Status::Fail, Status::Pass]);
}

#[test]
fn a_material_enters_the_low_end_of_its_range() {
    let lows = |id| -> Vec<String> {
        let materials = Calculator::named(id).materials().into_iter();
        materials.flat_map(|fix| fix.changes).map(|change| change.1).collect()
    };
    assert_eq!(lows("screw"), ["600", "750", "850"]);
    assert_eq!(lows("nut"), ["400", "270", "500", "300"]);
}

#[test]
fn impossible_input_gets_a_message_at_its_field() {
    for (id, edit, words) in [
        ("pressFit", "hubMm=173", "Hub diameter d2 must be greater than the shaft diameter d, 173"),
        ("pressFit", "angleDeg=90", "at most 89°"),
        ("shaft", "speedRpm=0", "greater than zero"),
        ("bearing", "velocity=0", "greater than zero"),
        ("screw", "minorMm=570", "less than the major diameter d, 560 mm"),
        ("screw", "meanMm=500", "greater than the minor diameter"),
        ("nut", "outsideMm=240", "greater than the hole"),
        ("nut", "rootMm=25", "less than the pitch"),
    ] {
        let outcome = assess(id, edit);
        let (field, problem) = outcome.values.problems().next().unwrap();
        assert!(field.key.ends_with(edit.split('=').next().unwrap()));
        mentions(&say(&problem.message), &[words]);
        assert_eq!(outcome.verdict, Verdict::Incomplete, "{edit}");
    }
}

#[test]
fn a_cleared_field_stays_empty() {
    let nut = assess("nut", "forceKn=");
    assert_eq!((nut.verdict, nut.examples.len()), (Verdict::Incomplete, 10));
}

#[test]
fn figures_are_taken_from_either_kind_of_stand() {
    let taken = |id, mut stand: Entries| {
        let calculator = Calculator::named(id);
        stand.apply(&calculator.taken_from(&stand));
        calculator.assess(&stand)
    };
    let shaft = taken("shaft", stand("millType=reversingHot peakOverloadPct=240 tafPct=150"));
    gives(&shaft, "angle=1.500 speedRpm=59.26 lengthMm=2300");
    assert_eq!(shaft.values.text(field("shaft.drive")), Some("reversing"));
    mentions(&say(&shaft.origin()), &["Still the manual’s example", "yield"]);
    let fit = taken("pressFit", stand("continuousOverloadPct=120 peakOverloadPct=240 tafPct=150"));
    gives(&fit, "torqueKnm=124.31 overload=3.000 diameterMm=220");
    gives(&taken("bearing", stand("")), "speed=59.26 rollMm=385");

    let duty = "powerKw=500 speedRpm=100 distributionFactor=1 overloadFactor=2 angleDeg=6";
    let universal = edited(entries_of(&[("product", "universal"), ("driveShaftMm", "150")]), duty);
    gives(
        &taken("pressFit", universal),
        "torqueKnm=48.00 overload=2.00 angleDeg=6.0 diameterMm=150",
    );
    assert_eq!(Calculator::named("shaft").taken_from(&Entries::default()), []);
}

fn following(id: &str, stand: &Entries) -> Entries {
    stand.changed(&Calculator::named(id).taken_from(stand))
}

#[test]
fn taken_figures_follow_the_stand_until_typed_over() {
    let (fit, taken) = (Calculator::named("pressFit"), following("pressFit", &stand("")));
    // Td = 103.59 kNm, and Tmax = 352.22 kNm until a peak of 1056.66 is typed.
    gives(&fit.assess(&taken), "torqueKnm=103.59 overload=3.40");
    gives(&fit.assess(&edited(taken.clone(), "peakTorqueKnm=1056.66")), "overload=10.20");
    assert_eq!(
        fit.assess(&edited(taken.clone(), "motorPowerKw=")).quantity(Slot::TORQUE_KNM),
        None
    );

    let typed = edited(taken, "pressFit.torqueKnm=50 motorPowerKw=1200");
    gives(&fit.assess(&typed), "torqueKnm=50.00");
    let [echo] = &fit.differences(&typed)[..] else { panic!() };
    mentions(&say(&echo.note.message), &["The stand has 207.1"]);
    let again = typed.changed(&echo.note.fix.as_ref().unwrap().changes);
    gives(&fit.assess(&again), "torqueKnm=207.19");
    gives(&fit.assess(&again.changed(&fit.back_to_example())), "torqueKnm=23.682");
}

#[test]
fn the_shaft_check_takes_the_spindle_s_own_diameter() {
    // 352.22e6 / cos 1.5° / (80 000 · π · 211⁴ / 32) is 1.297 °/m.
    let shaft = Calculator::named("shaft");
    gives(&shaft.assess(&following("shaft", &stand(""))), "diameterMm=211 twist=1.297");
    // A tube is no solid shaft, and does not get the example's diameter either.
    let tube = following(
        "shaft",
        &crate::products::open_code("BC31.2000.0000").map(|own| edited(own, "angleDeg=4")).unwrap(),
    );
    assert_eq!(shaft.assess(&tube).quantity(Slot::DIAMETER_MM), None);
}

#[test]
fn a_result_that_rests_on_the_example_is_no_verdict() {
    for calculator in CALCULATORS {
        assert_eq!(say(&calculator.assess(&stand("")).badge().1), "No verdict");
    }
    let bearing = Calculator::named("bearing");
    let taken = following("bearing", &stand(""));
    let mixed = bearing.assess(&taken);
    assert_eq!(say(&mixed.badge().1), "No verdict");
    assert!(mixed.findings.iter().all(|finding| mixed.unearned(finding).is_some()));
    let own = bearing.assess(&taken.changed(&mixed.confirming_examples()));
    assert_eq!((say(&own.badge().1), own.followed.len()), ("Passes".into(), 2));
}

proptest! {
    #![proptest_config(config(600))]

    /// Fields take their limits, each other's values, nothing and nonsense.
    #[test]
    fn every_figure_is_finite_and_every_message_has_words(
        which in 0..CALCULATORS.len(),
        picks in prop::collection::vec(0..24_usize, 17),
    ) {
        let (calculator, locale) = (CALCULATORS[which], Locale::complete());
        let mut entries = Entries::default();
        for (field, pick) in calculator.form.iter().zip(picks) {
            let text = match (&field.input, pick) {
                (Input::Number(range), 0..=2) => unambiguous(range.min),
                (Input::Number(range), 3..=5) => unambiguous(range.max),
                (Input::Choice(options), 0..=5) => options[1].into(),
                _ => (*["0", CLEARED, "x", "230", "230.00000000001"].get(pick - 6).unwrap_or(&"")).into(),
            };
            entries.set(field, &text);
        }
        let outcome = calculator.assess(&entries);
        let mut messages = vec![calculator.title(), calculator.about(), outcome.origin(), outcome.summary()];
        messages.extend(outcome.values.problems().map(|problem| problem.1.message.clone()));
        messages.extend(calculator.ranges().into_iter().map(|echo| echo.note.message));
        messages.extend(calculator.materials().into_iter().map(|fix| fix.label));
        messages.extend(calculator.form.iter().map(crate::base::form::Field::label));
        for finding in &outcome.findings {
            messages.extend(finding.working.iter().cloned().chain([finding.title(), finding.message.clone()]));
            prop_assert!(finding.check.utilisation().is_none_or(f64::is_finite));
        }
        for message in &messages {
            prop_assert!(!format!("{message:?}").contains("value: inf"), "{}", message.key);
            prop_assert!(!format!("{message:?}").contains("value: NaN"), "{}", message.key);
            prop_assert!(!locale.say(message).is_empty());
        }
        prop_assert!(calculator.sketch(&outcome, &locale).svg_elements().iter().any(|part| part.text.is_some()));
        prop_assert!(calculator.groups.iter().flat_map(|(_, fields)| fields.iter().copied()).eq(calculator.form));
        prop_assert!(outcome.values.problems().next().is_none() || outcome.verdict >= Verdict::Incomplete);
    }
}

#[test]
fn a_bearing_load_above_half_its_rating_is_outside_the_formula() {
    let short = "rotationFactor=1 shockFactor=1 heatFactor=1 ratingKn=1000 lifeH=1";
    assert_eq!(assess("bearing", &format!("{short} loadKn=500")).verdict, Verdict::Pass);
    assert_eq!(assess("bearing", &format!("{short} loadKn=501")).verdict, Verdict::Refer);
}

#[test]
fn a_required_safety_below_the_manuals_least_is_referred() {
    for (id, least) in [("shaft", "1.3"), ("screw", "5"), ("nut", "5")] {
        let low = assess(id, "safety=1.2");
        assert_eq!(low.verdict, Verdict::Refer, "{id}");
        assert_eq!(low.findings.last().unwrap().fix.as_ref().unwrap().changes[0].1, least);
        assert_eq!(assess(id, &format!("safety={least}")).verdict, Verdict::Pass, "{id}");
    }
}

#[test]
fn a_limit_above_the_materials_strength_is_an_input_error() {
    for (id, key) in
        [("shaft", "shearYieldMpa"), ("shaft", "enduranceMpa"), ("nut", "shearStrengthMpa")]
    {
        let outcome = assess(id, &format!("{key}=4000"));
        assert_eq!(outcome.verdict, Verdict::Incomplete);
        mentions(&say(&outcome.values.problems().next().unwrap().1.message), &["cannot be above"]);
    }
}

#[test]
fn the_critical_speed_has_the_universal_shafts_constants() {
    let own = include_str!("../../data/driveline/constants.csv");
    let tables = &crate::products::universal::catalogue::catalogue().tables;
    for name in ["criticalConstant", "criticalPassShare", "criticalShare"] {
        assert!(own.contains(&format!("\n{name},{}\n", tables.constant(name))), "{name}");
    }
}
