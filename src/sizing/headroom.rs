//! How far one of a stand's figures can go before a design fails.
//!
//! It is found by running the design's own checks, so it can never disagree with them.

use std::rc::Rc;

use crate::base::form::Input;
use crate::base::prelude::*;
use crate::sizing::fields::*;

/// The ratio between the values that are tried for a start, where the present one fails.
const RUNG: f64 = 1.1;
/// A limit is found to this share of itself.
const PRECISION: f64 = 1e-13;
/// Where a search starts at the least, since scaling cannot move a figure of zero.
const LEAST: f64 = 0.001;

choice! {
    /// Each is named as in the API, and in the phrase `headroom.<name>`.
    pub(crate) enum Figure {
        Power = "maxPowerKw",
        Torque = "maxTorqueKnm",
        Peak = "maxPeakKnm",
        Speed = "maxSpeedRpm",
        Angle = "maxAngleDeg",
        /// The only one whose limit is a least value.
        Roll = "minRollDiameterMm",
    }
}

/// The field by which a figure is moved.
pub(crate) struct Lever {
    pub figure: Figure,
    pub field: &'static Field,
    /// Takes away the other inputs that say the same thing.
    pub prepare: fn(&mut Values),
    /// Moves the figures that depend on this one. It gets the prepared values and the new figure.
    pub follow: fn(&mut Values, &Values, f64),
    /// The checks without which the limit is unknown.
    pub checks: &'static [CheckId],
    /// The check whose demand is the figure, where the field is not.
    pub read_from: Option<CheckId>,
    /// Where the ratings end, if a design is only referred beyond that.
    pub rated_up_to: Option<fn() -> f64>,
}

/// A design's checks against any values.
pub(crate) type Checker = Rc<dyn Fn(&Values) -> Vec<Check>>;

/// One design on one stand.
#[derive(Clone)]
pub(crate) struct Subject {
    pub values: Values,
    pub checker: Checker,
    pub levers: &'static [Lever],
}

pub(crate) struct Limit {
    pub value: f64,
    /// The check that sets it; `None` where the ratings end first.
    pub check: Option<CheckId>,
    /// A check that fails whatever this figure is.
    pub fails_anyway: Option<CheckId>,
}

/// Where a design stops passing by itself, short of the limit at which it fails.
pub(crate) struct Referral {
    /// `None` where it is referred whatever this figure is.
    pub from: Option<f64>,
    pub check: CheckId,
}

impl Figure {
    /// How far `now` is on the working side of `limit`; negative on the other.
    pub(crate) fn room(self, now: f64, limit: f64) -> f64 {
        if self == Self::Roll { now - limit } else { limit - now }
    }
}

impl Lever {
    pub(crate) const fn new(
        figure: Figure,
        field: &'static Field,
        checks: &'static [CheckId],
    ) -> Self {
        let (prepare, follow) = (|_: &mut Values| {}, |_: &mut Values, _: &Values, _| {});
        Self { figure, field, prepare, follow, checks, read_from: None, rated_up_to: None }
    }
}

/// Every torque that is known of a stand, but for a coupling's setting.
#[rustfmt::skip]
const KNOWN_TORQUES: [&Field; 15] = [
    ROLLING_TORQUE_KNM, TORQUE_KNM, NORMAL_KNM, PEAK_TORQUE_KNM, MOTOR_KNM, MOTOR_CONTINUOUS_KNM,
    MOTOR_CUT_OUT_KNM, STAGE1_KNM, STAGE2_KNM, STAGE3_KNM, STAGE4_KNM, LOG_TORQUE_KNM, LOG_PEAK_KNM,
    LOG_MEAN_KNM, LOG_SUSTAINED_KNM,
];

/// The torques that are known or logged grow with the field `power`.
pub(crate) fn torques_follow(values: &mut Values, start: &Values, power: &Field, to: f64) {
    let Some(present) = start.number(power).get() else { return };
    for field in KNOWN_TORQUES {
        if let Some(torque) = start.given(field).and_then(Traced::get) {
            values.set(field, Some(torque * to / present));
        }
    }
}

