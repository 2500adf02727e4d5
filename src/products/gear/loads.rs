//! The torques in one spindle: from the motors, a rolling torque, a known peak and a log.

use std::f64::consts::PI;

use super::catalogue::catalogue;
use crate::base::check::Factors;
use crate::base::form::{Known, Values};
use crate::sizing::logged::Logged;

/// A TAF up to this is a factor, and above it a percentage.
pub(super) const LARGEST_TAF_FACTOR: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    Full,
    /// Without Mo, Po, Kr and the speed check.
    Leaflet,
}

/// The five factors that a user may type. All but K1 are in percent.
#[derive(Clone, Copy, Debug)]
pub(super) struct LoadFactors {
    /// One spindle's share of the stand's torque.
    pub share: Known,
    pub mo: Known,
    pub po: Known,
    pub taf: Known,
    pub k1: Known,
}

/// Where the torque comes from. Torques are in kNm.
#[derive(Clone, Copy, Debug)]
pub(super) struct Drive {
    pub twin: bool,
    /// All the motors on the drive shaft, in kW. `None` where a torque stands in for them.
    pub power: Option<Known>,
    /// n, rpm.
    pub speed: Known,
    pub rolling_torque: Option<Known>,
    pub known_peak: Option<Known>,
    kr: Known,
    ratio: Known,
    /// As it was measured.
    log: Option<Logged>,
}

/// The loads under one method and one set of factors.
#[derive(Clone, Copy, Debug)]
pub(super) struct Loads {
    pub factors: LoadFactors,
    pub kr: Known,
    pub td: Known,
    pub t_max: Known,
    /// The parts of which `td` and `t_max` are the largest.
    pub motor_td: Option<Known>,
    pub rolling_td: Option<Known>,
    pub factored_peak: Option<Known>,
    /// At the spindle. The peak of a motor's log includes TAF.
    pub log: Option<Logged>,
}

/// One method's loads as typed and, where those are too low, with higher factors.
#[derive(Clone, Copy, Debug)]
pub(super) struct LoadCases {
    pub typed: Loads,
    least: Option<Loads>,
    floor: Option<Loads>,
}

fn constant(name: &str) -> f64 {
    catalogue().tables.constant(name)
}

/// A factor in percent, without the binary noise that would put 2.2 just above 220 %.
fn as_percent(factor: f64) -> f64 {
    (factor * 1e12).round() / 1e10
}

/// K1's range for the stand's mill type (TAB.01).
pub(super) fn k1_range(values: &Values) -> Option<(f64, f64)> {
    let row = catalogue().tables.get("tab01").row(values.text("millType")?)?;
    Some((row.figure("min"), row.figure("max")))
}

impl LoadFactors {
    pub fn new(values: &Values) -> Self {
        let top_k1 = || k1_range(values).map_or(values.lacking("millType"), |range| range.1.into());
        let taf = values.or("tafPct", constant("tafPct"));
        Self {
            share: values.or("torqueSharePct", constant("pinionBoxSharePct")),
            mo: values.or("continuousOverloadPct", constant("moPct")),
            po: values.or("peakOverloadPct", constant("poPct")),
            taf: taf.map(|taf| if taf <= LARGEST_TAF_FACTOR { as_percent(taf) } else { taf }),
            k1: values.optional("serviceFactor").unwrap_or_else(top_k1),
        }
    }

    /// The lowest that each can be: no factor lessens a load, and one of two spindles takes half.
    pub fn floor() -> Self {
        let [share, mo, po, taf, k1] = [50.0, 0.0, 0.0, 100.0, 1.0].map(Known::from);
        Self { share, mo, po, taf, k1 }
    }

    /// The catalogue's least. Without a mill type, K1's is the least of them all.
    pub fn least(values: &Values) -> Self {
        let of_any_mill = || {
            let rows = catalogue().tables.get("tab01").rows();
            rows.map(|row| row.figure("min")).fold(f64::INFINITY, f64::min)
        };
        Self {
            mo: constant("moMinPct").into(),
            po: constant("poMinPct").into(),
            taf: constant("tafMinPct").into(),
            k1: k1_range(values).map_or_else(of_any_mill, |range| range.0).into(),
            ..Self::floor()
        }
    }

    /// Each with the key of its field.
    pub fn keyed(&self) -> [(&'static str, Known); 5] {
        [
            ("torqueSharePct", self.share),
            ("continuousOverloadPct", self.mo),
            ("peakOverloadPct", self.po),
            ("tafPct", self.taf),
            ("serviceFactor", self.k1),
        ]
    }
}

impl Drive {
    pub fn new(values: &Values) -> Self {
        let held = |figure: Known| figure.needing(values.unreadable_choices());
        let rolling_torque = values.optional("rollingTorqueKnm").map(held);
        let log = Logged::read(values);
        let has_motor =
            rolling_torque.is_none() && log.is_none() || !values.is_empty("motorPowerKw");
        let power = held(values.number("motorPowerKw") * values.or("motorCount", 1.0));
        let kr =
            |mill: &str| if mill.starts_with("reversing") { constant("reversingKr") } else { 1.0 };
        Self {
            twin: values.text("drive") == Some("twin"),
            power: has_motor.then_some(power),
            speed: values.number("motorBaseRpm") / values.number("gearRatio"),
            rolling_torque,
            known_peak: values.optional("peakTorqueKnm"),
            ratio: values.number("gearRatio"),
            log,
            kr: values.text("millType").map_or(values.lacking("millType"), |mill| kr(mill).into()),
        }
    }

