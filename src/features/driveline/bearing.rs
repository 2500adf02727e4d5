//! A roll neck's roller bearing under a radial load (section 2.2.3). Forces are in kN.

use std::f64::consts::PI;

use super::calculator::Calculator;
use super::fields::{factor, force, in_report, multiple};
use super::work::{Work, Worked};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Force, Hours, Speed, Velocity};

fields! {
    const FORM in Project = [
        LOAD_KN = force("bearing.loadKn"),
        VELOCITY = Field::number("bearing.velocity", Velocity, 0.001, 1000.0),
        ROLL_MM = Field::length("bearing.rollMm"),
        LIFE_H = Field::number("bearing.lifeH", Hours, 1.0, 1e9),
        RATING_KN = force("bearing.ratingKn"),
        ROTATION_FACTOR = multiple("bearing.rotationFactor"),
        SHOCK_FACTOR = multiple("bearing.shockFactor"),
        HEAT_FACTOR = multiple("bearing.heatFactor"),
        RELIABILITY_FACTOR = factor("bearing.reliabilityFactor"),
        CONDITIONS_FACTOR = factor("bearing.conditionsFactor"),
    ];
}

#[rustfmt::skip]
pub(crate) static BEARING: Calculator = Calculator {
    id: "bearing",
    form: FORM,
    groups: &[
        (Phrase::DRIVELINE_GROUP_LOAD, &[LOAD_KN, VELOCITY, ROLL_MM, LIFE_H, RATING_KN]),
        (Phrase::DRIVELINE_GROUP_FACTORS,
            &[ROTATION_FACTOR, SHOCK_FACTOR, HEAT_FACTOR, RELIABILITY_FACTOR, CONDITIONS_FACTOR]),
    ],
    follows_stand: &Field::unlabelled("bearing.followsStand"),
    in_report: &in_report("bearing.inReport"),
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
    let number = |field| values.number(field);
    let [rating, hours] = [RATING_KN, LIFE_H].map(number);
    let load =
        number(LOAD_KN) * number(ROTATION_FACTOR) * number(SHOCK_FACTOR) * number(HEAT_FACTOR);
    let speed = number(VELOCITY) * 60_000.0 / (number(ROLL_MM) * PI);
    let needed = rating_needed(load, speed, hours);
    let life =
        basic_life(rating, load, speed) * number(RELIABILITY_FACTOR) * number(CONDITIONS_FACTOR);
    let mut checks = vec![
        Worked::new(
            Check::at_most(CheckId::NECK_RATING, needed, rating, Force),
            &[Working::LOAD, Working::SPEED, Working::RATING],
        ),
        Worked::new(Check::at_most(CheckId::NECK_LIFE, hours, life, Hours), &[Working::LIFE]),
    ];
    // Listed only where it takes something from a result that would hold.
    let within = Check::at_most(CheckId::NECK_LOAD, load, rating * LARGEST_LOAD_SHARE, Force);
    if within.fails() && !needed.exceeds(rating) {
        checks.push(Worked::new(
            within.or_referred(Reason::REFER),
            &[Working::LOAD, Working::HALF_RATING],
        ));
    }
    let figures = vec![
        (Slot::LOAD, load, Force),
        (Slot::SPEED, speed, Speed),
        (Slot::NEEDED, needed, Force),
        (Slot::LIFE, life, Hours),
    ];
    Work { figures, checks }
}
