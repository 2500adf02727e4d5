//! The drawings of universal shafts. All dimensions are made up, in real proportions.

use super::drawing::{assert_tidy, bounds, height_at, words};
use crate::base::form::Choice;
use crate::base::text::Locale;
use crate::formats::drawing::{Drawing, Geometry, Role, State};
use crate::products::universal::FlangeStyle;
use crate::products::universal::drawing::{self as universal, CompanionView, EndView, ShaftView};

const TYPES: [(char, &str); 10] = [
    ('A', "ABCDEH"),
    ('B', "ABCDEFGHJK"),
    ('C', "ABCDEFGHJK"),
    ('S', "FGHJK"),
    ('D', "ACDFGHKLM"),
    ('G', "ACDFGHKLM"),
    ('F', "FGHKLM"),
    ('J', "FGHKLM"),
    ('E', "ABCD"),
    ('H', "ABCD"),
];

fn shaft(series: char, execution: char, swing: f64) -> ShaftView {
    let through = "EH".contains(series);
    let end = |swing: f64| {
        let flange = if "CGJH".contains(series) { 1.25 * swing } else { swing };
        EndView {
            flange,
            flange_thickness: 0.1 * swing,
            swing,
            joint: 0.55 * swing,
            centres: Some(1.2 * swing),
            companion: Some(CompanionView { diameter: flange, hub: 0.7 * swing, length: swing }),
            ..EndView::default()
        }
    };
    ShaftView {
        series,
        execution,
        telescopic: through || "ABEFJM".contains(execution),
        sized: true,
        ends: [end(swing), end(if through { 1.4 * swing } else { swing })],
        tube: 0.8 * swing,
        length: Some(3000.0),
        compensation: Some(150.0),
        angle_deg: Some(4.0),
        ..ShaftView::default()
    }
}

fn draw(view: &ShaftView) -> Drawing {
    universal::side_view(view, &Locale::default())
}

fn changed(change: impl Fn(&mut ShaftView)) -> Drawing {
    let mut view = shaft('C', 'A', 400.0);
    change(&mut view);
    draw(&view)
}

#[test]
fn diameters_share_one_scale() {
    let drawing = changed(|view| view.angle_deg = Some(0.0));
    let height = |x| height_at(&drawing, x, &[Role::Steel]);
    let scale = height(96.0) / 500.0;
    for (x, mm) in [(60.0, 280.0), (140.0, 400.0), (240.0, 320.0), (500.0, 400.0)] {
        assert!((height(x) / scale - mm).abs() < 0.01, "Ø{mm} at {x}");
    }
}

#[test]
fn only_a_sized_shaft_shows_the_figures_of_tables() {
    let (sized, bare) = (changed(|_| {}), changed(|view| view.sized = false));
    for figure in ["A Ø500", "R Ø400", "T Ø320", "N 220", "Ø280", "400"] {
        assert!(words(&sized).contains(&figure), "{figure} in {:?}", words(&sized));
        assert!(!words(&bare).contains(&figure), "{figure}");
    }
    assert!(words(&bare).contains(&"La 150"));
}

#[test]
fn only_a_long_shaft_is_broken() {
    let broken = |mm| {
        changed(|view| view.length = Some(mm)).shapes.iter().any(|shape| shape.role == Role::Paper)
    };
    assert!(broken(3000.0));
    assert!(!broken(1500.0));
}

#[test]
fn a_failure_is_marked_by_a_symbol() {
    let marks = |drawing: Drawing| {
        let discs = drawing.shapes.iter().filter(|s| matches!(s.geometry, Geometry::Circle { .. }));
        discs.filter(|shape| shape.state == State::Failed && shape.role == Role::Void).count()
    };
    assert!(changed(|_| {}).shapes.iter().all(|shape| shape.state == State::Normal));
    assert_eq!(marks(changed(|view| view.ends[0].failed = true)), 1);
    assert_eq!(marks(changed(|view| view.ends[1].companion_failed = true)), 1);
    assert_eq!(marks(changed(|view| view.shaft_failed = true)), 1);
    assert_eq!(marks(changed(|view| view.length_failed = true)), 1);
    assert_eq!(marks(changed(|view| view.angle_failed = true)), 1);
}

#[test]
fn extremes_stay_tidy() {
    for (series, executions) in TYPES {
        for execution in executions.chars() {
            for (swing, sized) in [(180.0, true), (1250.0, true), (0.0, false)] {
                for (mm, deg) in [(1.0, 0.0), (1.0, 88.88), (99999.0, 0.0), (99999.0, 88.88)] {
                    let mut view = shaft(series, execution, swing);
                    (view.length, view.compensation) = (Some(mm), Some(mm));
                    (view.sized, view.angle_deg) = (sized, Some(deg));
                    view.ends[1].centres = Some(mm);
                    assert_tidy(&draw(&view), &view);
                }
            }
        }
    }
    assert_tidy(&draw(&ShaftView::default()), &"an empty view");
}

fn families() -> Vec<Vec<Drawing>> {
    let mut families = vec![
        TYPES.iter().map(|&(series, _)| universal::series(series)).collect(),
        FlangeStyle::ALL.iter().copied().map(universal::companion).collect(),
        (1..=14).map(universal::bore).collect(),
        (1..=3).map(universal::yoke).collect(),
    ];
    for (series, executions) in TYPES {
        families.push(executions.chars().map(|it| universal::execution(series, it)).collect());
    }
    families
}

#[test]
fn cards_are_wordless_and_differ_within_a_family() {
    for (family, cards) in families().iter().enumerate() {
        for (i, card) in cards.iter().enumerate() {
            assert_tidy(card, &(family, i));
            assert!(words(card).is_empty());
            assert!(!cards[..i].contains(card), "card {i} of family {family}");
        }
    }
}

#[test]
fn the_envelope_is_full_size() {
    let envelope = |view: &ShaftView| universal::envelope(view, &[], &Locale::complete());
    let mut view = shaft('C', 'A', 400.0);
    let layers = envelope(&view).unwrap();
    let boxes = |name| -> Vec<_> {
        let layer = layers.iter().find(|layer| layer.name == name).unwrap();
        layer
            .drawing
            .shapes
            .iter()
            .map(|s| bounds(&s.geometry).map(|p| p.map(f64::round)))
            .collect()
    };
    assert_eq!(
        boxes("JOINTS")[..2],
        [[[0.0, -250.0], [40.0, 250.0]], [[40.0, -200.0], [440.0, 200.0]]]
    );
    assert_eq!(boxes("SHAFT"), [[[440.0, -160.0], [2560.0, 160.0]]]);
    assert_eq!(boxes("COMPANION_FLANGES")[3], [[3040.0, -140.0], [3400.0, 140.0]]);
    assert_eq!(boxes("COMPENSATION"), [[[3000.0, -250.0], [3150.0, 250.0]]]);
    view.length = None;
    assert!(envelope(&view).is_err());
    assert!(envelope(&ShaftView { sized: false, ..shaft('C', 'A', 400.0) }).is_err());
}
