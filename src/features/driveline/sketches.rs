//! The sketches of the drive-line checks. They name each size and are not to scale.

use super::fields::slot;
use super::shaft::SPEED_RPM;
use crate::base::prelude::*;
use crate::formats::drawing::{Anchor, Drawing, Point, Role, State};

const PLAIN: State = State::Normal;
const WIDTH: f64 = 420.0;

/// What a sketch asks of its calculator.
pub(crate) struct Labels<'a> {
    /// A figure with its unit, by its name.
    pub figure: &'a dyn Fn(Slot) -> String,
    /// Whether a check fails, by its id.
    pub fails: &'a dyn Fn(CheckId) -> bool,
}

impl Labels<'_> {
    fn of(&self, symbol: &str, name: Slot) -> String {
        format!("{symbol} = {}", (self.figure)(name))
    }

    fn state(&self, checks: &[CheckId]) -> State {
        State::failed_if(checks.iter().any(|id| (self.fails)(*id)))
    }
}

fn label(sheet: &mut Drawing, at: Point, anchor: Anchor, text: &str) {
    sheet.text(Role::Label, PLAIN, at, anchor, text);
}

/// A line from a feature to a label on its right.
fn leader(sheet: &mut Drawing, from: Point, to: Point, text: &str) {
    sheet.line(Role::Dimension, PLAIN, from, to);
    label(sheet, [to[0] + 4.0, to[1] + 4.5], Anchor::Start, text);
}

/// An upright force at `x`, with its label to the right.
fn force(sheet: &mut Drawing, x: f64, [tail, tip]: [f64; 2], text: &str) {
    let base = tip - 10.0 * (tip - tail).signum();
    sheet.line(Role::Dimension, State::Lit, [x, tail], [x, base]);
    sheet.path(Role::Arrow, State::Lit, &[[x, tip], [x - 3.5, base], [x + 3.5, base]]);
    sheet.text(Role::Label, State::Lit, [x + 9.0, tail.midpoint(tip) + 4.0], Anchor::Start, text);
}

/// A level dimension at height `y`, with extension lines from the height `edge`.
fn width(sheet: &mut Drawing, [from, to]: [f64; 2], edge: f64, y: f64, text: &str) {
    for x in [from, to] {
        sheet.line(Role::Dimension, PLAIN, [x, edge], [x, y + 3.0 * (y - edge).signum()]);
    }
    sheet.length(PLAIN, from, to, y, text);
}

fn mark(sheet: &mut Drawing, state: State, at: Point) {
    if state == State::Failed {
        sheet.failure_mark(at);
    }
}

/// A buttress thread's flank, downwards from `top`, between the upright lines `root` and `crest`.
fn thread(root: f64, crest: f64, top: f64, pitch: f64, turns: u8) -> Vec<Point> {
    let tooth = |turn| {
        let y = top + f64::from(turn) * pitch;
        [(root, 0.0), (crest, 0.5), (crest, 0.75), (root, 0.75), (root, 1.0)]
            .map(|(x, along)| [x, y + along * pitch])
    };
    (0..turns).flat_map(tooth).collect()
}

fn mirrored(points: &[Point], axis: f64) -> Vec<Point> {
    points.iter().rev().map(|[x, y]| [2.0 * axis - x, *y]).collect()
}

pub(crate) fn shaft(labels: &Labels) -> Drawing {
    let mut sheet = Drawing::new(WIDTH, 200.0);
    let state = labels.state(&[
        CheckId::SHAFT_STATIC,
        CheckId::SHAFT_FATIGUE,
        CheckId::SHAFT_TWIST,
        CheckId::CRITICAL_SPEED,
    ]);
    // The driving and the driven shaft are parallel, and at the angle δ to this one.
    for (x, side) in [(80.0, -1.0), (340.0, 1.0)] {
        let at = |along: f64, across: f64| {
            let (u, v) = (side * along, across);
            [x + 0.966 * u + 0.259 * v, 100.0 - 0.259 * u + 0.966 * v]
        };
        let body = [at(0.0, -16.0), at(62.0, -16.0), at(62.0, 16.0), at(0.0, 16.0)];
        sheet.path(Role::Context, PLAIN, &body);
        sheet.line(Role::Centre, PLAIN, at(0.0, 0.0), at(76.0, 0.0));
    }
    sheet.rect(Role::Steel, state, [80.0, 82.0], [340.0, 118.0]);
    for x in [80.0, 340.0] {
        sheet.circle(Role::Insert, PLAIN, [x, 100.0], 24.0);
        sheet.circle(Role::Void, PLAIN, [x, 100.0], 5.0);
    }
    sheet.line(Role::Centre, PLAIN, [50.0, 100.0], [416.0, 100.0]);
    sheet.line(Role::Dimension, PLAIN, [410.0, 100.0], [407.6, 82.0]);
    sheet.line(Role::Dimension, PLAIN, [409.0, 91.0], [404.0, 56.0]);
    label(&mut sheet, [414.0, 50.0], Anchor::End, &labels.of("δ", Slot::ANGLE));
    sheet.dimension(PLAIN, [170.0, 82.0], [170.0, 118.0]);
    leader(&mut sheet, [170.0, 82.0], [170.0, 58.0], &labels.of("d", Slot::DIAMETER_MM));
    width(&mut sheet, [80.0, 340.0], 128.0, 170.0, &labels.of("L", Slot::LENGTH_MM));
    for (y, text) in
        [(22.0, labels.of("M", Slot::TORQUE_KNM)), (42.0, labels.of("n", slot(SPEED_RPM)))]
    {
        sheet.text(Role::Label, State::Lit, [8.0, y], Anchor::Start, &text);
    }
    mark(&mut sheet, state, [260.0, 100.0]);
    sheet
}

