//! The torques in one spindle, in kNm: the largest of all that the stand says about them.

use super::governed::{Governed, largest};
use super::log::Log;
use super::speeds::Ratio;
use super::terms::Terms;
use crate::base::prelude::*;
use crate::sizing::fields::*;

const STAGES: [&Field; 4] = [STAGE1_KNM, STAGE2_KNM, STAGE3_KNM, STAGE4_KNM];
/// The motor's own torques: two that it can keep up, and the one at which it trips.
const OF_MOTOR: [&Field; 3] = [MOTOR_KNM, MOTOR_CONTINUOUS_KNM, MOTOR_CUT_OUT_KNM];
/// Any of these says how far a peak lies above the working torque.
const OF_OVERLOAD: [&Field; 4] = [PEAK_OVERLOAD_PCT, TAF_PCT, OVERLOAD_FACTOR, OVERLOADS];

/// What the stand says, before any factor. A motor's torque is already through the ratio.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Torques {
    /// All the motors on the drive shaft, in kW. `None` where a torque stands in for them.
    pub power: Option<Traced>,
    of_power: Option<Traced>,
    /// The largest that the motor's other figures give.
    of_motor: Option<Traced>,
    /// Both rolls together.
    pub rolling: Option<Traced>,
    /// The largest working torque of one spindle: as such, and among the stages of a cycle.
    in_spindle: Option<Traced>,
    staged: Option<Traced>,
    /// A known peak, the torque at which a coupling releases, and that at which the motor trips.
    pub peak: Option<Traced>,
    pub release: Option<Traced>,
    pub trip: Option<Traced>,
    /// What a motor's torque still needs to be brought to the shaft; `None` without such a torque.
    pub ratio_needs: Option<Needs>,
    pub log: Option<Log>,
    has_overloads: bool,
    /// No torque is known while a choice cannot be read.
    unreadable: Needs,
}

/// A product's factors on the torques. None is in percent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Multipliers {
    /// One spindle's share of its motors, and of the rolling torque.
    pub motor_share: Known,
    pub roll_share: Known,
    /// On the motors' rated power.
    pub continuous: Known,
    /// Tmax over Td.
    pub peak: Traced,
    /// From a motor's peak to the spindle's, where the product has such a factor.
    pub amplification: Option<Known>,
    /// On a motor's trip torque or else unamplified logged peak, and on a release torque.
    pub trip: f64,
    pub release: f64,
}

/// One spindle's loads under one set of factors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Loads {
    pub td: Governed,
    pub t_max: Governed,
    /// Td from the power.
    pub of_power: Option<Traced>,
    /// The largest working torque that is stated for the rolls or the spindle.
    pub stated: Option<Traced>,
    /// The largest working torque that does not come from the power or a log.
    pub other: Option<Traced>,
    /// Td without a log and without the stages of a cycle.
    pub nominal: Known,
    /// Td times the overloads, unless a known peak replaces that.
    pub factored_peak: Option<Known>,
    /// The largest of the known peak, the release and the trip torque, and the smallest.
    pub known_peak: Option<Traced>,
    pub least_known_peak: Option<Traced>,
    /// At the spindle.
    pub log: Option<Log>,
    /// Whether the log's peak is the spindle's.
    pub log_sees_peak: bool,
}

impl Torques {
    pub(super) fn new(
        values: &Values,
        terms: &Terms,
        (speed, ratio): (Known, &Ratio),
        log: Option<&Log>,
    ) -> Self {
        let given = |field| values.given(field);
        let (rolling, highest) = (given(ROLLING_TORQUE_KNM), given(TORQUE_KNM));
        let stands_in = rolling.or(highest).or(log.and_then(|log| log.torque)).is_some();
        let power = (!stands_in || values.is_filled(terms.fields.power)).then(|| {
            values.required(terms.fields.power) * given(MOTOR_COUNT).map_or(1.0.into(), |n| n.value)
        });
        let at_speed = |power: Traced| power * terms.torque_constant / speed;
        let second_power = given(MOTOR_POWER_KW).filter(|_| terms.fields.power != MOTOR_POWER_KW);
        let [rated, continuous, trip] = OF_MOTOR.map(|field| {
            given(field).filter(|_| ratio.is_given).map(|torque| torque * ratio.of_torques.value)
        });
        let has_motor_torque = OF_MOTOR.iter().any(|field| values.is_filled(field));
        Self {
            power,
            of_power: power.map(at_speed),
            of_motor: largest(&[second_power.map(at_speed), rated, continuous]),
            rolling,
            in_spindle: largest(&[highest, given(NORMAL_KNM)]),
            staged: largest(&STAGES.map(given)),
            peak: given(PEAK_TORQUE_KNM),
            release: given(CUT_OUT_KNM),
            trip,
            ratio_needs: has_motor_torque.then_some(ratio.of_torques.value.needs),
            log: log.copied(),
            has_overloads: OF_OVERLOAD.iter().any(|field| values.is_filled(field)),
            unreadable: values.unreadable_choices(),
        }
    }