/// The rolls close in as they wear: their closest centres keep the present gap, or none.
pub(crate) fn centres_follow(values: &mut Values, start: &Values, centres: &Field, to: f64) {
    let (present, roll) = (start.number(centres), start.number(MIN_ROLL_DIAMETER_MM));
    let followed = to + (present - roll).get().unwrap_or(0.0).max(0.0);
    values.set(centres, Some(present.get().map_or(followed, |present| present.min(followed))));
}

/// A limit does not count on a figure that is not given being favourable.
fn severity(check: &Check) -> Status {
    if check.waiting == Some(Waiting::Confirmation) { Status::Fail } else { check.status }
}

fn failures(checks: &[Check]) -> usize {
    checks.iter().filter(|check| severity(check) == Status::Fail).count()
}

impl Subject {
    pub(crate) fn checks(&self) -> Vec<Check> {
        (self.checker)(&self.values)
    }

    pub(crate) fn with(&self, field: &Field, value: f64) -> Self {
        let mut changed = self.clone();
        changed.values.set(field, Some(value));
        changed
    }

    /// The furthest that a lever goes before another check fails. The error is the check that fails
    /// or waits at every value, or `None` where nothing sets a limit.
    pub(crate) fn limit(&self, lever: &Lever) -> Result<Limit, Option<Check>> {
        self.furthest(lever, Status::Fail)
    }

    /// `None` where the design passes right up to its `limit`.
    pub(crate) fn referral(&self, lever: &Lever, limit: Option<f64>) -> Option<Referral> {
        match self.furthest(lever, Status::Refer) {
            Ok(Limit { value, check, .. }) => {
                let is_short =
                    limit.is_none_or(|limit| lever.figure.room(value, limit) > limit * 1e-6);
                Some(Referral { from: Some(value), check: check.filter(|_| is_short)? })
            }
            Err(check) => {
                let check = check.filter(|check| check.status == Status::Refer)?;
                Some(Referral { from: None, check: check.id })
            }
        }
    }

    /// The furthest that a lever goes before another check becomes as bad as `status`.
    fn furthest(&self, lever: &Lever, status: Status) -> Result<Limit, Option<Check>> {
        let Input::Number(range) = &lever.field.input else { return Err(None) };
        let (low, high) =
            (range.min.max(LEAST), lever.rated_up_to.map_or(range.max, |most| most()));
        let (easiest, hardest, harder) =
            if lever.figure == Figure::Roll { (high, low, 0.5) } else { (low, high, 2.0) };
        let mut values = self.values.clone();
        (lever.prepare)(&mut values);
        let present =
            values.number(lever.field).get().map_or(easiest, |value| value.max(low).min(high));
        let start = values.clone();
        let mut at = |value| {
            values.set(lever.field, Some(value));
            (lever.follow)(&mut values, &start, value);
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
            let checks = at(easiest);
            if failures(&checks) <= failures(&base) {
                (good, base) = (easiest, checks);
            }
        }
        let is_needed = |check: &&Check| lever.checks.contains(&check.id);
        let least_bad = status.min(Status::Missing);
        if let Some(check) = base.iter().filter(is_needed).find(|check| check.status >= least_bad) {
            return Err(Some(*check));
        }
        let mut worsened = |value| {
            // One check can refer a figure that is too low and, for another reason, one too high.
            let was = |new: &Check| {
                let is_same = |old: &Check| status == Status::Fail || old.reason == new.reason;
                base.iter().any(|old| old.id == new.id && severity(old) >= status && is_same(old))
            };
            at(value)
                .into_iter()
                // Moving one figure far from the others makes them disagree, which is no limit.
                .filter(|check| check.waiting != Some(Waiting::Correction))
                .find(|check| severity(check) >= status && !was(check))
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
