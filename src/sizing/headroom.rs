//! How far one of a stand's figures can go before a design fails.
//!
//! It is found by running the design's own checks, so it can never disagree with them.

use std::rc::Rc;

use crate::base::check::{Check, Status};
use crate::base::form::{Input, Values};
use crate::base::quantity::decimal::tidy;

/// The ratio between the values that are tried for a start, where the present one fails.
const RUNG: f64 = 1.1;
/// A limit is found to this share of itself.
const PRECISION: f64 = 1e-13;
/// An angle may be zero, which no ratio leaves.
const LEAST: f64 = 0.001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    Power,
    Torque,
    Peak,
    Speed,
    Angle,
    /// The only one whose limit is a least value.
    Roll,
}

/// The field by which a figure is moved.
pub struct Lever {
    pub figure: Figure,
    pub key: &'static str,
    /// Takes away the other inputs that say the same thing.
    pub prepare: fn(&mut Values),
    /// The checks without which the limit is unknown.
    pub checks: &'static [&'static str],
    /// The check whose demand is the figure, where the field is not.
    pub read_from: Option<&'static str>,
    /// Where the ratings end, if a design is only referred beyond that.
    pub rated_up_to: Option<fn() -> f64>,
}

/// A design's checks against any values.
pub type Checker = Rc<dyn Fn(&Values) -> Vec<Check>>;

/// One design on one stand.
#[derive(Clone)]
pub struct Subject {
    pub values: Values,
    pub checker: Checker,
    pub levers: &'static [Lever],
}

pub struct Limit {
    pub value: f64,
    /// The check that sets it; `None` where the ratings end first.
    pub check: Option<&'static str>,
    /// A check that fails whatever this figure is.
    pub fails_anyway: Option<&'static str>,
}

impl Figure {
    /// Its name in the API, and in the phrase `headroom.<key>`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Power => "maxPowerKw",
            Self::Torque => "maxTorqueKnm",
            Self::Peak => "maxPeakKnm",
            Self::Speed => "maxSpeedRpm",
            Self::Angle => "maxAngleDeg",
            Self::Roll => "minRollDiameterMm",
        }
    }
}

impl Lever {
    pub const fn new(figure: Figure, key: &'static str, checks: &'static [&'static str]) -> Self {
        Self { figure, key, prepare: |_| {}, checks, read_from: None, rated_up_to: None }
    }
}

fn failures(checks: &[Check]) -> usize {
    checks.iter().filter(|check| check.fails()).count()
}

impl Subject {
    pub fn checks(&self) -> Vec<Check> {
        (self.checker)(&self.values)
    }

    pub fn with(&self, key: &str, value: f64) -> Self {
        let mut changed = self.clone();
        changed.values.set(key, Some(value));
        changed
    }

    /// The furthest that a lever goes before another check becomes as bad as `status`. The error is
    /// the check that fails or waits at every value, or `None` where nothing sets a limit.
    pub fn limit(&self, lever: &Lever, status: Status) -> Result<Limit, Option<Check>> {
        let Input::Number(range) = &self.values.field(lever.key).input else { return Err(None) };
        let (low, high) =
            (range.min.max(LEAST), lever.rated_up_to.map_or(range.max, |most| most()));
        let (easiest, hardest, harder) =
            if lever.figure == Figure::Roll { (high, low, 0.5) } else { (low, high, 2.0) };
        let mut values = self.values.clone();
        (lever.prepare)(&mut values);
        let present =
            values.number(lever.key).get().map_or(easiest, |value| value.max(low).min(high));
        let mut at = |value| {
            values.set(lever.key, Some(value));
            (self.checker)(&values)
        };

        // Start where the fewest checks fail. Only a roll can be too large as well as too small.
        let (mut good, mut base) = (present, at(present));
        let mut rung = low;
        while rung < high && failures(&base) > 0 {
            let checks = at(rung);
            if failures(&checks) < failures(&base) {
                (good, base) = (rung, checks);
            }
            rung = if lever.figure == Figure::Roll { rung * RUNG } else { high };
        }
        if status < Status::Fail && lever.figure != Figure::Roll {
            (good, base) = (easiest, at(easiest));
        }
        let is_needed = |check: &&Check| lever.checks.contains(&check.id);
        if let Some(check) =
            base.iter().filter(is_needed).find(|check| check.status >= Status::Missing)
        {
            return Err(Some(*check));
        }
        let mut worsened = |value| {
            let was =
                |check: &Check| base.iter().any(|old| old.id == check.id && old.status >= status);
            at(value)
                .into_iter()
                .find(|check| check.status >= status && !was(check))
                .map(|check| check.id)
        };

        let (mut bad, mut check) = (good, None);
        while check.is_none() && bad != hardest {
            (good, bad) = (bad, (bad * harder).max(low).min(high));
            check = worsened(bad);
        }
        if check.is_none() {
            good = lever.rated_up_to.map(|_| hardest).ok_or(None)?;
        }
        while check.is_some() && (bad - good).abs() > PRECISION * good {
            let middle = good.midpoint(bad);
            match worsened(middle) {
                None => good = middle,
                cause => (bad, check) = (middle, cause),
            }
        }
        // A round limit is given as such if it holds. Otherwise the figure keeps clear of it by a hair.
        let good = if worsened(tidy(good)).is_none() {
            tidy(good)
        } else {
            tidy(good / harder.powf(1e-9))
        };
        let demand = |id| at(good).iter().find(|check| check.id == id)?.sides?.demand;
        Ok(Limit {
            value: lever.read_from.map_or(Some(good), demand).ok_or(None)?,
            check,
            fails_anyway: base.iter().find(|check| check.fails()).map(|check| check.id),
        })
    }
}
