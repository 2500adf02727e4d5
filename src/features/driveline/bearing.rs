//! A roll neck's roller bearing under a radial load (section 2.2.3). Forces are in kN.

use std::f64::consts::PI;

use super::calculator::{Calculator, numbers};
use super::fields::{factor, force, in_report, multiple};
use super::work::{Work, Worked};
use crate::base::check::Check;
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::Kind::{Force, Hours, Speed, Velocity};

pub static BEARING: Calculator = Calculator {
    id: "bearing",
    form: &[
        force("bearing.loadKn"),
        Field::number("bearing.velocity", Velocity, 0.001, 1000.0),
        Field::length("bearing.rollMm"),
        Field::number("bearing.lifeH", Hours, 1.0, 1e9),
        force("bearing.ratingKn"),
        multiple("bearing.rotationFactor"),
        multiple("bearing.shockFactor"),
        multiple("bearing.heatFactor"),
        factor("bearing.reliabilityFactor"),
        factor("bearing.conditionsFactor"),
    ],
    groups: &[("load", "bearing.loadKn"), ("factors", "bearing.rotationFactor")],
    follows_stand: Field::flag("bearing.followsStand"),
    in_report: in_report("bearing.inReport"),
    cross_check: |_| {},
    work,
    sketch: super::sketches::bearing,
};

/// The life exponent of roller bearings.
const EXPONENT: f64 = 10.0 / 3.0;

/// The life formula holds for a load of up to this share of C (our reading of its scope).
const LARGEST_LOAD_SHARE: f64 = 0.5;

/// C = P·(60·n·Lh/10⁶)^0.3, with n in rpm and Lh in hours (formula 2.4).
fn rating_needed(load: Known, speed: Known, hours: Known) -> Known {
    load * (speed * hours * 60.0 / 1e6).map(|turns| turns.powf(1.0 / EXPONENT))
}

/// L = (C/P)^(10/3)·10⁶/(60·n), in hours, before the factors a1 and a23 (2.6).
fn basic_life(rating: Known, load: Known, speed: Known) -> Known {
    (rating / load).map(|ratio| ratio.powf(EXPONENT)) * 1e6 / (speed * 60.0)
}

/// P = V·Fr·Kb·Kt (2.1); n = 60000·v/(π·D), in rpm from m/s and mm (2.5).
fn work(values: &Values) -> Work {
    let number = numbers(values, "bearing");
    let [rating, hours] = ["ratingKn", "lifeH"].map(&number);
    let load =
        number("loadKn") * number("rotationFactor") * number("shockFactor") * number("heatFactor");
    let speed = number("velocity") * 60_000.0 / (number("rollMm") * PI);
    let needed = rating_needed(load, speed, hours);
    let life =
        basic_life(rating, load, speed) * number("reliabilityFactor") * number("conditionsFactor");
    let mut checks = vec![
        Worked::new(
            Check::at_most("neckRating", needed, rating, Force),
            &["load", "speed", "rating"],
        ),
        Worked::new(Check::at_most("neckLife", hours, life, Hours), &["life"]),
    ];
    // Listed only where it takes something from a result that would hold.
    let within = Check::at_most("neckLoad", load, rating * LARGEST_LOAD_SHARE, Force);
    if within.fails() && !needed.exceeds(rating) {
        checks.push(Worked::new(within.or_referred("refer"), &["load", "halfRating"]));
    }
    let figures = vec![
        ("load", load, Force),
        ("speed", speed, Speed),
        ("needed", needed, Force),
        ("life", life, Hours),
    ];
    Work { figures, checks }
}
