//! The torques in a shaft: the largest of all that the duty says about them. Torques are in kNm.

use super::catalogue::constant;
use super::factors::LoadFactors;
use super::form::{STAGES, Stage};
use crate::base::form::{Known, Needs, Values};
use crate::sizing::logged::Logged;

/// The motor's own torques: two that it can keep up, and the one at which it trips.
const MOTOR_TORQUES: [&str; 3] = ["motorKnm", "motorContinuousKnm", "motorCutOutKnm"];

/// How much larger a figure must be to be named as governing. A carried-over duty repeats its
/// motor to four decimals.
const SAME_WITHIN: f64 = 1.0001;

/// A torque, and the field that it comes from.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sourced {
    pub key: &'static str,
    pub torque: Known,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Running {
    pub torque: Known,
    pub speed: Known,
}

/// The loads under one set of factors.
#[derive(Clone, Copy, Debug)]
pub(super) struct Loads {
    pub factors: LoadFactors,
    /// N/n · Z · 9.6, where a power is given.
    pub of_power: Option<Known>,
    /// The largest working torque given in any other way.
    pub other: Option<Sourced>,
    /// The largest working torque, without and with the stages of a duty cycle.
    pub nominal: Known,
    pub td: Known,
    /// Td · Ks, unless a known peak replaces it.
    pub factored_peak: Option<Known>,
    pub known_peak: Option<Sourced>,
    pub t_max: Known,
    /// TdA and nA.
    pub mean: Running,
    /// At the shaft, as is the torque that it reaches too often or for too long.
    pub log: Option<Logged>,
    pub sustained: Option<Known>,
}

/// Reads the loads from a duty's fields.
pub(super) struct Drive<'a>(pub &'a Values);

fn largest(torques: impl Iterator<Item = Sourced>) -> Option<Sourced> {
    torques.reduce(|a, b| Sourced {
        key: if b.torque.exceeds(a.torque) { b.key } else { a.key },
        torque: a.torque.at_least(Some(b.torque)),
    })
}

