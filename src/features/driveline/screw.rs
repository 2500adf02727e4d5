//! The screw-down screw (section 4.2.2). Lengths are in mm, forces in N and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, require, tables};
use super::fields::{force, fraction, in_report, multiple, strength};
use super::work::{Work, Worked};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Factor, Length, Stress, Torque};

choice! {
    /// Whether the screw is turned under load.
    enum Adjusting {
        Loaded = "loaded",
        Unloaded = "unloaded",
    }
}

fields! {
    const FORM in Project = [
        FORCE_KN = force("screw.forceKn").named("driveline.force"),
        ADJUSTING = Field::choice("screw.adjusting", Adjusting::NAMES),
        PIVOT_FRICTION = fraction("screw.pivotFriction", 0.0),
        THREAD_FRICTION = fraction("screw.threadFriction", 0.0),
        MAJOR_MM = Field::length("screw.majorMm").named("driveline.major"),
        MINOR_MM = Field::length("screw.minorMm").named("driveline.minor"),
        MEAN_MM = Field::length("screw.meanMm"),
        PITCH_MM = Field::length("screw.pitchMm").named("driveline.pitch"),
        PIVOT_MM = Field::length("screw.pivotMm"),
        STRENGTH_MPA = strength("screw.strengthMpa").named("driveline.strength"),
        SAFETY = multiple("screw.safety").named("driveline.safety"),
    ];
}

pub(crate) static SCREW: Calculator = Calculator {
    id: "screw",
    form: FORM,
    groups: &[
        (Phrase::DRIVELINE_GROUP_LOAD, &[FORCE_KN, ADJUSTING, PIVOT_FRICTION, THREAD_FRICTION]),
        (Phrase::DRIVELINE_GROUP_SIZES, &[MAJOR_MM, MINOR_MM, MEAN_MM, PITCH_MM, PIVOT_MM]),
        (Phrase::DRIVELINE_GROUP_MATERIAL, &[STRENGTH_MPA, SAFETY]),
    ],
    follows_stand: &Field::unlabelled("screw.followsStand"),
    in_report: &in_report("screw.inReport"),
    cross_check,
    work,
    sketch: super::sketches::screw,
};

fn cross_check(values: &mut Values) {
    require(values, MINOR_MM, f64::lt, MAJOR_MM, Phrase::PROBLEM_UNDER);
    require(values, MEAN_MM, f64::lt, MAJOR_MM, Phrase::PROBLEM_UNDER);
    require(values, MEAN_MM, f64::gt, MINOR_MM, Phrase::PROBLEM_ABOVE);
    require(values, PITCH_MM, f64::lt, MAJOR_MM, Phrase::PROBLEM_UNDER);
}

/// M = R·(fp·d2/3 + dm/2·tan(α + φ)), in N·mm, with the angles in radians (formula 4.1).
fn turning_moment(force: Known, [friction, pivot]: [Known; 2], mean: Known, slope: Known) -> Known {
    force * (friction * pivot / 3.0 + mean / 2.0 * slope.map(f64::tan))
}

/// α = atan(S/(π·d)), φ = atan fv, τ = M/(0.2·d1³), σ = 4R/(π·d1²), σeq = √(σ² + 3τ²) (4.3-4.7).
/// Without a mean diameter, dm = d - 0.75·S (4.2).
fn work(values: &Values) -> Work {
    let number = |field| values.number(field);
    let [major, minor, pitch] = [MAJOR_MM, MINOR_MM, PITCH_MM].map(number);
    let (force, pitches) = (number(FORCE_KN) * 1000.0, tables().constant("meanDiameterPitches"));
    let mean = values.optional(MEAN_MM).unwrap_or(major - pitch * pitches);
    let lead = (pitch / (major * PI)).map(f64::atan);
    let friction = number(THREAD_FRICTION).map(f64::atan);
    let moment =
        turning_moment(force, [PIVOT_FRICTION, PIVOT_MM].map(number), mean, lead + friction);
    let (tau, mut lines) = if values.choice(ADJUSTING) == Some(Adjusting::Unloaded) {
        (0.0.into(), vec![Working::UNLOADED])
    } else {
        let mean = values.is_empty(MEAN_MM).then_some(Working::MEAN);
        let lines =
            mean.into_iter().chain([Working::LEAD, Working::MOMENT, Working::TORSION]).collect();
        (moment / (minor * minor * minor * 0.2), lines)
    };
    lines.extend([Working::COMPRESSION, Working::COMBINED, Working::N_SCREW]);
    let sigma = force * 4.0 / (minor * minor * PI);
    let equivalent = sigma.zip(tau * 3_f64.sqrt(), f64::hypot);
    let sides = [equivalent.needing(values.unreadable()), number(STRENGTH_MPA), number(SAFETY)];
    Work {
        figures: vec![
            (Slot::PITCHES, pitches.into(), Factor),
            (Slot::MEAN, mean, Length),
            (Slot::LEAD, lead.map(f64::to_degrees), Angle),
            (Slot::FRICTION, friction.map(f64::to_degrees), Angle),
            (Slot::MOMENT, moment / 1e6, Torque),
            (Slot::TAU, tau, Stress),
            (Slot::SIGMA, sigma, Stress),
            (Slot::EQUIVALENT, equivalent, Stress),
        ],
        checks: std::iter::once(Worked::safety(CheckId::SCREW_STRENGTH, sides, &lines))
            .chain(Worked::least_safety(values, SAFETY))
            .collect(),
    }
}
