//! What the joints carry.

use super::rule::{DrawnPart, Rule, own_row};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Factor, Power, Speed, Torque};
use crate::products::universal::catalogue::constant;
use crate::products::universal::form::FORM;
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic, factors};

pub(super) const RULES: &[Rule] = &[
    torque(
        CheckId::STATIC_TORQUE,
        |id, Trial { code, case, .. }| {
            let rating = code.shaft.mk.into();
            Some(case.loads.td.check(|td| Check::below(id, td * case.factors.sf, rating, Torque)))
        },
        |trial, _| rated(working_torque(trial).lines(&[Working::STATIC]), trial).table("table31"),
    ),
    torque(
        CheckId::FATIGUE_TORQUE,
        |id, trial| {
            let (kl, rating) = (trial.kl(), trial.fatigue_rating());
            Some(trial.case.loads.td.check(|td| Check::below(id, td * kl, rating, Torque)))
        },
        |trial, _| {
            let line = if trial.alternates() { Working::ALTERNATING } else { Working::PULSATING };
            let source: &[_] =
                if trial.case.factors.kl.is_guided() { &[Working::SLIPPED_LABELS] } else { &[] };
            rated(Explanation::of(&[line]).lines(source), trial).table("table32")
        },
    ),
    torque(
        CheckId::PEAK_TORQUE,
        |id, Trial { code, duty, case, .. }| {
            let limit = (duty.peak_factor * code.shaft.mk).into();
            Some(case.loads.t_max.check(|peak| Check::below(id, peak, limit, Torque)))
        },
        |trial, _| rated(peak_torque(trial), trial),
    ),
    torque(
        CheckId::LOGGED_OVERLOADS,
        |id, Trial { code, case, .. }| {
            Some(Check::below(id, case.loads.log?.sustained?.value, code.shaft.mk.into(), Torque))
        },
        |trial, _| own_row(Explanation::default().our_reading(), trial),
    ),
    factors(DrawnPart::Joints),
];

const fn torque(
    id: CheckId,
    check: fn(CheckId, &Trial) -> Option<Check>,
    explain: fn(&Trial, &Check) -> Explanation,
) -> Rule {
    let (reads, topic, remedy) = (Reads::Rating, Topic::Torque, Remedy::ForFailure);
    Rule { id, reads, topic, part: DrawnPart::Joints, remedy, check, explain }
}

/// Adds a line for a torque that is given, with the fields that it comes from.
fn with_given(start: Explanation, line: Working, given: Traced) -> Explanation {
    let named = start.lines(&[line]).with(Slot::SOURCE, given.labels(FORM).into());
    named.figures(&[(Slot::GIVEN, given.value, Torque)])
}

fn working_torque(trial: &Trial) -> Explanation {
    let loads = &trial.case.loads;
    let of_power = Explanation::default().metric_line(Working::TD);
    if let Some(log) = loads.log.filter(|log| log.torque.is_some()) {
        let start = if loads.of_power.is_some() { of_power } else { Explanation::default() };
        return log.working(start, Working::LOGGED_TD, loads.td.value);
    }
    match (loads.of_power, loads.other) {
        (_, None) => of_power,
        (Some(_), Some(other)) => with_given(of_power, Working::LARGER_TD, other),
        (None, Some(other)) => with_given(Explanation::default(), Working::GIVEN_TD, other),
    }
}

fn peak_torque(trial: &Trial) -> Explanation {
    let loads = &trial.case.loads;
    if let Some(log) = loads.log.filter(|log| log.peak.is_some()) {
        let start = log.working(Explanation::default(), Working::LOGGED_PEAK, loads.t_max.value);
        return start.lines(&[Working::PEAK_LIMIT]);
    }
    let Some(known) = loads.known_peak else { return Explanation::of(&[Working::PEAK]) };
    let line =
        if loads.factored_peak.is_some() { Working::LARGER_PEAK } else { Working::GIVEN_PEAK };
    with_given(Explanation::default(), line, known).lines(&[Working::PEAK_LIMIT])
}

fn rated(working: Explanation, trial: &Trial) -> Explanation {
    let (duty, factors, loads) = (trial.duty, &trial.case.factors, &trial.case.loads);
    own_row(working, trial).figures(&[
        (
            Slot::DRIVE_POWER,
            duty.model.torques.power.map_or(0.0.into(), |power| power.value),
            Power,
        ),
        (Slot::N, duty.speed(), Speed),
        (Slot::Z, factors.z, Factor),
        (Slot::SF, factors.sf, Factor),
        (Slot::KL, trial.kl(), Factor),
        (Slot::KS, factors.ks.value, Factor),
        (Slot::CONSTANT, constant("torqueConstant").into(), Factor),
        (Slot::OF_POWER, loads.of_power.unwrap_or(loads.td.traced()).value, Torque),
        (Slot::TD, loads.td.value, Torque),
        (Slot::FACTORED, loads.factored_peak.unwrap_or(loads.td.value), Torque),
        (Slot::MK, trial.code.shaft.mk.into(), Torque),
        (Slot::PEAK_FACTOR, duty.peak_factor.into(), Factor),
    ])
}
