//! The intermediate shaft, solid and round (section 3.2.2). Lengths are in mm and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, require, tables};
use super::fields::{fraction, in_report, multiple, strength, torque};
use super::work::{Work, Worked};
use crate::base::check::{Check, Whirl};
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::Kind::{Angle, Factor, Percent, Speed, Stress, Twist};

pub static SHAFT: Calculator = Calculator {
    id: "shaft",
    form: &[
        torque("shaft.torqueKnm"),
        multiple("shaft.overload").named("driveline.overload"),
        Field::angle("shaft.verticalDeg"),
        Field::angle("shaft.horizontalDeg"),
        Field::speed("shaft.speedRpm"),
        Field::choice("shaft.drive", &["oneWay", "reversing"]),
        Field::length("shaft.diameterMm").named("driveline.diameter"),
        Field::length("shaft.lengthMm"),
        strength("shaft.yieldMpa"),
        strength("shaft.shearYieldMpa"),
        strength("shaft.enduranceMpa"),
        fraction("shaft.sizeFactor", 0.01),
        Field::number("shaft.surfaceFactor", Factor, 0.01, 5.0),
        multiple("shaft.notchFactor"),
        fraction("shaft.asymmetry", 0.0),
        multiple("shaft.safety").named("driveline.safety"),
        Field::number("shaft.twistLimit", Twist, 0.001, 90.0),
    ],
    groups: &[
        ("load", "shaft.torqueKnm"),
        ("sizes", "shaft.diameterMm"),
        ("material", "shaft.yieldMpa"),
        ("factors", "shaft.sizeFactor"),
    ],
    follows_stand: Field::flag("shaft.followsStand"),
    in_report: in_report("shaft.inReport"),
    cross_check: |values| {
        require(values, "shaft.shearYieldMpa", f64::le, "shaft.yieldMpa", "notAbove");
        require(values, "shaft.enduranceMpa", f64::le, "shaft.yieldMpa", "notAbove");
    },
    work,
    sketch: super::sketches::shaft,
};

/// δ = atan √(tan²δv + tan²δh), in radians (formula 3.1).
fn resultant(vertical_deg: f64, horizontal_deg: f64) -> f64 {
    vertical_deg.to_radians().tan().hypot(horizontal_deg.to_radians().tan()).atan()
}

/// τ = M/(0.2·d³·cos δ) and σ = M·sin δ/(0.1·d³), with M in N·mm (3.2-3.5).
fn stresses(moment: Known, angle: Known, d: Known) -> (Known, Known) {
    let cube = d * d * d;
    (moment / (cube * 0.2 * angle.map(f64::cos)), moment * angle.map(f64::sin) / (cube * 0.1))
}

/// θ = γ·M/(cos δ·G·π·d⁴/32), in °/m, with γ·M in N·mm (3.12).
fn twist(peak: Known, angle: Known, d: Known) -> Known {
    let stiffness = d.map(|d| tables().constant("shearModulusMpa") * PI * d.powi(4) / 32.0);
    (peak / angle.map(f64::cos) / stiffness * 1000.0).map(f64::to_degrees)
}

/// nτ = ε·τT/(γ·τ), nσ = ε·σT/(γ·σ) and n = nτ·nσ/√(nτ² + nσ²) (3.6-3.8).
///
/// n is found as ε·σT/σeq with σeq = γ·√(σ² + (τ·σT/τT)²): the same, but finite without bending.
fn static_strength(values: &Values, tau: Known, sigma: Known, work: &mut Work) {
    let [overload, size, yields, shears, required] =
        ["overload", "sizeFactor", "yieldMpa", "shearYieldMpa", "safety"].map(of(values));
    let equivalent = overload * sigma.zip(tau * yields / shears, f64::hypot);
    let unbent = (sigma / tau).get().is_some_and(|share| share < 1e-4);
    work.figures.push(("nTau", size * shears / (overload * tau), Factor));
    work.figures.push(("equivalent", equivalent, Stress));
    let mut lines = vec!["angle", "tau", "sigma", "nTau"];
    if unbent {
        lines.push("unbent");
    } else {
        work.figures.push(("nSigma", size * yields / (overload * sigma), Factor));
        lines.extend(["nSigma", "nBoth"]);
    }
    lines.push("asStress");
    work.checks.push(Worked::safety("shaftStatic", [equivalent, size * yields, required], &lines));
}

/// τ-1d = τ-1·ε·εβ/kτ. One way, τ0d = 2·τ-1d/(1 + ψ) and n = τ0d/τ; reversing, n = τ-1d/τ (3.9-3.11).
fn fatigue(values: &Values, tau: Known, work: &mut Work) {
    let [endurance, size, surface, notch, asymmetry, required] =
        ["enduranceMpa", "sizeFactor", "surfaceFactor", "notchFactor", "asymmetry", "safety"]
            .map(of(values));
    let reversed = endurance * size * surface / notch;
    let pulsating = reversed * 2.0 / (asymmetry + 1.0);
    let (limit, lines): (_, &[_]) = match values.text("shaft.drive") {
        Some("oneWay") => (pulsating, &["reversed", "pulsating", "nOneWay"]),
        Some(_) => (reversed, &["reversed", "nReversing"]),
        None => (values.lacking("shaft.drive"), &["reversed"]),
    };
    // A reversing drive does not read ψ, but unreadable text there must not pass.
    let unread = values.optional("shaft.asymmetry").unwrap_or(tau);
    let tau = tau.needing(unread.needs);
    work.figures.extend([("reversed", reversed, Stress), ("pulsating", pulsating, Stress)]);
    work.checks.push(Worked::safety("shaftFatigue", [tau, limit, required], lines));
}

/// nc = 1.21·10⁸·d/L², in rpm: a beam on two supports, with the universal shafts' margins.
fn critical_speed(values: &Values, work: &mut Work) {
    let [speed, d, length] = ["speedRpm", "diameterMm", "lengthMm"].map(of(values));
    let whirl = Whirl::new(tables());
    let critical = whirl.critical_speed(d, length);
    work.figures.extend([
        ("nc", critical, Speed),
        ("safe", (whirl.passing_share * 100.0).into(), Percent),
        ("most", (whirl.failing_share * 100.0).into(), Percent),
    ]);
    work.checks.push(Worked::new(whirl.check("criticalSpeed", speed, critical), &["critical"]));
}

fn of(values: &Values) -> impl Fn(&str) -> Known {
    super::calculator::numbers(values, "shaft")
}

fn work(values: &Values) -> Work {
    let [torque, overload, vertical, horizontal, d, allowed] =
        ["torqueKnm", "overload", "verticalDeg", "horizontalDeg", "diameterMm", "twistLimit"]
            .map(of(values));
    let (moment, angle) = (torque * 1e6, vertical.zip(horizontal, resultant));
    let (tau, sigma) = stresses(moment, angle, d);
    let twist = twist(moment * overload, angle, d);
    let figures = vec![
        ("angle", angle.map(f64::to_degrees), Angle),
        ("tau", tau, Stress),
        ("sigma", sigma, Stress),
        ("twist", twist, Twist),
        ("G", tables().constant("shearModulusMpa").into(), Stress),
    ];
    let mut work = Work { figures, checks: Vec::new() };
    static_strength(values, tau, sigma, &mut work);
    fatigue(values, tau, &mut work);
    work.checks.push(Worked::new(Check::at_most("shaftTwist", twist, allowed, Twist), &["twist"]));
    critical_speed(values, &mut work);
    work.checks.extend(Worked::least_safety(values, "shaft.safety"));
    work
}
