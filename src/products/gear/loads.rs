//! A gear spindle's factors, and the loads that they give in the stand's model.

use super::catalogue::catalogue;
use super::form::*;
use crate::base::check::Cases;
use crate::base::form::Style;
use crate::base::prelude::*;
use crate::sizing::MillType;
use crate::sizing::stand::{Loads, Multipliers, Torques};

choice! {
    pub(crate) enum Method {
        Full = "full",
        /// Without Mo, Po, Kr and the speed check.
        Leaflet = "leaflet",
    }
}

/// The factors that a user may type. All but K1 are in percent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Factor {
    /// One spindle's share of the stand's torque.
    Share,
    Mo,
    Po,
    Taf,
    K1,
}

/// A value for each [`Factor`].
#[derive(Clone, Copy, Debug)]
pub(super) struct LoadFactors([Known; 5]);

/// How the stand is driven.
#[derive(Clone, Copy, Debug)]
pub(super) struct Drive {
    pub twin: bool,
    kr: Known,
    /// The fields of Po and TAF.
    overloads: Needs,
}

/// The loads under one method and one set of factors.
#[derive(Clone, Copy, Debug)]
pub(super) struct Case {
    pub factors: LoadFactors,
    pub kr: Known,
    pub loads: Loads,
}

fn constant(name: &str) -> f64 {
    catalogue().tables.constant(name)
}

/// A factor in percent, without the binary noise that would put 2.2 just above 220 %.
fn as_percent(factor: f64) -> f64 {
    (factor * 1e12).round() / 1e10
}

impl Factor {
    pub(crate) const ALL: &[Self] = &[Self::Share, Self::Mo, Self::Po, Self::Taf, Self::K1];

    pub(crate) fn field(self) -> &'static Field {
        match self {
            Self::Share => TORQUE_SHARE_PCT,
            Self::Mo => CONTINUOUS_OVERLOAD_PCT,
            Self::Po => PEAK_OVERLOAD_PCT,
            Self::Taf => TAF_PCT,
            Self::K1 => SERVICE_FACTOR,
        }
    }

    /// The catalogue's range. K1's is that of the mill type (TAB.01).
    pub(crate) fn range(self, mill: Option<MillType>) -> Option<(f64, f64)> {
        let range = |min, max| Some((constant(min), constant(max)));
        match self {
            Self::Share => None,
            Self::Mo => range("moMinPct", "moMaxPct"),
            Self::Po => range("poMinPct", "poMaxPct"),
            Self::Taf => range("tafMinPct", "tafMaxPct"),
            Self::K1 => {
                let row = catalogue().tables.get("tab01").row(mill?.name())?;
                Some((row.figure("min"), row.figure("max")))
            }
        }
    }
}

impl std::ops::Index<Factor> for LoadFactors {
    type Output = Known;

    fn index(&self, factor: Factor) -> &Known {
        &self.0[factor as usize]
    }
}

impl LoadFactors {
    pub(crate) fn new(values: &Values, mill: Option<MillType>) -> Self {
        let top_k1 = Factor::K1.range(mill).map_or(values.lacking(MILL_TYPE), |own| own.1.into());
        let taf = values.or(TAF_PCT, constant("tafPct"));
        Self([
            values.or(TORQUE_SHARE_PCT, constant("pinionBoxSharePct")),
            values.or(CONTINUOUS_OVERLOAD_PCT, constant("moPct")),
            values.or(PEAK_OVERLOAD_PCT, constant("poPct")),
            taf.map(|taf| if taf <= Style::LARGEST_FACTOR { as_percent(taf) } else { taf }),
            values.optional(SERVICE_FACTOR).unwrap_or(top_k1),
        ])
    }

    /// The lowest that each can be: no factor lessens a load, and one of two spindles takes half.
    fn floor() -> Self {
        Self([50.0, 0.0, 0.0, 100.0, 1.0].map(Known::from))
    }