    pub(crate) fn has_motor(&self) -> bool {
        self.power.or(self.of_motor).is_some() || self.ratio_needs.is_some()
    }

    /// Whether one spindle's share of its motors has a part in the loads.
    pub(crate) fn shares_motor(&self) -> bool {
        self.has_motor() || self.log.is_some_and(|log| log.at_motor)
    }

    /// Whether the peak is worked out from the overloads. A known peak replaces only assumed ones,
    /// and only without a motor.
    pub(crate) fn factors_the_peak(&self) -> bool {
        self.has_motor() || self.peak.is_none() || self.has_overloads
    }

    /// Whether a log is all that is known of the working torque.
    pub(crate) fn has_only_a_log(&self) -> bool {
        self.power.or(self.of_motor).or(self.rolling).or(self.in_spindle).or(self.staged).is_none()
    }

    /// Td is the largest working torque. Tmax is the larger of Td times the overloads and any known peak.
    pub(crate) fn loads(&self, by: &Multipliers) -> Loads {
        let of_power = self.of_power.map(|all| all * by.motor_share * by.continuous);
        let of_motor = self.of_motor.map(|all| all * by.motor_share);
        let steady = largest(&[self.rolling.map(|both| both * by.roll_share), self.in_spindle]);
        let stated = largest(&[steady, self.staged]);
        let peaks = [
            self.peak,
            self.release.map(|torque| torque * by.release),
            self.trip.map(|torque| torque * by.motor_share * by.trip),
        ];
        let known_peak = largest(&peaks);
        let unlogged = self.governed(&[of_power, of_motor, stated]);
        let overloaded = |torque: Known| by.peak * torque;
        let factored = self.factors_the_peak().then(|| overloaded(unlogged.value));
        let mut loads = Loads {
            td: unlogged,
            t_max: self.governed(&[factored.or(Some(unlogged.traced())), known_peak]),
            of_power,
            stated,
            other: largest(&[of_motor, stated]),
            nominal: self.governed(&[of_power, of_motor, steady]).value,
            factored_peak: factored.map(|peak| peak.value),
            known_peak,
            least_known_peak: Governed::smallest(&peaks).map(|least| least.traced()),
            log: None,
            log_sees_peak: false,
        };
        let to_spindle = by.amplification.unwrap_or(by.trip.into());
        let Some(log) = self.log.map(|log| log.shared(by.motor_share, to_spindle)) else {
            return loads;
        };

        // A log raises the loads. On the user's say it lowers the motor's, but never a stated one.
        let sees_peak = log.shows_peaks && (!log.at_motor || by.amplification.is_some());
        let [of_power, of_motor] = [of_power, of_motor].map(|own| own.filter(|_| !log.may_lower));
        let logged = largest(&[log.torque, log.mean]);
        let of_catalogue = match logged {
            Some(torque) if self.has_only_a_log() => Some(overloaded(torque.value)),
            _ => factored,
        };
        let unseen = |torque: Traced| torque * by.amplification.unwrap_or(by.peak.value);
        loads.td = self.governed(&[of_power, of_motor, stated, logged]);
        loads.t_max = self.governed(&[
            of_catalogue.filter(|_| !(sees_peak && log.may_lower)),
            known_peak,
            log.peak,
            log.sustained,
            logged.filter(|_| !sees_peak).map(unseen),
            Some(loads.td.traced()),
        ]);
        Loads { log: Some(log), log_sees_peak: sees_peak, ..loads }
    }

    fn governed(&self, torques: &[Option<Traced>]) -> Governed {
        let held = |torque: Option<Traced>| torque.map(|torque| torque.needing(self.unreadable));
        let torques: Vec<_> = torques.iter().copied().map(held).collect();
        Governed::largest(&torques).unwrap_or(Traced::from(0.0).needing(self.unreadable).into())
    }
}
