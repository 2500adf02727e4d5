//! The intermediate shaft, solid and round (section 3.2.2). Lengths are in mm and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, require, tables};
use super::fields::{fraction, in_report, multiple, strength, torque};
use super::work::{Work, Worked};
use crate::base::check::Whirl;
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Factor, Percent, Speed, Stress, Twist};

choice! {
    /// How the shaft turns.
    pub(super) enum Turning {
        OneWay = "oneWay",
        Reversing = "reversing",
    }
}

fields! {
    const FORM in Project = [
        TORQUE_KNM = torque("shaft.torqueKnm"),
        OVERLOAD = multiple("shaft.overload").named("driveline.overload"),
        VERTICAL_DEG = Field::angle("shaft.verticalDeg"),
        HORIZONTAL_DEG = Field::angle("shaft.horizontalDeg"),
        SPEED_RPM = Field::speed("shaft.speedRpm"),
        DRIVE = Field::choice("shaft.drive", Turning::NAMES),
        DIAMETER_MM = Field::length("shaft.diameterMm").named("driveline.diameter"),
        LENGTH_MM = Field::length("shaft.lengthMm"),
        YIELD_MPA = strength("shaft.yieldMpa"),
        SHEAR_YIELD_MPA = strength("shaft.shearYieldMpa"),
        ENDURANCE_MPA = strength("shaft.enduranceMpa"),
        SIZE_FACTOR = fraction("shaft.sizeFactor", 0.01),
        SURFACE_FACTOR = Field::number("shaft.surfaceFactor", Factor, 0.01, 5.0),
        NOTCH_FACTOR = multiple("shaft.notchFactor"),
        ASYMMETRY = fraction("shaft.asymmetry", 0.0),
        SAFETY = multiple("shaft.safety").named("driveline.safety"),
        TWIST_LIMIT = Field::number("shaft.twistLimit", Twist, 0.001, 90.0),
    ];
}