    /// The catalogue's least. Without a mill type, K1's is the least of them all.
    pub(crate) fn least(mill: Option<MillType>, twin: bool) -> Self {
        let share =
            if twin { Self::floor()[Factor::Share] } else { constant("pinionBoxSharePct").into() };
        let mills = MillType::ALL.iter().filter(|own| mill.is_none_or(|mill| mill == **own));
        let least = |all: Self, factor: &Factor| {
            let ranges = mills.clone().filter_map(|mill| factor.range(Some(*mill)));
            let least = ranges.map(|range| range.0).reduce(f64::min);
            least.map_or(all, |least| all.with(*factor, least.into()))
        };
        Factor::ALL.iter().fold(Self::floor().with(Factor::Share, share), least)
    }

    pub(crate) fn with(mut self, factor: Factor, value: Known) -> Self {
        self.0[factor as usize] = value;
        self
    }
}

impl Drive {
    pub(crate) fn new(values: &Values, mill: Option<MillType>, twin: bool) -> Self {
        let kr = |mill: MillType| if mill.reverses() { constant("reversingKr") } else { 1.0 };
        Self {
            twin,
            kr: mill.map_or(values.lacking(MILL_TYPE), |mill| kr(mill).into()),
            overloads: (values.lacking(PEAK_OVERLOAD_PCT) * values.lacking(TAF_PCT)).needs,
        }
    }

    /// One spindle's share of its motors, in percent.
    pub(crate) fn motor_share(&self, factors: &LoadFactors) -> Known {
        if self.twin { 100.0.into() } else { factors[Factor::Share] }
    }

    /// Td = N·30/(π·n)·Mo and Tmax = Td·Po·TAF/Mo.
    pub(crate) fn multipliers(&self, factors: &LoadFactors, method: Method) -> Multipliers {
        let full_only = |factor| match method {
            Method::Full => factors[factor] / 100.0,
            Method::Leaflet => Known::from(1.0),
        };
        let (mo, taf) = (full_only(Factor::Mo), factors[Factor::Taf] / 100.0);
        Multipliers {
            motor_share: self.motor_share(factors) / 100.0,
            roll_share: factors[Factor::Share] / 100.0,
            continuous: mo,
            peak: Traced { value: full_only(Factor::Po) * taf / mo, from: self.overloads },
            amplification: Some(taf),
            trip: 1.0,
            release: 1.0,
        }
    }

    /// Whether a factor has a part in the loads.
    pub(crate) fn uses(&self, factor: Factor, torques: &Torques, method: Method) -> bool {
        let factors_the_peak = torques.factors_the_peak() || torques.has_only_a_log();
        match factor {
            Factor::Share => !self.twin || torques.rolling.is_some(),
            Factor::Mo | Factor::Po => method == Method::Full && factors_the_peak,
            Factor::Taf => factors_the_peak || torques.log.is_some(),
            Factor::K1 => true,
        }
    }

    pub(crate) fn case(&self, torques: &Torques, factors: LoadFactors, method: Method) -> Case {
        let kr = if method == Method::Full { self.kr } else { 1.0.into() };
        Case { factors, kr, loads: torques.loads(&self.multipliers(&factors, method)) }
    }

    pub(crate) fn cases(
        &self,
        torques: &Torques,
        typed: LoadFactors,
        least: &LoadFactors,
        method: Method,
    ) -> Cases<Case> {
        // Each factor in use at least at its limit; `None` where none is below.
        let raised = |limits: &LoadFactors| {
            let mut raised = None;
            for &factor in Factor::ALL {
                let so_far = raised.unwrap_or(typed);
                let limit = match factor {
                    // Without a motor Mo only divides, so a higher one is no safer.
                    Factor::Mo if torques.power.is_none() => continue,
                    Factor::Po => limits[factor].at_least(Some(so_far[Factor::Mo])),
                    _ => limits[factor],
                };
                if self.uses(factor, torques, method) && limit.exceeds(typed[factor]) {
                    raised = Some(so_far.with(factor, limit));
                }
            }
            raised.map(|factors| self.case(torques, factors, method))
        };
        Cases {
            typed: self.case(torques, typed, method),
            least: raised(least),
            floor: raised(&LoadFactors::floor()),
        }
    }
}
