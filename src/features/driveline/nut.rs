//! The screw-down nut (section 4.2.2). Lengths are in mm, forces in N and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, require};
use super::fields::{force, in_report, multiple, strength};
use super::work::{Work, Worked};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Factor, Force, Stress};

fields! {
    const FORM in Project = [
        FORCE_KN = force("nut.forceKn").named("driveline.force"),
        OUTSIDE_MM = Field::length("nut.outsideMm"),
        HEIGHT_MM = Field::length("nut.heightMm"),
        HOLE_MM = Field::length("nut.holeMm"),
        MAJOR_MM = Field::length("nut.majorMm").named("driveline.major"),
        MINOR_MM = Field::length("nut.minorMm").named("driveline.minor"),
        PITCH_MM = Field::length("nut.pitchMm").named("driveline.pitch"),
        ROOT_MM = Field::length("nut.rootMm"),
        STRENGTH_MPA = strength("nut.strengthMpa").named("driveline.strength"),
        SHEAR_STRENGTH_MPA = strength("nut.shearStrengthMpa"),
        SAFETY = multiple("nut.safety").named("driveline.safety"),
    ];
}

#[rustfmt::skip]
pub(crate) static NUT: Calculator = Calculator {
    id: "nut",
    form: FORM,
    groups: &[
        (Phrase::DRIVELINE_GROUP_LOAD, &[FORCE_KN]),
        (Phrase::DRIVELINE_GROUP_SIZES,
            &[OUTSIDE_MM, HEIGHT_MM, HOLE_MM, MAJOR_MM, MINOR_MM, PITCH_MM, ROOT_MM]),
        (Phrase::DRIVELINE_GROUP_MATERIAL, &[STRENGTH_MPA, SHEAR_STRENGTH_MPA, SAFETY]),
    ],
    follows_stand: &Field::unlabelled("nut.followsStand"),
    in_report: &in_report("nut.inReport"),
    cross_check,
    work,
    sketch: super::sketches::nut,
};

fn cross_check(values: &mut Values) {
    require(values, OUTSIDE_MM, f64::gt, HOLE_MM, Phrase::PROBLEM_ABOVE);
    require(values, HOLE_MM, f64::gt, MAJOR_MM, Phrase::PROBLEM_ABOVE);
    require(values, MINOR_MM, f64::lt, MAJOR_MM, Phrase::PROBLEM_UNDER);
    require(values, HEIGHT_MM, f64::gt, PITCH_MM, Phrase::PROBLEM_ABOVE);
    require(values, ROOT_MM, f64::lt, PITCH_MM, Phrase::PROBLEM_UNDER);
    require(values, SHEAR_STRENGTH_MPA, f64::le, STRENGTH_MPA, Phrase::PROBLEM_NOT_ABOVE);
}

/// σ = 4F/(π·(outer² - inner²)): the seat under R (formula 4.8), and one turn under R/m (4.9).
fn on_ring(force: Known, outer: Known, inner: Known) -> Known {
    force * 4.0 / ((outer - inner) * (outer + inner) * PI)
}

/// With m = H/S turns: bending (R/m)·1.5·(d - d1)/(π·d·B²) (4.10); shear (R/m)/(π·d·B) (4.11).
fn work(values: &Values) -> Work {
    let number = |field| values.number(field);
    let [major, minor, root] = [MAJOR_MM, MINOR_MM, ROOT_MM].map(number);
    let [strength, required] = [STRENGTH_MPA, SAFETY].map(number);
    let (force, turns) = (number(FORCE_KN) * 1000.0, number(HEIGHT_MM) / number(PITCH_MM));
    let seat = on_ring(force, number(OUTSIDE_MM), number(HOLE_MM));
    let crushing = on_ring(force / turns, major, minor);
    let shear = force / turns / (major * root * PI);
    let bending = shear * 1.5 * (major - minor) / root;
    let check =
        |id, stress, strength, lines| Worked::safety(id, [stress, strength, required], lines);
    Work {
        figures: vec![
            (Slot::TURNS, turns, Factor),
            (Slot::PER_TURN, force / turns / 1000.0, Force),
            (Slot::SEAT, seat, Stress),
            (Slot::CRUSHING, crushing, Stress),
            (Slot::BENDING, bending, Stress),
            (Slot::SHEAR, shear, Stress),
        ],
        checks: [
            check(CheckId::NUT_SEAT, seat, strength, &[Working::SEAT, Working::N_NUT]),
            check(
                CheckId::THREAD_CRUSHING,
                crushing,
                strength,
                &[Working::TURNS, Working::CRUSHING, Working::N_NUT],
            ),
            check(CheckId::THREAD_BENDING, bending, strength, &[Working::BENDING, Working::N_NUT]),
            check(
                CheckId::THREAD_SHEAR,
                shear,
                number(SHEAR_STRENGTH_MPA),
                &[Working::SHEAR, Working::N_SHEAR],
            ),
        ]
        .into_iter()
        .chain(Worked::least_safety(values, SAFETY))
        .collect(),
    }
}