#[rustfmt::skip]
pub(crate) static SHAFT: Calculator = Calculator {
    id: "shaft",
    form: FORM,
    groups: &[
        (Phrase::DRIVELINE_GROUP_LOAD,
            &[TORQUE_KNM, OVERLOAD, VERTICAL_DEG, HORIZONTAL_DEG, SPEED_RPM, DRIVE]),
        (Phrase::DRIVELINE_GROUP_SIZES, &[DIAMETER_MM, LENGTH_MM]),
        (Phrase::DRIVELINE_GROUP_MATERIAL, &[YIELD_MPA, SHEAR_YIELD_MPA, ENDURANCE_MPA]),
        (Phrase::DRIVELINE_GROUP_FACTORS,
            &[SIZE_FACTOR, SURFACE_FACTOR, NOTCH_FACTOR, ASYMMETRY, SAFETY, TWIST_LIMIT]),
    ],
    follows_stand: &Field::unlabelled("shaft.followsStand"),
    in_report: &in_report("shaft.inReport"),
    cross_check: |values| {
        require(values, SHEAR_YIELD_MPA, f64::le, YIELD_MPA, Phrase::PROBLEM_NOT_ABOVE);
        require(values, ENDURANCE_MPA, f64::le, YIELD_MPA, Phrase::PROBLEM_NOT_ABOVE);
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
        [OVERLOAD, SIZE_FACTOR, YIELD_MPA, SHEAR_YIELD_MPA, SAFETY]
            .map(|field| values.number(field));
    let equivalent = overload * sigma.zip(tau * yields / shears, f64::hypot);
    let unbent = (sigma / tau).get().is_some_and(|share| share < 1e-4);
    work.figures.push((Slot::N_TAU, size * shears / (overload * tau), Factor));
    work.figures.push((Slot::EQUIVALENT, equivalent, Stress));
    let mut lines = vec![Working::ANGLE, Working::TAU, Working::SIGMA, Working::N_TAU];
    if unbent {
        lines.push(Working::UNBENT);
    } else {
        work.figures.push((Slot::N_SIGMA, size * yields / (overload * sigma), Factor));
        lines.extend([Working::N_SIGMA, Working::N_BOTH]);
    }
    lines.push(Working::AS_STRESS);
    work.checks.push(Worked::safety(
        CheckId::SHAFT_STATIC,
        [equivalent, size * yields, required],
        &lines,
    ));
}

/// τ-1d = τ-1·ε·εβ/kτ. One way, τ0d = 2·τ-1d/(1 + ψ) and n = τ0d/τ; reversing, n = τ-1d/τ (3.9-3.11).
fn fatigue(values: &Values, tau: Known, work: &mut Work) {
    let [endurance, size, surface, notch, asymmetry, required] =
        [ENDURANCE_MPA, SIZE_FACTOR, SURFACE_FACTOR, NOTCH_FACTOR, ASYMMETRY, SAFETY]
            .map(|field| values.number(field));
    let reversed = endurance * size * surface / notch;
    let pulsating = reversed * 2.0 / (asymmetry + 1.0);
    let (limit, lines): (_, &[_]) = match values.choice(DRIVE) {
        Some(Turning::OneWay) => {
            (pulsating, &[Working::REVERSED, Working::PULSATING, Working::N_ONE_WAY])
        }
        Some(Turning::Reversing) => (reversed, &[Working::REVERSED, Working::N_REVERSING]),
        None => (values.lacking(DRIVE), &[Working::REVERSED]),
    };
    // A reversing drive does not read ψ, but unreadable text there must not pass.
    let unread = values.optional(ASYMMETRY).unwrap_or(tau);
    let tau = tau.needing(unread.needs);
    work.figures.extend([(Slot::REVERSED, reversed, Stress), (Slot::PULSATING, pulsating, Stress)]);
    work.checks.push(Worked::safety(CheckId::SHAFT_FATIGUE, [tau, limit, required], lines));
}

/// nc = 1.21·10⁸·d/L², in rpm: a beam on two supports, with the universal shafts' margins.
fn critical_speed(values: &Values, work: &mut Work) {
    let [speed, d, length] = [SPEED_RPM, DIAMETER_MM, LENGTH_MM].map(|field| values.number(field));
    let whirl = Whirl::new(tables());
    let critical = whirl.critical_speed(d, length);
    work.figures.extend([
        (Slot::NC, critical, Speed),
        (Slot::SAFE, (whirl.passing_share * 100.0).into(), Percent),
        (Slot::MOST, (whirl.failing_share * 100.0).into(), Percent),
    ]);
    work.checks.push(Worked::new(
        whirl.check(CheckId::CRITICAL_SPEED, speed, critical),
        &[Working::CRITICAL],
    ));
}

fn work(values: &Values) -> Work {
    let [torque, overload, vertical, horizontal, d, allowed] =
        [TORQUE_KNM, OVERLOAD, VERTICAL_DEG, HORIZONTAL_DEG, DIAMETER_MM, TWIST_LIMIT]
            .map(|field| values.number(field));
    let (moment, angle) = (torque * 1e6, vertical.zip(horizontal, resultant));
    let (tau, sigma) = stresses(moment, angle, d);
    let twist = twist(moment * overload, angle, d);
    let figures = vec![
        (Slot::ANGLE, angle.map(f64::to_degrees), Angle),
        (Slot::TAU, tau, Stress),
        (Slot::SIGMA, sigma, Stress),
        (Slot::TWIST, twist, Twist),
        (Slot::G, tables().constant("shearModulusMpa").into(), Stress),
    ];
    let mut work = Work { figures, checks: Vec::new() };
    static_strength(values, tau, sigma, &mut work);
    fatigue(values, tau, &mut work);
    work.checks.push(Worked::new(
        Check::at_most(CheckId::SHAFT_TWIST, twist, allowed, Twist),
        &[Working::TWIST],
    ));
    critical_speed(values, &mut work);
    work.checks.extend(Worked::least_safety(values, SAFETY));
    work
}