pub(crate) fn press_fit(labels: &Labels) -> Drawing {
    let mut sheet = Drawing::new(WIDTH, 230.0);
    let (hub, seat) = (labels.state(&[CheckId::HUB_STRESS]), labels.state(&[CheckId::FIT_SLIP]));
    sheet.rect(Role::Steel, PLAIN, [70.0, 70.0], [290.0, 170.0]);
    for (outside, bore) in [(44.0, 70.0), (196.0, 170.0)] {
        sheet.rect(Role::Section, hub, [150.0, outside], [290.0, bore]);
        sheet.rect(Role::Solid, seat, [150.0, bore - 1.5], [290.0, bore + 1.5]);
    }
    sheet.line(Role::Centre, PLAIN, [60.0, 120.0], [300.0, 120.0]);
    sheet.height(PLAIN, 67.0, 42.0, [70.0, 170.0], &labels.of("d", Slot::DIAMETER_MM));
    sheet.height(PLAIN, 293.0, 340.0, [44.0, 196.0], &labels.of("d2", Slot::HUB_MM));
    width(&mut sheet, [150.0, 290.0], 41.0, 24.0, &labels.of("l", Slot::LENGTH_MM));
    leader(&mut sheet, [190.0, 170.0], [205.0, 216.0], &labels.of("Δ", Slot::MEAN_UM));
    let torque = labels.of("M", Slot::TORQUE_KNM);
    sheet.text(Role::Label, State::Lit, [180.0, 108.0], Anchor::Middle, &torque);
    mark(&mut sheet, seat, [260.0, 170.0]);
    mark(&mut sheet, hub, [260.0, 56.0]);
    sheet
}

pub(crate) fn bearing(labels: &Labels) -> Drawing {
    let mut sheet = Drawing::new(WIDTH, 230.0);
    let state = labels.state(&[CheckId::NECK_RATING, CheckId::NECK_LIFE]);
    sheet.rect(Role::Steel, PLAIN, [190.0, 102.0], [370.0, 158.0]);
    sheet.rect(Role::Steel, PLAIN, [60.0, 65.0], [190.0, 195.0]);
    for side in [-1.0, 1.0] {
        let y = |radius: f64| 130.0 + side * radius;
        for (inner, outer) in [(28.0, 37.0), (53.0, 62.0)] {
            sheet.rect(Role::Section, state, [220.0, y(inner)], [332.0, y(outer)]);
        }
        for x in [224.0, 251.0, 278.0, 305.0] {
            sheet.rect(Role::Insert, state, [x, y(37.0)], [x + 23.0, y(53.0)]);
        }
    }
    sheet.line(Role::Centre, PLAIN, [50.0, 130.0], [382.0, 130.0]);
    sheet.height(PLAIN, 57.0, 34.0, [65.0, 195.0], &labels.of("D", Slot::ROLL_MM));
    force(&mut sheet, 276.0, [18.0, 66.0], &labels.of("Fr", Slot::LOAD_KN));
    label(&mut sheet, [125.0, 54.0], Anchor::Middle, &labels.of("v", Slot::VELOCITY));
    label(&mut sheet, [125.0, 120.0], Anchor::Middle, &labels.of("n", Slot::SPEED));
    leader(&mut sheet, [240.0, 192.0], [252.0, 214.0], &labels.of("C", Slot::RATING_KN));
    mark(&mut sheet, state, [346.0, 85.0]);
    sheet
}

