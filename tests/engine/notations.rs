//! The trade's notations, as the wizard's fields take them.

use mill_spindle::form::{Field, Value};
use mill_spindle::gear::FORM;
use mill_spindle::text::Locale;

use crate::support::{mentions, near, say};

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
        let fix = field(key).offer(text, FORM, twin).unwrap();
        fix.changes.iter().map(|(key, text)| format!("{key}={text}")).collect::<Vec<_>>().join(" ")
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
        &say(&field("motorBaseRpm").offer("1200/1500", FORM, false).unwrap().label),
        &["1200 rpm", "1500 rpm"],
    );
}

#[test]
fn under_us_units_a_fraction_is_in_inches() {
    let us = Locale::default().with_us_units(true);
    for (typed, mm) in
        [("16 1/2", 419.1), ("11½", 292.1), ("Φ20", 508.0), ("7'", 2133.6), ("500 mm", 500.0)]
    {
        near(number("dbseMm", &us.stored(field("dbseMm"), typed)).unwrap(), mm);
    }
}
