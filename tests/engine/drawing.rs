//! The drawings. All dimensions here are made up, in the proportions of real heads.

use crate::base::text::Locale;
use crate::formats::drawing::model::text_width;
use crate::formats::drawing::{Anchor, Drawing, Geometry, Point, Role, State};
use crate::products::gear::drawing::side::{HeadView, SpindleView, side_view};
use crate::products::gear::drawing::{cards, stand};

const HEADS: &str = "ABCDEFGHJKLUVWX";
const SHAFTS: &str = "ABCDEFGHJKL";
const STAND_KEYS: [&str; 12] = [
    "minRollDiameterMm",
    "rollNeckDiameterMm",
    "rollNeckFlatsMm",
    "pinionCentresMm",
    "pinionShaftDiameterMm",
    "dbseMm",
    "loadAngleDeg",
    "shiftingMm",
    "minRollCentresMm",
    "maxOutsideDiameterMm",
    "topOffsetMm",
    "bottomOffsetMm",
];

fn head(letter: char, m: f64) -> HeadView {
    HeadView {
        letter,
        m,
        c: (letter != 'L').then_some((0.75 * m).round()),
        j: (0.2 * m).round(),
        e: (0.3 * m).round(),
        d: (0.6 * m).round(),
        stroke: "DJKX".contains(letter).then_some((0.7 * m).round()),
        tabulated: letter < 'U',
        bore: 1,
        ..HeadView::default()
    }
}

fn spindle() -> SpindleView {
    SpindleView {
        roll_head: head('A', 340.0),
        pinion_head: head('B', 360.0),
        shaft: 'F',
        dbse: Some(2300.0),
        angle_deg: Some(1.5),
        roll_diameter: Some(385.0),
        neck_diameter: Some(220.0),
        pinion_centres: Some(430.0),
        pinion_shaft_diameter: Some(230.0),
        ..SpindleView::default()
    }
}

fn draw(view: &SpindleView) -> Drawing {
    side_view(view, &Locale::default())
}

fn changed(change: impl Fn(&mut SpindleView)) -> Drawing {
    let mut view = spindle();
    change(&mut view);
    draw(&view)
}

pub(crate) fn words(drawing: &Drawing) -> Vec<&str> {
    let texts = drawing.shapes.iter().filter_map(|shape| match &shape.geometry {
        Geometry::Text { text, .. } => Some(text.as_str()),
        _ => None,
    });
    texts.collect()
}

/// The top left and bottom right corners of a shape.
pub(crate) fn bounds(geometry: &Geometry) -> [Point; 2] {
    match geometry {
        Geometry::Path(points) => {
            assert!(points.iter().flatten().all(|value| value.is_finite()), "{points:?}");
            [f64::min, f64::max]
                .map(|pick| [0, 1].map(|i| points.iter().map(|p| p[i]).reduce(pick).unwrap()))
        }
        Geometry::Circle { centre: [x, y], radius: r } => [[x - r, y - r], [x + r, y + r]],
        Geometry::Text { at: [x, y], text, size, anchor, rotation } => {
            let width = text_width(text);
            let before = match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => width / 2.0,
                Anchor::End => width,
            };
            if *rotation == 0.0 {
                [[x - before, y - 0.8 * size], [x - before + width, y + 0.2 * size]]
            } else {
                [[x - 0.8 * size, y + before - width], [x + 0.2 * size, y + before]]
            }
        }
    }
}

/// Nothing leaves the sheet, and no text touches another.
pub(crate) fn assert_tidy(drawing: &Drawing, case: &dyn std::fmt::Debug) {
    let mut texts: Vec<(&str, [Point; 2])> = Vec::new();
    for shape in &drawing.shapes {
        let [low, high] = bounds(&shape.geometry);
        let inside =
            low[0] >= 0.0 && low[1] >= 0.0 && high[0] <= drawing.width && high[1] <= drawing.height;
        assert!(inside, "{shape:?} leaves the sheet in {case:?}");
        if let Geometry::Text { text, .. } = &shape.geometry {
            for (other, [from, to]) in &texts {
                let apart = (0..2).any(|i| high[i] <= from[i] || to[i] <= low[i]);
                assert!(apart, "{text} touches {other} in {case:?}");
            }
            texts.push((text, [low, high]));
        }
    }
}

