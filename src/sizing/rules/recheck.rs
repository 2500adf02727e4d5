//! The rules that check a design again under harder assumptions than the stand states.

use super::stand::with_offset_angle;
use super::{Engine, Reads, Remedy, Rule, Rules, Topic, Tried};
use crate::base::check::{Factors, Recheck, worst};
use crate::base::prelude::*;
use crate::sizing::stand::{Travel, angle_over};

const ROLL_GAP: CheckId = CheckId::ROLL_GAP;

/// The loads again, where a factor is below the catalogue's least or below what can be.
pub(crate) const fn factors<E: Engine>(part: E::Part) -> Rule<E> {
    Rule {
        id: CheckId::FACTORS,
        reads: Reads::Rating,
        topic: Topic::Recheck,
        part,
        remedy: Remedy::ForReferral,
        check: |id, trial| Some(with_higher_factors::<E>(trial)?.check(id)),
        explain: |trial, _| explain_factors::<E>(trial),
    }
}

fn with_higher_factors<E: Engine>(trial: &E::Trial<'_>) -> Option<Recheck> {
    Recheck::of(|factors| {
        let again = trial.with(factors)?;
        let loaded = E::all().filter(|rule| matches!(rule.topic, Topic::Torque | Topic::Load));
        Some(loaded.filter_map(move |rule| rule.apply(&again)))
    })
}

fn explain_factors<E: Engine>(trial: &E::Trial<'_>) -> Explanation {
    let Some(recheck) = with_higher_factors::<E>(trial) else { return Explanation::default() };
    let again = trial.with(recheck.factors).map(|again| again.factors()).unwrap_or_default();
    let raised =
        trial.factors().into_iter().zip(again).filter_map(|((label, typed), (_, least))| {
            let least = least.filter(|least| typed.as_ref() != Some(least))?;
            let raised = match typed {
                Some(typed) => Phrase::FACTOR_RAISED.with_typed(typed),
                None => Phrase::FACTOR_ADDED.msg(),
            };
            Some(raised.with_label(label).with_least(least))
        });
    let explanation = recheck.explanation(raised.collect());
    let reading =
        if recheck.factors == Factors::Floor { Working::READING } else { Working::LEAST_FACTORS };
    explanation.lines(&[reading])
}

/// The ratings again at an end of the rolls' travel that is not given.
pub(crate) const fn roll_gap<E: Engine>() -> Rule<E> {
    Rule {
        id: ROLL_GAP,
        reads: Reads::Rating,
        topic: Topic::Other,
        part: E::NO_PART,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let (offset, end, field) = unstated(trial)?;
            let reason = if end == Travel::Closed { Reason::APART } else { Reason::OPENED };
            Some(match worse::<E>(&with_offset(trial, offset)?, trial) {
                Some(_) => Check::assumption(id, reason, field),
                None => Check::passed(id),
            })
        },
        explain: |trial, check| {
            let Some((offset, ..)) = unstated(trial) else { return Explanation::default() };
            let deciding = with_offset(trial, offset).and_then(|again| worse::<E>(&again, trial));
            with_offset_angle::<E>(Explanation::default(), trial, offset.value)
                .with(Slot::CHECK, deciding.unwrap_or(*check).id.title().into())
        },
    }
}

fn unstated(trial: &impl Tried) -> Option<(Traced, Travel, Needs)> {
    trial.model().geometry.unstated_offset(trial.shortest_span())
}

/// `None` where the offset gives no more than the working angle.
fn with_offset<T: Tried>(trial: &T, offset: Traced) -> Option<T> {
    let angle = angle_over(offset.value, trial.shortest_span());
    angle.exceeds(trial.angle()).then(|| trial.at_angle(angle))
}

/// The worst check that is worse `again`.
fn worse<E: Engine>(again: &E::Trial<'_>, trial: &E::Trial<'_>) -> Option<Check> {
    let rated = E::all().filter(|rule| rule.reads == Reads::Rating && rule.id != ROLL_GAP);
    worst(rated.filter_map(|rule| {
        let check = rule.apply(again).filter(|check| check.status != Status::Pass)?;
        rule.apply(trial).is_none_or(|now| check.status > now.status).then_some(check)
    }))
}
