//! What the joints carry.

use super::rule::{Part, Rule, own_row};
use crate::base::check::{Check, Explanation};
use crate::base::form::Traced;
use crate::base::quantity::Kind::{Factor, Power, Speed, Torque};
use crate::products::universal::catalogue::constant;
use crate::products::universal::form::FORM;
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Id, Reads, Remedy, Topic, factors};

pub(super) const RULES: &[Rule] = &[
    torque(
        "staticTorque",
        |id, Trial { code, case, .. }| {
            let rating = code.shaft.mk.into();
            Some(case.loads.td.check(|td| Check::below(id, td * case.factors.sf, rating, Torque)))
        },
        |trial, _| rated(working_torque(trial).lines(&["static"]), trial).table("table31"),
    ),
    torque(
        "fatigueTorque",
        |id, trial| {
            let (kl, rating) = (trial.kl(), trial.fatigue_rating());
            Some(trial.case.loads.td.check(|td| Check::below(id, td * kl, rating, Torque)))
        },
        |trial, _| {
            let line = if trial.alternates() { "alternating" } else { "pulsating" };
            let source: &[_] =
                if trial.case.factors.kl.is_guided() { &["slippedLabels"] } else { &[] };
            rated(Explanation::of(&[line]).lines(source), trial).table("table32")
        },
    ),
    torque(
        "peakTorque",
        |id, Trial { code, duty, case, .. }| {
            let limit = (duty.peak_factor * code.shaft.mk).into();
            Some(case.loads.t_max.check(|peak| Check::below(id, peak, limit, Torque)))
        },
        |trial, _| rated(peak_torque(trial), trial),
    ),
    torque(
        "loggedOverloads",
        |id, Trial { code, case, .. }| {
            Some(Check::below(id, case.loads.log?.sustained?.value, code.shaft.mk.into(), Torque))
        },
        |trial, _| own_row(Explanation::default().our_reading(), trial),
    ),
    factors(Part::Joints),
];

const fn torque(
    id: Id,
    check: fn(Id, &Trial) -> Option<Check>,
    explain: fn(&Trial, &Check) -> Explanation,
) -> Rule {
    let (reads, topic, remedy) = (Reads::Rating, Topic::Torque, Remedy::ForFailure);
    Rule { id, reads, topic, part: Part::Joints, remedy, check, explain }
}

/// Adds a line for a torque that is given, with the fields that it comes from.
fn with_given(start: Explanation, line: &'static str, given: Traced) -> Explanation {
    let named = start.lines(&[line]).with("source", given.labels(FORM).into());
    named.figures(&[("given", given.value, Torque)])
}

fn working_torque(trial: &Trial) -> Explanation {
    let loads = &trial.case.loads;
    let of_power = Explanation::default().metric_line("td");
    if let Some(log) = loads.log.filter(|log| log.torque.is_some()) {
        let start = if loads.of_power.is_some() { of_power } else { Explanation::default() };
        return log.working(start, "loggedTd", loads.td.value);
    }
    match (loads.of_power, loads.other) {
        (_, None) => of_power,
        (Some(_), Some(other)) => with_given(of_power, "largerTd", other),
        (None, Some(other)) => with_given(Explanation::default(), "givenTd", other),
    }
}

fn peak_torque(trial: &Trial) -> Explanation {
    let loads = &trial.case.loads;
    if let Some(log) = loads.log.filter(|log| log.peak.is_some()) {
        let start = log.working(Explanation::default(), "loggedPeak", loads.t_max.value);
        return start.lines(&["peakLimit"]);
    }
    let Some(known) = loads.known_peak else { return Explanation::of(&["peak"]) };
    let line = if loads.factored_peak.is_some() { "largerPeak" } else { "givenPeak" };
    with_given(Explanation::default(), line, known).lines(&["peakLimit"])
}

fn rated(working: Explanation, trial: &Trial) -> Explanation {
    let (duty, factors, loads) = (trial.duty, &trial.case.factors, &trial.case.loads);
    own_row(working, trial).figures(&[
        ("N", duty.model.torques.power.map_or(0.0.into(), |power| power.value), Power),
        ("n", duty.speed(), Speed),
        ("Z", factors.z, Factor),
        ("SF", factors.sf, Factor),
        ("KL", trial.kl(), Factor),
        ("Ks", factors.ks.value, Factor),
        ("constant", constant("torqueConstant").into(), Factor),
        ("ofPower", loads.of_power.unwrap_or(loads.td.traced()).value, Torque),
        ("Td", loads.td.value, Torque),
        ("factored", loads.factored_peak.unwrap_or(loads.td.value), Torque),
        ("Mk", trial.code.shaft.mk.into(), Torque),
        ("peakFactor", duty.peak_factor.into(), Factor),
    ])
}