/// The height of all shapes of the given roles that cross the upright line at `x`.
pub(crate) fn height_at(drawing: &Drawing, x: f64, roles: &[Role]) -> f64 {
    let shapes = drawing.shapes.iter().filter(|shape| roles.contains(&shape.role));
    let boxes = shapes.map(|shape| bounds(&shape.geometry)).filter(|[a, b]| a[0] < x && x < b[0]);
    let (top, bottom) =
        boxes.fold((f64::MAX, 0.0), |(top, bottom), [a, b]| (a[1].min(top), b[1].max(bottom)));
    bottom - top
}

#[test]
fn diameters_share_one_scale() {
    let drawing = changed(|view| (view.shaft, view.angle_deg) = ('A', Some(0.0)));
    let steel = [Role::Steel, Role::Section];
    let scale = height_at(&drawing, 110.0, &steel) / 340.0;
    for (x, roles, mm) in [
        (530.0, &steel[..], 360.0),
        (320.0, &steel[..], 204.0),
        (45.0, &[Role::Context][..], 385.0),
        (80.0, &[Role::Context][..], 220.0),
        (595.0, &[Role::Context][..], 430.0),
    ] {
        assert!((height_at(&drawing, x, roles) / scale - mm).abs() < 0.01, "Ø{mm}");
    }
}

#[test]
fn only_a_long_shaft_is_broken() {
    let broken = |mm| {
        changed(|view| view.dbse = Some(mm)).shapes.iter().any(|shape| shape.role == Role::Paper)
    };
    assert!(broken(2300.0));
    assert!(!broken(800.0));
}

#[test]
fn a_failure_is_marked_by_a_symbol() {
    let marks = |drawing: Drawing| {
        let failed = drawing.shapes.iter().filter(|shape| shape.state == State::Failed);
        failed.filter(|shape| matches!(shape.geometry, Geometry::Circle { .. })).count()
    };
    assert!(draw(&spindle()).svg_elements().iter().all(|part| !part.class.contains("d-failed")));
    assert_eq!(marks(changed(|view| view.roll_head.failed = true)), 1);
    assert_eq!(marks(changed(|view| view.pinion_head.bore_failed = true)), 1);
    assert_eq!(marks(changed(|view| view.shaft_failed = true)), 1);
    assert_eq!(marks(changed(|view| view.length_failed = true)), 1);
}

#[test]
fn the_bores_show_in_the_side_view() {
    assert_ne!(changed(|view| view.roll_head.bore = 2), draw(&spindle()));
    assert_ne!(changed(|view| view.pinion_head.bore = 7), draw(&spindle()));
}

#[test]
fn a_tabulated_head_shows_its_figures() {
    let drawing = draw(&spindle());
    for figure in ["M Ø340", "M Ø360", "D Ø204", "C 255", "J 68", "E 102", "Ø385", "Ø220"] {
        assert!(words(&drawing).contains(&figure), "{figure} in {:?}", words(&drawing));
    }
}

#[test]
fn untabulated_heads_and_absent_inputs_show_no_figure() {
    let (roll_head, pinion_head) = (head('W', 340.0), head('X', 340.0));
    let drawing =
        draw(&SpindleView { roll_head, pinion_head, shaft: 'A', ..SpindleView::default() });
    let all = words(&drawing).concat();
    assert!(!all.contains(|c: char| c.is_ascii_digit()), "{all}");
    assert!(all.contains("maker"));
}

#[test]
fn a_label_becomes_a_text_element_placed_to_a_tenth() {
    let mut drawing = Drawing::new(640.0, 350.5);
    drawing.upright_text(State::Failed, [-0.26, 12.0], Anchor::End, "<b> & co");
    let label = drawing.svg_elements().remove(0);
    let attributes: Vec<_> = label.attributes.iter().map(|a| format!("{}={}", a.0, a.1)).collect();
    assert_eq!(drawing.view_box(), "0 0 640 350.5");
    assert_eq!(
        (label.tag, &*label.class, label.text),
        ("text", "d-label d-failed", Some("<b> & co"))
    );
    assert_eq!(
        attributes,
        ["x=-12", "y=-0.3", "font-size=13.5", "transform=rotate(-90)", "text-anchor=end"]
    );
}

