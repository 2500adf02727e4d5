//! A hub pressed on a solid shaft (section 3.2.2). Lengths are in mm and stresses in MPa.

use std::f64::consts::PI;

use super::calculator::{Calculator, numbers, require, tables};
use super::fields::{fraction, in_report, multiple, strength, torque};
use super::work::{Work, Worked};
use crate::base::check::Check;
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::Kind::{Factor, Micron, Stress, Torque};

const fn microns(key: &'static str) -> Field {
    Field::number(key, Micron, 0.0, 10_000.0)
}

const fn modulus(key: &'static str) -> Field {
    Field::number(key, Stress, 1000.0, 1e6)
}

pub static PRESS_FIT: Calculator = Calculator {
    id: "pressFit",
    form: &[
        torque("pressFit.torqueKnm"),
        multiple("pressFit.overload").named("driveline.overload"),
        Field::angle("pressFit.angleDeg"),
        Field::length("pressFit.diameterMm").named("driveline.diameter"),
        Field::length("pressFit.hubMm"),
        Field::length("pressFit.lengthMm"),
        microns("pressFit.meanUm"),
        microns("pressFit.shaftToleranceUm"),
        microns("pressFit.boreToleranceUm"),
        fraction("pressFit.friction", 0.01),
        modulus("pressFit.shaftModulusMpa"),
        modulus("pressFit.hubModulusMpa"),
        strength("pressFit.yieldMpa"),
    ],
    groups: &[
        ("load", "pressFit.torqueKnm"),
        ("sizes", "pressFit.diameterMm"),
        ("material", "pressFit.friction"),
    ],
    follows_stand: Field::flag("pressFit.followsStand"),
    in_report: in_report("pressFit.inReport"),
    cross_check: |values| {
        require(values, "pressFit.hubMm", f64::gt, "pressFit.diameterMm", "above");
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
    let number = numbers(values, "pressFit");
    let [d, hub, mean] = ["diameterMm", "hubMm", "meanUm"].map(&number);
    let cosine = number("angleDeg").map(|angle| angle.to_radians().cos());
    let peak = number("torqueKnm") * number("overload") / cosine;
    let (c1, c2) = lame_coefficients(d, hub);
    let compliance = c1 / number("shaftModulusMpa") + c2 / number("hubModulusMpa");
    let needed = needed(peak, compliance, [d, number("lengthMm"), number("friction")]);
    let spread = number("shaftToleranceUm").zip(number("boreToleranceUm"), f64::hypot);
    let (least, most) = (mean - spread, mean + spread);
    let (pressure, stress) = pressure_and_stress(most, compliance, d, hub);
    let slip = Check::at_most("fitSlip", needed, least, Micron);
    let burst = Check::below("hubStress", stress, number("yieldMpa"), Stress);
    Work {
        figures: vec![
            ("peak", peak, Torque),
            ("nu", tables().constant("poissonRatio").into(), Factor),
            ("c1", c1, Factor),
            ("c2", c2, Factor),
            ("needed", needed, Micron),
            ("least", least, Micron),
            ("most", most, Micron),
            ("pressure", pressure, Stress),
            ("stress", stress, Stress),
        ],
        checks: vec![
            Worked::new(slip, &["peak", "lame", "needed", "least"]),
            Worked::new(burst, &["most", "pressure", "hubStress"]),
        ],
    }
}
