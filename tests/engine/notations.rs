//! The trade's notations, as the wizard's fields take them.

use super::support::{mentions, near, say};
use crate::base::form::{Field, Value};
use crate::base::text::Locale;
use crate::products::gear::FORM;
use crate::sizing::spread;

fn field(key: &str) -> &'static Field {
    FORM.iter().find(|field| field.key == key).unwrap()
}

fn number(key: &str, text: &str) -> Option<f64> {
    if let Ok(Value::Number(number)) = field(key).read(text)? { Some(number) } else { None }
}

#[test]
fn one_figure_in_any_notation() {
    let cases: [(&str, f64, &[&str]); 7] = [
        ("gearRatio", 4.25, &["i=4.25", "i = 4,25:1", "4 1/4", "85/20", "４．２５", "1:4.25"]),
        (
            "dbseMm",
            2286.0,
            &["7'-6\"", "7′ 6″", "7 ft 6 in", "90\"", "2'286", "2286 mm (90 in)", "L=2286"],
        ),
        (
            "minRollDiameterMm",
            419.1,
            &["16 1/2 in", "16-1/2\"", "16½″", "Φ419.1", "∅ 419,1", "419.1²", "1'-4 1/2\""],
        ),
        (
            "motorBaseRpm",
            750.0,
            &[
                "750 r.p.m.",
                "750 min^-1",
                "750 min−1",
                "750 1/min",
                "750 UpM",
                "750 об./мин",
                "750 giri/1'",
                "750 rev/min",
            ],
        ),
        (
            "rollingTorqueKnm",
            98.0665,
            &["10 t·m", "10 tf-m", "10 тс·м", "10000 kgf·m", "10000 kpm", "98.0665 kN-m"],
        ),
        ("loadAngleDeg", 1.5, &["1½°", "1 1/2", "１°３０′"]),
        ("motorPowerKw", 750.0, &["750*", "750¹⁾", "1000 hp / 750 kW"]),
    ];
    for (key, value, texts) in cases {
        for text in texts {
            near(number(key, text).unwrap_or_else(|| panic!("{text} is not read")), value);
        }
    }
}

#[test]
fn what_only_resembles_one_is_not_read() {
    for (key, text) in [
        ("motorPowerKw", "500\n630"),
        ("motorPowerKw", "3/8 MW"),
        ("motorPowerKw", "10³"),
        ("rollingTorqueKnm", "2 x"),
        ("motorPowerKw", "2*6300"),
        ("minRollDiameterMm", "610/520"),
        ("minRollDiameterMm", "610x1200"),
        ("dbseMm", "7'-13\""),
        ("gearRatio", "4.25/1.0"),
    ] {
        assert_eq!(number(key, text), None, "{text}");
    }
    let problem = field("gearRatio").read("4.25/2.8").unwrap().unwrap_err();
    assert_eq!(
        problem.meanings.iter().map(|meaning| meaning.0.value).collect::<Vec<_>>(),
        [4.25, 2.8]
    );
}

#[test]
fn several_figures_are_offered_to_their_fields() {
    let offered = |key, text, twin| {
        let fix = spread::offer(field(key), text, FORM, twin).unwrap();
        fix.changes
            .iter()
            .map(|(field, text)| format!("{}={text}", field.key))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(offered("motorBaseRpm", "1200/1500", false), "motorBaseRpm=1200 motorMaxRpm=1500");
    assert_eq!(offered("motorMaxRpm", "0-750/1500", false), "motorBaseRpm=750 motorMaxRpm=1500");
    assert_eq!(
        offered("minRollDiameterMm", "Ø24/20 in", false),
        "minRollDiameterMm=20 in maxRollDiameterMm=24 in"
    );
    assert_eq!(offered("motorPowerKw", "2 x 6300", false), "motorPowerKw=6300 motorCount=2");
    assert_eq!(offered("motorPowerKw", "2 x 6300", true), "motorPowerKw=6300 motorCount=1");
    mentions(
        &say(&spread::offer(field("motorBaseRpm"), "1200/1500", FORM, false).unwrap().label),
        &["1200 rpm", "1500 rpm"],
    );
}

#[test]
fn under_us_units_a_fraction_is_in_inches() {
    let us = Locale::default().with_us_units(true);
    for (typed, mm) in
        [("16 1/2", 419.1), ("11½", 292.1), ("Φ20", 508.0), ("7'", 2133.6), ("500 mm", 500.0)]
    {
        near(
            number("minRollDiameterMm", &us.stored(field("minRollDiameterMm"), typed)).unwrap(),
            mm,
        );
    }
}

#[test]
fn a_text_with_two_readings_or_another_symbol_is_asked_about() {
    let cases: [(&str, &str, &[f64]); 10] = [
        ("gearRatio", "18/12", &[18.0, 12.0, 1.5]),
        ("gearRatio", "1:1.6", &[1.6, 0.625]),
        ("loadAngleDeg", "1°5", &[1.5, 1.0 + 5.0 / 60.0]),
        ("continuousOverloadPct", "+25", &[125.0, 25.0]),
        ("peakOverloadPct", "+150 %", &[250.0, 150.0]),
        ("rollNeckDiameterMm", "R=140", &[280.0]),
        ("rollNeckDiameterMm", "L=300", &[300.0]),
        ("dbseMm", "Ø2300", &[2300.0]),
        ("motorPowerKw", "MW=6.5", &[6500.0]),
        ("motorBaseRpm", "nmax=1500", &[1500.0]),
    ];
    for (key, text, meant) in cases {
        let meanings = field(key).read(text).unwrap().expect_err(text).meanings;
        assert_eq!(meanings.len(), meant.len(), "{text}");
        for ((_, written), meant) in meanings.iter().zip(meant) {
            near(number(key, written).unwrap(), *meant);
        }
    }
}

#[test]
fn swiss_marks_invisible_marks_and_imperial_torques_are_read() {
    for (key, text, value) in [
        ("dbseMm", "3'000.0", 3000.0),
        ("dbseMm", "4’010,5", 4010.5),
        ("dbseMm", "\u{200e}2\u{202f}300\u{a0}mm\u{200f}", 2300.0),
        ("motorBaseRpm", "750\u{a0}1/min", 750.0),
        ("motorMaxRpm", "n max = 1500", 1500.0),
        ("loadAngleDeg", "2 gradi", 2.0),
        // A pound-force is 4.4482216152605 N.
        ("peakTorqueKnm", "100 kip-ft", 100.0 * 4.448_221_615_260_5 * 0.3048),
        ("peakTorqueKnm", "1000000 lbf·in", 1000.0 * 4.448_221_615_260_5 * 0.0254),
    ] {
        near(number(key, text).unwrap_or_else(|| panic!("{text} is not read")), value);
    }
}