impl Drive<'_> {
    fn gives(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| !self.0.is_empty(key))
    }

    /// Whether the power is asked for. A known torque stands in for it.
    fn has_power(&self) -> bool {
        self.gives(&["powerKw"]) || !self.gives(&["torqueKnm", "logTorqueKnm", "logPeakKnm"])
    }

    fn has_motor(&self) -> bool {
        self.has_power() || self.gives(&["motorPowerKw"]) || self.gives(&MOTOR_TORQUES)
    }

    /// Whether a factor, by the key of its field, has a part in the loads.
    pub fn uses(&self, key: &str) -> bool {
        match key {
            "distributionFactor" => self.has_motor() || self.0.text("logPlace") == Some("motor"),
            "overloadFactor" => self.has_motor() || !self.gives(&["peakTorqueKnm"]),
            _ => true,
        }
    }

    /// As typed, else from the two base speeds.
    pub fn ratio(&self) -> Option<Known> {
        let of_speeds = || Some(self.0.optional("motorBaseRpm")? / self.0.optional("speedRpm")?);
        self.0.optional("gearRatio").or_else(of_speeds)
    }

    /// What a motor's torque still needs to be brought to the shaft; `None` without such a torque.
    pub fn ratio_needs(&self) -> Option<Needs> {
        let ratio = self.ratio().unwrap_or(self.0.lacking("gearRatio"));
        self.gives(&MOTOR_TORQUES).then_some(ratio.needs)
    }

    /// The largest of the typed top speed and the motor's.
    pub fn top_speed(&self) -> Known {
        let of_motor =
            self.0.optional("motorMaxRpm").zip(self.ratio()).map(|(top, ratio)| top / ratio);
        self.0.number("maxSpeedRpm").at_least(of_motor)
    }

    /// A field's torque as the shaft sees it.
    fn at_shaft(&self, key: &'static str, z: Known) -> Option<Sourced> {
        let typed = self.0.optional(key)?;
        let torque = match key {
            "motorPowerKw" => {
                let geared = self.0.optional("motorBaseRpm").zip(self.0.optional("gearRatio"));
                let speed = geared.map_or(self.0.number("speedRpm"), |(base, ratio)| base / ratio);
                typed / speed * z * constant("torqueConstant")
            }
            _ if MOTOR_TORQUES.contains(&key) => typed * self.ratio()? * z,
            _ => typed,
        };
        Some(Sourced { key, torque })
    }

    /// The stages that are filled in at all.
    pub fn stages(&self) -> impl Iterator<Item = Stage<Known>> {
        let given = STAGES.iter().filter(|keys| self.gives(&[keys.torque, keys.speed, keys.share]));
        given.map(|keys| Stage {
            torque: self.0.number(keys.torque),
            speed: self.0.number(keys.speed),
            share: self.0.number(keys.share),
        })
    }

    /// TdA, the cubic mean weighted by n·t, and nA. Time that the stages leave out runs at `rest`.
    fn mean(&self, rest: Running) -> Running {
        let Some(covered) = self.stages().map(|stage| stage.share).reduce(|a, b| a + b) else {
            return rest;
        };
        let left = Known::from(100.0) - covered;
        let left = left.exceeds(1e-9).then_some(Stage {
            torque: rest.torque,
            speed: rest.speed,
            share: left,
        });
        let [mut cubes, mut turns, mut time] = [Known::from(0.0); 3];
        for Stage { torque, speed, share } in self.stages().chain(left) {
            cubes = cubes + torque * torque * torque * speed * share;
            (turns, time) = (turns + speed * share, time + share);
        }
        Running { torque: (cubes / turns).map(|mean| mean.powf(1.0 / 3.0)), speed: turns / time }
    }

    pub fn loads(&self, factors: LoadFactors) -> Loads {
        let (values, z) = (self.0, factors.z);
        let among =
            |keys: &[&'static str]| largest(keys.iter().filter_map(|key| self.at_shaft(key, z)));
        let torque = |of: Option<Sourced>| of.map(|of| of.torque);
        let speed = values.number("speedRpm");
        let of_power = self
            .has_power()
            .then(|| values.number("powerKw") / speed * z * constant("torqueConstant"));
        let steady =
            among(&["torqueKnm", "normalKnm", "motorPowerKw", "motorKnm", "motorContinuousKnm"]);
        let staged = among(&STAGES.map(|keys| keys.torque));
        let nominal = of_power.unwrap_or(0.0.into()).at_least(torque(steady));
        let nominal = nominal.needing(values.unreadable_choices());
        let td = nominal.at_least(torque(staged));
        let factored_peak = self.uses("overloadFactor").then(|| td * factors.ks);
        let known_peak = among(&["peakTorqueKnm", "cutOutKnm", "motorCutOutKnm"]);
        let loads = Loads {
            factors,
            of_power,
            other: largest(steady.into_iter().chain(staged)),
            nominal,
            td,
            factored_peak,
            known_peak,
            t_max: factored_peak.unwrap_or(td).at_least(torque(known_peak)),
            mean: self.mean(Running { torque: nominal, speed }),
            log: None,
            sustained: None,
        };
        Logged::read(values).map_or(loads, |log| self.with_log(&loads, log))
    }

    /// A log raises the loads, and lowers only the motor's, on the user's say. A motor's log never
    /// lowers the peak, since Ks covers what the motor does not see.
    fn with_log(&self, loads: &Loads, measured: Logged) -> Loads {
        let (values, LoadFactors { z, ks, .. }) = (self.0, loads.factors);
        let ratio = self.ratio().unwrap_or(values.lacking("gearRatio"));
        let log = measured.at_spindle(ratio, z);
        let [per_torque, per_speed] =
            if log.at_motor { [ratio * z, ratio] } else { [1.0.into(); 2] };
        let stated = ["torqueKnm", "normalKnm"].into_iter().chain(STAGES.map(|keys| keys.torque));
        let stated = stated.map(|key| values.optional(key)).fold(log.torque, Known::at_least);
        let td = stated.at_least((!log.may_lower).then_some(loads.td));
        let sees_peak = log.shows_peaks && !log.at_motor;
        let peaks = [
            Some(td),
            loads.known_peak.map(|known| known.torque),
            (!(sees_peak && log.may_lower)).then_some(loads.t_max),
            (!sees_peak || loads.has_only_a_log() && !log.may_lower).then(|| log.torque * ks),
        ];
        let logged_mean = values.optional("logMeanKnm").map(|torque| Running {
            torque: torque * per_torque,
            speed: values
                .optional("logMeanRpm")
                .map_or(values.number("speedRpm"), |speed| speed / per_speed),
        });
        let wear = |mean: &Running| mean.speed * mean.torque.map(|torque| torque.powf(10.0 / 3.0));
        let governs = |own: &Running| {
            log.may_lower || loads.has_only_a_log() || wear(own).exceeds(wear(&loads.mean))
        };
        // Without a mean of its own, a log that raises Td counts at that.
        let unlogged = Running {
            torque: loads.mean.torque.at_least(logged_mean.is_none().then_some(log.torque)),
            ..loads.mean
        };
        Loads {
            td,
            t_max: peaks.into_iter().fold(log.peak, Known::at_least),
            mean: logged_mean.filter(governs).unwrap_or(unlogged),
            log: Some(log),
            sustained: values.optional("logSustainedKnm").map(|torque| torque * per_torque),
            ..*loads
        }
    }

    /// The loads with each factor in use at least at its limit; `None` where none is below.
    pub fn raised(&self, typed: &LoadFactors, limits: &LoadFactors) -> Option<Loads> {
        let mut differs = false;
        let mut raise = |key, typed: Known, limit: Known| {
            let is_low = self.uses(key) && limit.exceeds(typed);
            differs |= is_low;
            if is_low { limit } else { typed }
        };
        let raised = LoadFactors {
            z: raise("distributionFactor", typed.z, limits.z),
            ks: raise("overloadFactor", typed.ks, limits.ks),
            sf: raise("serviceFactor", typed.sf, limits.sf),
            kl: raise("lifeFactor", typed.kl, limits.kl),
        };
        differs.then(|| self.loads(raised))
    }
}

impl Loads {
    /// Whether a log is all that is known of the torque.
    pub fn has_only_a_log(&self) -> bool {
        self.of_power.is_none() && self.other.is_none()
    }
}

impl Sourced {
    /// Whether it is the figure that counts, beside one that is worked out.
    pub fn governs(&self, worked: Option<Known>) -> bool {
        worked.is_none_or(|worked| self.torque.exceeds(worked * SAME_WITHIN))
    }
}
