//! Whether the duty's own figures can be believed, and lie within the catalogue's scope.

use super::rule::{Id, Part, Remedy, Rule, Topic, Trial};
use crate::base::check::{Check, Explanation, Status};
use crate::base::form::Known;
use crate::base::quantity::Kind::{Percent, Temperature, Torque};
use crate::products::universal::catalogue::limits;
use crate::products::universal::form::FORM;
use crate::sizing::logged::Setting;

/// The most that the stages' shares may come to, each being rounded.
const WHOLE_TIME_PCT: f64 = 101.0;

pub(super) const RULES: &[Rule] = &[
    of_duty("dutyCycle", duty_cycle, |Trial { duty, loads, .. }, _| {
        let time = duty.cycle.map_or(0.0.into(), |cycle| cycle.time);
        Explanation::default()
            .our_reading()
            .figures(&[("Td", loads.nominal, Torque), ("time", time, Percent)])
    }),
    of_duty(
        "motorTorque",
        |id, trial| {
            let needs = trial.duty.ratio_needs?;
            Some(if needs.is_empty() { Check::passed(id) } else { Check::missing(id, needs) })
        },
        |_, _| Explanation::of(&["motorTorque"]).our_reading(),
    ),
    of_duty(
        "torqueLog",
        |id, Trial { duty, loads, .. }| {
            let is_one_way = !duty.alternating && duty.load_needs.is_empty();
            let (t_max, is_alone) = (loads.t_max, loads.has_only_a_log());
            Some(
                loads
                    .log?
                    .check(id, Setting { t_max, is_alone, is_one_way, amplifies_motor: false }),
            )
        },
        |_, _| Explanation::default().our_reading(),
    ),
    of_duty("ambient", ambient, |trial, _| {
        Explanation::of(&["ambient"]).our_reading().figures(&[
            ("ambient", trial.duty.ambient.unwrap_or(0.0.into()), Temperature),
            ("least", limits().least_ambient.into(), Temperature),
            ("most", limits().most_ambient.into(), Temperature),
        ])
    }),
    of_duty(
        "figures",
        |id, trial| trial.duty.conflicts.check(id),
        |trial, _| trial.duty.conflicts.explanation(),
    ),
    Rule {
        remedy: Remedy::Figures(|duty, values| {
            duty.shear.map(|ends| ends.corrections(values)).unwrap_or_default()
        }),
        ..of_duty(
            "shaftEnds",
            |id, trial| Some(trial.duty.shear?.check(id)),
            |trial, _| trial.duty.shear.map(|ends| ends.explanation(FORM)).unwrap_or_default(),
        )
    },
];

const fn of_duty(
    id: Id,
    check: fn(Id, &Trial) -> Option<Check>,
    explain: fn(&Trial, &Check) -> Explanation,
) -> Rule {
    Rule { id, topic: Topic::Inputs, part: Part::None, remedy: Remedy::ForFailure, check, explain }
}

/// The other checks take a stage as a load and as a speed. One beyond the duty's own is still doubtful.
fn duty_cycle(id: Id, trial: &Trial) -> Option<Check> {
    let cycle = trial.duty.cycle?;
    Some(match cycle.excess.get() {
        None => Check::missing(id, cycle.excess.needs),
        Some(_) if cycle.time.exceeds(WHOLE_TIME_PCT) => {
            Check { reason: "overfull", ..Check::missing(id, cycle.shares) }
        }
        Some(excess) => Check::unless(id, excess > 0.0, Status::Refer),
    })
}

/// The standard shaft is made for a range of temperatures.
fn ambient(id: Id, trial: &Trial) -> Option<Check> {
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