pub(crate) fn screw(labels: &Labels) -> Drawing {
    let mut sheet = Drawing::new(WIDTH, 290.0);
    let state = labels.state(&[CheckId::SCREW_STRENGTH]);
    // Upside down, since the screw bears on the nut with its upper flanks.
    let flank = thread(232.0, 244.0, 44.0, 20.0, 6).into_iter().rev();
    let mut half: Vec<_> = flank.map(|[x, y]| [x, 208.0 - y]).collect();
    half.extend([[228.0, 164.0], [228.0, 196.0]]);
    sheet.rect(Role::Context, PLAIN, [100.0, 64.0], [260.0, 104.0]);
    sheet.path(Role::Steel, state, &[mirrored(&half, 180.0), half].concat());
    sheet.line(Role::Centre, PLAIN, [180.0, 36.0], [180.0, 120.0]);
    width(&mut sheet, [116.0, 244.0], 47.0, 24.0, &labels.of("d", Slot::MAJOR_MM));
    sheet.dimension(PLAIN, [128.0, 146.5], [232.0, 146.5]);
    leader(&mut sheet, [232.0, 146.5], [280.0, 146.5], &labels.of("d1", Slot::MINOR_MM));
    sheet.height(PLAIN, 246.0, 272.0, [109.0, 129.0], "");
    label(&mut sheet, [284.0, 123.0], Anchor::Start, &labels.of("S", Slot::PITCH_MM));
    sheet.dimension(PLAIN, [132.0, 184.0], [228.0, 184.0]);
    leader(&mut sheet, [228.0, 184.0], [280.0, 184.0], &labels.of("d2", Slot::PIVOT_MM));
    sheet.rect(Role::Context, PLAIN, [100.0, 196.0], [260.0, 222.0]);
    force(&mut sheet, 180.0, [278.0, 224.0], &labels.of("R", Slot::FORCE_KN));
    mark(&mut sheet, state, [205.0, 84.0]);
    sheet
}

pub(crate) fn nut(labels: &Labels) -> Drawing {
    let mut sheet = Drawing::new(WIDTH, 320.0);
    let seat = labels.state(&[CheckId::NUT_SEAT]);
    let teeth =
        labels.state(&[CheckId::THREAD_CRUSHING, CheckId::THREAD_BENDING, CheckId::THREAD_SHEAR]);
    let mut wall = thread(234.0, 218.0, 70.0, 30.0, 4);
    wall.extend([[274.0, 190.0], [274.0, 70.0]]);
    let housing = [
        [244.0, 40.0],
        [294.0, 40.0],
        [294.0, 100.0],
        [274.0, 100.0],
        [274.0, 70.0],
        [244.0, 70.0],
    ];
    for (role, state, half) in [(Role::Context, seat, &housing[..]), (Role::Section, teeth, &wall)]
    {
        sheet.path(role, state, half);
        sheet.path(role, state, &mirrored(half, 165.0));
    }
    sheet.line(Role::Centre, PLAIN, [165.0, 32.0], [165.0, 100.0]);
    width(&mut sheet, [86.0, 244.0], 38.0, 22.0, &labels.of("dh", Slot::HOLE_MM));
    sheet.length(PLAIN, 112.0, 218.0, 179.0, "d1");
    leader(&mut sheet, [218.0, 179.0], [304.0, 179.0], &labels.of("d1", Slot::MINOR_MM));
    width(&mut sheet, [96.0, 234.0], 193.0, 220.0, &labels.of("d", Slot::MAJOR_MM));
    width(&mut sheet, [56.0, 274.0], 193.0, 250.0, &labels.of("D", Slot::OUTSIDE_MM));
    sheet.height(PLAIN, 53.0, 24.0, [70.0, 190.0], &labels.of("H", Slot::HEIGHT_MM));
    sheet.height(PLAIN, 216.0, 200.0, [92.5, 122.5], "S");
    leader(&mut sheet, [200.0, 112.0], [304.0, 112.0], &labels.of("S", Slot::PITCH_MM));
    sheet.height(PLAIN, 232.0, 200.0, [130.0, 152.5], "B");
    leader(&mut sheet, [200.0, 141.0], [304.0, 141.0], &labels.of("B", Slot::ROOT_MM));
    force(&mut sheet, 165.0, [310.0, 262.0], &labels.of("R", Slot::FORCE_KN));
    mark(&mut sheet, seat, [270.0, 55.0]);
    mark(&mut sheet, teeth, [76.0, 130.0]);
    sheet
}
