//! What the joints carry.

use super::all;
use super::rule::{Id, Part, Remedy, Rule, Topic, Trial, own_row};
use crate::base::check::{Check, Explanation, Factors, Recheck};
use crate::base::form::{Field, Known};
use crate::base::quantity::Kind::{Factor, Power, Speed, Torque};
use crate::base::quantity::Quantity;
use crate::base::text::Msg;
use crate::products::universal::catalogue::constant;
use crate::products::universal::form::FORM;
use crate::products::universal::loads::Sourced;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: "staticTorque",
        topic: Topic::Torque,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, loads, .. }| {
            Some(Check::below(id, loads.td * loads.factors.sf, code.shaft.mk.into(), Torque))
        },
        explain: |trial, _| rated(working_torque(trial).lines(&["static"]), trial).table("table31"),
    },
    Rule {
        id: "fatigueTorque",
        topic: Topic::Torque,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, duty, loads }| {
            let rating =
                if duty.alternating { code.shaft.alternating } else { code.shaft.pulsating };
            let rating = Known::from(rating).needing(duty.load_needs);
            Some(Check::below(id, loads.td * loads.factors.kl, rating, Torque))
        },
        explain: |trial, _| {
            let line = if trial.duty.alternating { "alternating" } else { "pulsating" };
            let lines = Explanation::of(&[line]);
            let lines =
                if trial.duty.is_kl_guided { lines.lines(&["slippedLabels"]) } else { lines };
            rated(lines, trial).table("table32")
        },
    },
    Rule {
        id: "peakTorque",
        topic: Topic::Torque,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, duty, loads }| {
            Some(Check::below(id, loads.t_max, (duty.peak_factor * code.shaft.mk).into(), Torque))
        },
        explain: |trial, _| rated(peak_torque(trial), trial),
    },
    Rule {
        id: "loggedOverloads",
        topic: Topic::Torque,
        part: Part::Joints,
        remedy: Remedy::ForFailure,
        check: |id, Trial { code, loads, .. }| {
            Some(Check::below(id, loads.sustained?, code.shaft.mk.into(), Torque))
        },
        explain: |trial, _| own_row(Explanation::default().our_reading(), trial),
    },
    Rule {
        id: "factors",
        topic: Topic::Other,
        part: Part::Joints,
        remedy: Remedy::ForReferral,
        check: factors,
        explain: explain_factors,
    },
];

fn label(key: &str) -> Msg {
    FORM.iter().find(|field| field.key == key).map_or(Msg::verbatim(key), Field::label)
}

/// Adds a line for a torque that is given, with the field that it comes from.
fn with_given(start: Explanation, line: &'static str, given: Sourced) -> Explanation {
    start.lines(&[line]).with("source", label(given.key).into()).figures(&[(
        "given",
        given.torque,
        Torque,
    )])
}

fn working_torque(trial: &Trial) -> Explanation {
    let of_power = Explanation::default().metric_line("td");
    if let Some(log) = trial.loads.log {
        let start = if trial.loads.of_power.is_some() { of_power } else { Explanation::default() };
        return log.working(start, "loggedTd", trial.loads.td);
    }
    match (trial.loads.of_power, trial.loads.other) {
        (_, None) => of_power,
        (Some(_), Some(other)) => with_given(of_power, "largerTd", other),
        (None, Some(other)) => with_given(Explanation::default(), "givenTd", other),
    }
}

fn peak_torque(trial: &Trial) -> Explanation {
    if let Some(log) = trial.loads.log {
        let start = log.working(Explanation::default(), "loggedPeak", trial.loads.t_max);
        return start.lines(&["peakLimit"]);
    }
    let Some(known) = trial.loads.known_peak else { return Explanation::of(&["peak"]) };
    let line = if trial.loads.factored_peak.is_some() { "largerPeak" } else { "givenPeak" };
    with_given(Explanation::default(), line, known).lines(&["peakLimit"])
}

fn rated(working: Explanation, trial: &Trial) -> Explanation {
    let Trial { code, duty, loads } = trial;
    own_row(working, trial).figures(&[
        ("N", duty.power, Power),
        ("n", duty.speed, Speed),
        ("Z", loads.factors.z, Factor),
        ("SF", loads.factors.sf, Factor),
        ("KL", loads.factors.kl, Factor),
        ("Ks", loads.factors.ks, Factor),
        ("constant", constant("torqueConstant").into(), Factor),
        ("ofPower", loads.of_power.unwrap_or(loads.td), Torque),
        ("Td", loads.td, Torque),
        ("factored", loads.factored_peak.unwrap_or(loads.td), Torque),
        ("Mk", code.shaft.mk.into(), Torque),
        ("peakFactor", duty.peak_factor.into(), Factor),
    ])
}

fn with_higher_factors(trial: &Trial) -> Option<Recheck> {
    Recheck::of(|factors| {
        let again = Trial { loads: trial.duty.loads_with(factors)?, ..*trial };
        let loaded = all().filter(|rule| matches!(rule.topic, Topic::Torque | Topic::Load));
        Some(loaded.filter_map(move |rule| rule.apply(&again)))
    })
}

/// The loads again, where a factor is typed below the catalogue's least or below what can be.
fn factors(id: Id, trial: &Trial) -> Option<Check> {
    Some(with_higher_factors(trial)?.check(id))
}

fn explain_factors(trial: &Trial, _: &Check) -> Explanation {
    let Some(recheck) = with_higher_factors(trial) else { return Explanation::default() };
    let again = trial.duty.loads_with(recheck.factors).unwrap_or(trial.loads);
    let pairs = trial.loads.factors.keyed().into_iter().zip(again.factors.keyed());
    let pairs = pairs
        .map(|((key, typed), (_, again))| (label(key), typed.get().map(Quantity::factor), again));
    let explanation =
        recheck.explanation(&pairs.collect::<Vec<_>>()).table("table31").table("table32");
    if recheck.factors == Factors::Floor { explanation.our_reading() } else { explanation }
}
