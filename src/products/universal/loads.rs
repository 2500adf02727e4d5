//! A shaft's loads under one set of factors, with the mean that wears its bearings. Torques are in kNm.

use super::factors::LoadFactors;
use super::form::{STAGES, Stage};
use crate::base::form::{Known, Needs, Values};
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
}

impl Cycle {
    /// Of the stages that are filled in at all.
    pub fn new(values: &Values) -> Option<Self> {
        let given = STAGES.iter().filter(|keys| {
            [keys.torque, keys.speed, keys.share].iter().any(|key| !values.is_empty(key))
        });
        let shares = given.clone().filter_map(|keys| values.given(keys.share));
        let stage = |keys: &Stage<&str>| Stage {
            torque: values.number(keys.torque),
            speed: values.number(keys.speed),
            share: values.number(keys.share),
        };
        let stages: Vec<_> = given.map(stage).collect();
        let shares = shares.fold(Needs::default(), |all, share| all | share.from);
        (!stages.is_empty()).then_some(Self { stages, shares })
    }

    /// The stages' shares together, in percent.
    pub fn time(&self) -> Known {
        self.stages.iter().fold(0.0.into(), |all: Known, stage| all + stage.share)
    }

    /// Whether the stages leave some of the time out.
    pub fn has_rest(&self) -> bool {
        Known::from(100.0).exceeds(self.time() + 1e-9)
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
    pub fn wear(&self) -> Known {
        self.speed * self.torque.map(|torque| torque.max(1e-3).powf(10.0 / 3.0))
    }
}

/// A log's mean counts where it wears more, or where the user lets it stand in.
fn mean(model: &Model, loads: &Loads, cycle: Option<&Cycle>) -> Running {
    let nominal = Running { torque: loads.nominal, speed: model.speeds.base.value };
    let stated = cycle.map_or(nominal, |cycle| cycle.mean(nominal));
    let Some(log) = loads.log else { return stated };
    let Some(torque) = log.mean else {
        return Running {
            torque: stated.torque.at_least(log.torque.map(|own| own.value)),
            ..stated
        };
    };
    let logged = Running {
        torque: torque.value,
        speed: log.mean_speed.map_or(nominal.speed, |own| own.value),
    };
    let stands_in = log.may_lower || model.torques.has_only_a_log();
    if stands_in || logged.wear().exceeds(stated.wear()) { logged } else { stated }
}

impl Case {
    pub fn new(model: &Model, factors: LoadFactors, cycle: Option<&Cycle>) -> Self {
        let loads = model.torques.loads(&factors.multipliers());
        Self { factors, loads, mean: mean(model, &loads, cycle) }
    }
}
