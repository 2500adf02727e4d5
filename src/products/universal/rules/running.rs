//! How the shaft runs: its bearings' life, its speeds and its twist.

use super::rule::{Id, Part, Remedy, Rule, Topic, Trial, compared, own_row, unrated};
use crate::base::check::{Check, Explanation, Status};
use crate::base::form::Known;
use crate::base::quantity::Kind::{Angle, Factor, Hours, Length, Speed, Stiffness, Torque};
use crate::products::universal::catalogue::limits;
use crate::products::universal::duty::Torsion;
use crate::products::universal::length::span;
use crate::products::universal::loads::Running;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: "bearingLife",
        topic: Topic::Load,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: bearing_life,
        explain: explain_bearing_life,
    },
    Rule {
        id: "criticalSpeed",
        topic: Topic::Whirl,
        part: Part::Tube,
        remedy: Remedy::ForReferral,
        check: critical_speed,
        explain: explain_critical_speed,
    },
    Rule {
        id: "speedAtAngle",
        topic: Topic::Other,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(speed_at_angle(id, trial)),
        explain: explain_speed_at_angle,
    },
    Rule {
        id: "wheelSlip",
        topic: Topic::Other,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, duty, .. }| {
            Some(Check::below(id, duty.slip_torque?, code.shaft.alternating.into(), Torque))
        },
        explain: |trial, check| own_row(compared(check, check.id), trial),
    },
    Rule {
        id: "stiffness",
        topic: Topic::Other,
        part: Part::Tube,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let Torsion { needed, offered } = trial.duty.stiffness?;
            Some(offered.map_or(unrated(id, needed), |offered| {
                Check::below(id, needed, offered, Stiffness)
            }))
        },
        explain: |trial, _| {
            let needed = trial.duty.stiffness.map_or(0.0.into(), |stiffness| stiffness.needed);
            Explanation::of(&["stiffness", "selectionPages"]).figures(&[("Ku", needed, Stiffness)])
        },
    },
];

/// A figure that the user read from a graph, if the size that it was read for `suits` this one.
fn from_graph(
    figure: Option<Known>,
    trial: &Trial,
    suits: fn(&f64, &f64) -> bool,
) -> Option<Known> {
    let own = f64::from(trial.code.shaft.size);
    let size = trial.duty.graph_size.unwrap_or(own.into());
    let applies = size.get().is_none_or(|size| suits(&size, &own));
    figure.filter(|_| applies).map(|figure| figure.needing(size.needs))
}

/// Lh / C = 1.5·10⁷ · a·b / (nA · TdA^(10/3)), in hours.
fn life_per_constant(trial: &Trial) -> Known {
    let Running { torque, speed } = trial.loads.mean;
    // A cycle without any torque would last for ever; a token torque keeps the figure finite.
    trial.duty.life_reduction * 1.5e7
        / (speed * torque.map(|torque| torque.max(1e-3).powf(10.0 / 3.0)))
}

/// From 3° up: Lh ≥ the required life.
fn bearing_life(id: Id, trial: &Trial) -> Option<Check> {
    let duty = trial.duty;
    if Known::from(limits().life_from).exceeds(duty.angle) {
        return None;
    }
    let required = duty.required_life.needing(duty.angle.needs);
    Some(match from_graph(duty.life_constant, trial, f64::eq) {
        Some(constant) => Check::at_most(id, required, life_per_constant(trial) * constant, Hours),
        None => unrated(id, required / life_per_constant(trial)),
    })
}

fn explain_bearing_life(trial: &Trial, check: &Check) -> Explanation {
    let (duty, Running { torque, speed }) = (trial.duty, trial.loads.mean);
    let is_rated = check.sides.is_some_and(|sides| sides.demand.and(sides.capacity).is_some());
    let has_rest = duty.cycle.is_some_and(|cycle| Known::from(100.0).exceeds(cycle.time + 1e-9));
    Explanation::of(if has_rest { &["lifeRule", "restOfCycle"] } else { &["lifeRule"] })
        .metric_line(if is_rated { "life" } else { "neededC" })
        .figures(&[
            ("TdA", torque, Torque),
            ("nA", speed, Speed),
            ("ab", duty.life_reduction, Factor),
            ("required", duty.required_life, Hours),
            ("neededC", (duty.required_life / life_per_constant(trial)).map(f64::ceil), Factor),
            ("C", duty.life_constant.unwrap_or(0.0.into()), Factor),
        ])
        .table("table33")
        .table("table34")
}

