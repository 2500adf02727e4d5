//! A shaft's loads under one set of factors, with the mean that wears its bearings. Torques are in kNm.

use super::catalogue::limits;
use super::factors::LoadFactors;
use super::form::*;
use crate::base::prelude::*;
use crate::sizing::stand::{Loads, Model};

#[derive(Clone, Copy, Debug)]
pub(super) struct Running {
    pub torque: Known,
    pub speed: Known,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Case {
    pub factors: LoadFactors,
    pub loads: Loads,
    /// TdA and nA.
    pub mean: Running,
}

/// A duty cycle. It has at least one stage.
#[derive(Clone, Debug)]
pub(super) struct Cycle {
    pub stages: Vec<Stage<Known>>,
    /// The fields of the stages' shares of the time.
    pub shares: Needs,
    usual_torque: Option<Known>,
}

impl Cycle {
    /// Of the stages that are filled in at all.
    pub(crate) fn new(values: &Values) -> Option<Self> {
        let given = STAGES.iter().filter(|fields| {
            [fields.torque, fields.speed, fields.share].iter().any(|field| !values.is_empty(field))
        });
        let shares = given.clone().filter_map(|fields| values.given(fields.share));
        let stage = |fields: &Stage<&Field>| Stage {
            torque: values.number(fields.torque),
            speed: values.number(fields.speed),
            share: values.number(fields.share),
        };
        let stages: Vec<_> = given.map(stage).collect();
        let shares = shares.fold(Needs::default(), |all, share| all | share.from);
        (!stages.is_empty()).then_some(Self {
            stages,
            shares,
            usual_torque: values.optional(NORMAL_KNM),
        })
    }

    /// The stages' shares together, in percent.
    pub(crate) fn time(&self) -> Known {
        self.stages.iter().fold(0.0.into(), |all: Known, stage| all + stage.share)
    }

    /// Whether the stages leave some of the time out.
    pub(crate) fn has_rest(&self) -> bool {
        Known::from(100.0).exceeds(self.time() + 1e-9)
    }

    /// Whether the stages fill the time, and none comes near the usual working torque.
    pub(crate) fn misses_usual_torque(&self) -> bool {
        let is_above_all = |usual: Known| {
            self.stages.iter().all(|own| usual.exceeds(own.torque * limits().usual_over_stage))
        };
        !self.has_rest() && self.usual_torque.is_some_and(is_above_all)
    }

    /// TdA, the cubic mean weighted by n·t, and nA. Time that the stages leave out runs at `rest`.
    fn mean(&self, rest: Running) -> Running {
        let share = Known::from(100.0) - self.time();
        let left =
            self.has_rest().then_some(Stage { torque: rest.torque, speed: rest.speed, share });
        let [mut cubes, mut turns, mut time] = [Known::from(0.0); 3];
        for Stage { torque, speed, share } in self.stages.iter().copied().chain(left) {
            cubes = cubes + torque * torque * torque * speed * share;
            (turns, time) = (turns + speed * share, time + share);
        }
        Running { torque: (cubes / turns).map(|mean| mean.powf(1.0 / 3.0)), speed: turns / time }
    }
}

impl Running {
    /// n · T^(10/3). A cycle without any torque would last for ever; a token torque keeps a life finite.
    pub(crate) fn wear(&self) -> Known {
        self.speed * self.torque.map(|torque| torque.max(1e-3).powf(10.0 / 3.0))
    }

    fn or_harder(self, other: Self) -> Self {
        if other.wear().exceeds(self.wear()) { other } else { self }
    }
}

/// Without a log: the motor's torque at the base speed, or a stated one at a higher.
fn steady(model: &Model, loads: &Loads) -> Running {
    let at_base = Running { torque: loads.nominal, speed: model.speeds.base.value };
    let torque = loads.other.map_or(0.0.into(), |other| other.value.zip(loads.nominal, f64::min));
    at_base.or_harder(Running { torque, speed: model.speeds.highest_base })
}

/// A log's mean counts where it wears more, or where the user lets it stand in.
fn mean(model: &Model, loads: &Loads, cycle: Option<&Cycle>) -> Running {
    let steady = steady(model, loads);
    let stated = cycle.map_or(steady, |cycle| cycle.mean(steady));
    let Some(log) = loads.log else { return stated };
    let [torque, mean, speed] = [log.torque, log.mean, log.mean_speed].map(|own| Some(own?.value));
    let Some(mean) = mean else {
        return Running {
            torque: stated.torque.at_least(torque),
            speed: stated.speed.at_least(speed),
        };
    };
    let logged = Running { torque: mean, speed: speed.unwrap_or(steady.speed) };
    if log.may_lower || model.torques.has_only_a_log() { logged } else { stated.or_harder(logged) }
}

impl Case {
    pub(crate) fn new(model: &Model, factors: LoadFactors, cycle: Option<&Cycle>) -> Self {
        let loads = model.torques.loads(&factors.multipliers());
        Self { factors, loads, mean: mean(model, &loads, cycle) }
    }
}
