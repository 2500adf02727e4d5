//! A hub pressed on a solid shaft (section 3.2.2). Lengths are in mm and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, require, tables};
use super::fields::{fraction, in_report, multiple, strength, torque};
use super::work::{Work, Worked};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Factor, Micron, Stress, Torque};

const fn microns(key: &'static str) -> Field {
    Field::number(key, Micron, 0.0, 10_000.0)
}

const fn modulus(key: &'static str) -> Field {
    Field::number(key, Stress, 1000.0, 1e6)
}

fields! {
    const FORM in Project = [
        TORQUE_KNM = torque("pressFit.torqueKnm"),
        OVERLOAD = multiple("pressFit.overload").named("driveline.overload"),
        ANGLE_DEG = Field::angle("pressFit.angleDeg"),
        DIAMETER_MM = Field::length("pressFit.diameterMm").named("driveline.diameter"),
        HUB_MM = Field::length("pressFit.hubMm"),
        LENGTH_MM = Field::length("pressFit.lengthMm"),
        MEAN_UM = microns("pressFit.meanUm"),
        SHAFT_TOLERANCE_UM = microns("pressFit.shaftToleranceUm"),
        BORE_TOLERANCE_UM = microns("pressFit.boreToleranceUm"),
        FRICTION = fraction("pressFit.friction", 0.01),
        SHAFT_MODULUS_MPA = modulus("pressFit.shaftModulusMpa"),
        HUB_MODULUS_MPA = modulus("pressFit.hubModulusMpa"),
        YIELD_MPA = strength("pressFit.yieldMpa"),
    ];
}

#[rustfmt::skip]
pub(crate) static PRESS_FIT: Calculator = Calculator {
    id: "pressFit",
    form: FORM,
    groups: &[
        (Phrase::DRIVELINE_GROUP_LOAD, &[TORQUE_KNM, OVERLOAD, ANGLE_DEG]),
        (Phrase::DRIVELINE_GROUP_SIZES,
            &[DIAMETER_MM, HUB_MM, LENGTH_MM, MEAN_UM, SHAFT_TOLERANCE_UM, BORE_TOLERANCE_UM]),
        (Phrase::DRIVELINE_GROUP_MATERIAL,
            &[FRICTION, SHAFT_MODULUS_MPA, HUB_MODULUS_MPA, YIELD_MPA]),
    ],
    follows_stand: &Field::unlabelled("pressFit.followsStand"),
    in_report: &in_report("pressFit.inReport"),
    cross_check: |values| {
        require(values, HUB_MM, f64::gt, DIAMETER_MM, Phrase::PROBLEM_ABOVE);
    },
    work,
    sketch: super::sketches::press_fit,
};

/// Lamé's C1 = 1 - ν and C2 = (d2² + d²)/(d2² - d²) + ν (formula 3.16).
fn lame_coefficients(d: Known, hub: Known) -> (Known, Known) {
    let poisson = tables().constant("poissonRatio");
    ((1.0 - poisson).into(), (hub * hub + d * d) / ((hub - d) * (hub + d)) + poisson)
}

/// Δ = 2·Mmax·(C1/E1 + C2/E2)/(π·d·l·f), in µm, with Mmax in kNm (3.15).
fn needed(peak: Known, compliance: Known, [d, length, friction]: [Known; 3]) -> Known {
    peak * 2e9 * compliance / (d * length * friction * PI)
}

/// p = Δmax/(d·(C1/E1 + C2/E2)) and, at the bore, σ = 2p/(1 - (d/d2)²), with Δmax in µm (3.20, 3.21).
fn pressure_and_stress(most: Known, compliance: Known, d: Known, hub: Known) -> (Known, Known) {
    let pressure = most / 1000.0 / (d * compliance);
    (pressure, pressure * 2.0 * hub * hub / ((hub - d) * (hub + d)))
}

/// Mmax = γ·M/cos δ (3.14). The probable interference is the mean ± √(td² + tD²) (3.17-3.19).
fn work(values: &Values) -> Work {
    let number = |field| values.number(field);
    let [d, hub, mean] = [DIAMETER_MM, HUB_MM, MEAN_UM].map(number);
    let cosine = number(ANGLE_DEG).map(|angle| angle.to_radians().cos());
    let peak = number(TORQUE_KNM) * number(OVERLOAD) / cosine;
    let (c1, c2) = lame_coefficients(d, hub);
    let compliance = c1 / number(SHAFT_MODULUS_MPA) + c2 / number(HUB_MODULUS_MPA);
    let needed = needed(peak, compliance, [d, number(LENGTH_MM), number(FRICTION)]);
    let spread = number(SHAFT_TOLERANCE_UM).zip(number(BORE_TOLERANCE_UM), f64::hypot);
    let (least, most) = (mean - spread, mean + spread);
    let (pressure, stress) = pressure_and_stress(most, compliance, d, hub);
    let slip = Check::at_most(CheckId::FIT_SLIP, needed, least, Micron);
    let burst = Check::below(CheckId::HUB_STRESS, stress, number(YIELD_MPA), Stress);
    Work {
        figures: vec![
            (Slot::PEAK, peak, Torque),
            (Slot::NU, tables().constant("poissonRatio").into(), Factor),
            (Slot::C1, c1, Factor),
            (Slot::C2, c2, Factor),
            (Slot::NEEDED, needed, Micron),
            (Slot::LEAST, least, Micron),
            (Slot::MOST, most, Micron),
            (Slot::PRESSURE, pressure, Stress),
            (Slot::STRESS, stress, Stress),
        ],
        checks: vec![
            Worked::new(slip, &[Working::PEAK, Working::LAME, Working::NEEDED, Working::LEAST]),
            Worked::new(burst, &[Working::MOST, Working::PRESSURE, Working::HUB_STRESS]),
        ],
    }
}