/// Our estimates of nc: from the tube and, for a telescope, the lower one from its spline.
fn whirls_at(Trial { code, duty, .. }: &Trial) -> (Known, Option<Known>) {
    let shaft = code.shaft;
    let estimate = |diameter: f64| limits().whirl.critical_speed(diameter.into(), span(code, duty));
    let spline = shaft.spline.filter(|_| code.is_telescopic());
    (estimate(shaft.tube.hypot(shaft.tube_bore)), spline.map(|spline| estimate(spline.0)))
}

/// A telescope lies between its two estimates, so it passes on the lower and fails on the higher.
fn critical_speed(id: Id, trial: &Trial) -> Option<Check> {
    // A single joint has no tube to whirl. Any other shaft this short fails its length.
    if span(trial.code, trial.duty).get().is_some_and(|span| span <= 0.0) {
        return None;
    }
    let (whirl, speed, (of_tube, of_spline)) =
        (limits().whirl, trial.duty.max_speed, whirls_at(trial));
    let check = whirl.check(id, speed, of_tube);
    let doubtful = of_spline.is_some_and(|critical| whirl.is_near(speed, critical));
    Some(if doubtful { check.indicative("spline") } else { check })
}

fn explain_critical_speed(trial: &Trial, _: &Check) -> Explanation {
    let (shaft, (of_tube, of_spline)) = (trial.code.shaft, whirls_at(trial));
    let tube = limits().whirl.explanation(of_tube).lines(&["criticalRule"]).metric_line("critical");
    let tube = own_row(tube, trial).figures(&[
        ("D", shaft.tube.into(), Length),
        ("d", shaft.tube_bore.into(), Length),
        ("L", span(trial.code, trial.duty), Length),
    ]);
    let Some((critical, (diameter, _))) = of_spline.zip(shaft.spline) else { return tube };
    tube.metric_line("criticalOfSpline")
        .figures(&[("S", diameter.into(), Length), ("ncSpline", critical.map(f64::round), Speed)])
}

/// The larger joint's R.
fn swing(trial: &Trial) -> f64 {
    trial.code.shaft.largest_swing()
}

/// The speed at which n · β · R reaches that of the catalogue's Example II.
fn accepted_speed(trial: &Trial) -> Known {
    let (product, least_angle) = (limits().accepted_product, limits().least_angle);
    trial.duty.angle.map(|angle| product / (angle.max(least_angle) * swing(trial)))
}

/// n max < the typed limit, which also caps every larger size. Without one, only a slow shaft passes.
fn speed_at_angle(id: Id, trial: &Trial) -> Check {
    let Trial { duty, .. } = trial;
    let against = |suits| {
        Some(Check::below(id, duty.max_speed, from_graph(duty.speed_limit, trial, suits)?, Speed))
    };
    if let Some(own) = against(f64::eq) {
        return own;
    }
    if let Some(capped) = against(f64::lt).filter(Check::fails) {
        return Check { reason: "capped", ..capped };
    }
    let Some((angle, speed)) = duty.angle.get().zip(duty.max_speed.get()) else {
        return Check::missing(id, duty.angle.needs | duty.max_speed.needs);
    };
    if angle >= limits().graph_angle && speed > limits().graph_speed {
        Check::rule(id, Status::Refer, "unrated")
    } else if duty.max_speed.exceeds(accepted_speed(trial)) {
        Check::rule(id, Status::Refer, "beyondExample")
    } else {
        Check::rule(id, Status::Pass, "slow")
    }
}

fn explain_speed_at_angle(trial: &Trial, check: &Check) -> Explanation {
    let working = match check.reason {
        "slow" | "beyondExample" => Explanation::default().metric_line("acceptedSpeed"),
        _ => compared(check, check.id),
    };
    working.our_reading().figures(&[
        ("graphAngle", limits().graph_angle.into(), Angle),
        ("graphSpeed", limits().graph_speed.into(), Speed),
        ("graphSize", trial.duty.graph_size.unwrap_or(0.0.into()), Factor),
        ("counted", trial.duty.angle.at_least(Some(limits().least_angle.into())), Angle),
        ("R", swing(trial).into(), Length),
        ("accepted", accepted_speed(trial).map(f64::floor), Speed),
    ])
}
