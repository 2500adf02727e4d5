//! How the shaft runs: its bearings' life, its speeds and its twist.

use super::rule::{DrawnPart, Rule, own_row, unrated};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Factor, Hours, Length, Speed, Stiffness, Torque};
use crate::products::universal::catalogue::limits;
use crate::products::universal::loads::{Cycle, Running};
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic, Tried, compared};
use crate::sizing::stand::solid_bar;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: CheckId::BEARING_LIFE,
        reads: Reads::Rating,
        topic: Topic::Load,
        part: DrawnPart::Joints,
        remedy: Remedy::ForFailure,
        check: bearing_life,
        explain: explain_bearing_life,
    },
    Rule {
        id: CheckId::CRITICAL_SPEED,
        reads: Reads::Shaft,
        topic: Topic::Whirl,
        part: DrawnPart::Tube,
        remedy: Remedy::ForReferral,
        check: critical_speed,
        explain: explain_critical_speed,
    },
    Rule {
        id: CheckId::SPEED_AT_ANGLE,
        reads: Reads::Rating,
        topic: Topic::Speed,
        part: DrawnPart::Joints,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(speed_at_angle(id, trial)),
        explain: explain_speed_at_angle,
    },
    Rule {
        id: CheckId::WHEEL_SLIP,
        reads: Reads::Ends,
        topic: Topic::Other,
        part: DrawnPart::Joints,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, duty, .. }| {
            Some(Check::below(id, duty.slip_torque?, code.shaft.alternating.into(), Torque))
        },
        explain: |trial, check| own_row(compared(check, Working::WHEEL_SLIP), trial),
    },
    Rule {
        id: CheckId::STIFFNESS,
        reads: Reads::Shaft,
        topic: Topic::Other,
        part: DrawnPart::Tube,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let needed = trial.duty.needed_stiffness?;
            let against = |own| needed.check(|needed| Check::below(id, needed, own, Stiffness));
            let beyond_any = || {
                let bar = solid_bar(trial.code.shaft.tube, trial.shortest_span());
                Some(against(bar)).filter(|check| check.fails() && bar.exceeds(0.0))
            };
            let without_k = || {
                beyond_any().map_or(unrated(id, needed.value), |check| Check {
                    reason: Reason::BEYOND_BAR,
                    ..check
                })
            };
            Some(trial.stiffness().map_or_else(without_k, against))
        },
        explain: |trial, _| {
            let needed = trial.duty.needed_stiffness.map_or(0.0.into(), |needed| needed.value);
            Explanation::of(&[Working::STIFFNESS, Working::SELECTION_PAGES]).figures(&[(
                Slot::KU,
                needed,
                Stiffness,
            )])
        },
    },
];

/// a · b, of tables 33 and 34.
fn life_reduction(Trial { duty, case, .. }: &Trial) -> Known {
    let b = case.factors.load.map_or(f64::NAN, |load| limits().load_factors[load as usize]);
    Known::from(duty.driver_factor * b).needing(duty.load_needs)
}

/// Lh / C = 1.5·10⁷ · a·b / (nA · TdA^(10/3)), in hours.
fn life_per_constant(trial: &Trial) -> Known {
    life_reduction(trial) * 1.5e7 / trial.case.mean.wear()
}

/// From 3° up: Lh ≥ the required life.
fn bearing_life(id: CheckId, trial: &Trial) -> Option<Check> {
    let Trial { code, duty, angle, .. } = *trial;
    if Known::from(limits().life_from).exceeds(angle) {
        return None;
    }
    let (required, per_constant) =
        (duty.required_life.needing(angle.needs), life_per_constant(trial));
    let against = |suits| {
        let constant = duty.graphs.for_size(duty.graphs.life_constant, code.shaft.size, suits)?;
        duty.graphs.at_angle(Check::at_most(id, required, per_constant * constant, Hours), angle)
    };
    // A smaller size has a smaller constant.
    let capped =
        || Some(Check { reason: Reason::CAPPED, ..against(f64::gt).filter(Check::fails)? });
    against(f64::eq).or_else(capped).or_else(|| Some(unrated(id, required / per_constant)))
}

fn explain_bearing_life(trial: &Trial, check: &Check) -> Explanation {
    let (duty, Running { torque, speed }) = (trial.duty, trial.case.mean);
    let is_rated = check.sides.is_some_and(|sides| sides.demand.and(sides.capacity).is_some());
    let has_rest = duty.cycle.as_ref().is_some_and(Cycle::has_rest);
    Explanation::of(if has_rest {
        &[Working::LIFE_RULE, Working::REST_OF_CYCLE]
    } else {
        &[Working::LIFE_RULE]
    })
    .metric_line(if is_rated { Working::LIFE } else { Working::NEEDED_C })
    .figures(&[
        (Slot::TD_A, torque, Torque),
        (Slot::N_A, speed, Speed),
        (Slot::AB, life_reduction(trial), Factor),
        (Slot::REQUIRED, duty.required_life, Hours),
        (Slot::NEEDED_C, (duty.required_life / life_per_constant(trial)).map(f64::ceil), Factor),
        (Slot::GRAPH_SIZE, duty.graphs.size.unwrap_or(0.0.into()), Factor),
        (Slot::C, duty.graphs.life_constant.unwrap_or(0.0.into()), Factor),
    ])
    .table("table33")
    .table("table34")
}