    /// One spindle's share of its motors, in percent.
    pub fn motor_share(&self, factors: &LoadFactors) -> Known {
        if self.twin { 100.0.into() } else { factors.share }
    }

    /// Whether the peak is worked out from Po and TAF. A known one replaces that only without a motor.
    fn factors_the_peak(&self) -> bool {
        self.power.is_some() || self.known_peak.is_none()
    }

    /// Whether a factor, by the key of its field, has a part in the loads.
    pub fn uses(&self, key: &str, method: Method) -> bool {
        match key {
            "torqueSharePct" => !self.twin || self.rolling_torque.is_some(),
            "continuousOverloadPct" | "peakOverloadPct" => {
                method == Method::Full && self.factors_the_peak()
            }
            "tafPct" => self.factors_the_peak() || self.log.is_some(),
            _ => true,
        }
    }

    /// Td = N·30/(π·n)·Mo, or the rolling torque's share. Tmax = Td·Po·TAF/Mo, or the known peak.
    fn loads(&self, factors: LoadFactors, method: Method) -> Loads {
        let full_only = |factor: Known| if method == Method::Full { factor } else { 1.0.into() };
        let (mo, po) = (full_only(factors.mo / 100.0), full_only(factors.po / 100.0));
        let rated =
            self.power.map(|kw| kw * self.motor_share(&factors) / 100.0 * 30.0 / (self.speed * PI));
        let (motor_td, rolling_td) = (
            rated.map(|rated| rated * mo),
            self.rolling_torque.map(|all| all * factors.share / 100.0),
        );
        let largest = |of: [Option<Known>; 2]| {
            of.into_iter().flatten().reduce(|a, b| a.zip(b, f64::max)).unwrap_or(0.0.into())
        };
        let td = largest([motor_td, rolling_td]);
        let factored_peak = self
            .factors_the_peak()
            .then(|| largest([rated, rolling_td.map(|td| td / mo)]) * po * factors.taf / 100.0);
        let loads = Loads {
            factors,
            kr: full_only(self.kr),
            td,
            t_max: factored_peak.unwrap_or(td).at_least(self.known_peak),
            motor_td,
            rolling_td,
            factored_peak,
            log: None,
        };
        self.log.map_or(loads, |log| self.with_log(&loads, log, po / mo))
    }

    pub fn is_one_way(&self) -> bool {
        self.kr.get() == Some(1.0)
    }

    /// Whether a log is all that is known of the torque.
    pub fn has_only_a_log(&self) -> bool {
        self.power.is_none() && self.rolling_torque.is_none()
    }

    /// A log raises the loads, and lowers only the motor's, on the user's say. `overload` is Po/Mo.
    fn with_log(&self, loads: &Loads, log: Logged, overload: Known) -> Loads {
        let taf = loads.factors.taf / 100.0;
        let mut log = log.at_spindle(self.ratio, self.motor_share(&loads.factors) / 100.0);
        if log.at_motor {
            log.peak = log.peak * taf;
        }
        let td = log.torque.at_least(if log.may_lower { loads.rolling_td } else { Some(loads.td) });
        let of_catalogue =
            if self.has_only_a_log() { log.torque * overload * taf } else { loads.t_max };
        let peaks = [
            Some(td),
            self.known_peak,
            (!log.lowers_peak()).then_some(of_catalogue),
            (!log.shows_peaks).then(|| log.torque * taf),
        ];
        Loads {
            td,
            t_max: peaks.into_iter().fold(log.peak, Known::at_least),
            log: Some(log),
            ..*loads
        }
    }

    /// The loads with each factor in use at least at its limit; `None` where none is below.
    fn raised(&self, typed: &LoadFactors, limits: &LoadFactors, method: Method) -> Option<Loads> {
        let raise = |key, typed: Known, limit: Known| {
            if self.uses(key, method) && limit.exceeds(typed) { limit } else { typed }
        };
        // Without a motor Mo only divides, so a higher one is no safer.
        let mo =
            self.power.map_or(typed.mo, |_| raise("continuousOverloadPct", typed.mo, limits.mo));
        let raised = LoadFactors {
            share: raise("torqueSharePct", typed.share, limits.share),
            mo,
            po: raise("peakOverloadPct", typed.po, limits.po.at_least(Some(mo))),
            taf: raise("tafPct", typed.taf, limits.taf),
            k1: raise("serviceFactor", typed.k1, limits.k1),
        };
        let differs =
            raised.keyed().iter().zip(typed.keyed()).any(|(new, old)| new.1.exceeds(old.1));
        differs.then(|| self.loads(raised, method))
    }

    pub fn cases(&self, typed: LoadFactors, least: &LoadFactors, method: Method) -> LoadCases {
        LoadCases {
            typed: self.loads(typed, method),
            least: self.raised(&typed, least, method),
            floor: self.raised(&typed, &LoadFactors::floor(), method),
        }
    }
}

impl LoadCases {
    pub fn with(&self, factors: Factors) -> Option<&Loads> {
        match factors {
            Factors::Typed => Some(&self.typed),
            Factors::Least => self.least.as_ref(),
            Factors::Floor => self.floor.as_ref(),
        }
    }
}
