//! The screw-down screw (section 4.2.2). Lengths are in mm, forces in N and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, numbers, require, tables};
use super::fields::{force, fraction, in_report, multiple, strength};
use super::work::{Work, Worked};
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::Kind::{Angle, Factor, Length, Stress, Torque};

pub static SCREW: Calculator = Calculator {
    id: "screw",
    form: &[
        force("screw.forceKn").named("driveline.force"),
        Field::choice("screw.adjusting", &["loaded", "unloaded"]),
        fraction("screw.pivotFriction", 0.0),
        fraction("screw.threadFriction", 0.0),
        Field::length("screw.majorMm").named("driveline.major"),
        Field::length("screw.minorMm").named("driveline.minor"),
        Field::length("screw.meanMm"),
        Field::length("screw.pitchMm").named("driveline.pitch"),
        Field::length("screw.pivotMm"),
        strength("screw.strengthMpa").named("driveline.strength"),
        multiple("screw.safety").named("driveline.safety"),
    ],
    groups: &[
        ("load", "screw.forceKn"),
        ("sizes", "screw.majorMm"),
        ("material", "screw.strengthMpa"),
    ],
    follows_stand: Field::flag("screw.followsStand"),
    in_report: in_report("screw.inReport"),
    cross_check,
    work,
    sketch: super::sketches::screw,
};

fn cross_check(values: &mut Values) {
    require(values, "screw.minorMm", f64::lt, "screw.majorMm", "under");
    require(values, "screw.meanMm", f64::lt, "screw.majorMm", "under");
    require(values, "screw.meanMm", f64::gt, "screw.minorMm", "above");
    require(values, "screw.pitchMm", f64::lt, "screw.majorMm", "under");
}

/// M = R·(fp·d2/3 + dm/2·tan(α + φ)), in N·mm, with the angles in radians (formula 4.1).
fn turning_moment(force: Known, [friction, pivot]: [Known; 2], mean: Known, slope: Known) -> Known {
    force * (friction * pivot / 3.0 + mean / 2.0 * slope.map(f64::tan))
}

/// α = atan(S/(π·d)), φ = atan fv, τ = M/(0.2·d1³), σ = 4R/(π·d1²), σeq = √(σ² + 3τ²) (4.3-4.7).
/// Without a mean diameter, dm = d - 0.75·S (4.2).
fn work(values: &Values) -> Work {
    let number = numbers(values, "screw");
    let [major, minor, pitch] = ["majorMm", "minorMm", "pitchMm"].map(&number);
    let (force, pitches) = (number("forceKn") * 1000.0, tables().constant("meanDiameterPitches"));
    let mean = values.optional("screw.meanMm").unwrap_or(major - pitch * pitches);
    let lead = (pitch / (major * PI)).map(f64::atan);
    let friction = number("threadFriction").map(f64::atan);
    let moment =
        turning_moment(force, ["pivotFriction", "pivotMm"].map(&number), mean, lead + friction);
    let (tau, mut lines) = if values.text("screw.adjusting") == Some("unloaded") {
        (0.0.into(), vec!["unloaded"])
    } else {
        let mean = values.is_empty("screw.meanMm").then_some("mean");
        let lines = mean.into_iter().chain(["lead", "moment", "torsion"]).collect();
        (moment / (minor * minor * minor * 0.2), lines)
    };
    lines.extend(["compression", "combined", "nScrew"]);
    let sigma = force * 4.0 / (minor * minor * PI);
    let equivalent = sigma.zip(tau * 3_f64.sqrt(), f64::hypot);
    let sides = [equivalent.needing(values.unreadable()), number("strengthMpa"), number("safety")];
    Work {
        figures: vec![
            ("pitches", pitches.into(), Factor),
            ("mean", mean, Length),
            ("lead", lead.map(f64::to_degrees), Angle),
            ("friction", friction.map(f64::to_degrees), Angle),
            ("moment", moment / 1e6, Torque),
            ("tau", tau, Stress),
            ("sigma", sigma, Stress),
            ("equivalent", equivalent, Stress),
        ],
        checks: std::iter::once(Worked::safety("screwStrength", sides, &lines))
            .chain(Worked::least_safety(values, "screw.safety"))
            .collect(),
    }
}