/// Our estimates of nc: from the tube and, for a telescope, the lower one from its spline.
fn whirls_at(trial: &Trial) -> (Known, Option<Known>) {
    let shaft = trial.code.shaft;
    let estimate = |diameter: f64| limits().whirl.critical_speed(diameter.into(), trial.span());
    let spline = shaft.spline.filter(|_| trial.code.is_telescopic());
    (estimate(shaft.tube.hypot(shaft.tube_bore)), spline.map(|spline| estimate(spline.0)))
}

/// A telescope lies between its two estimates, so it passes on the lower and fails on the higher.
fn critical_speed(id: CheckId, trial: &Trial) -> Option<Check> {
    // A single joint has no tube to whirl. Any other shaft this short fails its length.
    if trial.span().get().is_some_and(|span| span <= 0.0) {
        return None;
    }
    let (whirl, speed, (of_tube, of_spline)) =
        (limits().whirl, trial.duty.max_speed(), whirls_at(trial));
    let check = whirl.check(id, speed, of_tube);
    let doubtful = of_spline.is_some_and(|critical| whirl.is_near(speed, critical));
    Some(if doubtful { check.indicative(Reason::SPLINE) } else { check })
}

fn explain_critical_speed(trial: &Trial, _: &Check) -> Explanation {
    let (shaft, (of_tube, of_spline)) = (trial.code.shaft, whirls_at(trial));
    let tube = limits()
        .whirl
        .explanation(of_tube)
        .lines(&[Working::CRITICAL_RULE])
        .metric_line(Working::CRITICAL);
    let tube = own_row(tube, trial).figures(&[
        (Slot::OUTER_DIAMETER, shaft.tube.into(), Length),
        (Slot::D, shaft.tube_bore.into(), Length),
        (Slot::L, trial.span(), Length),
    ]);
    let Some((critical, (diameter, _))) = of_spline.zip(shaft.spline) else { return tube };
    tube.metric_line(Working::CRITICAL_OF_SPLINE).figures(&[
        (Slot::S, diameter.into(), Length),
        (Slot::NC_SPLINE, critical.map(f64::round), Speed),
    ])
}

/// The larger joint's R.
fn swing(trial: &Trial) -> f64 {
    trial.code.shaft.largest_swing()
}

/// The speed at which n · β · R reaches that of the catalogue's Example II.
fn accepted_speed(trial: &Trial) -> Known {
    let (product, least_angle) = (limits().accepted_product, limits().least_angle);
    trial.angle.map(|angle| product / (angle.max(least_angle) * swing(trial)))
}

/// n max < the typed limit, which also caps every larger size. Without one, only a slow shaft passes.
fn speed_at_angle(id: CheckId, trial: &Trial) -> Check {
    let (graphs, top) = (&trial.duty.graphs, trial.duty.max_speed());
    let against = |suits| {
        let limit = graphs.for_size(graphs.speed_limit, trial.code.shaft.size, suits)?;
        graphs.at_angle(Check::below(id, top, limit, Speed), trial.angle)
    };
    if let Some(own) = against(f64::eq) {
        return own;
    }
    if let Some(capped) = against(f64::lt).filter(Check::fails) {
        return Check { reason: Reason::CAPPED, ..capped };
    }
    let Some((angle, speed)) = trial.angle.get().zip(top.get()) else {
        return Check::missing(id, trial.angle.needs | top.needs);
    };
    // The limit falls as the angle grows, so one that was read for another size or angle is still a hint.
    let is_near_limit = graphs
        .speed_limit
        .zip(graphs.angle)
        .is_some_and(|(limit, read_at)| !(limit * read_at).exceeds(speed * angle));
    if is_near_limit || angle >= limits().graph_angle && speed > limits().graph_speed {
        Check::untabulated(id, Reason::UNRATED)
    } else if top.exceeds(accepted_speed(trial)) {
        Check::untabulated(id, Reason::BEYOND_EXAMPLE)
    } else {
        Check::rule(id, Status::Pass, Reason::SLOW)
    }
}

fn explain_speed_at_angle(trial: &Trial, check: &Check) -> Explanation {
    let working = match check.reason {
        Reason::SLOW | Reason::BEYOND_EXAMPLE => {
            Explanation::default().metric_line(Working::ACCEPTED_SPEED)
        }
        _ => compared(check, Working::SPEED_AT_ANGLE),
    };
    working.our_reading().figures(&[
        (Slot::GRAPH_ANGLE, limits().graph_angle.into(), Angle),
        (Slot::GRAPH_SPEED, limits().graph_speed.into(), Speed),
        (Slot::GRAPH_SIZE, trial.duty.graphs.size.unwrap_or(0.0.into()), Factor),
        (Slot::COUNTED, trial.angle.at_least(Some(limits().least_angle.into())), Angle),
        (Slot::R, swing(trial).into(), Length),
        (Slot::ACCEPTED, accepted_speed(trial).map(f64::floor), Speed),
    ])
}
