//! The screw-down nut (section 4.2.2). Lengths are in mm, forces in N and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, numbers, require};
use super::fields::{force, in_report, multiple, strength};
use super::work::{Work, Worked};
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::Kind::{Factor, Force, Stress};

pub static NUT: Calculator = Calculator {
    id: "nut",
    form: &[
        force("nut.forceKn").named("driveline.force"),
        Field::length("nut.outsideMm"),
        Field::length("nut.heightMm"),
        Field::length("nut.holeMm"),
        Field::length("nut.majorMm").named("driveline.major"),
        Field::length("nut.minorMm").named("driveline.minor"),
        Field::length("nut.pitchMm").named("driveline.pitch"),
        Field::length("nut.rootMm"),
        strength("nut.strengthMpa").named("driveline.strength"),
        strength("nut.shearStrengthMpa"),
        multiple("nut.safety").named("driveline.safety"),
    ],
    groups: &[("load", "nut.forceKn"), ("sizes", "nut.outsideMm"), ("material", "nut.strengthMpa")],
    follows_stand: Field::flag("nut.followsStand"),
    in_report: in_report("nut.inReport"),
    cross_check,
    work,
    sketch: super::sketches::nut,
};

fn cross_check(values: &mut Values) {
    require(values, "nut.outsideMm", f64::gt, "nut.holeMm", "above");
    require(values, "nut.holeMm", f64::gt, "nut.majorMm", "above");
    require(values, "nut.minorMm", f64::lt, "nut.majorMm", "under");
    require(values, "nut.heightMm", f64::gt, "nut.pitchMm", "above");
    require(values, "nut.rootMm", f64::lt, "nut.pitchMm", "under");
    require(values, "nut.shearStrengthMpa", f64::le, "nut.strengthMpa", "notAbove");
}

/// σ = 4F/(π·(outer² - inner²)): the seat under R (formula 4.8), and one turn under R/m (4.9).
fn on_ring(force: Known, outer: Known, inner: Known) -> Known {
    force * 4.0 / ((outer - inner) * (outer + inner) * PI)
}

/// With m = H/S turns: bending (R/m)·1.5·(d - d1)/(π·d·B²) (4.10); shear (R/m)/(π·d·B) (4.11).
fn work(values: &Values) -> Work {
    let number = numbers(values, "nut");
    let [major, minor, root] = ["majorMm", "minorMm", "rootMm"].map(&number);
    let [strength, required] = ["strengthMpa", "safety"].map(&number);
    let (force, turns) = (number("forceKn") * 1000.0, number("heightMm") / number("pitchMm"));
    let seat = on_ring(force, number("outsideMm"), number("holeMm"));
    let crushing = on_ring(force / turns, major, minor);
    let shear = force / turns / (major * root * PI);
    let bending = shear * 1.5 * (major - minor) / root;
    let check =
        |id, stress, strength, lines| Worked::safety(id, [stress, strength, required], lines);
    Work {
        figures: vec![
            ("turns", turns, Factor),
            ("perTurn", force / turns / 1000.0, Force),
            ("seat", seat, Stress),
            ("crushing", crushing, Stress),
            ("bending", bending, Stress),
            ("shear", shear, Stress),
        ],
        checks: [
            check("nutSeat", seat, strength, &["seat", "nNut"]),
            check("threadCrushing", crushing, strength, &["turns", "crushing", "nNut"]),
            check("threadBending", bending, strength, &["bending", "nNut"]),
            check("threadShear", shear, number("shearStrengthMpa"), &["shear", "nShear"]),
        ]
        .into_iter()
        .chain(Worked::least_safety(values, "nut.safety"))
        .collect(),
    }
}
