//! Whether the figures that only a shaft's duty has can be believed, and lie within the catalogue's scope.

use super::rule::Rule;
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Percent, Temperature, Torque};
use crate::products::universal::catalogue::limits;
use crate::products::universal::form::Stage;
use crate::products::universal::loads::Cycle;
use crate::products::universal::trial::Trial;
use crate::sizing::stand::SAME_WITHIN;

/// The most that the stages' shares may come to, each being rounded.
const WHOLE_TIME_PCT: f64 = 101.0;

pub(super) const RULES: &[Rule] = &[
    Rule::of_stand(CheckId::DUTY_CYCLE, duty_cycle, |Trial { duty, case, .. }, _| {
        let time = duty.cycle.as_ref().map_or(0.0.into(), Cycle::time);
        Explanation::default()
            .our_reading()
            .figures(&[(Slot::TD, case.loads.nominal, Torque), (Slot::TIME, time, Percent)])
    }),
    Rule::of_stand(
        CheckId::MOTOR_TORQUE,
        |id, trial| {
            let needs = trial.duty.model.torques.ratio_needs?;
            Some(if needs.is_empty() { Check::passed(id) } else { Check::missing(id, needs) })
        },
        |_, _| Explanation::of(&[Working::MOTOR_TORQUE]).our_reading(),
    ),
    Rule::of_stand(CheckId::AMBIENT, ambient, |trial, _| {
        Explanation::of(&[Working::AMBIENT]).our_reading().figures(&[
            (Slot::AMBIENT, trial.duty.ambient.unwrap_or(0.0.into()), Temperature),
            (Slot::LEAST, limits().least_ambient.into(), Temperature),
            (Slot::MOST, limits().most_ambient.into(), Temperature),
        ])
    }),
];

/// The other checks take a stage as a load and as a speed. One beyond the duty's own is still doubtful.
fn duty_cycle(id: CheckId, Trial { duty, case, .. }: &Trial) -> Option<Check> {
    let (cycle, top_speed) = (duty.cycle.as_ref()?, duty.model.speeds.stated_top.value);
    let beyond = |&Stage { torque, speed, share }: &Stage<Known>| {
        (torque - case.loads.nominal * SAME_WITHIN)
            .at_least(Some(speed - top_speed * SAME_WITHIN))
            .needing(share.needs)
    };
    let excess = cycle.stages.iter().map(beyond).reduce(|a, b| a.at_least(Some(b)))?;
    Some(match excess.get() {
        None => Check::missing(id, excess.needs),
        Some(_) if cycle.time().exceeds(WHOLE_TIME_PCT) => {
            Check::question(id, Reason::OVERFULL, cycle.shares)
        }
        Some(_) if cycle.misses_usual_torque() => Check::rule(id, Status::Refer, Reason::UNDER),
        Some(excess) => Check::unless(id, excess > 0.0, Status::Refer),
    })
}

/// The standard shaft is made for a range of temperatures.
fn ambient(id: CheckId, trial: &Trial) -> Option<Check> {
    let (ambient, least, most) =
        (trial.duty.ambient?, limits().least_ambient, limits().most_ambient);
    if ambient.get().is_none() {
        return Some(Check::missing(id, ambient.needs));
    }
    Some(Check::unless(
        id,
        ambient.exceeds(most) || Known::from(least).exceeds(ambient),
        Status::Refer,
    ))
}
