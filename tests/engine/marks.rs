//! A text such as `1,600` is asked about only where both readings are believable.

use super::support::{edited, entries_of, field, stand};
use crate::base::form::Entries;
use crate::products::product_of;
use crate::products::universal::from_gear;

/// The figure that a stand takes for a text, or `None` where it asks.
fn taken(mut stand: Entries, key: &str, text: &str) -> Option<f64> {
    stand.set_by_key(key, text);
    let values = product_of(&stand).values(&stand);
    let is_asked =
        values.problems().any(|(field, problem)| field.key == key && problem.meanings.len() == 2);
    assert_eq!(values.number(field(key)).get().is_none(), is_asked, "{key}={text}");
    assert_eq!(values.settled().any(|(field, _)| field.key == key), !is_asked, "{key}={text}");
    values.number(field(key)).get()
}

fn shaft(edits: &str) -> Entries {
    edited(entries_of(&[("product", "universal")]), edits)
}

#[test]
fn a_reading_that_no_mill_has_is_dropped() {
    for (key, text, meant) in [
        ("motorMaxRpm", "1,600", 1600.0),
        ("motorBaseRpm", "1.200", 1200.0),
        ("dbseMm", "2.300", 2300.0),
        ("gearRatio", "4.125", 4.125),
        ("shiftingMm", "1.250\u{a0}in", 31.75),
        ("topOffsetMm", "1,250 in", 31.75),
    ] {
        assert_eq!(taken(Entries::default(), key, text), Some(meant), "{key}={text}");
    }
}

#[test]
fn the_stand_s_other_figures_settle_what_a_range_cannot() {
    // 1.25 kW would stress stand 5's Ø220 neck by 0.1 MPa, and 1250 kW by 103 MPa.
    assert_eq!(taken(stand(""), "motorPowerKw", "1,250"), Some(1250.0));
    // Beside necks of Ø25, 1250 kW would be 70 000 MPa.
    let small = "rollNeckDiameterMm=25 pinionShaftDiameterMm=25 rollNeckFlatsMm=";
    assert_eq!(taken(stand(small), "motorPowerKw", "1,250"), Some(1.25));
    assert_eq!(taken(stand("motorMaxRpm=1,600"), "motorPowerKw", "1,250"), Some(1250.0));
    assert_eq!(taken(shaft("speedRpm=900"), "maxSpeedRpm", "1,600"), Some(1600.0));
    assert_eq!(taken(shaft("maxSpeedRpm=1800"), "speedRpm", "1,600"), Some(1600.0));
    assert_eq!(taken(shaft(""), "requiredLifeH", "10,000"), Some(10_000.0));
}

#[test]
fn where_both_readings_are_believable_it_asks() {
    assert_eq!(taken(Entries::default(), "motorPowerKw", "7,500"), None);
    assert_eq!(taken(shaft(""), "speedRpm", "1,600"), None);
    let no_shaft_ends = "rollNeckDiameterMm= pinionShaftDiameterMm= rollNeckFlatsMm=";
    assert_eq!(taken(stand(no_shaft_ends), "motorPowerKw", "1,250"), None);
}

#[test]
fn a_reading_that_was_taken_gives_the_clean_figure_s_result_also_when_carried_over() {
    let (typed, clean) =
        (stand("motorMaxRpm=1,600 dbseMm=2.300 motorPowerKw=1,250"), stand("motorPowerKw=1250"));
    let line = |stand: &Entries| product_of(stand).line(stand).summary;
    assert_eq!(line(&typed), line(&clean));
    assert_eq!(from_gear(&typed), from_gear(&clean));
}
