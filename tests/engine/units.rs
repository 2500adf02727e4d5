//! US units. Expected values use the exact factors of NIST SP 811.

use serde_json::Value;

use super::support::{assess, entries_of, run_in, stand};
use crate::base::form::{Entries, Field};
use crate::base::quantity::{Kind, Quantity, Reading, read};
use crate::base::text::{LANGUAGES, Locale};
use crate::entry::job::{Job, run};
use crate::products::gear::FORM;
use crate::project::Project;

fn us() -> Locale {
    Locale::complete().with_us_units(true)
}

fn field(key: &str) -> &'static Field {
    FORM.iter().find(|field| field.key == key).unwrap()
}

#[test]
fn figures_are_converted() {
    for (value, kind, expected) in [
        (385.0, Kind::Length, "15.157 in"),
        (600.0, Kind::Power, "804.6 hp"),
        (100.0, Kind::Torque, "73 756 lbf·ft"),
        (745.0, Kind::BoltTorque, "549 lbf·ft"),
        (218.7, Kind::Mass, "482.2 lb"),
        (785.0, Kind::Stress, "113.855 ksi"),
        (180.0, Kind::Temperature, "356 °F"),
        (35.0, Kind::TemperatureRise, "63 °F"),
        (10.0, Kind::Force, "2248 lbf"),
        (6.0, Kind::Pressure, "87 psi"),
        (1.0, Kind::Inertia, "23.73 lb·ft²"),
        (1000.0, Kind::Tonnage, "1102 ton"),
        (1.0, Kind::Stiffness, "738 lbf·ft/rad"),
        (254.0, Kind::Micron, "10 mil"),
        (5.0, Kind::Velocity, "984 ft/min"),
        (1.0, Kind::Twist, "0.3048°/ft"),
        (59.26, Kind::Speed, "59.26 rpm"),
    ] {
        assert_eq!(us().quantity(Quantity::new(value, kind)).replace('\u{a0}', " "), expected);
    }
    assert_eq!(read("-40 °F", Kind::Temperature), Ok(Reading::One(-40.0)));
    assert_eq!(read("212 F", Kind::Temperature), Ok(Reading::One(100.0)));
}

#[test]
fn typed_text_comes_back_as_typed_and_converts_under_the_other_units() {
    let (roll, metric) = (field("minRollDiameterMm"), Locale::complete());
    for typed in ["15", "15.", "15,2", "1,250", "15 i", "385 mm", "abc", ""] {
        assert_eq!(us().shown(roll, &us().stored(roll, typed)), typed);
        assert_eq!(metric.shown(roll, &metric.stored(roll, typed)), typed);
    }
    let stored = us().stored(roll, "15.2");
    assert_eq!(roll.quantity(&stored).unwrap().value, 386.08);
    assert_eq!(metric.shown(roll, &stored), "386.08");
    assert_eq!(us().shown(roll, "385"), "15.1575");
    // Neither 8.625 nor an unanswered 1,250 may come to mean something else.
    assert_eq!(us().shown(roll, "219.0750"), "8.6250");
    assert_eq!(us().shown(roll, "1,250"), "1,250 mm");
}

#[test]
fn the_code_stays_in_millimetres() {
    let mut entries = stand("");
    entries.set_by_key("dbseMm", &us().stored(field("dbseMm"), "90.5"));
    assert_eq!(assess(&entries).code_text(), "A2AB1C2802299");
}

#[test]
fn an_overview_in_any_language_and_units_imports_the_same() {
    let mut project = Project::with_stand(stand("name=One groundTeeth=yes drive=twin ambientC=40"));
    project.add(entries_of(&[
        ("product", "universal"),
        ("name", "Two"),
        ("powerKw", "1200"),
        ("load", "uniform"),
        ("stage1Knm", "50"),
    ]));
    let through = |locale: &Locale, kind| {
        let json = project.to_json();
        let file = run_in(locale, &Job::named(kind, "").unwrap(), json.as_bytes());
        let read = run("readStands", "", &file.unwrap().bytes, &mut |_| ()).unwrap();
        serde_json::from_str::<Value>(&read.text).unwrap()
    };
    let plain = through(&Locale::complete(), "csv");
    assert_eq!(plain["stands"][0]["minRollDiameterMm"].as_f64(), Some(385.0));
    for ((tag, _), kind) in
        LANGUAGES.iter().flat_map(|language| [(language, "csv"), (language, "xlsx")])
    {
        assert_eq!(through(&Locale::of(tag).with_us_units(true), kind), plain, "{tag} {kind}");
    }
}
