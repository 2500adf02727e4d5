//! The rules that every product shares about the stand's own figures and the angle that they give.

use super::rule::{Engine, Reads, Remedy, Rule, Tried};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Length, Velocity};
use crate::sizing::stand::{Conflict, Setting, angle_over};

/// Whether the stand's figures can be believed.
pub(crate) const fn of_stand<E: Engine>() -> [Rule<E>; 5] {
    [
        Rule {
            remedy: Remedy::Figures(|trial, values| {
                let conflicts = trial.model().conflicts.iter();
                conflicts.filter_map(|conflict| conflict.correction(values.form)).collect()
            }),
            ..Rule::of_stand(
                CheckId::FIGURES,
                |id, trial| Conflict::check(&trial.model().conflicts, id),
                |trial, _| Conflict::explanation(&trial.model().conflicts, trial.model().form),
            )
        },
        Rule {
            reads: Reads::Ends,
            remedy: Remedy::Figures(|trial, values| {
                Vec::from_iter(impossible(trial).and_then(|own| own.correction(values.form)))
            }),
            ..Rule::of_stand(
                CheckId::POSSIBLE,
                |id, trial| Conflict::check(impossible(trial).as_slice(), id),
                |trial, _| Conflict::explanation(impossible(trial).as_slice(), trial.model().form),
            )
        },
        Rule {
            remedy: Remedy::Figures(|trial, values| {
                trial.model().shaft_ends.map(|ends| ends.corrections(values)).unwrap_or_default()
            }),
            ..Rule::of_stand(
                CheckId::SHAFT_ENDS,
                |id, trial| Some(trial.model().shaft_ends?.check(id)),
                |trial, _| {
                    let model = trial.model();
                    model.shaft_ends.map(|ends| ends.explanation(model.form)).unwrap_or_default()
                },
            )
        },
        Rule::of_stand(
            CheckId::ROLL_SURFACE,
            |id, trial| roll_surface(id, trial),
            |trial, check| {
                let suspects = check.needs.fields(trial.model().form);
                let labels: Vec<_> = suspects.iter().map(|field| field.label()).collect();
                Explanation::of(&[Working::ROLL_SURFACE])
                    .with(Slot::SUSPECTS, labels.into())
                    .our_reading()
            },
        ),
        Rule::of_stand(
            CheckId::TORQUE_LOG,
            |id, trial| torque_log(id, trial),
            |_, _| Explanation::default().our_reading(),
        ),
    ]
}

/// What the design's parts cannot have, unless the stand's own conflicts question that field already.
pub(super) fn impossible(trial: &impl Tried) -> Option<Conflict> {
    let own = trial.impossible()?;
    let mut others = trial.model().conflicts.iter();
    others.all(|other| other.fields() | own.fields() != other.fields()).then_some(own)
}

/// π·D·n max ≤ what a mill runs at. Listed only beyond that, where the ratio is probably wrong.
fn roll_surface(id: CheckId, trial: &impl Tried) -> Option<Check> {
    let (surface, fastest) = trial.model().roll_surface?;
    let check = Check::at_most(id, surface.value, fastest.into(), Velocity);
    check.fails().then(|| Check { needs: surface.from, ..check.or_referred(Reason::REFER) })
}

fn torque_log(id: CheckId, trial: &impl Tried) -> Option<Check> {
    let (model, loads) = (trial.model(), trial.loads());
    let setting = Setting {
        t_max: loads.t_max.value,
        own_torque: [loads.of_power, loads.other]
            .iter()
            .filter_map(|own| own.as_ref()?.value.get())
            .reduce(f64::max),
        is_alone: model.torques.has_only_a_log(),
        is_one_way: model.is_one_way,
        sees_peak: loads.log_sees_peak,
    };
    Some(loads.log?.check(id, setting))
}

/// Says which angle the ratings use. They, and not this rule, judge one that is too steep.
pub(crate) const fn working_angle<E: Engine>() -> Rule<E> {
    let rule = Rule::<E>::of_stand(
        CheckId::WORKING_ANGLE,
        |id, trial| {
            let geometry = &trial.model().geometry;
            let of_offset = geometry.of_offset(trial.shortest_span())?;
            let needs = of_offset.needs | trial.angle().needs;
            Some(match geometry.stated_angle {
                _ if !needs.is_empty() => Check::missing(id, needs),
                Some(typed) if !of_offset.exceeds(typed) => {
                    Check::rule(id, Status::Pass, Reason::TYPED)
                }
                _ => Check::rule(id, Status::Pass, Reason::FROM_OFFSET),
            })
        },
        |trial, _| {
            let model = trial.model();
            let Some(offset) = model.geometry.offset(trial.shortest_span()) else {
                return Explanation::default();
            };
            with_offset_angle::<E>(Explanation::default(), trial, offset.value)
                .with(Slot::SOURCE, offset.labels(model.form).into())
        },
    );
    Rule { reads: Reads::Ends, ..rule }
}

/// Adds the working from an offset to its angle.
pub(crate) fn with_offset_angle<E: Engine>(
    start: Explanation,
    trial: &E::Trial<'_>,
    offset: Known,
) -> Explanation {
    let span = trial.shortest_span();
    E::explain_span(start, trial).lines(&[Working::OFFSET_ANGLE]).our_reading().figures(&[
        (Slot::SPAN, span, Length),
        (Slot::OFFSET, offset, Length),
        (Slot::OF_OFFSET, angle_over(offset, span), Angle),
    ])
}