#[test]
fn parts_keep_their_order_and_like_lines_share_an_element() {
    let mut drawing = Drawing::new(10.0, 10.0);
    drawing.line(Role::Dimension, State::Normal, [0.0, 0.0], [9.0, 0.0]);
    drawing.line(Role::Thin, State::Normal, [0.0, 1.0], [2.0, 3.0]);
    drawing.line(Role::Thin, State::Normal, [4.0, 5.0], [6.0, 7.0]);
    drawing.rect(Role::Steel, State::Normal, [1.0, 2.0], [3.0, 4.0]);
    drawing.line(Role::Thin, State::Normal, [8.0, 8.0], [9.0, 9.0]);
    drawing.line(Role::Dimension, State::Failed, [0.0, 8.0], [9.0, 8.0]);
    drawing.line(Role::Dimension, State::Normal, [0.0, 9.0], [9.0, 9.0]);
    let elements = drawing.svg_elements();
    let written: Vec<_> = elements.iter().map(|e| (e.tag, &*e.attributes[0].1)).collect();
    let expected = [
        ("path", "M0 1 2 3M4 5 6 7"),
        ("polygon", "1 2 3 2 3 4 1 4"),
        ("polyline", "8 8 9 9"),
        ("path", "M0 0 9 0M0 9 9 9"),
        ("polyline", "0 8 9 8"),
    ];
    assert_eq!(written, expected);
}

#[test]
fn the_pictures_of_a_family_differ_and_share_a_sheet() {
    let families: [Vec<Drawing>; 5] = [
        HEADS.chars().map(cards::head).collect(),
        SHAFTS.chars().map(cards::shaft).collect(),
        (1..=5).map(cards::roll_bore).collect(),
        (1..=7).map(cards::pinion_bore).collect(),
        [b"AAB", b"EAF", b"ACD", b"AEA", b"WAX", b"AGA", b"UKU", b"VLV"]
            .map(|code| cards::arrangement(code[0].into(), code[1].into(), code[2].into()))
            .into(),
    ];
    for family in &families {
        for (i, picture) in family.iter().enumerate() {
            assert_tidy(picture, &i);
            assert!(words(picture).is_empty());
            assert_eq!((picture.width, picture.height), (family[0].width, family[0].height));
            assert!(!family[..i].contains(picture), "picture {i} repeats another");
        }
    }
}

#[test]
fn the_stand_lights_the_dimension_in_focus() {
    let sketch = |key| stand::sketch(key, &Locale::default());
    let plain = sketch("motorPowerKw");
    assert!(plain.shapes.iter().all(|shape| shape.state == State::Normal));
    for key in STAND_KEYS {
        let lit = sketch(key);
        assert_tidy(&lit, &key);
        assert_eq!(words(&lit).len(), words(&plain).len() + 1, "{key}");
        let arrows = lit
            .shapes
            .iter()
            .filter(|shape| (shape.role, shape.state) == (Role::Arrow, State::Lit));
        assert_eq!(arrows.count(), 2, "{key}");
    }
}

#[test]
fn every_pair_of_heads_stays_tidy() {
    let mut shafts = SHAFTS.chars().cycle();
    for m in [270.0, 1030.0] {
        for (roll, pinion) in HEADS.chars().flat_map(|a| HEADS.chars().map(move |b| (a, b))) {
            let (roll_head, pinion_head) = (head(roll, m), head(pinion, m));
            let view =
                SpindleView { roll_head, pinion_head, shaft: shafts.next().unwrap(), ..spindle() };
            assert_tidy(&draw(&view), &view);
        }
    }
}

#[test]
fn absurd_inputs_stay_tidy() {
    assert_tidy(&draw(&SpindleView::default()), &"nothing given");
    let sizes = [0.0, 1.0, 10.0, 5000.0, 99999.0, 1e300, -5.0, f64::NAN, f64::INFINITY].map(Some);
    for (letter, m) in HEADS.chars().flat_map(|letter| [(letter, 270.0), (letter, 1030.0)]) {
        for size in sizes.into_iter().chain([None]) {
            for angle_deg in [None, Some(0.0), Some(45.0), Some(f64::NAN)] {
                let view = SpindleView {
                    roll_head: head(letter, m),
                    pinion_head: head(letter, m),
                    dbse: size,
                    angle_deg,
                    roll_diameter: size,
                    neck_diameter: size,
                    pinion_centres: size,
                    pinion_shaft_diameter: size,
                    ..spindle()
                };
                assert_tidy(&draw(&view), &view);
            }
        }
    }
}
