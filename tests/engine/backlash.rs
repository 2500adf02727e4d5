//! The plot of backlash against tonnage.

use std::collections::BTreeSet;

use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::features::service::report::report;
use crate::features::service::{chart, date};
use crate::formats::document::Block;
use crate::formats::drawing::{Anchor, Drawing, Geometry, Role, Shape};
use crate::project::Stand;

/// Two inspections of each mark. The second has this tonnage and this backlash.
fn inspected(marks: &[String], tonnes: &str, backlash: &str) -> Entries {
    let mut entries = Entries::default();
    let readings = [("2027-01-01", "0", "0"), ("2027-06-01", tonnes, backlash)];
    let all = marks.iter().flat_map(|mark| readings.map(|reading| (mark, reading)));
    for ((mark, (day, tonnes, backlash)), id) in all.zip(1..) {
        let fields =
            [("spindle", &**mark), ("date", day), ("tonnes", tonnes), ("backlashMm", backlash)];
        for (key, text) in fields {
            entries.set_by_key(&format!("chart.{id}.{key}"), text);
        }
    }
    entries
}

fn drawn(entries: &Entries, locale: &Locale) -> Drawing {
    let [only] = chart::plots(&chart::records(entries), locale).try_into().ok().unwrap();
    only.drawing
}

/// The level texts with this anchor, each with its place.
fn texts(drawing: &Drawing, wanted: Anchor) -> Vec<(String, [f64; 2])> {
    let text = |shape: &Shape| match &shape.geometry {
        Geometry::Text { text, anchor, at, rotation: 0.0, .. } if *anchor == wanted => {
            Some((text.replace('\u{a0}', ""), *at))
        }
        _ => None,
    };
    drawing.shapes.iter().filter_map(text).collect()
}

fn figures(drawing: &Drawing, anchor: Anchor) -> Vec<f64> {
    texts(drawing, anchor).iter().filter_map(|(text, _)| text.parse().ok()).collect()
}

fn serials(count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("SP-2027-{number:04}")).collect()
}

#[test]
fn ticks_are_round_in_the_reader_s_units() {
    let inches = Locale::complete().with_us_units(true);
    // 0.8 mm is 0.0315 in, and 200 000 t are 220 462 short tons.
    let plot = drawn(&inspected(&serials(1), "200000", "0.8"), &inches);
    assert_eq!(figures(&plot, Anchor::End), [0.0, 0.005, 0.01, 0.015, 0.02, 0.025, 0.03, 0.035]);

    for locale in [Locale::complete(), inches] {
        for (tonnes, backlash) in [
            ("0", "0"),
            ("3", "0.0004"),
            ("90000", "0.06"),
            ("1234567", "1.27"),
            ("999999999", "99"),
        ] {
            let plot = drawn(&inspected(&serials(2), tonnes, backlash), &locale);
            for ticks in [Anchor::End, Anchor::Middle].map(|anchor| figures(&plot, anchor)) {
                assert!(ticks.len() > 1 && ticks.is_sorted_by(|a, b| a < b), "{ticks:?}");
                for tick in &ticks {
                    let digits = tick.to_string().replace('.', "");
                    assert!(digits.trim_matches('0').len() <= 2, "{ticks:?}");
                }
            }
        }
    }
}

#[test]
fn every_mark_is_written_whole_and_on_the_sheet() {
    let long = "WALZWERK-NORD-GERÜST-05-SPINDEL-OBEN-2027-00000000";
    let marks = [format!("{long}1"), format!("{long}2"), "轧".repeat(40), "SP-1".into()];
    let plot = drawn(&inspected(&marks, "200000", "0.8"), &Locale::complete());
    let lines = texts(&plot, Anchor::Start);
    let legend: String = lines.iter().map(|(text, _)| text.as_str()).collect();
    assert!(marks.iter().all(|mark| legend.contains(mark)), "{legend}");
    // A phone sets the text at 17 units. A capital is about 0.7 of that wide, and 轧 all of it.
    for (text, [x, y]) in &lines {
        let ems: f64 = text.chars().map(|c| if c == '轧' { 1.0 } else { 0.7 }).sum();
        assert!(x + 17.0 * ems < plot.width && *y < plot.height, "{text}");
    }
    assert!(lines.is_sorted_by(|above, below| above.1[1] + 17.0 <= below.1[1]));
}

#[test]
fn any_number_of_curves_differ_in_colour_and_in_marker() {
    for count in [2, 5, 6, 23] {
        let stand = Stand { id: 1, fields: inspected(&serials(count), "200000", "0.8") };
        let plan = report(&stand, date::read("2027-07-01").unwrap(), &Locale::complete());
        let mut named = Vec::new();
        for block in &plan.blocks {
            let Block::Drawing(plot) = block else { continue };
            assert_eq!(figures(plot, Anchor::End), [0.0, 0.2, 0.4, 0.6, 0.8]);
            let legend = texts(plot, Anchor::Start);
            let (mut colours, mut markers) = (BTreeSet::new(), BTreeSet::new());
            for (name, [_, y]) in &legend {
                let key = plot.shapes.iter().filter(|shape| marker(shape).is_some());
                let key: Vec<_> =
                    key.filter(|shape| (marker(shape).unwrap().0 - y).abs() < 12.0).collect();
                let [key] = key[..] else { panic!("{name} has {} markers", key.len()) };
                let outline = marker(key).unwrap().1;
                let alike = |shape: &&Shape| {
                    shape.state == key.state && marker(shape).is_some_and(|own| own.1 == outline)
                };
                // Its two inspections, and the legend.
                assert_eq!(plot.shapes.iter().filter(alike).count(), 3, "{name}");
                colours.insert(format!("{:?}", key.state));
                markers.insert(outline);
            }
            assert_eq!([colours.len(), markers.len()], [legend.len(); 2]);
            named.extend(legend.into_iter().map(|(name, _)| name));
        }
        assert_eq!(named, serials(count));
    }
}

/// If a shape is a marker: its height on the sheet, and its outline wherever it stands.
fn marker(shape: &Shape) -> Option<(f64, String)> {
    match &shape.geometry {
        Geometry::Circle { centre, .. } => Some((centre[1], "circle".into())),
        Geometry::Path(points) if points.len() > 3 && shape.role == Role::Outline => {
            let [x, y] = points[0];
            let corners =
                points.iter().map(|point| format!("{:.1} {:.1}", point[0] - x, point[1] - y));
            Some((y, corners.collect::<Vec<_>>().join(",")))
        }
        _ => None,
    }
}

#[test]
fn entries_without_a_mark_are_named_and_not_joined() {
    let plot = drawn(&inspected(&[String::new()], "200000", "0.8"), &Locale::complete());
    assert_eq!(
        texts(&plot, Anchor::Start).into_iter().map(|text| text.0).collect::<Vec<_>>(),
        ["No mark"]
    );
    let slopes = |shape: &Shape| match &shape.geometry {
        Geometry::Path(points) => {
            points.windows(2).any(|p| p[0][0] != p[1][0] && p[0][1] != p[1][1])
        }
        _ => false,
    };
    assert!(!plot.shapes.iter().any(slopes));
}
